import { FetchExchange } from '@trieway/core/adapter'
import type { App } from '@trieway/core/app'
import { CLOSE_POLL_MS, type ServeOptions, type Server, toServer, withDefaults } from './server.ts'

export type { ServeOptions, Server }

interface BunServer {
  port: number
  pendingRequests: number
  timeout(request: Request, seconds: number): void
  stop(dropConnections?: boolean): Promise<void>
}

declare const Bun: {
  serve(options: {
    port: number
    hostname: string
    development: boolean
    maxRequestBodySize: number
    fetch(request: Request, server: BunServer): Response | Promise<Response>
  }): BunServer
  sleep(ms: number): Promise<void>
}

/** Serves `app` with `Bun.serve`. Resolves once it is listening. */
export async function serve(app: App, options?: ServeOptions): Promise<Server> {
  const { port, hostname } = withDefaults(options)
  const server = Bun.serve({
    port,
    hostname,
    // In development Bun sends the client a page with the error's stack and source.
    development: false,
    // The limit is the app's `bodyLimit`, as on the other runtimes.
    maxRequestBodySize: Number.MAX_SAFE_INTEGER,
    fetch(request, server) {
      // Bun cuts off a quiet handler or stream. Lifted per request, so idle sockets still expire.
      server.timeout(request, 0)
      return app.handle(new FetchExchange(request))
    },
  })
  return toServer(hostname, server.port, () => stop(server))
}

/** Bun's own `stop()` also waits on connections that were never used. */
async function stop(server: BunServer): Promise<void> {
  server.stop()
  while (server.pendingRequests > 0) await Bun.sleep(CLOSE_POLL_MS)
  await server.stop(true)
}
