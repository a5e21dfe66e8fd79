import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import type { App } from '@trieway/core/app'
import { NodeExchange } from './exchange.ts'
import type { Req, Res } from './messages.ts'

/** A `(req, res)` listener for an `http`, `https` or `http2` server, or whatever stands in for one. */
export function toListener(
  app: App,
): (req: IncomingMessage | Http2ServerRequest, res: ServerResponse | Http2ServerResponse) => void {
  return (req, res) => {
    app.handle(new NodeExchange(req as Req, res as Res))
  }
}
