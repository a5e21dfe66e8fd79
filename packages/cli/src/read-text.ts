import { readFileSync } from 'node:fs'
import process from 'node:process'
import { buffer } from 'node:stream/consumers'
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js'

/** Reads it once, since it may be a pipe. */
export async function readBytes(file: string): Promise<Uint8Array> {
  return file === '-' ? buffer(process.stdin) : readFileSync(file)
}

/** In the encoding that its byte order mark names, or else in UTF-8. */
export function textOf(bytes: Uint8Array): string {
  return legacyHookDecode(bytes, 'utf-8')
}

/** A comment may be in any encoding, but a route that has lost a character would match nothing. */
export function checkDecoded(text: string): void {
  if (/\ufffd|\0/.test(text)) throw new Error('This is not UTF-8. Save the file in that encoding.')
}
