/** Which texts a router can be asked for: paths without dot segments, and the names of hosts. */
import { Char } from '../../engine/base/chars.ts'
import type { Settings } from '../../engine/base/settings.ts'
import { type Letter, spellInPath } from './machine.ts'

/** A small automaton. Its states are words, and it starts in `start`. */
export interface Grammar {
  /** Characters of one kind are alike to it. One that has none is in no text. */
  kindOf(point: number): string | undefined
  next(state: string, letter: Letter): string | undefined
  mayEnd(state: string): boolean
  /** The characters that mean something else when escaped. */
  readonly escaped: Letter[]
  spell(letter: Letter): string
}

/** As in a URL, these would end the segment or the path. */
export function needsEscape({ point, isEscaped }: Letter): boolean {
  return point === Char.SLASH ? isEscaped : point === Char.QUESTION || point === Char.HASH
}

export function pathGrammar(all: Settings[]): Grammar {
  const resolvesDots = all.some(({ resolveDots }) => resolveDots)
  const reserved = all.every(({ escapesMatchReserved }) => escapesMatchReserved) ? '/' : '/$&+,:;=@'
  const mayEnd = (state: string): boolean => state !== 'start' && state[0] !== '.'
  return {
    kindOf: (point) => (point === Char.QUESTION || point === Char.HASH ? 'escape' : 'any'),
    next(state, { point, isEscaped }) {
      if (point === Char.SLASH && !isEscaped) return state[0] === '.' ? undefined : 'slash'
      if (state === 'start') return undefined
      if (point !== Char.DOT || !resolvesDots) return 'segment'
      return state === 'slash' ? '.' : state === '.' ? '..' : 'segment'
    },
    mayEnd,
    escaped: [...reserved].map((char) => ({ point: char.charCodeAt(0), isEscaped: true })),
    spell: spellInPath,
  }
}

const HOST_KINDS = { hex: /[\da-f]/, word: /[g-z_~-]/, '/': /\//, ':': /:/, '[': /\[/, ']': /]/ }
const IN_ADDRESS = { hex: 'address', '/': 'address', ':': 'address' }
const HOST_MOVES: Record<string, Record<string, string>> = {
  start: { '/': 'first' },
  first: { hex: 'label', word: 'label', '[': 'open' },
  dot: { hex: 'label', word: 'label' },
  label: { hex: 'label', word: 'label', '/': 'dot' },
  open: IN_ADDRESS,
  address: { ...IN_ADDRESS, ']': 'closed' },
  closed: {},
}

function hostKindOf(point: number): string | undefined {
  const char = String.fromCodePoint(point)
  return Object.entries(HOST_KINDS).find(([, kind]) => kind.test(char))?.[0]
}

/** A host is read as a path, in lower case. See table/plan-host.ts. */
export const HOST_GRAMMAR: Grammar = {
  kindOf: hostKindOf,
  next: (state, { point }) => HOST_MOVES[state][hostKindOf(point) ?? ''],
  mayEnd: (state) => state === 'label' || state === 'closed',
  escaped: [],
  spell: ({ point }) => (point === Char.SLASH ? '.' : String.fromCodePoint(point)),
}
