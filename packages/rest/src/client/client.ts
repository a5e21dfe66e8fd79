import { perform } from './call.ts'
import { Deadline } from './deadline.ts'
import { toSearchParams } from './fields.ts'
import { isToken, withHeaders } from './headers.ts'
import { checkClientOptions, checkRequestOptions } from './options.ts'
import { type Payload, payloadOf } from './payload.ts'
import { backoff } from './retry.ts'
import type { ClientOptions, Reply, RequestOptions } from './types.ts'
import { parseBase, urlOf } from './url.ts'

const TIMEOUT_MS = 30_000

/** The type of the body follows `as`. For JSON it is the caller's word, and is not checked. */
interface Send<Head extends unknown[]> {
  (
    ...args: [...Head, options: RequestOptions & { as: 'stream' }]
  ): Promise<Reply<ReadableStream<Uint8Array>>>
  (...args: [...Head, options: RequestOptions & { as: 'bytes' }]): Promise<Reply<Uint8Array>>
  (...args: [...Head, options: RequestOptions & { as: 'text' }]): Promise<Reply<string>>
  <Body = unknown>(...args: [...Head, options?: RequestOptions]): Promise<Reply<Body>>
}

type Verb = Send<[path: string | URL]>
type AnyVerb = Send<[method: string, path: string | URL]>

/** Sends requests to the paths under one base URL. */
export class Client {
  /** Sends a GET request. */
  readonly get: Verb = this.#verb('GET')
  /** Sends a HEAD request. */
  readonly head: Verb = this.#verb('HEAD')
  /** Sends a POST request. */
  readonly post: Verb = this.#verb('POST')
  /** Sends a PUT request. */
  readonly put: Verb = this.#verb('PUT')
  /** Sends a PATCH request. */
  readonly patch: Verb = this.#verb('PATCH')
  /** Sends a DELETE request. */
  readonly delete: Verb = this.#verb('DELETE')
  /** For any method. */
  readonly request: AnyVerb = this.#send.bind(this) as AnyVerb

  readonly #base: URL
  readonly #usual: ClientOptions

  constructor(baseUrl: string | URL, options: ClientOptions = {}) {
    this.#base = parseBase(baseUrl)
    checkClientOptions(options)
    // A mistake in these shows now, and not at the first request.
    withHeaders(new Headers(), options)
    this.#usual = { ...options, query: toSearchParams(options.query ?? {}, 'query') }
  }

  #verb(method: string): Verb {
    return this.#send.bind(this, method) as Verb
  }

  async #send(verb: string, path: string | URL, options: RequestOptions = {}): Promise<Reply> {
    if (!isToken(verb)) throw new TypeError(`A method is a word such as "GET", not "${verb}".`)
    checkRequestOptions(options)
    const usual = this.#usual
    const method = verb.toUpperCase()
    const url = urlOf(this.#base, path, usual.query, options)
    const payload = await payloadOf(method, options)
    const headers = headersOf(payload, usual, options)

    const { as, sign = usual.sign, fetch = usual.fetch, timeout = usual.timeout } = options
    const delays = backoff(usual.retry, options.retry)
    const what = `${method} ${url.origin}${url.pathname}`
    const deadline = new Deadline(what, timeout ?? TIMEOUT_MS, options.signal)
    const first = { method, url, headers, body: payload?.body, redirects: 0, isForeign: false }
    try {
      return await perform(first, { as, sign, fetch, deadline, delays })
    } catch (error) {
      deadline.end()
      throw error
    }
  }
}

function headersOf(
  payload: Payload | undefined,
  usual: ClientOptions,
  options: RequestOptions,
): Headers {
  const implied = new Headers(payload && { 'content-type': payload.type })
  if (options.as === 'json') implied.set('accept', 'application/json')
  if (options.as === undefined) implied.set('accept', 'application/json, */*;q=0.8')
  const headers = withHeaders(withHeaders(implied, usual), options)
  // No other type names the boundary.
  if (payload && options.form instanceof FormData) headers.set('content-type', payload.type)
  // `fetch` counts all but a stream, and a wrong length would corrupt the connection.
  if (!(payload?.body instanceof ReadableStream)) headers.delete('content-length')
  return headers
}
