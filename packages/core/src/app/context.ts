import { clientAddress } from '../http/address.ts'
import type { Bytes } from '../http/body.ts'
import { asUtf8, decodeText } from '../http/charset.ts'
import { hostOf, originOf } from '../http/exchange.ts'
import { encodeLocation } from '../http/location.ts'
import { decompress, parseForm, parseJson } from '../http/parse.ts'
import { errorReplyOf } from '../http/problem.ts'
import { isResponse } from '../http/response.ts'
import { Target } from '../http/target.ts'
import type { Params, UrlOptions, UrlParams } from '../internal.ts'
import { infoOf, type RouteInfo } from './definition.ts'
import { requestFor } from './guards/handover.ts'
import type { Mount } from './mounts.ts'
import type { RequestState, Routing } from './state.ts'
import { pathOfName } from './urls.ts'

/** The type of `c.state` in an app that names none. */
export type AnyState = Record<string, unknown>
/** The type of `c.env` in an app that names none. */
// biome-ignore lint/suspicious/noExplicitAny: any app's own type of bindings must fit it
export type AnyEnv = Record<string, any>

const NO_ENV = Object.freeze({})

/** The context behind each view that `contextFor` has made. */
const viewed = new WeakMap<object, Context<unknown, unknown>>()

export let stateOf: (c: Context<unknown, unknown>) => RequestState

/** What a handler knows of its request, and says of its reply. What it does not read is not computed. */
export class Context<P = Params, State = AnyState, Env = AnyEnv> {
  readonly #request: RequestState
  #state: State | undefined
  #closing: AbortSignal | undefined

