/** Sixteen characters at a time. */
import { Weight } from '../src/engine/base/layout'

export const LANES = 16

export function splat(byte: i32): v128 {
  return i8x16.splat(i8(byte))
}

/** A bit for each lane that holds `char`. */
export function bitsOf(chars: v128, char: i32): i32 {
  return i8x16.bitmask(i8x16.eq(chars, splat(char)))
}

/** With zeros after the first `size`. */
export function firstOf(chars: v128, size: i32): v128 {
  const lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)
  return v128.and(chars, i8x16.lt_s(lanes, splat(size)))
}

export function hashChunk(chars: v128, size: i32): i32 {
  const chunk = firstOf(chars, size)
  const low = i64x2.extract_lane(chunk, 0)
  const high = i64x2.extract_lane(chunk, 1)
  const first = i32(low) * Weight.A + i32(low >> 32) * Weight.B
  return first + (i32(high) * Weight.C + i32(high >> 32) * Weight.D)
}
