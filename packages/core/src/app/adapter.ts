// What adapters and extensions are built from. Applications need none of it.

import { hostName } from '../engine/internal.ts'
import type { Call } from './call.ts'
import { compose } from './compose.ts'
import { type Context, requestOf, routingOf, turnOf } from './context.ts'
import { type Choice, choices } from './features/negotiate.ts'
import { foreseeStatus } from './features/on-error.ts'
import { pathFor, safeTarget } from './guards/handover.ts'
import { withoutRepeats } from './guards/reruns.ts'
import { usesMountedBefore } from './guards/select.ts'
import { copyRequest, once } from './http/body.ts'
import { withoutEncoding } from './http/encodings.ts'
import { type Exchange, schemeOf } from './http/exchange.ts'
import { errorReplyOf } from './http/problem.ts'
import { copyResponse } from './http/response.ts'
import { isSource, streamOf, toBytes } from './http/stream.ts'
import { replyFor } from './respond.ts'
import type { Middleware } from './types.ts'

export { describeRoutes, type RouteDescription } from './describe.ts'
export type { Choice, Chooser } from './features/negotiate.ts'
export type { End, Exchange, Reply } from './http/exchange.ts'
export { FetchExchange } from './http/fetch.ts'
export { toJson } from './http/json.ts'
export { encodeLocation } from './http/location.ts'
export { refusalIn } from './http/refusal.ts'

/** The request as its server holds it. */
export function exchangeOf(c: Context<unknown, unknown>): Exchange {
  return requestOf(c).exchange
}

/** What `choose` gave for the route that `c.route` names, if it was asked. */
export function choiceOf(c: Context<unknown, unknown>): Choice | undefined {
  const { match } = routingOf(c)
  return match && choices.get(match)
}

/** Has `revise` give the answer to send, once all middleware is done with it. A request has one such. */
export function beforeSending(
  c: Context<unknown, unknown>,
  revise: (answer: unknown) => Promise<unknown>,
): void {
  requestOf(c).lastWord = revise
}

/** Logs an error that comes too late to be thrown. */
export function logError(c: Context<unknown, unknown>, error: unknown): void {
  requestOf(c).log(error)
}

/**
 * Cuts the target where the running middleware's prefix, or a handler's mount, ends. Both parts are
 * resolved as the router reads them, and still encoded. `rest` has the query.
 *
 * They are for code that reads paths in its own way, so a path that could take such code past a
 * prefix's middleware is a 400.
 */
export function splitTarget(c: Context<unknown, unknown>): { base: string; rest: string } {
  const { layer, routing } = turnOf(c)
  const { target, match } = routing
  const segments = pathFor(routing).split('/')
  const end = layer.prefix.match(target, match?.params)?.end ?? 0
  const depth = (target.key as string).slice(0, end).split('/').length
  return {
    base: segments.slice(0, depth).join('/'),
    rest: `/${segments.slice(depth).join('/')}${target.search}`,
  }
}

/**
 * What must take the place of the target as it was sent, if code that reads paths in its own way could
 * take that past a prefix's middleware. It is the routed target, or one that leads nowhere.
 */
export function substituteTarget(c: Context<unknown, unknown>): string | undefined {
  return safeTarget(routingOf(c))
}

/**
 * For middleware that may be a file server: the guards over its path, of the apps that were mounted
 * before it. If there are any, it must hold its own success back, and return what this function makes
 * of it. That runs them, and then `answer` if they let the request through.
 */
export function mountedGuards(
  c: Context<unknown, unknown>,
): ((answer: Middleware<unknown, unknown>) => Promise<unknown>) | undefined {
  const call = turnOf(c) as Call
  const { layer, routing: own } = call
  const route = layer.phase === 'route' ? own.match?.route : undefined
  // A miss has met them all by the time of `onNotFound`.
  if (layer.phase === 'route' && !route) return undefined
  // The file is no route, so a guard must not take it for a public one.
  const routing = { ...own, match: undefined, params: {}, previous: own }
  const over = usesMountedBefore(layer, own.target, route)
  const { layers } = withoutRepeats({ routing, layers: over }, call)
  if (layers.length === 0) return undefined
  return (answer) => {
    const chain = compose([...layers, layer.mount.layer(answer, 'route')], () => undefined)
    return call.goOn(() => chain(routing, call))
  }
}

/** Whether the client reached the app by HTTPS, or a trusted proxy says so. */
export function isSecure(c: Context<unknown, unknown>): boolean {
  const { exchange, pipeline } = requestOf(c)
  return schemeOf(exchange, pipeline.trustProxy) === 'https'
}

/** The name of the request's host, if its route is one for certain hosts. */
export function routedHost(c: Context<unknown, unknown>): string | undefined {
  const { match } = routingOf(c)
  return match?.route.constraints?.host === undefined ? undefined : hostName(c.host)
}

/** A new `Request` with the routed URL. Its body is read through the context, under `bodyLimit`. */
export function routedRequest(c: Context<unknown, unknown>): Request {
  const own = requestOf(c).exchange.request()
  return copyRequest(own, c.url.href, own.body && streamOf(once(() => c.bytes())))
}

/** The `Response` that an answer would be sent as now. A stream or a `Response` is used up by it. */
export async function responseOf(c: Context<unknown, unknown>, answer: unknown): Promise<Response> {
  // A server follows a `Response` to its end only if it has been asked for the signal by then.
  if (isSource(answer)) requestOf(c).exchange.signal()
  const reply = await replyFor(turnOf(c).draft, answer)
  const { status, response, body } = reply
  const headers = new Headers([...(response?.url ? withoutEncoding(reply.headers) : reply.headers)])
  const content = (typeof body === 'string' ? toBytes(body) : body) as BodyInit | null
  if (content instanceof Uint8Array) headers.set('content-length', String(content.length))
  // Bun names the type of `new Response('text')` only as it sends it.
  if ('Bun' in globalThis && body && !headers.has('content-type'))
    headers.set('content-type', 'text/plain;charset=utf-8')
  return response
    ? copyResponse(response, content, headers)
    : new Response(content, { status, headers })
}

/** The status that an error is answered with, unless `onError` gives another. */
export function errorStatusOf(error: unknown): number {
  return errorReplyOf(error).status
}

/** The same, with what `onError` makes of it. The handlers are asked now, and not again at the top. */
export function finalStatusOf(c: Context<unknown, unknown>, error: unknown): Promise<number> {
  return foreseeStatus(turnOf(c).draft, error)
}
