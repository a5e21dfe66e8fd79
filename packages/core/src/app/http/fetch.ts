import { isUndoneByFetch } from './encodings.ts'
import type { End, Exchange, Reply } from './exchange.ts'
import { copyResponse, ResponseReply } from './response.ts'
import { toBytes } from './stream.ts'

interface Watcher {
  controller?: AbortController
  readonly listeners: ((end: End) => void)[]
}

/** The exchange for a server that takes a `Response` for a `Request`, and handles HEAD itself. */
export class FetchExchange implements Exchange<Response> {
  /** As the client sent it. */
  readonly method: string
  /** The raw path and query. */
  readonly target: string
  readonly #request: Request
  /** `undefined` until the reply is out or the client has left. */
  #aborted: boolean | undefined
  /** Only there once someone has asked how the request ends. */
  #watcher: Watcher | undefined

  constructor(request: Request, target = request.url) {
    this.method = request.method
    this.target = target
    this.#request = request
  }

  /** A request header, by its name in lower case. */
  header(name: string): string | undefined {
    return this.#request.headers.get(name) ?? undefined
  }

  /** The request's body, if it has one. */
  body(): AsyncIterable<Uint8Array> | null {
    const { body, bodyUsed } = this.#request
    if (bodyUsed || body?.locked) throw new TypeError('The request body has already been read.')
    return body
  }

  /** The standard `Request`. */
  request(): Request {
    return this.#request
  }

  /** The scheme of the request's URL. */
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

  /** Calls back once the reply is out, or the client has left. */
  onEnd(listener: (end: End) => void): void {
    const watch = this.#startWatch()
    if (this.#aborted === undefined) watch.listeners.push(listener)
    else listener({ aborted: this.#aborted })
  }

  /** Turns the reply into the `Response` to return. */
  send(reply: Reply): Response {
    const body =
      this.method === 'HEAD' || (reply.response && !this.#follows(reply)) ? null : reply.body
    if (typeof body === 'object' && body instanceof ReadableStream) return this.#stream(reply, body)
    const response = this.respond(reply)
    if (reply.response && reply.response !== response)
      this.fixCopiedHeaders(response.headers, reply.response)
    this.#settle(false)
    return response
  }

  /** Corrects the headers of a copy, for what a server knows only of the `original` itself. */
  protected fixCopiedHeaders(headers: Headers, original: Response): void {
    // One with a URL came from `fetch`, which undoes an encoding and leaves its headers in place.
    if (!original.url || !this.decodes(headers.get('content-encoding') ?? '')) return
    headers.delete('content-encoding')
    headers.delete('content-length')
  }

  /** Whether this runtime's `fetch` undoes an encoding. */
  protected decodes(encoding: string): boolean {
    return isUndoneByFetch(encoding)
  }

  /** The `Response` for a reply whose body need not be followed to its end. */
  protected respond(reply: Reply): Response {
    return reply.toResponse()
  }

  /** For a server that would send the body in reply to HEAD. */
  protected respondToHead(reply: Reply): Response {
    const { status, body, response } = reply
    const headers = new Headers([...reply.headers])
    if (body instanceof ReadableStream) body.cancel()
    else if (body !== null) headers.set('content-length', String(toBytes(body).length))
    return new Response(null, { status, statusText: response?.statusText, headers })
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

  /** Taking a `Response` apart is slow, so it is done only for someone who wants to know its end. */
  #follows(reply: Reply): boolean {
    if (!this.#watcher || (reply instanceof ResponseReply && reply.isWhole)) return false
    // Bun serves a range of a file by itself, and only from a Response that is whole.
    return !('Bun' in globalThis && this.#request.headers.has('range'))
  }

  #startWatch(): Watcher {
    if (this.#watcher) return this.#watcher
    this.#watcher = { listeners: [] }
    if (this.#aborted === undefined) this.onLeave(() => this.#settle(true))
    return this.#watcher
  }

  #settle(aborted: boolean): void {
    if (this.#aborted !== undefined) return
    this.#aborted = aborted
    if (!this.#watcher) return
    const { controller, listeners } = this.#watcher
    const tell = (): void => {
      for (const listener of listeners) listener({ aborted })
    }
    if (aborted) {
      controller?.abort()
      tell()
    } else if (listeners.length > 0) this.onFlush(tell)
  }

  /** Even unwatched: a generator first reads its signal after the reply has been handed over. */
  #stream({ status, headers: list, response }: Reply, body: ReadableStream<Uint8Array>): Response {
    const headers = new Headers([...list])
    if (response) this.fixCopiedHeaders(headers, response)
    const length = Number(headers.get('content-length') ?? Number.POSITIVE_INFINITY)
    // A server need not touch a reply for a client that has left.
    if (this.#aborted) body.cancel()
    const followed = follow(body, length, (aborted) => this.#settle(aborted))
    return response
      ? copyResponse(response, followed, headers)
      : new Response(followed, { status, headers })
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
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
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
  function cancel(reason: unknown): Promise<void> {
    settle(true)
    return reader.cancel(reason)
  }
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 })
}

/** The third argument of a Worker's `fetch`. */
export interface Platform {
  waitUntil?(work: Promise<unknown>): void
}

/** The exchange behind `app.fetch`, whose caller may not be a server that drops HEAD's body. */
export class DirectExchange extends FetchExchange {
  readonly env: unknown
  readonly #platform: Platform | undefined

  constructor(request: Request, env: unknown, platform: Platform | undefined) {
    super(request)
    this.env = env
    this.#platform = platform
  }

  waitUntil(work: Promise<unknown>): void {
    this.#platform?.waitUntil?.(work)
  }

  protected override respond(reply: Reply): Response {
    return this.method === 'HEAD' ? this.respondToHead(reply) : reply.toResponse()
  }
}
