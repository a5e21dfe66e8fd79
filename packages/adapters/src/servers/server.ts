import type { Reply } from '@trieway/core/adapter'
import { checkNames, readOptions, type ServeOptions } from './options.ts'
import { ServerState } from './server-state.ts'
import { orAfter, waitFor } from './until.ts'

/** How long a sync driver has to close. */
const SYNC_CLOSE_MS = 1000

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

/** A runtime's own server. */
export interface Listener {
  port: number
  /** Drops what is still in flight once `overdue()` is true. */
  stop(overdue: () => boolean): Promise<void>
}

/** All of `serve` that is the same on every runtime. */
export async function startServer(
  options: ServeOptions | undefined,
  listen: (state: ServerState) => Listener | Promise<Listener>,
): Promise<Server> {
  const state = new ServerState(await readOptions(options))
  try {
    // First, so that no client joins a room whose other half cannot be heard.
    await state.sockets.sync?.subscribe()
    return toServer(state, await listen(state))
  } catch (error) {
    await closeSync(state)
    throw error
  }
}

function toServer(state: ServerState, { port, stop }: Listener): Server {
  const { hostname, tls } = state.settings
  let stopped: Promise<void> | undefined
  let deadline = Number.POSITIVE_INFINITY
  async function close(): Promise<void> {
    state.startClosing()
    await stop(() => performance.now() >= deadline)
    // Last, since a `close` hook may still publish.
    await closeSync(state)
  }
  return {
    url: `${tls ? 'https' : 'http'}://${hostname.includes(':') ? `[${hostname}]` : hostname}:${port}`,
    async close(options = {}) {
      checkNames(options, ['timeout'], 'close()')
      const { timeout = DEFAULT_CLOSE_TIMEOUT_MS } = options
      if (typeof timeout !== 'number' || !(timeout >= 0)) {
        throw new RangeError(`timeout is a number of milliseconds, or Infinity, not "${timeout}".`)
      }
      deadline = Math.min(deadline, performance.now() + timeout)
      stopped ??= close()
      return stopped
    },
  }
}

function closeSync({ sockets }: ServerState): Promise<void> {
  return waitFor(
    sockets.sync?.close(),
    orAfter(SYNC_CLOSE_MS, () => false),
  )
}

/** For a request that arrives on an open connection after `close`. */
export const CLOSING_BODY: string = '{"code":"ServiceUnavailable","message":"Service Unavailable"}'
export const CLOSING_HEADERS = { 'content-type': 'application/json', connection: 'close' }

export function closingResponse(): Response {
  return new Response(CLOSING_BODY, { status: 503, headers: CLOSING_HEADERS })
}

/** A socket's buffer takes a shorter body at once. */
const LONG_BODY = 4096

/** Whether the server may have to wait for the client, or for a stream, to get this reply out. */
export function mayTakeLong(reply: Reply): boolean {
  if (reply.response) return true
  const { body } = reply
  if (typeof body === 'string' || body instanceof Uint8Array) return body.length > LONG_BODY
  return body !== null
}
