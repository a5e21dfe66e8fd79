import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import type { App } from '@trieway/core/app'
import { NodeExchange } from './exchange.ts'
import type { Req, Res } from './messages.ts'

/** A `(req, res)` listener for an `http`, `https` or `http2` server, or whatever stands in for one. */
export function toListener(
  app: Pick<App, 'handle'>,
): (req: IncomingMessage | Http2ServerRequest, res: ServerResponse | Http2ServerResponse) => void {
  return (req, res) => {
    if (mayHaveLostHeaders(req as Req)) (res as Res).writeHead(431, { connection: 'close' }).end()
    else app.handle(new NodeExchange(req as Req, res as Res))
  }
}

/** Node drops those past its server's limit in silence, and what a proxy adds comes last. */
function mayHaveLostHeaders({ socket, rawHeaders, httpVersionMajor }: Req): boolean {
  const limit = (socket as { server?: Server } | undefined)?.server?.maxHeadersCount ?? 1000
  return httpVersionMajor === 1 && limit > 0 && rawHeaders?.length >= 2 * limit
}
