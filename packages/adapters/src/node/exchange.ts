import { Buffer } from 'node:buffer'
import type { End, Exchange, Reply } from '@trieway/core/adapter'
import { Ending } from './ending.ts'
import { mergeHead, writeHead } from './head.ts'
import { breakOff, hasBody, hostOf, type Req, type Res, schemeOf } from './messages.ts'
import { relayedHeaders } from './relay.ts'
import { readChunks, toRequest } from './request.ts'
import { writeStream } from './stream.ts'

export class NodeExchange implements Exchange<void> {
  readonly method: string
  readonly target: string
  readonly req: Req
  readonly res: Res
  /** Whether other code may have touched `res`, or it may be anything but `node:http`'s own. */
  shared: boolean
  #request: Request | undefined
  /** `res.end`, as wrapped to set `#endCalled`. */
  #end: Res['end'] | undefined
  #endCalled = false
  #signal: AbortSignal | undefined
  #ending: Ending | undefined
  #bodyTaken = false

  constructor(req: Req, res: Res, shared: boolean) {
    this.method = req.method as string
    // An HTTP/2 CONNECT has no path.
    this.target = req.url ?? ''
    this.req = req
    this.res = res
    this.shared = shared
  }

  header(name: string): string | undefined {
    const value = this.shared && name === 'host' ? hostOf(this.req) : this.req.headers[name]
    if (typeof value === 'string') return value
    // serverless-http gives `content-length` as a number.
    if (typeof value === 'number') return String(value)
    // An array is `set-cookie`; anything else is missing, or inherited like `constructor`.
    return Array.isArray(value) ? value.join(', ') : undefined
  }

  scheme(): string {
    return schemeOf(this.req)
  }

  body(): AsyncIterable<Uint8Array> | null {
    return hasBody(this.req) ? this.#takeBody() : null
  }

  request(): Request {
    if (this.#request) return this.#request
    this.#request = toRequest(this.req, this.target, this.signal(), () => this.#takeBody())
    // A request stops following its signal once collected, even if someone holds `request.signal`.
    this.ending.on(() => this.#request)
    return this.#request
  }

  signal(): AbortSignal {
    if (this.#signal) return this.#signal
    const controller = new AbortController()
    this.ending.on((aborted) => aborted && controller.abort())
    this.#signal = controller.signal
    return controller.signal
  }

  onEnd(listener: (end: End) => void): void {
    const { res } = this
    this.ending.on((aborted) =>
      listener({ aborted, status: res.headersSent ? res.statusCode : undefined }),
    )
  }

  get ending(): Ending {
    this.#ending ??= new Ending(this.req, this.res)
    return this.#ending
  }

  /** Whether someone has ended the response, even if a wrapper of `res.end` is still holding it. */
  get ended(): boolean {
    return this.#endCalled || this.res.writableEnded
  }

  /** To be called before each turn that other code gets at `res`, since the last may have wrapped it. */
  lend(): void {
    const { res } = this
    const { end } = res
    this.shared = true
    if (end === this.#end) return
    this.#end = (...parts: unknown[]) => {
      const result = Reflect.apply(end, res, parts)
      this.#endCalled = true
      return result
    }
    res.end = this.#end
  }

  send(reply: Reply): void {
    const { res } = this
    const { status, body, response } = reply
    const headers = response?.url ? relayedHeaders(reply, response) : reply.headers
    if (this.shared && (res.headersSent || this.ended)) this.#discard(status, body)
    else if (body instanceof ReadableStream) this.#stream(status, headers, body)
    else {
      // Node would work the length out for GET, but leave it out for HEAD.
      const known = body !== null || this.method !== 'HEAD'
      this.#start(status, headers, known ? Buffer.byteLength(body ?? '') : undefined)
      // HTTP/2 takes a body for HEAD as an error.
      if (body === null || this.method === 'HEAD') res.end()
      else res.end(body)
    }
  }

  #start(status: number, headers: Reply['headers'], length: number | undefined): void {
    if (this.shared) mergeHead(this.req, this.res, status, headers, length)
    else writeHead(this.res, status, headers, length)
  }

  #stream(status: number, headers: Reply['headers'], body: ReadableStream<Uint8Array>): void {
    const { req, res, ending } = this
    writeStream({ req, res, ending, start: (length) => this.#start(status, headers, length) }, body)
  }

  /** Someone else has answered. If they have not finished, this reply says that they never will. */
  #discard(status: number, body: Reply['body']): void {
    if (body instanceof ReadableStream) body.cancel().catch(() => {})
    if (this.ended || this.#ending?.aborted) return
    breakOff(this.req, this.res)
    // An error's reply has its own cause to log.
    if (status < 400) throw new Error('A handler answered after "res" had sent its headers.')
  }

  #takeBody(): AsyncGenerator<Uint8Array> {
    if (this.#bodyTaken) throw new TypeError('The request body has already been read.')
    if (this.shared && this.req.readableDidRead) {
      throw new TypeError(
        'The request body has already been read from "req". What a body parser made of it is in nodeOf(c).req.body.',
      )
    }
    this.#bodyTaken = true
    return readChunks(this.req, this.res)
  }
}
