import type { Params, UrlOptions, UrlParams } from '../engine/internal.ts'
import { infoOf, type RouteInfo } from './definition.ts'
import { requestFor } from './guards/handover.ts'
import { checkValues } from './guards/values.ts'
import { clientAddress } from './http/address.ts'
import type { Bytes, RequestBody } from './http/body.ts'
import { asUtf8, decodeText } from './http/charset.ts'
import { hostOf, originOf } from './http/exchange.ts'
import { encodeLocation } from './http/location.ts'
import { decompress, parseForm, parseJson } from './http/parse.ts'
import { errorReplyOf } from './http/problem.ts'
import { isResponse } from './http/response.ts'
import { Target } from './http/target.ts'
import type { Layer } from './mounts.ts'
import type { NextPromise } from './next.ts'
import { bodyLimitOf, type Draft, type Routing } from './state.ts'
import { pathOfName } from './urls.ts'

/** The type of `c.state` in an app that names none. */
export type AnyState = Record<string, unknown>
/** The type of `c.env` in an app that names none. */
// biome-ignore lint/suspicious/noExplicitAny: any app's own type of bindings must fit it
export type AnyEnv = Record<string, any>

const NO_ENV = Object.freeze({})

/** What a context reads of itself. Each is its layer's `Call`, but the types show users nothing of that. */
export interface Turn {
  readonly layer: Layer
  readonly routing: Routing
  readonly draft: Draft
  readonly callee: object | undefined
  readonly downstream: NextPromise | undefined
  ownStatus: number | undefined
  hasSeenRoute: boolean
}

export function turnOf(c: object): Turn {
  return c as Turn
}

/** A layer sees its own route until it goes on, and from then on the one that the request has reached. */
export function routingOf(c: object): Routing {
  const { callee, layer, draft, routing } = turnOf(c)
  return callee || layer.phase === 'hook' ? draft.routing : routing
}

/** What a layer knows of its request, and says of its reply. What it does not read is not computed. */
export class Context<P = Params, State = AnyState, Env = AnyEnv> {
  /** The route that matched. There is none before routing, or on a miss. */
  get route(): RouteInfo | undefined {
    const { match } = routingOf(this)
    turnOf(this).hasSeenRoute = true
    return match && infoOf(match.route)
  }

  /** The decoded values of the route's parameters, and of a middleware's own prefix. */
  get params(): P {
    const { layer, routing } = turnOf(this)
    const { params } = layer.phase === 'route' ? routing : routingOf(this)
    if (params === routing.params && !layer.captured) return params as P
    // Middleware keeps what its prefix captured, whatever the route has under those names.
    const own = checkValues(layer.captured ?? layer.prefix.valuesIn(routing.params))
    const agrees = Object.keys(own).every((name) => own[name] === params[name])
    return (agrees ? params : { ...params, ...own }) as P
  }

  /** For the layers of a request to leave things to each other. It starts empty. */
  get state(): State {
    const request = requestOf(this)
    request.shared ??= {}
    return request.shared as State
  }

  /** As the client sent it, so `HEAD` when a GET route answers a HEAD request. */
  get method(): string {
    return requestOf(this).exchange.method
  }

  /** With its port, as the client named it. */
  get host(): string {
    return hostOf(requestOf(this).exchange)
  }

  /** The client's address: that of the connection, or with `trustProxy` what the proxies say. */
  get ip(): string | undefined {
    const request = requestOf(this)
    return clientAddress(
      request.peerAddress(),
      this.header('x-forwarded-for'),
      request.pipeline.trustProxy,
    )
  }

  /** The second argument of `app.fetch`, such as a Worker's bindings. Without one, an empty object. */
  get env(): Env {
    return (requestOf(this).exchange.env ?? NO_ENV) as Env
  }

  /** The raw path and query. A `pre` may set it, to have the request routed by another. */
  get target(): string {
    return routingOf(this).target.raw
  }

  set target(target: string) {
    const { layer, routing, callee } = turnOf(this)
    if (layer.phase !== 'pre' || callee) {
      throw new Error(
        'The target is fixed once routing starts. Set it in pre(), or use c.reroute().',
      )
    }
    if (typeof target !== 'string' || target[0] !== '/') {
      throw new TypeError('A target is a string that starts with "/".')
    }
    routing.target = new Target(target, routing.state.pipeline.root.app.settings)
  }

  /** As the router reads it: resolved, and decoded but for `%2F` and `%25`. A 400 if there is none. */
  get path(): string {
    return routingOf(this).target.path
  }

  /** The query of the URL that is being routed. */
  get query(): URLSearchParams {
    return routingOf(this).target.query
  }

  /** The URL that is being routed. A 400 if it has no path. */
  get url(): URL {
    const { exchange, pipeline } = requestOf(this)
    return routingOf(this).target.url(originOf(exchange, pipeline.trustProxy))
  }

  /** A request header, named in any case. */
  header(name: string): string | undefined
  header(name: string, value?: unknown): string | undefined {
    if (value !== undefined) refuseReply('header', 'To set one, call c.setHeader(name, value).')
    const key = name.toLowerCase()
    const text = requestOf(this).exchange.header(key)
    // The one header that is defined as UTF-8.
    return text && key === 'last-event-id' ? asUtf8(text) : text
  }

