import type { App } from '@trieway/core/app'
import type { ServeOptions } from '../options.ts'
import { closingResponse, type Listener, type Server, startServer } from '../server.ts'
import type { ServerState } from '../server-state.ts'
import { HEARTBEAT_SECONDS, type Sockets } from '../sockets.ts'
import { until } from '../until.ts'
import { BunExchange, type Host } from './exchange.ts'
import { type BunServer, idleSeconds, OpenRequests } from './open-requests.ts'

export type { ServeOptions, Server }

declare const Bun: { serve(options: object): BunServer }

/** Serves `app` with `Bun.serve`. Resolves once it is listening. */
export function serve(app: Pick<App, 'handle'>, options?: ServeOptions): Promise<Server> {
  return startServer(options, (state) => listen(app, state))
}

function listen(app: Pick<App, 'handle'>, state: ServerState): Listener {
  const { settings, sockets } = state
  const { port, hostname, tls, reusePort } = settings
  const idleTimeout = idleSeconds(settings.keepAliveTimeout)
  const server = Bun.serve({
    port,
    hostname,
    reusePort,
    idleTimeout,
    ...(tls && { tls, http2: true }),
    // In development Bun sends the client a page with the error's stack and source.
    development: false,
    // The limit is the app's `bodyLimit`, as on the other runtimes.
    maxRequestBodySize: Number.MAX_SAFE_INTEGER,
    websocket: websocketOptions(sockets),
    fetch(request: Request): Response | Promise<Response> {
      if (state.isClosing) return closingResponse()
      const exchange = new BunExchange(request, host)
      const sent = app.handle(exchange)
      if (sent instanceof Promise) host.open.add(exchange)
      return sent
    },
  })
  const host: Host = { server, state, open: new OpenRequests(server, idleTimeout) }

  // Bun's own `stop()` also waits on connections that were never used.
  async function stop(overdue: () => boolean): Promise<void> {
    server.stop()
    await sockets.close(overdue)
    await until(() => server.pendingRequests === 0 || overdue())
    // Its promise would wait for a handler that never returns.
    server.stop(true)
    host.open.stop()
  }
  return { port: server.port, stop }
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
    idleTimeout: HEARTBEAT_SECONDS,
  }
}
