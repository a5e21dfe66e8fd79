import type { IncomingMessage, ServerResponse } from 'node:http'
import type { End, Exchange, Reply } from '@trieway/core/adapter'
import { hasBody, readChunks, toRequest } from './request.ts'
import { writeReply } from './response.ts'

export class NodeExchange implements Exchange<void> {
  readonly method: string
  readonly target: string
  readonly #req: IncomingMessage
  readonly #res: ServerResponse
  #request: Request | undefined
  #bodyTaken = false

  constructor(req: IncomingMessage, res: ServerResponse) {
    this.method = req.method as string
    this.target = req.url as string
    this.#req = req
    this.#res = res
  }

  header(name: string): string | undefined {
    const value = this.#req.headers[name]
    if (typeof value === 'string') return value
    // An array is `set-cookie`; anything else is missing, or inherited like `constructor`.
    return Array.isArray(value) ? value.join(', ') : undefined
  }

  body(): AsyncIterable<Uint8Array> | null {
    return hasBody(this.#req) ? this.#takeBody() : null
  }

  request(): Request {
    this.#request ??= toRequest(this.#req, this.#res, () => this.#takeBody())
    return this.#request
  }

  scheme(): string {
    return 'encrypted' in this.#req.socket ? 'https' : 'http'
  }

  signal(): AbortSignal {
    return this.request().signal
  }

  onEnd(listener: (end: End) => void): void {
    const res = this.#res
    res.once('close', () => listener({ aborted: !res.writableFinished }))
  }

  send(reply: Reply): void {
    writeReply(this.#res, reply)
  }

  #takeBody(): AsyncGenerator<Uint8Array> {
    if (this.#bodyTaken) throw new TypeError('The request body has already been read.')
    this.#bodyTaken = true
    return readChunks(this.#req, this.#res)
  }
}
