import { getBOMEncoding, TextDecoder } from '@exodus/bytes/encoding-browser.js'

/** In the charset that the reply states, or else in UTF-8. Throws if that is unknown, or the bytes do not fit. */
export function textIn(bytes: Uint8Array, headers: Headers, fatal = true): string {
  const stated = /;\s*charset=["']?([\w-]+)/i.exec(headers.get('content-type') ?? '')?.[1]
  const charset = getBOMEncoding(bytes) ?? stated ?? 'UTF-8'
  try {
    return new TextDecoder(charset, { fatal }).decode(bytes)
  } catch (cause) {
    throw new TypeError(`The reply cannot be read as ${charset}. To see it, pass as: 'bytes'.`, {
      cause,
    })
  }
}

/** The same, for bytes that need not be text. */
export function textIfAny(...given: Parameters<typeof textIn>): string | undefined {
  try {
    return textIn(...given)
  } catch {
    return undefined
  }
}
