/**
 * Express gives each request and response its own prototype, which on Node 20 is most of what a small
 * app costs. It costs nothing if the server has made them with that prototype.
 */
import type { IncomingMessage, Server, ServerOptions } from 'node:http'
import type { Socket } from 'node:net'

export interface Prototypes {
  request: object
  response: object
}

/** Code that runs without Express, as for a WebSocket, must be free to set `req.query` and the like. */
function isForExpressAlone(server: Server | undefined): boolean {
  return (
    server?.listenerCount('request') === 1 &&
    server.listenerCount('upgrade') + server.listenerCount('connect') === 0 &&
    server.listenerCount('checkContinue') + server.listenerCount('checkExpectation') === 0
  )
}

export function classesFor({ request, response }: Prototypes): ServerOptions {
  if ('Bun' in globalThis || 'Deno' in globalThis) return {}
  const { IncomingMessage, ServerResponse } = process.getBuiltinModule('node:http')

  function Request(this: object, socket: Socket & { server?: Server }, ...rest: []): unknown {
    if (!isForExpressAlone(socket?.server)) return new IncomingMessage(socket, ...rest)
    return Reflect.apply(IncomingMessage, this, [socket, ...rest])
  }
  Request.prototype = request

  function Response(this: object, req: IncomingMessage, ...rest: []): unknown {
    if (!(req instanceof Request)) return new ServerResponse(req, ...rest)
    return Reflect.apply(ServerResponse, this, [req, ...rest])
  }
  Response.prototype = response

  // V8 sizes an object by the fields that these set. Too small a one turns into a hash table.
  Object.setPrototypeOf(Request, IncomingMessage)
  Object.setPrototypeOf(Response, ServerResponse)
  return { IncomingMessage: Request, ServerResponse: Response } as unknown as ServerOptions
}
