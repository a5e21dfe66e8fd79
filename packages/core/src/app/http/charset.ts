/** Reads text in the charset that a `Content-Type` states. It never puts in a replacement character. */
import { HttpError } from './errors.ts'
import { parametersOf } from './header-parameters.ts'

const utf8 = new TextDecoder('utf-8', { fatal: true })

export function decodeText(bytes: Uint8Array, type = ''): string {
  const charset = /charset/i.test(type) && parametersOf(type).get('charset')
  let decoder = utf8
  try {
    if (!charset) return utf8.decode(bytes)
    decoder = new TextDecoder(charset, { fatal: true })
    // In one piece, Node 20 would read windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    if (charset && decoder === utf8)
      throw new HttpError(415, "The request body's charset is not known")
    throw new HttpError(400, `The request body is not valid ${decoder.encoding.toUpperCase()}`)
  }
}

/** Reads again a header that a server has read as Latin-1. What is not UTF-8 stays as it is. */
export function asUtf8(text: string): string {
  if (/[\u0100-\uffff]/.test(text)) return text
  try {
    return utf8.decode(Uint8Array.from(text, (char) => char.charCodeAt(0)))
  } catch {
    return text
  }
}
