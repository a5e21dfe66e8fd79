import type { Reply } from '@trieway/core/adapter'
import { zlib } from './builtins.ts'

/** Whether this Node's `fetch` undoes an encoding, though it leaves its headers in place. */
function isDecoded(encoding: string): boolean {
  if (encoding === 'zstd') return 'createZstdDecompress' in zlib()
  return ['gzip', 'x-gzip', 'deflate', 'br'].includes(encoding)
}

/** A `Response` with a URL came from `fetch`, and some headers were about that transfer alone. */
export function relayedHeaders({ headers }: Reply, response: Response): Reply['headers'] {
  const stale = ['connection', 'keep-alive']
  if (isDecoded(response.headers.get('content-encoding') ?? '')) {
    stale.push('content-encoding', 'content-length')
  }
  return headers.filter(([name]) => !stale.includes(name))
}
