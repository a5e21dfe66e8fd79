import { Char } from '../base/chars.ts'
import { Address, Automaton, Row } from '../base/layout.ts'

/** What it takes to run a check: its automaton or, if it is unsafe, the runtime's regexes. */
export interface Runnable {
  words: Int32Array
  unsafe?: { whole: RegExp[] }
}

/** Whether a whole value passes a check that is not in a tree. */
export function passes({ words, unsafe }: Runnable, value: string): boolean {
  if (unsafe) return unsafe.whole.some((regex) => regex.test(value))
  let state = words[Automaton.START]
  for (const char of value) state &&= step(words, 0, state, char.codePointAt(0) as number)
  return state !== Address.NONE && words[state + Row.ACCEPTS] !== 0
}

/** Whether a raw target's path passes, or has an escape or a wide character before it fails. */
export function mayPass({ words }: Runnable, url: string, end: number): boolean {
  let state = words[Automaton.START]
  for (let at = 0; at < end && state !== Address.NONE; at++) {
    const char = url.charCodeAt(at)
    if (char === Char.QUESTION || char === Char.HASH) break
    if (char === Char.PERCENT || char >= Char.ASCII_END) return true
    state = step(words, 0, state, char)
  }
  return state !== Address.NONE && words[state + Row.ACCEPTS] !== 0
}

/** The state after one more character, or `NONE` if no value that starts this way is accepted. */
export function step(words: Int32Array, automaton: number, state: number, point: number): number {
  const column =
    point < Char.ASCII_END
      ? (words[automaton + Automaton.ASCII_COLUMNS + (point >> 2)] >> (point * 8)) & 0xff
      : wideColumn(words, automaton, point)
  return words[automaton + state + Row.COLUMNS + column]
}

/** A binary search for the last range that starts at or before `point`. */
export function wideColumn(words: Int32Array, automaton: number, point: number): number {
  const ranges = automaton + Automaton.RANGES
  let low = 0
  let high = (words[automaton + Automaton.START] - Automaton.RANGES) >> 1
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (words[ranges + middle * 2] <= point) low = middle
    else high = middle
  }
  return words[ranges + low * 2 + 1]
}
