/** Writes a reply's status and headers. */
import type { Reply } from '@trieway/core/adapter'
import { type Req, type Res, streamOf } from './messages.ts'

export interface Head extends Pick<Reply, 'status' | 'headers'> {
  statusText?: string | undefined
}

/** HTTP/2 forbids these, and Node throws on them. */
const CONNECTION_HEADERS = [
  'connection',
  'http2-settings',
  'keep-alive',
  'proxy-connection',
  'te',
  'upgrade',
]

/** Left on `res` by a middleware that gave up, these describe a body that is not the reply's. */
export const FRAMING_HEADERS = ['content-encoding', 'content-length', 'transfer-encoding']

/** For a response that nothing else has touched. */
export function writeHead(res: Res, head: Head, length?: number): void {
  if (head.statusText) res.statusMessage = head.statusText
  res.writeHead(head.status, toFields(head, length))
}

/**
 * For a response that others may have given headers, or wrapped. They expect to find the reply's
 * through `getHeader`, and not all of them understand a list passed to `writeHead`.
 */
export function mergeHead(req: Req, res: Res, head: Head, length?: number): void {
  for (const name of FRAMING_HEADERS) if (res.hasHeader(name)) res.removeHeader(name)
  const fields = toFields(head, length)
  for (let at = 0; at < fields.length; at += 2) {
    if (!streamOf(req) || !CONNECTION_HEADERS.includes(fields[at])) {
      mergeHeader(res, fields[at], fields[at + 1])
    }
  }
  if (streamOf(req)) for (const name of CONNECTION_HEADERS) res.removeHeader(name)
  else if (head.statusText) res.statusMessage = head.statusText
  res.writeHead(head.status)
}

/** For a reply that does not go through `res`, as a WebSocket's does not. */
export function withOwnHeaders(res: Res, headers: Head['headers']): Head['headers'] {
  for (const [name, value] of headers) mergeHeader(res, name, value)
  return Object.entries(res.getHeaders()).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, String(value)]),
  )
}

/** Cookies add up, and so do the names in `Vary`. Any other header replaces the one on `res`. */
export function mergeHeader(res: Res, name: string, value: string): void {
  const before = res.getHeader(name) ?? []
  if (name === 'set-cookie') res.setHeader(name, [before, value].flat().map(String))
  else res.setHeader(name, name === 'vary' ? joinVary(`${before},${value}`) : value)
}

function joinVary(list: string): string {
  const names = list.split(',').map((name) => name.trim())
  if (names.includes('*')) return '*'
  const keys = names.map((name) => name.toLowerCase())
  return names.filter((name, at) => name && keys.indexOf(keys[at]) === at).join(', ')
}

/** Names and values in turn, with `length` unless the reply states its own or can have none. */
function toFields({ status, headers }: Head, length: number | undefined): string[] {
  const fields: string[] = []
  let needsLength = length !== undefined && status !== 204 && status !== 304
  for (let at = 0; at < headers.length; at++) {
    const name = headers[at][0]
    if (name === 'content-length') needsLength = false
    // Framing is Node's to choose.
    if (name !== 'transfer-encoding' && name !== 'trailer') fields.push(name, headers[at][1])
  }
  if (needsLength) fields.push('content-length', String(length))
  return fields
}
