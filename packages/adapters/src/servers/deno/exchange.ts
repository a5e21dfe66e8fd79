import { FetchExchange, type Reply } from '@trieway/core/adapter'
import { mayTakeLong } from '../server.ts'
import type { ServerState } from '../server-state.ts'
import { handshakeOf, type Upgradable } from '../sockets.ts'

/** What Deno passes beside a request. The promise is made when it is first read. */
export interface Delivery {
  readonly completed: Promise<void>
  readonly remoteAddr: { hostname: string }
}

/** Deno does not tell how many requests a server has in flight, so its exchanges count them. */
export interface Load {
  inFlight: number
  /** When the last reply ended that a socket's buffer may not have taken at once. */
  lastLongReply: number
  /** For each request that is being watched, what to call if the server drops it. */
  readonly watched: Set<() => void>
  readonly state: ServerState
}

/** Deno makes a URL even of the two targets that are not paths: `*`, and CONNECT's `host:port`. */
function targetOf({ method, url }: Request): string {
  if (method === 'OPTIONS' && /^\w+:\/\/[^/]*\/\*$/.test(url)) return '*'
  return method === 'CONNECT' ? url.replace(/^\w+:\/\//, '') : url
}

export class DenoExchange extends FetchExchange implements Upgradable {
  readonly runtime = 'deno'
  readonly dropsBody = true
  readonly #delivery: Delivery
  readonly #load: Load
  #isUpgraded = false

  constructor(request: Request, delivery: Delivery, load: Load) {
    super(request, targetOf(request))
    this.#delivery = delivery
    this.#load = load
    load.inFlight++
  }

  get server(): ServerState {
    return this.#load.state
  }

  address(): string | undefined {
    try {
      return this.#delivery.remoteAddr.hostname
    } catch {
      // The request is over.
      return undefined
    }
  }

  upgradeArguments(): unknown[] {
    return [super.request(), this.#delivery]
  }

  /** Deno aborts `request.signal` after a success too. Here it aborts only if the client leaves. */
  override request(): Request {
    const request = super.request()
    if (Object.hasOwn(request, 'signal')) return request
    return Object.defineProperty(request, 'signal', { get: () => this.signal() })
  }

  override send(reply: Reply): Response {
    this.#isUpgraded = reply.status === 101
    const response = super.send(reply)
    const load = this.#load
    if (mayTakeLong(reply)) {
      this.onFlush(() => {
        load.inFlight--
        load.lastLongReply = performance.now()
      })
    } else load.inFlight--
    // The server takes a promise as well.
    return (handshakeOf(reply)?.(reply.headers) ?? response) as Response
  }

  /** On HTTP/2, Deno would send the body of a reply to HEAD. */
  protected override respond(reply: Reply): Response {
    const isBare = this.method === 'HEAD' && this.scheme() === 'https'
    return isBare ? this.respondToHead(reply) : super.respond(reply)
  }

  protected override onLeave(leave: () => void): void {
    // Deno aborts the signal when it upgrades the connection.
    if (this.header('upgrade')?.toLowerCase() === 'websocket') return
    const signal: AbortSignal = Reflect.get(Request.prototype, 'signal', super.request())
    const { watched } = this.#load
    const forget = () => watched.delete(leave)
    if (signal.aborted) leave()
    else {
      watched.add(leave)
      signal.addEventListener('abort', () => forget() && leave())
      this.onFlush(forget)
    }
  }

  protected override onFlush(then: () => void): void {
    if (this.#isUpgraded) super.onFlush(then)
    else this.#delivery.completed.then(then, then)
  }
}
