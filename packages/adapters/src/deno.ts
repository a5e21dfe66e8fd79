import type { App } from '@trieway/core/app'
import { type Delivery, DenoExchange, type Load } from './deno/exchange.ts'
import { readOptions, type ServeOptions } from './options.ts'
import { closingResponse, type Server, toServer, until } from './server.ts'

export type { ServeOptions, Server }

interface DenoServer {
  addr: { port: number }
  shutdown(): Promise<void>
}

declare const Deno: {
  serve(
    options: { port: number; hostname: string; signal: AbortSignal; onListen(): void },
    handler: (request: Request, info: Delivery) => Response | Promise<Response>,
  ): DenoServer
}

/** Serves `app` with `Deno.serve`. Resolves once it is listening. */
export async function serve(app: App, options?: ServeOptions): Promise<Server> {
  const { port, hostname } = readOptions(options)
  const dropper = new AbortController()
  const load: Load = { inFlight: 0, watched: new Set() }
  let closing = false
  // Without an `onListen`, Deno prints a line of its own.
  const settings = { port, hostname, signal: dropper.signal, onListen() {} }
  const server = Deno.serve(settings, (request, info) =>
    closing ? closingResponse() : app.handle(new DenoExchange(request, info, load)),
  )

  // Once `shutdown()` is called Deno can drop nothing, so it is called only when nothing is left.
  return toServer(hostname, server.addr.port, async (overdue) => {
    closing = true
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
