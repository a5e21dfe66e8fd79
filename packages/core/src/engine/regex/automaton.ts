/**
 * Turns an expression into a deterministic automaton, which reads a value once, whatever the regex.
 * Each set of steps that can be live together becomes a state. base/layout.ts draws the result.
 */

import { Automaton, Row } from '../base/layout.ts'
import { MAX_AUTOMATON_STATES, MAX_AUTOMATON_WORK } from '../base/limits.ts'
import type { Fail } from '../pattern/error.ts'
import { type Alphabet, alphabetOf, type Column } from './alphabet.ts'
import { FINAL_STEP } from './capture.ts'
import type { Expression } from './parse.ts'
import { type Step, stepsOf } from './steps.ts'

export interface Built {
  words: Int32Array
  /** One of the shortest values that it accepts, the empty one aside. */
  shortest: string | undefined
}

interface State {
  steps: number[]
  /** The column of the character before; none at the start of the value. */
  previous: Column | undefined
  /** A shortest value that leads here. */
  value: string
}

type Spend = (work: number) => void

const DEAD = -1

export function buildAutomaton(expression: Expression, atoms: RegExp[], fail: Fail): Built {
  let work = 0
  const spend: Spend = (more) => {
    work += more
    if (work > MAX_AUTOMATON_WORK) {
      const limit = `an automaton of ${MAX_AUTOMATON_STATES} states at most`
      fail('LIMIT', `This regex is too large for ${limit}. Simplify it or lower its counts.`)
    }
  }
  const steps = stepsOf(expression, false, spend)
  const alphabet = alphabetOf(atoms, spend)
  const words = steps.flatMap(({ test }) => (test?.kind === 'anchor' ? [test.word] : []))
  const wordAtoms = [...new Set(words)]

  const states: State[] = [{ steps: [steps.length - 1], previous: undefined, value: '' }]
  const known = new Map<string, number>()
  const rows: Moves[] = []
  let shortest: string | undefined

  function stateAfter(state: State, column: Column, live: number[]): number {
    spend(live.length + 1)
    const taken = new Set<number>()
    for (const step of live) {
      const { test, next } = steps[step]
      if (test?.kind === 'atom' && column.atoms.has(test.atom)) taken.add(next[0])
    }
    if (taken.size === 0) return DEAD
    const sorted = [...taken].sort((a, b) => a - b)
    const key = `${sorted} ${wordAtoms.map((word) => column.atoms.has(word))}`
    if (!known.has(key)) {
      if (states.length === MAX_AUTOMATON_STATES) spend(Infinity)
      known.set(key, states.length)
      states.push({ steps: sorted, previous: column, value: state.value + column.sample })
    }
    return known.get(key) as number
  }

  for (const state of states) {
    const atEnd = liveSteps(steps, state, undefined, spend)
    const accepts = atEnd.includes(FINAL_STEP)
    if (accepts && state.value) shortest ??= state.value
    const next = alphabet.columns.map((column) =>
      stateAfter(state, column, words.length ? liveSteps(steps, state, column, spend) : atEnd),
    )
    rows.push({ accepts, next })
  }
  return { words: pack(alphabet, rows), shortest }
}

/** The steps that a state reaches without taking a character, when `coming` is the next one. */
function liveSteps(
  steps: Step[],
  state: State,
  coming: Column | undefined,
  spend: Spend,
): number[] {
  const { previous } = state
  const live = new Set(state.steps)
  for (const step of live) {
    const { test, next } = steps[step]
    if (test?.kind === 'atom') continue
    if (test) {
      const atEdge = !previous?.atoms.has(test.word) !== !coming?.atoms.has(test.word)
      const holds = { '^': !previous, $: !coming, '\\b': atEdge, '\\B': !atEdge }
      if (!holds[test.anchor]) continue
    }
    for (const reached of next) live.add(reached)
  }
  spend(live.size)
  return [...live]
}

interface Moves {
  accepts: boolean
  next: number[]
}

function pack({ columns, ascii, ranges }: Alphabet, rows: Moves[]): Int32Array {
  const start = Automaton.RANGES + ranges.length
  const offsetOf = (state: number): number =>
    state === DEAD ? 0 : start + state * (Row.COLUMNS + columns.length)
  const words = new Int32Array(offsetOf(rows.length))
  words[Automaton.START] = start
  new Uint8Array(words.buffer).set(ascii, Automaton.ASCII_COLUMNS * 4)
  words.set(ranges, Automaton.RANGES)
  rows.forEach(({ accepts, next }, state) => {
    words.set([Number(accepts), ...next.map(offsetOf)], offsetOf(state))
  })
  return words
}
