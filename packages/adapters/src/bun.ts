import type { App } from '@trieway/core/app'
import { BunExchange, type BunServer, OpenRequests } from './bun/exchange.ts'
import { readOptions, type ServeOptions } from './options.ts'
import { closingResponse, type Server, toServer, until } from './server.ts'

export type { ServeOptions, Server }

declare const Bun: {
  serve(options: {
    port: number
    hostname: string
    development: boolean
    maxRequestBodySize: number
    fetch(request: Request): Response | Promise<Response>
  }): BunServer
}

/** Serves `app` with `Bun.serve`. Resolves once it is listening. */
export async function serve(app: App, options?: ServeOptions): Promise<Server> {
  const { port, hostname } = readOptions(options)
  let isClosing = false
  const server = Bun.serve({
    port,
    hostname,
    // In development Bun sends the client a page with the error's stack and source.
    development: false,
    // The limit is the app's `bodyLimit`, as on the other runtimes.
    maxRequestBodySize: Number.MAX_SAFE_INTEGER,
    fetch(request) {
      if (isClosing) return closingResponse()
      const sent = app.handle(new BunExchange(request, open))
      if (sent instanceof Promise) open.add(request)
      return sent
    },
  })
  const open: OpenRequests = new OpenRequests(server)

  // Bun's own `stop()` also waits on connections that were never used.
  return toServer(hostname, server.port, async (overdue) => {
    isClosing = true
    server.stop()
    await until(() => server.pendingRequests === 0 || overdue())
    // Its promise would wait for a handler that never returns.
    server.stop(true)
    open.stop()
  })
}
