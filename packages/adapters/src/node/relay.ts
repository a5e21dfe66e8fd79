import { type Reply, withoutEncoding } from '@trieway/core/adapter'

/** A `Response` with a URL came from `fetch`, and some headers were about that transfer alone. */
export function relayedHeaders({ headers }: Reply): Reply['headers'] {
  return withoutEncoding(headers).filter(([name]) => name !== 'connection' && name !== 'keep-alive')
}