  static {
    stateOf = (c) => (#request in c ? c : (viewed.get(c) as Context<unknown, unknown>)).#request
  }

  constructor(request: RequestState) {
    this.#request = request
  }

  /** The route that matched. There is none before routing, or on a miss. */
  get route(): RouteInfo | undefined {
    const { routing, call } = this.#request
    if (call) call.hasSeenRoute = true
    return routing.match && infoOf(routing.match.route)
  }

  /** The decoded values of the route's parameters, and of a middleware's own prefix. */
  get params(): P {
    const { call, routing } = this.#request
    if (!call || call.routing === routing) return routing.params as P
    // Another route has taken over. Middleware sees that one, but keeps what its prefix captured.
    const { layer, routing: own } = call
    if (layer.phase === 'route') return own.params as P
    const kept = Object.entries(own.params).filter(([name]) => layer.prefix.names.includes(name))
    return { ...routing.params, ...Object.fromEntries(kept) } as P
  }

  /** For handlers to leave things to each other. It starts empty. */
  get state(): State {
    this.#state ??= {} as State
    return this.#state
  }

  /** As the client sent it, so `HEAD` when a GET route answers a HEAD request. */
  get method(): string {
    return this.#request.exchange.method
  }

  /** With its port, as the client named it. */
  get host(): string {
    return hostOf(this.#request.exchange)
  }

  /** The client's address: that of the connection, or with `trustProxy` what the proxies say. */
  get ip(): string | undefined {
    const request = this.#request
    return clientAddress(
      request.peerAddress(),
      this.header('x-forwarded-for'),
      request.pipeline.trustProxy,
    )
  }

  /** The second argument of `app.fetch`, such as a Worker's bindings. Without one, an empty object. */
  get env(): Env {
    return (this.#request.exchange.env ?? NO_ENV) as Env
  }

  /** The raw path and query. A `pre` may set it, to have the request routed by another. */
  get target(): string {
    return this.#request.routing.target.raw
  }

  set target(target: string) {
    const { routing, pipeline, call } = this.#request
    if (routing.previous || !call) {
      throw new Error(
        'The target is fixed once routing starts. Set it in pre(), or use c.reroute().',
      )
    }
    if (typeof target !== 'string' || target[0] !== '/') {
      throw new TypeError('A target is a string that starts with "/".')
    }
    routing.target = new Target(target, pipeline.root.app.settings)
  }

  /** As the router reads it: resolved, and decoded but for `%2F` and `%25`. A 400 if there is none. */
  get path(): string {
    return this.#request.routing.target.path
  }

  /** The query of the URL that is being routed. */
  get query(): URLSearchParams {
    return this.#request.routing.target.query
  }

  /** The URL that is being routed. A 400 if it has no path. */
  get url(): URL {
    const { routing, exchange, pipeline } = this.#request
    return routing.target.url(originOf(exchange, pipeline.trustProxy))
  }

  /** A request header, named in any case. */
  header(name: string): string | undefined
  header(name: string, value?: unknown): string | undefined {
    if (value !== undefined) refuseReply('header', 'To set one, call c.setHeader(name, value).')
    const key = name.toLowerCase()
    const text = this.#request.exchange.header(key)
    // The one header that is defined as UTF-8.
    return text && key === 'last-event-id' ? asUtf8(text) : text
  }

  /** The standard `Request`, with all the headers. Its body is not subject to `bodyLimit`. */
  get request(): Request {
    return requestFor(this.#request)
  }

  /** Aborts if the client leaves. */
  get signal(): AbortSignal {
    this.#request.signal ??= this.#request.exchange.signal()
    return this.#request.signal
  }

  /** Aborts when the server starts to close, so that a long reply can come to an end of its own. */
  get closing(): AbortSignal {
    const { exchange } = this.#request
    this.#closing ??= exchange.server?.closingSignal?.(exchange) ?? new AbortController().signal
    return this.#closing
  }

  /** The request's body as it was sent. Rejects with a 413 past `bodyLimit`. */
  bytes(): Promise<Uint8Array<ArrayBuffer>>
  bytes(...given: unknown[]): Promise<Bytes> {
    if (given.length > 0) refuseReply('bytes', 'To send bytes, return them.')
    return this.#request.openBody().bytes(this.#bodyLimit)
  }

  /** The request's body as text, decompressed. Also rejects with a 400 if it is not in its charset, or UTF-8. */
  text(): Promise<string>
  text(...given: unknown[]): Promise<string> {
    if (given.length > 0) refuseReply('text', 'To send text, return the string.')
    return this.#content().then((bytes) => decodeText(bytes, this.header('content-type')))
  }

  /** The request's body as JSON. Also rejects with a 400 if it is malformed or empty. */
  json<T = unknown>(): Promise<T>
  json(...given: unknown[]): Promise<unknown> {
    if (given.length > 0) refuseReply('json', 'To send JSON, return the value.')
    return this.#content().then((bytes) => parseJson(bytes, this.header('content-type')))
  }

  /** A URL-encoded or multipart body. Also rejects with a 415 for any other type. */
  form(): Promise<FormData> {
    return this.#content().then((bytes) => parseForm(bytes, this.header('content-type')))
  }

  /** The request's body as it arrives, for one reader. It fails with a 413 past `bodyLimit`. */
  stream(): ReadableStream<Uint8Array>
  stream(...given: unknown[]): ReadableStream<Uint8Array> {
    if (given.length > 0) refuseReply('stream', 'To send a stream, return it or a generator.')
    return this.#request.openBody().stream(this.#bodyLimit)
  }

  /** The status that the reply has so far. A `Response` keeps its own, and so does an error from `next`. */
  get status(): number {
    const { answer, status, call, isAnswered } = this.#request
    const failure = !isAnswered && call?.hasSet === undefined && call?.downstream?.failure
    if (failure) return errorReplyOf(failure.error).status
    return isResponse(answer) ? answer.status : (status ?? (answer === undefined ? 204 : 200))
  }

  set status(status: number) {
    if (!Number.isInteger(status) || status < 200 || status > 599) {
      throw new RangeError(`A reply's status is from 200 to 599, not ${status}.`)
    }
    const { call } = this.#request
    if (call?.downstream?.failure) call.hasSet ??= 'status'
    this.#request.status = status
  }

  /** Sets a header of the reply. Each `Set-Cookie` is added to the others. */
  setHeader(name: string, value: string | number | readonly string[]): void {
    this.#request.headers.set(name, value)
  }

  /** What has been set for the reply, to read, append to or delete. */
  get responseHeaders(): Headers {
    return this.#request.headers.live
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
    const { call } = this.#request
    if (call) call.hasSet = 'redirect'
    return new Response(null, { status, headers: { location: encoded } })
  }

  /** The path of a named route of this app, or else of the nearest app around it that has one. */
  urlFor<Given extends UrlParams<Given>>(
    name: string,
    params: Given = {} as Given,
    options?: UrlOptions,
  ): string {
    return pathOfName(this.#request, name, params, options).path
  }

  /** Has a named route answer, behind the guards of its own path. Use the result like that of `next`. */
  reroute<Given extends UrlParams<Given>>(
    name: string,
    params: Given = {} as Given,
  ): Promise<unknown> {
    return this.#request.pipeline.reroute(this.#request, name, params)
  }

  #content(): Promise<Bytes> {
    const limit = this.#bodyLimit
    const encoding = this.header('content-encoding')
    return encoding
      ? this.bytes().then((bytes) => decompress(bytes, encoding, limit))
      : this.bytes()
  }

  get #bodyLimit(): number {
    const { match, mounts } = this.#request.routing
    return match?.route.value.bodyLimit ?? (mounts.at(-1) as Mount).bodyLimit
  }
}

/** In Hono these methods write the reply. Here they read the request, and must not seem to do both. */
function refuseReply(method: string, advice: string): never {
  throw new TypeError(`c.${method}() reads the request. ${advice}`)
}

/**
 * The context for a middleware whose prefix has captured values. If the route has other values under
 * those names, or none, that is a view with its own `params`, since both may be at work at once.
 */
export function contextFor({ state, params: routed }: Routing, captured: Params): unknown {
  const c = state.context as Context<unknown, unknown>
  if (Object.keys(captured).every((name) => captured[name] === routed[name])) return c
  const own = { ...routed, ...captured }
  const view = new Proxy(c, {
    get(_, key) {
      const { params } = state.routing
      if (key === 'params') return params === routed ? own : { ...params, ...captured }
      const member = Reflect.get(c, key)
      const isMethod =
        typeof member === 'function' && key !== 'constructor' && key in Context.prototype
      return isMethod ? member.bind(c) : member
    },
    set: (_, key, value) => Reflect.set(c, key, value),
  })
  viewed.set(view, c)
  return view
}
