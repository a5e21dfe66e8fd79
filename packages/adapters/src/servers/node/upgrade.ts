/** Node hands over a request that asks for another protocol with its bare socket, and no response. */
import type { Server } from 'node:http'
import type { Socket } from 'node:net'
import { http } from './builtins.ts'
import type { Req, Res } from './messages.ts'

export interface Upgrade {
  /** The bytes that came after the request. */
  readonly head: Buffer
  /** Takes the socket away from the response, which then counts as sent. */
  detach(): void
}

/** From now on, requests for a WebSocket reach `answer` with what it takes to switch. */
export function takeUpgrades(
  server: Server,
  answer: (req: Req, res: Res, upgrade: Upgrade) => void,
): void {
  // Node 22.21 and later ask this. Before that, the others have to be parsed again.
  Object.assign(server, { shouldUpgradeCallback: isWebSocket })
  server.on('upgrade', (req, socket: Socket, head) => {
    socket.on('error', () => socket.destroy())
    if (!isWebSocket(req)) return parseAgain(server, req, socket, head)
    const { ServerResponse } = http()
    const res = new ServerResponse(req)
    const hangUp = (): void => socket.destroySoon()
    res.shouldKeepAlive = false
    try {
      res.assignSocket(socket)
    } catch {
      // An earlier, pipelined request is still being answered.
      return void socket.destroy()
    }
    res.once('finish', hangUp)
    const passDrain = (): unknown => res.emit('drain')
    socket.on('drain', passDrain)
    function detach(): void {
      socket.off('drain', passDrain)
      res.off('finish', hangUp).detachSocket(socket)
      res.emit('finish')
    }
    answer(req, res, { head, detach })
  })
}

function isWebSocket({ method, headers }: Req): boolean {
  return method === 'GET' && headers.upgrade?.toLowerCase() === 'websocket'
}

/** Serves a request such as curl's offer of `h2c` as an ordinary one, with its body. */
function parseAgain(server: Server, req: Req, socket: Socket, head: Buffer): void {
  // Two parsers cannot share a socket, so a pipelined request waits for the replies before it.
  const earlier: Res | undefined = Reflect.get(socket, '_httpMessage')
  if (earlier) return void earlier.once('finish', () => parseAgain(server, req, socket, head))
  socket.setTimeout(0)
  const lines = [`${req.method} ${req.url} HTTP/${req.httpVersion}`]
  for (let at = 0; at < req.rawHeaders.length; at += 2) {
    const [name, value] = req.rawHeaders.slice(at, at + 2)
    if (name.toLowerCase() !== 'upgrade') lines.push(`${name}: ${value}`)
  }
  socket.unshift(Buffer.concat([Buffer.from(`${lines.join('\r\n')}\r\n\r\n`, 'latin1'), head]))
  server.emit('encrypted' in socket ? 'secureConnection' : 'connection', socket)
}
