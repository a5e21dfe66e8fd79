import type { Params, Route } from '../index.ts'
import { decodeText, parseJson, readBytes } from './body.ts'
import type { Exchange } from './exchange.ts'

type RouteInfo = Pick<Route<unknown>, 'method' | 'pattern' | 'name'>

/** What a handler knows of its request. Whatever it does not read is not computed. */
export class Context<P = Params> {
  /** The route that matched. */
  readonly route: RouteInfo
  /** The decoded values of the pattern's parameters. */
  readonly params: P
  readonly #exchange: Exchange
  readonly #bodyLimit: number
  #bytes: Promise<Uint8Array<ArrayBuffer>> | undefined

  constructor(exchange: Exchange, route: RouteInfo, params: P, bodyLimit: number) {
    this.route = route
    this.params = params
    this.#exchange = exchange
    this.#bodyLimit = bodyLimit
  }

  /** As the client sent it, so `HEAD` when a GET route answers a HEAD request. */
  get method(): string {
    return this.#exchange.method
  }

  /** The standard `Request`. Reading the body from it is not subject to `bodyLimit`. */
  get request(): Request {
    return this.#exchange.request()
  }

  /** A request header, named in any case. */
  header(name: string): string | undefined {
    return this.#exchange.header(name.toLowerCase())
  }

  /** The request's body. Rejects with a 413 past `bodyLimit`. */
  bytes(): Promise<Uint8Array<ArrayBuffer>> {
    this.#bytes ??= readBytes(this.#exchange, this.#bodyLimit)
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
}
