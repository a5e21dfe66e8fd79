import type { Settings } from './options.ts'

/** How often a closing server looks whether its last request is done. */
const CLOSE_POLL_MS = 10

/** Leaves time to clean up within the 30 seconds that orchestrators commonly give a process. */
const DEFAULT_CLOSE_TIMEOUT_MS = 10_000

/** A server that is listening. */
export interface Server {
  /** Where it listens, with no trailing slash: `http://127.0.0.1:3000`. */
  readonly url: string
  /**
   * Takes no more requests, and resolves once those in flight are answered. Whatever is left after
   * `timeout` milliseconds is dropped: 10,000 by default, and never with `Infinity`. When it is
   * called again, the earliest deadline holds.
   */
  close(options?: { timeout?: number }): Promise<void>
}

/** Stops a server, and drops what is still in flight once `overdue()` is true. */
type Stop = (overdue: () => boolean) => Promise<void>

export function toServer({ hostname, tls }: Settings, port: number, stop: Stop): Server {
  let stopped: Promise<void> | undefined
  let deadline = Number.POSITIVE_INFINITY
  return {
    url: `${tls ? 'https' : 'http'}://${hostname.includes(':') ? `[${hostname}]` : hostname}:${port}`,
    async close({ timeout = DEFAULT_CLOSE_TIMEOUT_MS } = {}) {
      if (typeof timeout !== 'number' || !(timeout >= 0)) {
        throw new RangeError(`timeout is a number of milliseconds, or Infinity, not "${timeout}".`)
      }
      deadline = Math.min(deadline, performance.now() + timeout)
      stopped ??= stop(() => performance.now() >= deadline)
      return stopped
    },
  }
}

export async function until(condition: () => boolean): Promise<void> {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, CLOSE_POLL_MS))
}

/** For a request that arrives on an open connection after `close`. */
export const CLOSING_BODY: string = '{"code":"ServiceUnavailable","message":"Service Unavailable"}'
export const CLOSING_HEADERS = { 'content-type': 'application/json', connection: 'close' }

export function closingResponse(): Response {
  return new Response(CLOSING_BODY, { status: 503, headers: CLOSING_HEADERS })
}
