import { readFileSync } from 'node:fs'

/** UTF-8, or UTF-16 after its byte-order mark. The decoder drops the mark. */
export function readText(file: string): string {
  const bytes = readFileSync(file)
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8'
  return new TextDecoder(encoding).decode(bytes)
}

/** A comment may be in any encoding, but a route that has lost a character would match nothing. */
export function checkDecoded(text: string): void {
  if (text.includes('\ufffd')) throw new Error('This is not UTF-8. Save the file in that encoding.')
}
