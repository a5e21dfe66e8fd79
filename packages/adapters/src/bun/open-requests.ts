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
  return seconds > MAX_IDLE_SECONDS ? 0 : seconds
}

/**
 * Bun cuts off a quiet handler or stream as it does an idle connection, and a timeout that is lifted
 * stays lifted for the connection. So that of each unfinished request is renewed instead.
 */
export class OpenRequests extends Set<Request> {
  readonly #timer: NodeJS.Timeout

  constructor(server: BunServer, seconds: number) {
    super()
    this.#timer = setInterval(() => {
      for (const request of this) {
        if (server.requestIP(request)) server.timeout(request, seconds)
        else this.delete(request)
      }
    }, RENEW_MS).unref()
  }

  stop(): void {
    clearInterval(this.#timer)
  }
}
