import { Char } from '../chars.ts'
import { Arena } from '../tree/arena.ts'
import { Address, Automaton, Row } from '../tree/layout.ts'
import type { Check } from './check.ts'

/** Whether a whole value passes a check that is not in a tree. */
export function passes({ words, unsafe }: Check, value: string): boolean {
  if (unsafe) return unsafe.test(value)
  const arena = new Arena(words.buffer as ArrayBuffer)
  let state = words[Automaton.START]
  for (const char of value) {
    state = step(arena, 0, state, char.codePointAt(0) as number)
    if (state === Address.NONE) return false
  }
  return words[state + Row.ACCEPTS] !== 0
}

/** The state after one more character, or `NONE` if no value that starts this way is accepted. */
export function step(arena: Arena, automaton: number, state: number, point: number): number {
  const { words, bytes } = arena
  const column =
    point < Char.ASCII_END
      ? bytes[(automaton + Automaton.ASCII_COLUMNS) * 4 + point]
      : wideColumn(words, automaton, point)
  return words[automaton + state + Row.COLUMNS + column]
}

/** A binary search for the last range that starts at or before `point`. */
function wideColumn(words: Int32Array, automaton: number, point: number): number {
  const ranges = automaton + Automaton.RANGES
  let low = 0
  let high = (words[automaton + Automaton.START] - Automaton.RANGES) / 2
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (words[ranges + middle * 2] <= point) low = middle
    else high = middle
  }
  return words[ranges + low * 2 + 1]
}
