import type { End, Exchange, Reply } from './exchange.ts'

/** The exchange for a server that takes a `Response` for a `Request`, and handles HEAD itself. */
export class FetchExchange implements Exchange<Response> {
  readonly method: string
  readonly target: string
  readonly #request: Request
  #end: ((aborted: boolean) => void) | undefined

  constructor(request: Request, target = request.url) {
    this.method = request.method
    this.target = target
    this.#request = request
  }

  header(name: string): string | undefined {
    return this.#request.headers.get(name) ?? undefined
  }

  body(): AsyncIterable<Uint8Array> | null {
    const { body, bodyUsed } = this.#request
    if (bodyUsed || body?.locked) throw new TypeError('The request body has already been read.')
    return body
  }

  request(): Request {
    return this.#request
  }

  scheme(): string {
    return this.#request.url.startsWith('https:') ? 'https' : 'http'
  }

  signal(): AbortSignal {
    return this.request().signal
  }

  onEnd(listener: (end: End) => void): void {
    let ended = false
    const end = (aborted: boolean): void => {
      if (!ended) listener({ aborted })
      ended = true
    }
    this.#end = end
    if (this.signal().aborted) end(true)
    else this.signal().addEventListener('abort', () => end(true))
  }

  send(reply: Reply): Response {
    const response = this.respond(reply)
    if (this.#end) queueMicrotask(() => this.#end?.(false))
    return response
  }

  protected respond(reply: Reply): Response {
    return reply.toResponse()
  }
}

/** The exchange behind `app.fetch`, whose caller may not be a server that drops HEAD's body. */
export class DirectExchange extends FetchExchange {
  protected override respond(reply: Reply): Response {
    if (this.method !== 'HEAD') return reply.toResponse()

    const { status, body } = reply
    const headers = new Headers([...reply.headers])
    if (body instanceof ReadableStream) body.cancel()
    else if (body !== null) headers.set('content-length', String(byteLength(body)))
    return new Response(null, { status, headers })
  }
}

function byteLength(body: string | Uint8Array): number {
  return (typeof body === 'string' ? new TextEncoder().encode(body) : body).length
}
