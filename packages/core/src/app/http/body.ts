/** Shares a request's one body between `c.bytes()`, `c.stream()` and `c.request`. */
import { HttpError } from './errors.ts'
import type { Exchange } from './exchange.ts'
import { streamOf } from './stream.ts'
import { cutShort, readUpload } from './upload.ts'

export type Bytes = Uint8Array<ArrayBuffer>

export class RequestBody {
  /** Set once the reply has been handed to the server. */
  isLate = false
  /** The `bodyLimit` of the layer which asked for the body last. */
  limit = 0
  readonly #exchange: Exchange
  #bytes: Promise<Bytes> | undefined
  #isReading = false
  /** Once a `Request` has been given out, the body is read through it. */
  #request: Request | undefined
  #url: string | undefined

  constructor(exchange: Exchange) {
    this.#exchange = exchange
  }

  /** The read of the whole body, while one is under way. It never rejects. */
  get reading(): Promise<unknown> | undefined {
    return this.#isReading ? this.#bytes?.catch(() => {}) : undefined
  }

  /** All of it, as it was sent. It may have been read in an outer app, under a higher limit. */
  async bytes(limit = this.limit): Promise<Bytes> {
    if (!this.#bytes) {
      this.#isReading = true
      this.#bytes = collect(this.#chunks(limit, true), limit).finally(() => {
        this.#isReading = false
      })
    }
    const bytes = await this.#bytes
    if (bytes.length > limit) throw tooLarge(limit)
    return bytes
  }

  stream(): ReadableStream<Uint8Array> {
    const { limit } = this
    return streamOf(this.#bytes ? once(() => this.bytes(limit)) : this.#chunks(limit, false))
  }

  /** The server's own, unless it must have another `url`, or has a body, which comes through us. */
  request(url: string | undefined): Request {
    const own = this.#exchange.request()
    if (!this.#request) {
      const body = this.#standIn(own)
      this.#request = body ? copyRequest(own, own.url, streamOf(body)) : own
    }
    if (url !== this.#url) {
      const { bodyUsed, body } = this.#request
      const left =
        bodyUsed || body?.locked ? streamOf(once(() => Promise.reject(alreadyRead()))) : body
      this.#request = copyRequest(this.#request, url ?? own.url, left)
      this.#url = url
    }
    return this.#request
  }

  /** What takes the place of a request's own body, which knows no limit and may have been read. */
  #standIn(own: Request): AsyncGenerator<Uint8Array> | undefined {
    const bytes = this.#bytes
    if (bytes) return own.body ? this.#within(() => once(() => bytes)) : undefined
    // Deno would throw at a mere look.
    if (this.isLate && this.#exchange.dropsBody) return undefined
    const { body, bodyUsed } = own
    return !body || bodyUsed || body.locked ? undefined : this.#within(() => body)
  }

  #chunks(limit: number, leaveCopy: boolean): AsyncGenerator<Uint8Array> {
    const request = this.#request
    return this.#within(
      () => (request ? chunksOf(request, leaveCopy) : this.#exchange.body()),
      limit,
    )
  }

  /** Stops as soon as the body is known to exceed the limit, which by default is that at the first read. */
  async *#within(
    open: () => AsyncIterable<Uint8Array> | null,
    limit?: number,
  ): AsyncGenerator<Uint8Array> {
    limit ??= this.limit
    const stated = Number(this.#exchange.header('content-length'))
    if (stated > limit) throw tooLarge(limit)
    const body = open()
    let length = 0
    for await (const chunk of body ? readUpload(body, this.#exchange.server?.requestTimeout) : []) {
      length += chunk.length
      if (length > limit) throw tooLarge(limit)
      yield chunk
    }
    // A server may end the body early, and without a word, once it has the reply.
    if (this.isLate && length < stated) throw cutShort()
  }
}

function alreadyRead(): Error {
  return new TypeError('The request body has already been read.')
}

function chunksOf(request: Request, leaveCopy: boolean): AsyncIterable<Uint8Array> | null {
  if (request.bodyUsed || request.body?.locked) throw alreadyRead()
  const body = request.body && (leaveCopy ? request.clone() : request).body
  return body && readAll(body.getReader())
}

async function* readAll(
  reader: ReadableStreamDefaultReader<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value
  } finally {
    // Not awaited: for a clone, it waits until the original is cancelled too.
    reader.cancel().catch(() => {})
  }
}

/** Keeps no chunk: each may be a view of a far larger buffer, which holds other requests' bytes too. */
export async function collect(source: AsyncIterable<Uint8Array>, limit: number): Promise<Bytes> {
  let bytes = new Uint8Array(0)
  let length = 0
  for await (const chunk of source) {
    const needed = length + chunk.length
    if (needed > limit) throw tooLarge(limit)
    if (needed > bytes.length) {
      const grown = new Uint8Array(Math.min(Math.max(needed, length * 2), limit))
      grown.set(bytes)
      bytes = grown
    }
    bytes.set(chunk, length)
    length = needed
  }
  return length === bytes.length ? bytes : bytes.slice(0, length)
}

/** A copy, since a reader of the stream may take over the chunk's buffer. */
export async function* once(whole: () => Promise<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield (await whole()).slice()
}

export function copyRequest(request: Request, url: string, body: ReadableStream | null): Request {
  const { method, headers, signal } = request
  // Servers take these two methods, but the constructor refuses them.
  const isForbidden = method === 'TRACE' || method === 'CONNECT'
  const hasBody = method !== 'GET' && method !== 'HEAD'
  // A Worker's request has facts about its client in `cf`.
  const { cf } = request as { cf?: unknown }
  const init = { method: isForbidden ? 'POST' : method, headers, signal, cf, duplex: 'half' }
  const made = new Request(url, { ...init, body: hasBody ? body : null })
  return isForbidden ? Object.defineProperty(made, 'method', { value: method }) : made
}

function tooLarge(limit: number): HttpError {
  return new HttpError(413, `The request body is over the limit of ${limit} bytes`)
}
