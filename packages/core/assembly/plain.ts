/**
 * Reads the pattern at `Memory.TARGET` for add.ts. It is plain if each segment is text or one
 * `:name`, and the last may be `*` or `*name`. Its names go into the spans, as a walk's values do.
 */
import { Char } from '../src/engine/base/chars'
import { Added, Memory, Recent, Span } from '../src/engine/base/layout'
import { firstOf, LANES, splat } from './lanes'

const LETTERS = 26
const MAX_PARAMS = 32

/** The names, each with a slash after it, are copied to `Memory.FOLDED`. */
let namesLength = 0
let namesHash = 0

/** Tells whether the pattern is plain, lists its names, ends it with a slash, and may fold its case. */
export function check(end: i32, foldsCase: i32): bool {
  store<u8>(end, Char.SLASH)
  if (byteAt(Memory.TARGET) !== Char.SLASH || end === Memory.TARGET) return false
  let uncommon = 0
  let count = 0
  namesLength = namesHash = 0
  for (let at: i32 = Memory.TARGET + 1; at < end; at++) {
    const start = at
    const first = byteAt(at)
    const second = byteAt(at + 1)
    const isName = first === Char.COLON || first === Char.STAR
    if (first === Char.SLASH) return false
    if (first === Char.DOT && (second === Char.DOT || second === Char.SLASH)) return false
    if (isName && !isLetter(second) && (first === Char.COLON || second !== Char.SLASH)) return false
    for (at += i32(isName); ; at++) {
      at += smallLettersAt(at)
      const char = byteAt(at)
      if (char === Char.SLASH) break
      if (isLetter(char)) {
        if (foldsCase && !isName) store<u8>(at, char | Char.LOWER_CASE_BIT)
      } else if (u32(char - Char.ZERO) < 10 || char === Char.UNDERSCORE) continue
      else if (isName) return false
      else if (char === Char.DOLLAR || char === Char.AT || char === Char.TILDE) {
        if (uncommon && uncommon !== char) return false
        uncommon = char
      } else if (char !== Char.HYPHEN && char !== Char.DOT) return false
    }
    if (!isName) continue
    if (count === MAX_PARAMS || (first === Char.STAR && at < end)) return false
    if (!listName(count++, start, at)) return false
  }
  store<i32>(Span.COUNT * 4, count)
  store<i32>(Span.UNCOMMON * 4, uncommon)
  return true
}

/** Refuses a name whose hash has been seen, since it may be there twice. */
function listName(name: i32, start: i32, end: i32): bool {
  let hash = 0
  for (let at = start + 1; at <= end; at++) {
    hash = hash * 31 + byteAt(at)
    store<u8>(namesLength++, byteAt(at), Memory.FOLDED)
  }
  for (let other = 0; other < name; other++) {
    if (load<i32>(other << 3, Memory.STACK + 4) === hash) return false
  }
  store<i32>(name << 3, start, Memory.STACK)
  store<i32>(name << 3, hash, Memory.STACK + 4)
  // A bare `*` is its own name.
  store<i32>(name << 3, start + i32(end > start + 1) - Memory.TARGET)
  store<i32>(name << 3, end - Memory.TARGET, 4)
  namesHash += hash
  return true
}

/** The address of a name's `:` or `*`. */
export function nameStart(name: i32): i32 {
  return load<i32>(name << 3, Memory.STACK)
}

export function nameEnd(name: i32): i32 {
  return Memory.TARGET + load<i32>(name << 3, 4)
}

/** Finds the names among those of recent routes, or puts them there. */
export function recallNames(): i32 {
  const slot = namesHash & (Recent.SLOTS - 1)
  let differs = namesLength >= Recent.BYTES
  // The zeros after the text are compared too.
  for (let index = 0; index <= min(namesLength, Recent.BYTES - 1); index += LANES) {
    const at = Memory.RECENT + slot * Recent.BYTES + index
    const chars = firstOf(v128.load(index, Memory.FOLDED), min(namesLength - index, LANES))
    if (v128.any_true(v128.xor(chars, v128.load(at)))) differs = true
    v128.store(at, chars)
  }
  return (slot << Added.FLAG_BITS) | (differs ? Added.NEW_NAMES : Added.YES)
}

/** How many come in a row, up to sixteen. Most characters are such, and need no closer look. */
function smallLettersAt(at: i32): i32 {
  const letters = i8x16.sub(v128.load(at), splat(Char.LOWER_A))
  return ctz(~i8x16.bitmask(i8x16.lt_u(letters, splat(LETTERS))))
}

function byteAt(at: i32): i32 {
  return load<u8>(at)
}

function isLetter(char: i32): bool {
  return u32((char | Char.LOWER_CASE_BIT) - Char.LOWER_A) < u32(LETTERS)
}
