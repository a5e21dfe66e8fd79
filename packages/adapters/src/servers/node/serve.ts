import { once } from 'node:events'
import type { Server as HttpServer, ServerOptions } from 'node:http'
import type { Http2Session } from 'node:http2'
import type { AddressInfo, Socket } from 'node:net'
import type { App } from '@trieway/core/app'
import { refuseReusePort, type ServeOptions, type Settings } from '../options.ts'
import {
  CLOSING_BODY,
  CLOSING_HEADERS,
  type Listener,
  type Server,
  startServer,
} from '../server.ts'
import type { ServerState } from '../server-state.ts'
import { websocketModule } from '../sockets.ts'
import type { Pem } from '../tls.ts'
import { until } from '../until.ts'
import { http, net } from './builtins.ts'
import { NodeExchange } from './exchange.ts'
import { type Req, type Res, streamOf } from './messages.ts'
import { continueOnRead } from './request.ts'
import { takeUpgrades, type Upgrade } from './upgrade.ts'

export type { ServeOptions, Server }

/** The least time that a connection has to send its first request, and that an HTTP/2 session may idle. */
const PATIENCE_MS = 60_000

/** Serves `app` with `node:http`, or with `node:http2` for TLS. Resolves once it is listening. */
export function serve(app: Pick<App, 'handle'>, options?: ServeOptions): Promise<Server> {
  return startServer(options, (state) => listen(app, state))
}

async function listen(app: Pick<App, 'handle'>, state: ServerState): Promise<Listener> {
  const { settings, sockets } = state
  const { port, hostname, tls, reusePort } = settings
  const [major, minor] = process.versions.node.split('.').map(Number)
  if (reusePort && major * 100 + minor < 2212) refuseReusePort('This Node is older than 22.12')

  function answer(req: Req, res: Res, upgrade?: Upgrade): void {
    if (state.isClosing && !streamOf(req)) res.writeHead(503, CLOSING_HEADERS).end(CLOSING_BODY)
    else app.handle(new NodeExchange(req, res, state, upgrade))
  }
  const http1 = http1Options(settings)
  const server = tls ? await createSecureServer(tls, http1) : http().createServer(http1)
  // Node would drop the headers past the thousandth, a proxy's among them. Their size stays limited.
  server.maxHeadersCount = 0
  server.on('request', answer)
  server.on('checkContinue', (req, res) => answer(continueOnRead(req, res), res))
  server.on('connection', () => {
    if (websocketModule.isLoaded && server.listenerCount('upgrade') === 0)
      takeUpgrades(server, answer)
  })
  const connections = openOnes<Socket>(server, 'connection', 'secureConnection')
  const sessions = openOnes<Http2Session>(server, 'session')

  await once(server.listen({ port, host: hostname, ...(reusePort && { reusePort }) }), 'listening')
  return {
    port: (server.address() as AddressInfo).port,
    async stop(overdue) {
      await Promise.all([sockets.close(overdue), stop(server, connections, sessions, overdue)])
    },
  }
}

function http1Options({ keepAliveTimeout }: Settings): ServerOptions {
  const expires = Number.isFinite(keepAliveTimeout)
  return {
    // Unless told to join them as `Headers` does, Node keeps only the first of some repeated headers.
    joinDuplicateHeaders: true,
    keepAliveTimeout: expires ? keepAliveTimeout : 0,
    // A load balancer opens connections ahead of their use.
    headersTimeout: Math.max(PATIENCE_MS, expires ? keepAliveTimeout : 0),
    // Node's own would end a steady upload too.
    requestTimeout: 0,
  }
}

/** An HTTP/2 server serves HTTP/1 too, and then reads these settings from itself. */
async function createSecureServer(pem: Pem, http1: ServerOptions): Promise<HttpServer> {
  const http2 = await import('node:http2')
  const server = http2.createSecureServer({ ...pem, allowHTTP1: true })
  const idleMs = http1.keepAliveTimeout ? Math.max(PATIENCE_MS, http1.keepAliveTimeout) : 0
  // Closing a session lets its open streams finish.
  server.on('session', (session) => session.setTimeout(idleMs, () => session.close()))
  return Object.assign(server, http1) as unknown as HttpServer
}

/** What these events announce, until each closes. */
function openOnes<T extends Socket | Http2Session>(
  server: HttpServer,
  ...events: string[]
): Set<T> {
  const open = new Set<T>()
  for (const event of events) {
    server.on(event, (one: T) => {
      if (!open.has(one)) one.once('close', () => open.delete(one))
      open.add(one)
    })
  }
  return open
}

/**
 * Node's own `close()` waits on connections that fall idle later or were never used, and takes one
 * for idle while its reply is still being flushed.
 */
async function stop(
  server: HttpServer,
  connections: Set<Socket>,
  sessions: Set<Http2Session>,
  overdue: () => boolean,
): Promise<void> {
  net().Server.prototype.close.call(server)
  await until(() => {
    for (const session of sessions) if (!session.closed) session.close()
    for (const socket of connections) {
      const isHttp2 = Reflect.get(socket, 'alpnProtocol') === 'h2'
      if (overdue() || (!isHttp2 && socket.bytesRead === 0)) socket.destroy()
    }
    if ([...connections].every(({ writableLength }) => writableLength === 0))
      server.closeIdleConnections?.()
    return connections.size === 0
  })
  server.close()
}
