import type { App } from '@trieway/core/app'
import { BunExchange, type BunServer, type Host, OpenRequests } from './bun/exchange.ts'
import { readOptions, type ServeOptions } from './options.ts'
import { closingResponse, type Server, toServer, until } from './server.ts'
import { Sockets } from './sockets.ts'

export type { ServeOptions, Server }

declare const Bun: { serve(options: object): BunServer }

/** Serves `app` with `Bun.serve`. Resolves once it is listening. */
export async function serve(app: App, options?: ServeOptions): Promise<Server> {
  const settings = await readOptions(options)
  const { port, hostname, tls, reusePort } = settings
  const sockets = new Sockets(settings.maxMessageSize)
  const server = Bun.serve({
    port,
    hostname,
    reusePort,
    ...(tls && { tls, http2: true }),
    // In development Bun sends the client a page with the error's stack and source.
    development: false,
    // The limit is the app's `bodyLimit`, as on the other runtimes.
    maxRequestBodySize: Number.MAX_SAFE_INTEGER,
    websocket: websocketOptions(sockets),
    fetch(request: Request): Response | Promise<Response> {
      if (sockets.isClosing) return closingResponse()
      const sent = app.handle(new BunExchange(request, host))
      if (sent instanceof Promise) host.open.add(request)
      return sent
    },
  })
  const host: Host = { server, sockets, open: new OpenRequests(server) }

  // Bun's own `stop()` also waits on connections that were never used.
  return toServer(settings, server.port, async (overdue) => {
    server.stop()
    await sockets.close(overdue)
    await until(() => server.pendingRequests === 0 || overdue())
    // Its promise would wait for a handler that never returns.
    server.stop(true)
    host.open.stop()
  })
}

function websocketOptions(sockets: Sockets): object {
  const handlers = ['open', 'message', 'close', 'drain', 'ping', 'pong'].map((name) => [
    name,
    (...given: unknown[]) => sockets.bunHandlers?.[name](...given),
  ])
  return {
    ...Object.fromEntries(handlers),
    // Past its own limits Bun drops a connection or a message without a word, so ours come first.
    maxPayloadLength: sockets.maxMessageSize * 2 + 65_536,
    backpressureLimit: 2 ** 30,
  }
}
