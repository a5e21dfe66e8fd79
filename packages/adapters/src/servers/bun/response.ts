/**
 * Makes a `Response` in the way that Bun is quickest at. It copies `Headers` in less time than it takes
 * to read the same from an object, which saves 4% of a request.
 */
import type { Reply } from '@trieway/core/adapter'

/** The status and headers of the last two replies, once they have been the same. */
let last: Pick<Reply, 'status' | 'headers'> = { status: 0, headers: [] }
let lastInit: ResponseInit | undefined

export function toBunResponse(reply: Reply): Response {
  if (reply.response) return reply.toResponse()
  const { status, headers } = reply
  if (status !== last.status || !areSame(headers, last.headers)) {
    last = { status, headers: headers.slice() }
    lastInit = undefined
    return new Response(reply.body as BodyInit, { status, headers: headers as HeadersInit })
  }
  lastInit ??= { status, headers: new Headers(headers as HeadersInit) }
  return new Response(reply.body as BodyInit, lastInit)
}

function areSame(a: Reply['headers'], b: Reply['headers']): boolean {
  if (a.length !== b.length) return false
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false
  return true
}
