import { once } from 'node:events'
import { createServer, type Server as HttpServer } from 'node:http'
import { type AddressInfo, Server as NetServer, type Socket } from 'node:net'
import type { App } from '@trieway/core/app'
import { type ServeOptions, type Server, toServer, until, withDefaults } from '../server.ts'
import { NodeExchange } from './exchange.ts'

export type { ServeOptions, Server }

/** Serves `app` with `node:http`. Resolves once it is listening. */
export async function serve(app: App, options?: ServeOptions): Promise<Server> {
  const { port, hostname } = withDefaults(options)
  // Unless told to join them as `Headers` does, Node keeps only the first of some repeated headers.
  const server = createServer({ joinDuplicateHeaders: true }, (req, res) => {
    app.handle(new NodeExchange(req, res, false))
  })
  const sockets = new Set<Socket>()
  server.on('connection', (socket) => {
    sockets.add(socket)
    socket.once('close', () => sockets.delete(socket))
  })

  await once(server.listen(port, hostname), 'listening')
  const address = server.address() as AddressInfo
  return toServer(hostname, address.port, (overdue) => stop(server, sockets, overdue))
}

/**
 * Node's own `close()` waits on connections that fall idle later or were never used, and takes one
 * for idle while its reply is still being flushed.
 */
async function stop(server: HttpServer, sockets: Set<Socket>, overdue: () => boolean) {
  NetServer.prototype.close.call(server)
  await until(() => {
    for (const socket of sockets) if (socket.bytesRead === 0 || overdue()) socket.destroy()
    if ([...sockets].every((socket) => socket.writableLength === 0)) server.closeIdleConnections()
    return sockets.size === 0
  })
  server.close()
}
