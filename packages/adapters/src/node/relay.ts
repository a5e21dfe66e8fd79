import zlib from 'node:zlib'
import type { Reply } from '@trieway/core/adapter'

/** The encodings that this Node's `fetch` undoes, though it leaves their headers in place. */
const DECODED = new Set(['gzip', 'x-gzip', 'deflate', 'br'])
if ('createZstdDecompress' in zlib) DECODED.add('zstd')

/** A `Response` with a URL came from `fetch`, and some headers were about that transfer alone. */
export function relayedHeaders({ headers }: Reply, response: Response): Reply['headers'] {
  const stale = ['connection', 'keep-alive']
  if (DECODED.has(response.headers.get('content-encoding') ?? '')) {
    stale.push('content-encoding', 'content-length')
  }
  return headers.filter(([name]) => !stale.includes(name))
}
