import type { Reply } from '@trieway/core/adapter'

/** A `Response` with a URL came from `fetch`, and some headers were about that transfer alone. */
export function relayedHeaders(reply: Reply): Reply['headers'] {
  const headers = reply.decodedHeaders?.() ?? reply.headers
  return headers.filter(([name]) => name !== 'connection' && name !== 'keep-alive')
}
