import type { End, Exchange, Reply } from './exchange.ts'

/** The exchange for a server that takes a `Response` for a `Request`, and handles HEAD itself. */
export class FetchExchange implements Exchange<Response> {
  readonly method: string
  readonly target: string
  readonly #request: Request
  /** `undefined` until the reply is out or the client has left. */
  #aborted: boolean | undefined
  /** Only there once someone has asked how the request ends. */
  #watch: { controller?: AbortController; listener?: (end: End) => void } | undefined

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

  /** Not the request's own, which Deno aborts after a success too. */
  signal(): AbortSignal {
    const watch = this.#startWatch()
    watch.controller ??= new AbortController()
    if (this.#aborted) watch.controller.abort()
    return watch.controller.signal
  }

  onEnd(listener: (end: End) => void): void {
    const watch = this.#startWatch()
    if (this.#aborted === undefined) watch.listener = listener
    else listener({ aborted: this.#aborted })
  }

  send(reply: Reply): Response {
    // Taking a handler's Response apart is slow, so it is done only for someone who is watching.
    const body = this.method === 'HEAD' || (reply.response && !this.#watch) ? null : reply.body
    if (body instanceof ReadableStream) return this.#stream(reply, body)
    const response = this.respond(reply)
    if (reply.response && reply.response !== response) this.mend(response.headers, reply.response)
    this.#settle(false)
    return response
  }

  /** Makes up, in the headers of a copy, for what a server knows only of the `original` itself. */
  protected mend(headers: Headers, original: Response): void {
    // One with a URL came from `fetch`, which undoes an encoding and leaves its headers in place.
    if (!original.url || !this.decodes(headers.get('content-encoding') ?? '')) return
    headers.delete('content-encoding')
    headers.delete('content-length')
  }

  /** Whether this runtime's `fetch` undoes an encoding. */
  protected decodes(encoding: string): boolean {
    return encoding === 'gzip' || encoding === 'br'
  }

  /** The `Response` for a reply whose body need not be followed to its end. */
  protected respond(reply: Reply): Response {
    return reply.toResponse()
  }

  /** Has `leave` called if the client leaves. A call after the reply is out does no harm. */
  protected onLeave(leave: () => void): void {
    const { signal } = this.#request
    if (signal.aborted) leave()
    else signal.addEventListener('abort', leave, { once: true })
  }

  /** Calls `then` once the server has dealt with a reply that it has all of. */
  protected onFlush(then: () => void): void {
    queueMicrotask(then)
  }

  #startWatch() {
    if (this.#watch) return this.#watch
    this.#watch = {}
    if (this.#aborted === undefined) this.onLeave(() => this.#settle(true))
    return this.#watch
  }

  #settle(aborted: boolean): void {
    if (this.#aborted !== undefined) return
    this.#aborted = aborted
    if (!this.#watch) return
    const { controller, listener } = this.#watch
    if (aborted) {
      controller?.abort()
      listener?.({ aborted })
    } else if (listener) this.onFlush(() => listener({ aborted }))
  }

  /** Even unwatched: a generator first reads its signal after the reply has been handed over. */
  #stream({ status, headers, response }: Reply, body: ReadableStream<Uint8Array>): Response {
    const init = { status, statusText: response?.statusText, headers: new Headers([...headers]) }
    if (response) this.mend(init.headers, response)
    const length = Number(init.headers.get('content-length') ?? Number.POSITIVE_INFINITY)
    // A server need not touch a reply for a client that has left.
    if (this.#aborted) body.cancel()
    return new Response(
      follow(body, length, (aborted) => this.#settle(aborted)),
      init,
    )
  }
}

/** Passes a body on as it is pulled, and tells whether it got to its end. */
function follow(
  body: ReadableStream<Uint8Array>,
  length: number,
  settle: (aborted: boolean) => void,
): ReadableStream<Uint8Array> {
  const reader = body.getReader()
  let left = length
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>) {
    try {
      const { done, value } = await reader.read()
      if (done) controller.close()
      else controller.enqueue(value)
      left -= value?.length ?? 0
      // A server that has the length it was promised may never ask for the end.
      if (done || left <= 0) settle(false)
    } catch (error) {
      settle(true)
      controller.error(error)
    }
  }
  function cancel(reason: unknown) {
    settle(true)
    return reader.cancel(reason)
  }
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 })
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
