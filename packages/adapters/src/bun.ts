import { FetchExchange } from '@trieway/core/adapter'
import type { App } from '@trieway/core/app'
import { type ServeOptions, type Server, toServer, until, withDefaults } from './server.ts'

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
      return app.handle(new BunExchange(request))
    },
  })
  return toServer(hostname, server.port, (overdue) => stop(server, overdue))
}

class BunExchange extends FetchExchange {
  /** Bun types `new Response('text')` only as it sends it, so a copy has lost the type. */
  protected override mend(headers: Headers, original: Response): void {
    super.mend(headers, original)
    if (original.body && !headers.has('content-type')) {
      headers.set('content-type', 'text/plain;charset=utf-8')
    }
  }

  protected override decodes(encoding: string): boolean {
    return /^(gzip|x-gzip|deflate|br|zstd)$/.test(encoding)
  }

  /** Bun tells nothing of a flush. It writes after the microtasks, so a hook is not in its way. */
  protected override onFlush(then: () => void): void {
    setImmediate(then)
  }
}

/** Bun's own `stop()` also waits on connections that were never used. */
async function stop(server: BunServer, overdue: () => boolean): Promise<void> {
  server.stop()
  await until(() => server.pendingRequests === 0 || overdue())
  // Its promise would wait for a handler that never returns.
  server.stop(true)
}
