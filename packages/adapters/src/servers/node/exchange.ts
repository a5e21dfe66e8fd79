import type { End, Exchange, Reply } from '@trieway/core/adapter'
import type { ServerState } from '../server-state.ts'
import { handshakeOf, type Upgradable } from '../sockets.ts'
import { Ending } from './ending.ts'
import { type Head, mergeHead, withOwnHeaders, writeHead } from './head.ts'
import { passForHttp1 } from './http1-view.ts'
import {
  breakOff,
  hasBody,
  hostOf,
  onReplied,
  type Req,
  type Res,
  schemeOf,
  streamOf,
} from './messages.ts'
import { relayedHeaders } from './relay.ts'
import {
  endIfLeftOver,
  endIfStalled,
  isInflatedByPlatform,
  readByPlatform,
  readChunks,
  toRequest,
} from './request.ts'
import { asStream, PIECE, writeStream } from './stream.ts'
import type { Upgrade } from './upgrade.ts'

/** A server of the user's own keeps its own time. */
const USERS_SERVER: { requestTimeout: number } = { requestTimeout: Number.POSITIVE_INFINITY }

export class NodeExchange implements Exchange<void>, Upgradable {
  readonly runtime = 'node'
  readonly method: string
  readonly target: string
  readonly req: Req
  readonly res: Res
  /** Whether other code may have touched `res`, or it may be anything but `node:http`'s own. */
  shared: boolean
  readonly #state: ServerState | undefined
  readonly #upgrade: Upgrade | undefined
  readonly #address: string | undefined
  #request: Request | undefined
  /** `res.end`, as wrapped to set `#endCalled`. */
  #end: Res['end'] | undefined
  #endCalled = false
  #signal: AbortSignal | undefined
  #ending: Ending | undefined
  #bodyTaken = false

  /** `state` is given by `serve`, whose `req` and `res` nothing else has touched. */
  constructor(req: Req, res: Res, state?: ServerState, upgrade?: Upgrade) {
    this.method = req.method as string
    // An HTTP/2 CONNECT has no path.
    this.target = req.url ?? ''
    this.req = req
    this.res = res
    this.shared = !state || req.httpVersionMajor === 2
    this.#state = state
    this.#upgrade = upgrade
    // A socket that has closed no longer knows it. An open one asks the system only once.
    this.#address = req.socket?.remoteAddress
  }

  get server(): ServerState | typeof USERS_SERVER {
    return this.#state ?? USERS_SERVER
  }

  get canUpgrade(): boolean {
    return this.#upgrade !== undefined
  }

  header(name: string): string | undefined {
    if (this.shared && name === 'content-encoding' && isInflatedByPlatform(this.req))
      return undefined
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

  address(): string | undefined {
    return this.#address
  }

  upgradeArguments(): unknown[] {
    const { head, detach } = this.#upgrade as Upgrade
    detach()
    return [this.req, this.req.socket, head]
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
  share(): void {
    const { res } = this
    if (streamOf(this.req)) passForHttp1(this.req, res)
    const { end } = res
    this.shared = true
    if (!this.#end) {
      // A write after the end is an `error` event, which ends the process if nobody listens.
      res.on('error', () => {})
      endIfStalled(this.req, res, this.server.requestTimeout, () => this.#bodyTaken)
    }
    if (end === this.#end) return
    this.#end = (...parts: unknown[]) => {
      const result = Reflect.apply(end, res, parts)
      this.#endCalled = true
      return result
    }
    res.end = this.#end
  }

  send(reply: Reply): void {
    const { req, res } = this
    const { status, body, response } = reply
    if (this.#state) endIfLeftOver(req, res, this.#state.requestTimeout)
    if (!this.shared && !response && typeof body === 'string') {
      this.#sendWhole(reply, body)
      return
    }
    const handshake = handshakeOf(reply)
    if (handshake) {
      if (!this.#upgrade)
        throw new Error('Import "@trieway/adapters/websocket" before the server takes connections.')
      const headers = this.shared ? withOwnHeaders(res, reply.headers) : reply.headers
      return void handshake(headers).catch(() => req.socket.destroy())
    }
    const headers = response?.url ? relayedHeaders(reply) : reply.headers
    const head = { status, statusText: response?.statusText, headers }
    // Node drains an unread body on HTTP/1. On HTTP/2 the upload would stall, and stay open.
    if (streamOf(req)) {
      onReplied(req, res, () =>
        status === 408 ? streamOf(req)?.close() : this.#bodyTaken || req.resume(),
      )
    }

    if (this.shared && (res.headersSent || this.ended)) this.#discard(status, body)
    else if (body instanceof ReadableStream) this.#sendStream(head, body)
    else if (body && streamOf(req) && body.length > PIECE) this.#sendStream(head, asStream(body))
    else this.#sendWhole(head, body)
  }

  #sendStream(head: Head, body: ReadableStream<Uint8Array>): void {
    const start = (length?: number, other: Head = head): void => this.#start(other, length)
    writeStream({ req: this.req, res: this.res, ending: this.ending, start }, body)
  }

  #sendWhole(head: Head, body: string | Uint8Array | null): void {
    const { res } = this
    const length = Buffer.byteLength(body ?? '')
    // Node would work the length out for GET, but leave it out for HEAD.
    this.#start(head, body === null && this.method === 'HEAD' ? undefined : length)
    // HTTP/2 takes a body for HEAD as an error.
    if (body === null || this.method === 'HEAD') res.end()
    // Node writes the headers in the encoding of a string that follows them, and they are Latin-1.
    else if (typeof body !== 'string') res.end(body)
    else if (length === body.length) res.end(body, 'latin1')
    else res.end(Buffer.from(body))
  }

  #start(head: Head, length: number | undefined): void {
    if (this.#state?.isClosing) this.res.shouldKeepAlive = false
    if (this.shared) mergeHead(this.req, this.res, head, length)
    else writeHead(this.res, head, length)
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
    const kept = this.shared && readByPlatform(this.req)
    if (!kept && this.shared && this.req.readableDidRead) {
      throw new TypeError(
        'The request body has already been read from "req". What a body parser made of it is in nodeOf(c).req.body.',
      )
    }
    if (!kept && this.res.writableEnded) {
      throw new TypeError(
        'The request body is gone once the reply is sent. Read it before answering.',
      )
    }
    this.#bodyTaken = true
    return kept || readChunks(this.req, this.res)
  }
}
