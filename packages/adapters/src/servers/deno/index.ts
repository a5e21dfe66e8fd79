import type { App } from '@trieway/core/app'
import type { ServeOptions } from '../options.ts'
import { closingResponse, type Listener, type Server, startServer } from '../server.ts'
import type { ServerState } from '../server-state.ts'
import { orAfter, until, waitFor } from '../until.ts'
import { type Delivery, DenoExchange, type Load } from './exchange.ts'

export type { ServeOptions, Server }

/**
 * `shutdown()` waits for replies to be flushed, but also for a TLS handshake that never comes. So with
 * TLS it gets only a moment, unless a long reply is so recent that a client may still be reading it.
 */
const SHUTDOWN_MS = 1000
const RECENT_MS = 60_000

interface DenoServer {
  addr: { port: number }
  shutdown(): Promise<void>
}

declare const Deno: {
  /** Deno has this only under `--unstable-net`. */
  listenDatagram?: unknown
  serve(
    options: { port: number; hostname: string; signal: AbortSignal; onListen(): void },
    handler: (request: Request, info: Delivery) => Response | Promise<Response>,
  ): DenoServer
}

/** Serves `app` with `Deno.serve`. Resolves once it is listening. */
export function serve(app: Pick<App, 'handle'>, options?: ServeOptions): Promise<Server> {
  return startServer(options, (state) => {
    if (options?.keepAliveTimeout && Number.isFinite(state.settings.keepAliveTimeout))
      throw new Error(
        'Deno never closes an idle connection. Leave keepAliveTimeout out, or give Infinity.',
      )
    return listen(app, state)
  })
}

function listen(app: Pick<App, 'handle'>, state: ServerState): Listener {
  const { port, hostname, tls, reusePort } = state.settings
  // Deno would end the process.
  if (reusePort && !Deno.listenDatagram)
    throw new Error('On Deno, reusePort needs the flag --unstable-net.')
  const dropper = new AbortController()
  const load: Load = { inFlight: 0, lastLongReply: -Infinity, watched: new Set(), state }
  // Without an `onListen`, Deno prints a line of its own.
  const native = {
    port,
    hostname,
    ...tls,
    ...(reusePort && { reusePort }),
    signal: dropper.signal,
    onListen() {},
  }
  const server = Deno.serve(native, (request, info) =>
    state.isClosing ? closingResponse() : app.handle(new DenoExchange(request, info, load)),
  )

  // Once `shutdown()` is called Deno can drop nothing, so it is called only when nothing is left.
  async function stop(overdue: () => boolean): Promise<void> {
    await state.sockets.close(overdue)
    await until(() => load.inFlight === 0 || overdue())
    if (overdue()) {
      dropper.abort()
      for (const drop of load.watched) drop()
      return
    }
    const isFlushed = performance.now() - load.lastLongReply > RECENT_MS
    await waitFor(server.shutdown(), tls && isFlushed ? orAfter(SHUTDOWN_MS, overdue) : overdue)
  }
  return { port: server.addr.port, stop }
}
