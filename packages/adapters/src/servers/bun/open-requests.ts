export interface BunServer {
  port: number
  pendingRequests: number
  /** Gives `null` once the request is over. */
  requestIP(request: Request): { address: string } | null
  timeout(request: Request, seconds: number): void
  stop(dropConnections?: boolean): Promise<void>
}

const RENEW_MS = 500
/** Bun looks at its timeouts this often, so one may fire that much early. */
const TICK_SECONDS = 4
const MAX_IDLE_SECONDS = 236

/** Bun's `idleTimeout` for keeping a connection at least so long. With 0 it is kept for good. */
export function idleSeconds(ms: number): number {
  const seconds = Math.ceil(ms / 1000) + TICK_SECONDS
  if (seconds <= MAX_IDLE_SECONDS) return seconds
  if (ms === Number.POSITIVE_INFINITY) return 0
  const most = (MAX_IDLE_SECONDS - TICK_SECONDS) * 1000
  throw new RangeError(`On Bun, keepAliveTimeout is at most ${most}, or Infinity.`)
}

export interface OpenRequest {
  /** Its place among the open requests, or -1. */
  slot: number
  request(): Request
  /** Keeps what it gives. */
  address(): unknown
}

/**
 * Bun cuts off a quiet handler or stream as it does an idle connection, and a timeout that is lifted
 * stays lifted for the connection. So that of each unfinished request is renewed instead.
 */
export class OpenRequests {
  /** Every async request comes and goes here, and a `Set` would have to hash each. */
  readonly #list: OpenRequest[] = []
  /** Those that were added in this turn of the event loop. */
  #fresh: OpenRequest[] = []
  readonly #timer: NodeJS.Timeout

  constructor(server: BunServer, seconds: number) {
    this.#timer = setInterval(() => {
      for (const open of [...this.#list]) {
        if (server.requestIP(open.request())) server.timeout(open.request(), seconds)
        else this.delete(open)
      }
    }, RENEW_MS).unref()
  }

  add(open: OpenRequest): void {
    if (open.slot >= 0) return
    open.slot = this.#list.push(open) - 1
    if (this.#fresh.push(open) === 1) setImmediate(this.#keepAddresses)
  }

  /** Bun forgets an address when its client leaves. Most requests are over by now, and never need it. */
  readonly #keepAddresses = (): void => {
    for (const open of this.#fresh) if (open.slot >= 0) open.address()
    this.#fresh = []
  }

  /** The last one takes its place. */
  delete(open: OpenRequest): void {
    const last = this.#list.pop() as OpenRequest
    if (last !== open) this.#list[open.slot] = last
    last.slot = open.slot
    open.slot = -1
  }

  stop(): void {
    clearInterval(this.#timer)
  }
}
