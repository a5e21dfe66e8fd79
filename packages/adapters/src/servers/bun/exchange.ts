import { FetchExchange, type Reply } from '@trieway/core/adapter'
import { mayTakeLong } from '../server.ts'
import type { ServerState } from '../server-state.ts'
import { handshakeOf, type Upgradable, websocketModule } from '../sockets.ts'
import type { BunServer, OpenRequest, OpenRequests } from './open-requests.ts'
import { toBunResponse } from './response.ts'

/** What the exchanges of one server share. */
export interface Host {
  readonly server: BunServer
  readonly open: OpenRequests
  readonly state: ServerState
}

export class BunExchange extends FetchExchange implements Upgradable, OpenRequest {
  readonly runtime = 'bun'
  readonly dropsBody = true
  slot = -1
  readonly #host: Host
  #address: string | undefined

  constructor(request: Request, host: Host) {
    super(request)
    this.#host = host
  }

  get server(): ServerState {
    return this.#host.state
  }

  get canUpgrade(): boolean {
    return websocketModule.isLoaded
  }

  address(): string | undefined {
    this.#address ??= this.#host.server.requestIP(this.request())?.address
    return this.#address
  }

  upgradeArguments(): unknown[] {
    return [this.request(), this.#host.server]
  }

  override send(reply: Reply): Response {
    if (mayTakeLong(reply)) this.#host.open.add(this)
    else if (this.slot >= 0) this.#host.open.delete(this)
    const response = super.send(reply)
    // The server takes a promise as well.
    return (handshakeOf(reply)?.(reply.headers) ?? response) as Response
  }

  protected override respond(reply: Reply): Response {
    return toBunResponse(reply)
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
