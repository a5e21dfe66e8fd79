import type { App } from '@trieway/core/app'
import { type Delivery, DenoExchange, type Load } from './deno/exchange.ts'
import { readOptions, type ServeOptions } from './options.ts'
import { closingResponse, type Server, toServer, until } from './server.ts'
import { Sockets } from './sockets.ts'

export type { ServeOptions, Server }

interface DenoServer {
  addr: { port: number }
  shutdown(): Promise<void>
}

declare const Deno: {
  /** It is there only under `--unstable-net`. */
  listenDatagram?: unknown
  serve(
    options: { port: number; hostname: string; signal: AbortSignal; onListen(): void },
    handler: (request: Request, info: Delivery) => Response | Promise<Response>,
  ): DenoServer
}

/** Serves `app` with `Deno.serve`. Resolves once it is listening. */
export async function serve(app: App, options?: ServeOptions): Promise<Server> {
  const settings = await readOptions(options)
  const { port, hostname, tls, reusePort } = settings
  // Deno would end the process.
  if (reusePort && !Deno.listenDatagram)
    throw new Error('On Deno, reusePort needs the flag --unstable-net.')
  const sockets = new Sockets(settings.maxMessageSize)
  const dropper = new AbortController()
  const load: Load = { inFlight: 0, watched: new Set(), sockets }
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
    sockets.isClosing ? closingResponse() : app.handle(new DenoExchange(request, info, load)),
  )

  // Once `shutdown()` is called Deno can drop nothing, so it is called only when nothing is left.
  return toServer(settings, server.addr.port, async (overdue) => {
    await sockets.close(overdue)
    await until(() => load.inFlight === 0 || overdue())
    if (overdue()) {
      dropper.abort()
      for (const drop of load.watched) drop()
      return
    }
    let flushed = false
    const shutdown = server.shutdown().finally(() => {
      flushed = true
    })
    await Promise.race([shutdown, until(() => flushed || overdue())])
  })
}
