/**
 * A key is decoded text as the tree stores it: a string of bytes.
 *
 * A character that a target can carry as itself is its own byte. Any other is spelt out in three
 * bytes with the top bit set, seven bits of its code point in each: `%`, `?`, `#`, everything
 * beyond ASCII, and a slash that is data (`%2F`).
 *
 * So a walker can compare a raw target with keys. It never takes an escape or a query for text.
 */
import { Char } from '../base/chars.ts'

export const SPELT_LENGTH = 3

export function spellOut(point: number): string {
  const byte = (shift: number): number => Char.ASCII_END | ((point >> shift) & 0x7f)
  return String.fromCharCode(byte(14), byte(7), byte(0))
}

export function speltPoint(key: string, at: number): number {
  const bits = (index: number): number => key.charCodeAt(at + index) & 0x7f
  return (bits(0) << 14) | (bits(1) << 7) | bits(2)
}

export function toKey(text: string): string {
  return text.replace(/[%?#\u0080-\u{10ffff}]/gu, (char) => spellOut(char.codePointAt(0) as number))
}

export function fromKey(key: string): string {
  return key.replace(/[\x80-\xff]{3}/g, (bytes) => String.fromCodePoint(speltPoint(bytes, 0)))
}

/** Decoded, but for the two escapes that keep data from looking like a separator. */
export function pathOfKey(path: string): string {
  return path.replace(/[\x80-\xff]+/g, (run) => fromKey(run).replace(/[%/]/g, encodeURIComponent))
}

export function foldAscii(code: number): number {
  return code >= Char.UPPER_A && code <= Char.UPPER_Z ? code | Char.LOWER_CASE_BIT : code
}

/**
 * Removes case from a key and keeps its length, so a position means the same in both.
 * Nothing folds into ASCII from outside it: the Kelvin sign does not reach `/key`.
 */
export function foldKey(key: string): string {
  return key.replace(/[A-Z]+|[\x80-\xff]{3}/g, (run) => {
    if (run.charCodeAt(0) < Char.ASCII_END) return run.toLowerCase()
    const char = String.fromCodePoint(speltPoint(run, 0))
    // Going through upper case joins letters that share a capital, such as σ and ς.
    for (const folded of [char.toUpperCase().toLowerCase(), char.toLowerCase()]) {
      const point = folded.codePointAt(0) as number
      if (point >= Char.ASCII_END && folded === String.fromCodePoint(point)) return spellOut(point)
    }
    return run
  })
}

export function collapseSlashes(text: string): string {
  return text.replace(/\/{2,}/g, '/')
}
