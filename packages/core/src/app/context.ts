import type { Params } from '../index.ts'
import { authorityOf } from '../match/target.ts'
import type { UrlParams } from '../routes/url.ts'
import { bodyStream, decodeText, parseForm, parseJson, readBytes, within } from './body.ts'
import type { Flow } from './flow.ts'
import { Location } from './location.ts'
import { rerouteTo, urlFor } from './names.ts'
import type { Scope } from './scope.ts'
import type { AnyState, RouteInfo } from './types.ts'

/** A backslash or a dot segment, by which a fetch handler would find another path than was routed. */
const READ_OTHERWISE = /^[^?#]*?(?:\\|\/(?:\.|%2e){1,2}(?:[/?#]|$))/i

export let flowOf: (c: Context<unknown, unknown>) => Flow

/** What a handler knows of its request, and says of its reply. What it does not read is not computed. */
export class Context<P = Params, State = AnyState> {
  readonly #flow: Flow
  #state: State | undefined
  #request: Request | undefined
  #bytes: Promise<Uint8Array<ArrayBuffer>> | undefined

  static {
    flowOf = (c) => c.#flow
  }

  constructor(flow: Flow) {
    this.#flow = flow
  }

  /** The route that matched. There is none before routing, or on a miss. */
  get route(): RouteInfo | undefined {
    return this.#flow.route
  }

  /** The decoded values of the route's parameters, and of a middleware's own prefix. */
  get params(): P {
    return this.#flow.params as P
  }

  /** For handlers to leave things to each other. It starts empty. */
  get state(): State {
    this.#state ??= {} as State
    return this.#state
  }

  /** As the client sent it, so `HEAD` when a GET route answers a HEAD request. */
  get method(): string {
    return this.#flow.exchange.method
  }

  /** With its port, as the client named it. */
  get host(): string {
    return authorityOf(this.#flow.exchange.target) ?? this.header('host') ?? ''
  }

  /** The raw path and query. A `pre` may set it, to have the request routed by another. */
  get target(): string {
    return this.#flow.leg.location.target
  }

  set target(target: string) {
    const { leg, root, frame } = this.#flow
    if (leg.previous || !frame) {
      throw new Error(
        'The target is fixed once routing starts. Set it in pre(), or use c.reroute().',
      )
    }
    if (typeof target !== 'string' || target[0] !== '/') {
      throw new TypeError('A target is a string that starts with "/".')
    }
    leg.location = new Location(target, root.site.settings)
  }

  /** As the router reads it: resolved, and decoded but for `%2F` and `%25`. A 400 if there is none. */
  get path(): string {
    return this.#flow.leg.location.path
  }

  get query(): URLSearchParams {
    return this.#flow.leg.location.query
  }

  /** The URL that is being routed. A 400 if it has no path. */
  get url(): URL {
    return this.#flow.leg.location.url(this.#flow.exchange.scheme(), this.host)
  }

  /** A request header, named in any case. */
  header(name: string): string | undefined {
    return this.#flow.exchange.header(name.toLowerCase())
  }

  /** The standard `Request`, with all the headers. Its body is not subject to `bodyLimit`. */
  get request(): Request {
    const { exchange } = this.#flow
    if (!READ_OTHERWISE.test(exchange.target)) return exchange.request()
    this.#request ??= new Request(this.url, exchange.request())
    return this.#request
  }

  /** Aborts if the client leaves. */
  get signal(): AbortSignal {
    this.#flow.signal ??= this.#flow.exchange.signal()
    return this.#flow.signal
  }

  /** The request's body. Rejects with a 413 past `bodyLimit`. */
  bytes(): Promise<Uint8Array<ArrayBuffer>> {
    const limit = this.#bodyLimit
    // It may have been read in an outer app, under a higher limit.
    if (this.#bytes) return this.#bytes.then((bytes) => within(limit, bytes))
    this.#bytes = readBytes(this.#flow.exchange, limit)
    return this.#bytes
  }

  /** The request's body as text. Also rejects with a 400 if it is not UTF-8. */
  text(): Promise<string> {
    return this.bytes().then(decodeText)
  }

  /** The request's body as JSON. Also rejects with a 400 if it is malformed or empty. */
  json<T = unknown>(): Promise<T> {
    return this.text().then(parseJson) as Promise<T>
  }

  /** A URL-encoded or multipart body. Also rejects with a 415 for any other type. */
  form(): Promise<FormData> {
    return this.bytes().then((bytes) => parseForm(bytes, this.header('content-type')))
  }

  /** The request's body as it arrives, for one reader. It fails with a 413 past `bodyLimit`. */
  stream(): ReadableStream<Uint8Array> {
    return bodyStream(this.#flow.exchange, this.#bodyLimit, this.#bytes && (() => this.bytes()))
  }

  /** The status that the reply has so far. A `Response` keeps its own. */
  get status(): number {
    const { answer, draft } = this.#flow
    if (answer instanceof Response) return answer.status
    return draft.status ?? (answer === undefined ? 204 : 200)
  }

  set status(status: number) {
    if (!Number.isInteger(status) || status < 200 || status > 599) {
      throw new RangeError(`A reply's status is from 200 to 599, not ${status}.`)
    }
    this.#flow.draft.status = status
  }

  /** Sets a header of the reply. Each `Set-Cookie` is added to the others. */
  setHeader(name: string, value: string | number | readonly string[]): void {
    this.#flow.draft.set(name, value)
  }

  /** What has been set for the reply, to read, append to or delete. */
  get responseHeaders(): Headers {
    return this.#flow.draft.headers
  }

  /** The path of a named route of this app, or else of the nearest app around it that has one. */
  urlFor(name: string, params: UrlParams = {}, options?: { query?: boolean }): string {
    return urlFor(this.#flow, name, params, options).path
  }

  /** Has a named route answer, behind the guards of its own path. Use the result like that of `next`. */
  reroute(name: string, params: UrlParams = {}): Promise<unknown> {
    return rerouteTo(this.#flow, name, params)
  }

  get #bodyLimit(): number {
    return (this.#flow.leg.scopes.at(-1) as Scope).bodyLimit
  }
}
