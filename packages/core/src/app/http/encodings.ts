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
  // Node's zlib had zstd long before its fetch, which has it from undici 7.11 on.
  const hasZstd = !/^([56]|7\.(\d|10))\./.test(Reflect.get(globalThis, 'process')?.versions?.undici)
  return encoding === 'zstd' ? hasZstd : encoding === 'x-gzip' || encoding === 'deflate'
}

/** For what `fetch` has given, which undoes an encoding and leaves its headers in place. */
export function withoutEncoding(headers: readonly Header[]): readonly Header[] {
  if (!isUndoneByFetch(headerIn(headers, 'content-encoding') ?? '')) return headers
  return without(without(headers, 'content-encoding'), 'content-length')
}
