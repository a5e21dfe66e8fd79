import { ASCII_END } from '../chars.ts'
import type { Arena } from '../tree/arena.ts'
import { ASCII_COLUMNS, FIRST_COLUMN, RANGES, START_STATE } from '../tree/layout.ts'

/** The state after one more character, or `NONE` if no value that starts this way is accepted. */
export function step(arena: Arena, automaton: number, state: number, point: number): number {
  const { words, bytes } = arena
  const column =
    point < ASCII_END
      ? bytes[(automaton + ASCII_COLUMNS) * 4 + point]
      : wideColumn(words, automaton, point)
  return words[automaton + state + FIRST_COLUMN + column]
}

/** A binary search for the last range that starts at or before `point`. */
function wideColumn(words: Int32Array, automaton: number, point: number): number {
  const ranges = automaton + RANGES
  let low = 0
  let high = (words[automaton + START_STATE] - RANGES) / 2
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (words[ranges + middle * 2] <= point) low = middle
    else high = middle
  }
  return words[ranges + low * 2 + 1]
}
