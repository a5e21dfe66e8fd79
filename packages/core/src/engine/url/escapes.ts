/** Percent-decoding that neither throws nor, to check a path, allocates. */
import { Char } from '../base/chars.ts'

export const enum Escape {
  BAD = -1,
  LENGTH = 3,
}

/** The value of a hexadecimal digit. Any other character gives a number that spoils a whole byte. */
function digitAt(text: string, at: number): number {
  const digit = at < text.length ? text.charCodeAt(at) - 0x30 : -1 // from "0"
  if (digit >= 0 && digit <= 9) return digit
  const letter = (digit | 0x20) - 0x31 // from "a" or "A"
  return digit > 0x10 && letter >= 0 && letter < 6 ? letter + 10 : -0x100
}

function byteAt(text: string, at: number): number {
  if (text.charCodeAt(at) !== Char.PERCENT) return Escape.BAD
  return digitAt(text, at + 1) * 16 + digitAt(text, at + 2)
}

/** The code point of the escaped UTF-8 sequence at `at`, or `Escape.BAD`. */
export function escapedPoint(text: string, at: number): number {
  const lead = byteAt(text, at)
  if (lead < Char.ASCII_END) return lead < 0 ? Escape.BAD : lead
  // The leading ones of the first byte count the bytes, and each later byte brings six bits.
  const count = Math.clz32(~lead << 24)
  if (count < 2 || count > 4) return Escape.BAD
  let point = lead & (0x7f >> count)
  for (let index = 1; index < count; index++) {
    const byte = byteAt(text, at + index * Escape.LENGTH)
    if (byte >> 6 !== 0b10) return Escape.BAD
    point = (point << 6) | (byte & 0x3f)
  }
  const overlong = escapedLength(point) !== count * Escape.LENGTH
  const surrogate = point >= 0xd800 && point <= 0xdfff
  return overlong || surrogate || point > 0x10ffff ? Escape.BAD : point
}

export function escapedLength(point: number): number {
  return Escape.LENGTH * (point < Char.ASCII_END ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4)
}

/** Replaces each escape with what `write` makes of its code point. `undefined` if one is bad. */
export function decode(text: string, write: (point: number) => string): string | undefined {
  let decoded = ''
  let from = 0
  for (let at = text.indexOf('%'); at >= 0; at = text.indexOf('%', from)) {
    const point = escapedPoint(text, at)
    if (point === Escape.BAD) return undefined
    decoded += text.slice(from, at) + write(point)
    from = at + escapedLength(point)
  }
  return decoded + text.slice(from)
}

/** Decodes, in place, values whose escapes are known to be valid. */
export function decodeAll(values: string[]): string[] {
  for (let index = 0; index < values.length; index++) {
    values[index] = decode(values[index], String.fromCodePoint) as string
  }
  return values
}
