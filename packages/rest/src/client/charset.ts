/** Turns a reply's bytes into text. */

/** What windows-1252, and so a reply that says Latin-1, has from 0x80. Some releases of Node get it wrong. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** In the reply's charset, or in UTF-8 if it names none that is known. */
export function textIn(bytes: Uint8Array, headers: Headers): string {
  return decode(bytes, encodingOf(bytes, headers), false)
}

/** The same, or nothing if the bytes are not text and would be harmed. */
export function exactTextIn(bytes: Uint8Array, headers: Headers): string | undefined {
  const text = exactly(bytes, encodingOf(bytes, headers))
  return text?.includes('\0') ? undefined : text
}

/** JSON is mostly UTF-8 whatever its label, and text in another charset is seldom valid as that. */
export function jsonTextIn(bytes: Uint8Array, headers: Headers): string {
  const hasAsciiBytes = /^(utf-16|iso-2022)/.test(encodingOf(bytes, headers))
  return (hasAsciiBytes ? undefined : exactly(bytes, 'utf-8')) ?? textIn(bytes, headers)
}

export function exactly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return decode(bytes, encoding, true)
  } catch {
    return undefined
  }
}

function decode(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const text = new TextDecoder(encoding, { fatal }).decode(bytes)
  if (encoding !== 'windows-1252') return text
  return text.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80])
}

function encodingOf([first, second]: Uint8Array, headers: Headers): string {
  const charset = /;\s*charset=["']?([\w-]+)/i.exec(headers.get('content-type') ?? '')?.[1]
  // This label leaves the order of bytes to a mark.
  if (charset?.toLowerCase() === 'utf-16' && first === 0xfe && second === 0xff) return 'utf-16be'
  try {
    return new TextDecoder(charset).encoding
  } catch {
    return 'utf-8'
  }
}
