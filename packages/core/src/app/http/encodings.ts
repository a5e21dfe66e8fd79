/** What this runtime can decompress. `app.fetch` needs it too, so it cannot be left to an adapter. */
import type { Header } from './exchange.ts'
import { headerIn, without } from './headers.ts'

/** `node:zlib`, if there is one. It is loaded at its first use. */
export function zlib(): Record<string, (() => unknown) | undefined> | undefined {
  return Reflect.get(globalThis, 'process')?.getBuiltinModule?.('node:zlib')
}

/** Whether this runtime's `fetch` undoes an encoding. */
export function isUndoneByFetch(encoding: string): boolean {
  if (encoding === 'gzip' || encoding === 'br') return true
  if ('Deno' in globalThis || 'WebSocketPair' in globalThis) return false
  if (encoding !== 'zstd') return encoding === 'x-gzip' || encoding === 'deflate'
  return zlib()?.createZstdDecompress !== undefined
}

/** For what `fetch` has given, which undoes an encoding and leaves its headers in place. */
export function withoutEncoding(headers: readonly Header[]): readonly Header[] {
  if (!isUndoneByFetch(headerIn(headers, 'content-encoding') ?? '')) return headers
  return without(without(headers, 'content-encoding'), 'content-length')
}
