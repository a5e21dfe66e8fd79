import { once } from 'node:events'
import { createServer, type Server as HttpServer } from 'node:http'
import { type AddressInfo, Server as NetServer, type Socket } from 'node:net'
import type { App } from '@trieway/core/app'
import { readOptions, type ServeOptions } from '../options.ts'
import { CLOSING_BODY, CLOSING_HEADERS, type Server, toServer, until } from '../server.ts'
import { NodeExchange } from './exchange.ts'
import type { Req, Res } from './messages.ts'
import { continueOnRead } from './request.ts'

export type { ServeOptions, Server }

/** Serves `app` with `node:http`. Resolves once it is listening. */
export async function serve(app: App, options?: ServeOptions): Promise<Server> {
  const { port, hostname } = readOptions(options)
  const status = { isClosing: false }
  function answer(req: Req, res: Res): void {
    if (status.isClosing) res.writeHead(503, CLOSING_HEADERS).end(CLOSING_BODY)
    else app.handle(new NodeExchange(req, res, status))
  }
  // Unless told to join them as `Headers` does, Node keeps only the first of some repeated headers.
  const server = createServer({ joinDuplicateHeaders: true }, answer)
  server.on('checkContinue', (req, res) => answer(continueOnRead(req, res), res))
  const sockets = new Set<Socket>()
  server.on('connection', (socket) => {
    sockets.add(socket)
    socket.once('close', () => sockets.delete(socket))
  })

  await once(server.listen(port, hostname), 'listening')
  const address = server.address() as AddressInfo
  return toServer(hostname, address.port, (overdue) => {
    status.isClosing = true
    return stop(server, sockets, overdue)
  })
}

/**
 * Node's own `close()` waits on connections that fall idle later or were never used, and takes one
 * for idle while its reply is still being flushed.
 */
async function stop(
  server: HttpServer,
  sockets: Set<Socket>,
  overdue: () => boolean,
): Promise<void> {
  NetServer.prototype.close.call(server)
  await until(() => {
    for (const socket of sockets) if (socket.bytesRead === 0 || overdue()) socket.destroy()
    if ([...sockets].every((socket) => socket.writableLength === 0)) server.closeIdleConnections()
    return sockets.size === 0
  })
  server.close()
}
