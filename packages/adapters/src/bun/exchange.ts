import { FetchExchange, type Reply } from '@trieway/core/adapter'
import { mayTakeLong } from '../server.ts'
import type { ServerState } from '../server-state.ts'
import { handshakeOf, type Upgradable } from '../sockets.ts'
import type { BunServer, OpenRequests } from './open-requests.ts'

/** What the exchanges of one server share. */
export interface Host {
  readonly server: BunServer
  readonly open: OpenRequests
  readonly state: ServerState
}

export class BunExchange extends FetchExchange implements Upgradable {
  readonly runtime = 'bun'
  readonly dropsBody = true
  readonly #host: Host

  constructor(request: Request, host: Host) {
    super(request)
    this.#host = host
  }

  get server(): ServerState {
    return this.#host.state
  }

  address(): string | undefined {
    return this.#host.server.requestIP(this.request())?.address
  }

  upgradeArguments(): unknown[] {
    return [this.request(), this.#host.server]
  }

  override send(reply: Reply): Response {
    const { open } = this.#host
    if (mayTakeLong(reply)) open.add(this.request())
    else if (open.size > 0) open.delete(this.request())
    const response = super.send(reply)
    // The server takes a promise as well.
    return (handshakeOf(reply)?.(reply.headers) ?? response) as Response
  }

  /** Bun is quickest with an object of headers. */
  protected override respond(reply: Reply): Response {
    if (reply.response) return reply.toResponse()
    const headers: Record<string, string> = {}
    for (const [name, value] of reply.headers) {
      if (name in headers) return reply.toResponse()
      headers[name] = value
    }
    return new Response(reply.body as BodyInit, { status: reply.status, headers })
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
