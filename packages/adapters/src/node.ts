import { once } from 'node:events'
import { createServer, type Server as HttpServer } from 'node:http'
import { type AddressInfo, Server as NetServer, type Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import type { App } from '@trieway/core/app'
import { NodeExchange } from './node/exchange.ts'
import { CLOSE_POLL_MS, type ServeOptions, type Server, toServer, withDefaults } from './server.ts'

export type { ServeOptions, Server }

/** Serves `app` with `node:http`. Resolves once it is listening. */
export async function serve(app: App, options?: ServeOptions): Promise<Server> {
  const { port, hostname } = withDefaults(options)
  // Unless told to join them as `Headers` does, Node keeps only the first of some repeated headers.
  const server = createServer({ joinDuplicateHeaders: true }, (req, res) => {
    app.handle(new NodeExchange(req, res))
  })
  const sockets = new Set<Socket>()
  server.on('connection', (socket) => {
    sockets.add(socket)
    socket.once('close', () => sockets.delete(socket))
  })

  await once(server.listen(port, hostname), 'listening')
  return toServer(hostname, (server.address() as AddressInfo).port, () => stop(server, sockets))
}

/**
 * Node's own `close()` waits on connections that fall idle later or were never used, and takes one
 * for idle while its reply is still being flushed.
 */
async function stop(server: HttpServer, sockets: Set<Socket>): Promise<void> {
  NetServer.prototype.close.call(server)
  while (sockets.size > 0) {
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy()
    if ([...sockets].every((socket) => socket.writableLength === 0)) server.closeIdleConnections()
    await sleep(CLOSE_POLL_MS)
  }
  server.close()
}
