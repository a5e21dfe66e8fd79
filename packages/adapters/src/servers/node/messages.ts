/**
 * What differs between the requests and responses of `node:http` and those of `node:http2`. The
 * rest of the adapter uses what they share, under the types of `node:http`.
 */
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { ServerHttp2Stream } from 'node:http2'
import { net } from './builtins.ts'

export type Req = IncomingMessage & { stream?: ServerHttp2Stream }
export type Res = ServerResponse & { stream?: ServerHttp2Stream }

/** The HTTP/2 stream that carries `req`, if one does. */
export function streamOf(req: Req): ServerHttp2Stream | undefined {
  return req.httpVersionMajor === 2 ? req.stream : undefined
}

/** In HTTP/2, `:authority` takes the place of `Host`, and wins if there are both. */
export function hostOf(req: Req): string | undefined {
  return (streamOf(req) && (req.headers[':authority'] as string | undefined)) ?? req.headers.host
}

/** From the connection, since the `:scheme` of HTTP/2 is only the client's word. */
export function schemeOf({ socket }: Req): string {
  return socket && 'encrypted' in socket && socket.encrypted ? 'https' : 'http'
}

export function hasBody(req: Req): boolean {
  const { method, headers } = req
  if (method === 'GET' || method === 'HEAD') return false
  if ('content-length' in headers) return Number(headers['content-length']) > 0
  const stream = streamOf(req)
  return stream ? !stream.endAfterHeaders : 'transfer-encoding' in headers
}

/** Calls `listener` once the reply is all written, and returns what calls that off. */
export function onReplied(req: Req, res: Res, listener: () => void): () => void {
  // On HTTP/2, `res` finishes only when the upload has ended too.
  const writer = streamOf(req) ?? res
  if (writer.writableFinished) listener()
  else writer.once('finish', listener)
  return () => writer.off('finish', listener)
}

/** Breaks a reply off, in a way that the client cannot take for its end. */
export function breakOff(req: Req, res: Res): void {
  const error = new Error('The reply was broken off.')
  // Without an error, an HTTP/2 stream is closed with NO_ERROR.
  if (streamOf(req)) return void res.destroy(error)
  res.destroy()
  // A stand-in such as serverless-http has no connection to lose, and would wait for ever.
  if (!(req.socket instanceof net().Socket)) {
    setImmediate(() => res.listenerCount('error') > 0 && res.emit('error', error))
  }
}
