/** Reads text in the charset that a `Content-Type` states. It never puts in a replacement character. */
import { HttpError } from './errors.ts'
import { parametersOf } from './header-parameters.ts'

/** Careless clients put these on UTF-8 too. */
const READ_AS_UTF8 = /^(|utf-?8.*|(us-)?ascii|binary)$/i

const utf8 = new TextDecoder('utf-8', { fatal: true })

export function decodeText(bytes: Uint8Array, type = ''): string {
  const charset = (/charset/i.test(type) && parametersOf(type).get('charset')) || ''
  const decoder = READ_AS_UTF8.test(charset) ? utf8 : decoderFor(charset)
  try {
    if (decoder === utf8) return utf8.decode(bytes)
    // In one piece, Node 20 would read windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    throw new HttpError(400, `The request body is not valid ${decoder.encoding.toUpperCase()}`)
  }
}

function decoderFor(charset: string): TextDecoder {
  try {
    return new TextDecoder(charset, { fatal: true })
  } catch {
    throw new HttpError(415, "The request body's charset is not known")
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