  /** The standard `Request`, with all the headers. Reading its body fails with a 413 past `bodyLimit`. */
  get request(): Request {
    return requestFor(routingOf(this), bodyOf(this))
  }

  /** Aborts if the client leaves. */
  get signal(): AbortSignal {
    const request = requestOf(this)
    request.signal ??= request.exchange.signal()
    return request.signal
  }

  /** Aborts when the server starts to close, so that a long reply can come to an end of its own. */
  get closing(): AbortSignal {
    const request = requestOf(this)
    const { exchange } = request
    request.closing ??= exchange.server?.closingSignal?.(exchange) ?? new AbortController().signal
    return request.closing
  }

  /** The request's body as it was sent. Rejects with a 413 past `bodyLimit`. */
  bytes(): Promise<Uint8Array<ArrayBuffer>>
  bytes(...given: unknown[]): Promise<Bytes> {
    if (given.length > 0) refuseReply('bytes', 'To send bytes, return them.')
    return bodyOf(this).bytes()
  }

  /** The request's body as text, decompressed. Also rejects with a 400 if it is not in its charset, or UTF-8. */
  text(): Promise<string>
  text(...given: unknown[]): Promise<string> {
    if (given.length > 0) refuseReply('text', 'To send text, return the string.')
    return contentOf(this).then((bytes) => decodeText(bytes, this.header('content-type')))
  }

  /** The request's body as JSON. Also rejects with a 400 if it is malformed or empty. */
  json<T = unknown>(): Promise<T>
  json(...given: unknown[]): Promise<unknown> {
    if (given.length > 0) refuseReply('json', 'To send JSON, return the value.')
    return contentOf(this).then((bytes) => parseJson(bytes, this.header('content-type')))
  }

  /** A URL-encoded or multipart body. Also rejects with a 415 for any other type. */
  form(): Promise<FormData> {
    return contentOf(this).then((bytes) => parseForm(bytes, this.header('content-type')))
  }

  /** The request's body as it arrives, for one reader. It fails with a 413 past `bodyLimit`. */
  stream(): ReadableStream<Uint8Array>
  stream(...given: unknown[]): ReadableStream<Uint8Array> {
    if (given.length > 0) refuseReply('stream', 'To send a stream, return it or a generator.')
    return bodyOf(this).stream()
  }

  /** The status that the reply has so far. A `Response` keeps its own, and so does an error from `next`. */
  get status(): number {
    const { draft, downstream, ownStatus } = turnOf(this)
    const hasFailed = ownStatus === undefined && downstream?.status === 'rejected'
    if (hasFailed) return errorReplyOf(downstream.result).status
    const { answer, status } = draft
    return isResponse(answer) ? answer.status : (status ?? (answer === undefined ? 204 : 200))
  }

  set status(status: number) {
    if (!Number.isInteger(status) || status < 200 || status > 599) {
      throw new RangeError(`A reply's status is from 200 to 599, not ${status}.`)
    }
    const turn = turnOf(this)
    turn.draft.status = turn.ownStatus = status
  }

  /** Sets a header of the reply. Each `Set-Cookie` is added to the others. */
  setHeader(name: string, value: string | number | readonly string[]): void {
    turnOf(this).draft.headers.set(name, value)
  }

  /** What has been set for the reply, to read, append to or delete. */
  get responseHeaders(): Headers {
    return turnOf(this).draft.headers.live
  }

  /** Return this to send the client elsewhere. What a header cannot hold is percent-encoded. */
  redirect(location: string | URL, status = 302): Response {
    if (typeof location !== 'string' && !(location instanceof URL)) {
      throw new TypeError('c.redirect() takes a location, and then perhaps a status.')
    }
    if (![300, 301, 302, 303, 307, 308].includes(status)) {
      throw new RangeError(`A redirect's status is 300 to 303, 307 or 308, not ${status}.`)
    }
    const encoded = encodeLocation(location)
    // So that it also works as it does in Express, where nothing is returned.
    this.status = status
    this.setHeader('location', encoded)
    return new Response(null, { status, headers: { location: encoded } })
  }

  /** The path of a named route of this app, or else of the nearest app around it that has one. */
  urlFor<Given extends UrlParams<Given>>(
    name: string,
    params: Given = {} as Given,
    options?: UrlOptions,
  ): string {
    return pathOfName(turnOf(this), name, params, options).path
  }

  /** Has a named route answer, behind the guards of its own path. Use the result like that of `next`. */
  reroute<Given extends UrlParams<Given>>(
    name: string,
    params: Given = {} as Given,
  ): Promise<unknown> {
    return requestOf(this).pipeline.reroute(this, name, params)
  }
}

export function requestOf(c: object): Routing['state'] {
  return turnOf(c).routing.state
}

function bodyOf(c: object): RequestBody {
  return requestOf(c).openBody(bodyLimitOf(routingOf(c)))
}

function contentOf(c: Context<unknown, unknown, unknown>): Promise<Bytes> {
  const limit = bodyLimitOf(routingOf(c))
  const encoding = c.header('content-encoding')
  return encoding ? c.bytes().then((bytes) => decompress(bytes, encoding, limit)) : c.bytes()
}

/** In Hono these methods write the reply. Here they read the request, and must not seem to do both. */
function refuseReply(method: string, advice: string): never {
  throw new TypeError(`c.${method}() reads the request. ${advice}`)
}
