import { FetchExchange, type Reply } from '@trieway/core/adapter'
import { handshakeOf, type Sockets, type Upgradable } from '../sockets.ts'

export interface BunServer {
  port: number
  pendingRequests: number
  /** Gives `null` once the request is over. */
  requestIP(request: Request): { address: string } | null
  timeout(request: Request, seconds: number): void
  stop(dropConnections?: boolean): Promise<void>
}

/** Bun's own default. */
const IDLE_SECONDS = 10
const RENEW_MS = 500

/**
 * Bun cuts off a quiet handler or stream as it does an idle connection, and a timeout that is lifted
 * stays lifted for the connection. So that of each unfinished request is renewed instead.
 */
export class OpenRequests extends Set<Request> {
  readonly #timer: NodeJS.Timeout

  constructor(server: BunServer) {
    super()
    this.#timer = setInterval(() => {
      for (const request of this) {
        if (server.requestIP(request)) server.timeout(request, IDLE_SECONDS)
        else this.delete(request)
      }
    }, RENEW_MS).unref()
  }

  stop(): void {
    clearInterval(this.#timer)
  }
}

/** What the exchanges of one server share. */
export interface Host {
  readonly server: BunServer
  readonly open: OpenRequests
  readonly sockets: Sockets
}

export class BunExchange extends FetchExchange implements Upgradable {
  readonly runtime = 'bun'
  readonly dropsBody = true
  readonly #host: Host

  constructor(request: Request, host: Host) {
    super(request)
    this.#host = host
  }

  get sockets(): Sockets {
    return this.#host.sockets
  }

  address(): string | undefined {
    return this.#host.server.requestIP(this.request())?.address
  }

  upgradeArguments(): unknown[] {
    return [this.request(), this.#host.server]
  }

  override send(reply: Reply): Response {
    const { open } = this.#host
    if (reply.response || reply.body instanceof ReadableStream) open.add(this.request())
    else if (open.size > 0) open.delete(this.request())
    const response = super.send(reply)
    // The server takes a promise as well.
    return (handshakeOf(reply)?.(reply.headers) ?? response) as Response
  }

  /** Bun types `new Response('text')` only as it sends it, so a copy has lost the type. */
  protected override fixCopiedHeaders(headers: Headers, original: Response): void {
    super.fixCopiedHeaders(headers, original)
    if (original.body && !headers.has('content-type')) {
      headers.set('content-type', 'text/plain;charset=utf-8')
    }
  }

  /** Bun tells nothing of a flush. It writes after the microtasks, so a hook is not in its way. */
  protected override onFlush(then: () => void): void {
    setImmediate(then)
  }
}
