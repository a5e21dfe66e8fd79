/** Picks, of all Unicode, one character for each way in which a text can go on from some places. */
import { Char } from '../../engine/base/chars.ts'
import { Automaton } from '../../engine/base/layout.ts'
import type { Check } from '../../engine/regex/check.ts'
import { wideColumn } from '../../engine/regex/run.ts'
import type { Grammar } from './grammars.ts'
import type { Machine, Position } from './machine.ts'

/** Code points from the first up to the second. */
type Range = [number, number]

const SURROGATES: Range = [0xd800, 0xe000]
const UNICODE_END = 0x110000
/** Examples read best with these. A dot is last, since a segment of dots is no segment. */
const PREFERRED = 'xyzabcdefghijklmnopqrstuvw1234567890-_XYZABCDEFGHIJKLMNOPQRSTUVW~'
const PRINTABLE = Array.from({ length: 95 }, (_, index) => index + 32)
const ASCII = [
  ...new Set([
    ...[...PREFERRED].map((char) => char.charCodeAt(0)),
    ...PRINTABLE,
    ...Array(Char.ASCII_END).keys(),
  ]),
].filter((point) => point !== Char.DOT)

export class Letters {
  readonly #grammar: Grammar
  readonly #machines: Machine<unknown>[]
  readonly #foldsCase: boolean
  /** For each set of regexes: the characters that none of them tells apart. */
  readonly #classes = new Map<string, Range[][]>()

  constructor(grammar: Grammar, machines: Machine<unknown>[]) {
    this.#grammar = grammar
    this.#machines = machines
    this.#foldsCase = machines.some(({ settings }) => !settings.caseSensitive)
  }

  /** `hasValue` says whether a value may take the character, and so whether an escaped one can count. */
  at(places: Position<unknown>[]): { points: Set<number>; hasValue: boolean } {
    const inText = new Set<number>([Char.SLASH])
    const checks = new Set<Check>()
    let hasValue = false
    for (const place of places) {
      if (!place.value) for (const point of place.byChar?.keys() ?? []) inText.add(point)
      else {
        hasValue = true
        if (place.value.check) checks.add(place.value.check)
        if (place.value.kind === 'regexp' || place.value.kind === 'raw') inText.add(Char.PERCENT)
      }
    }
    const points = new Set<number>()
    for (const ranges of hasValue ? this.#classesOf([...checks]) : [])
      this.#pick(ranges, inText, points)
    for (const point of inText) {
      points.add(point)
      if (this.#foldsCase) for (const other of casesOf(point)) points.add(other)
    }
    return { points, hasValue }
  }

  /** Takes a class's characters up to the first that is no text. */
  #pick(ranges: Range[], inText: Set<number>, points: Set<number>): void {
    for (const [from, to] of ranges) {
      for (let point = from; point < to; point++) {
        points.add(point)
        if (
          !inText.has(point) &&
          this.#machines.every((machine) => !inText.has(machine.fold(point)))
        )
          return
      }
    }
  }

  #classesOf(checks: Check[]): Range[][] {
    const key = checks.map(({ id }) => id).join('\0')
    let classes = this.#classes.get(key)
    if (!classes) {
      const bySignature = new Map<string, Range[]>()
      for (const range of rangesOf(checks)) {
        const kind = this.#grammar.kindOf(range[0])
        if (kind === undefined) continue
        const signature = `${kind} ${checks.map((check) => columnOf(check, range[0]))}`
        if (!bySignature.has(signature)) bySignature.set(signature, [])
        bySignature.get(signature)?.push(range)
      }
      classes = [...bySignature.values()]
      this.#classes.set(key, classes)
    }
    return classes
  }
}

/** Ranges that cover Unicode, best first. No regex tells two characters of one apart. */
function rangesOf(checks: Check[]): Range[] {
  const edges = new Set([Char.ASCII_END, ...SURROGATES, UNICODE_END])
  for (const { words } of checks) {
    for (let at = Automaton.RANGES; at < words[Automaton.START]; at += 2) edges.add(words[at])
  }
  const sorted = [...edges].sort((a, b) => a - b)
  // No escape spells a surrogate.
  const wide = sorted
    .slice(1)
    .map((to, index): Range => [sorted[index], to])
    .filter(([from]) => from < SURROGATES[0] || from >= SURROGATES[1])
  return [...ASCII.map((point): Range => [point, point + 1]), ...wide, [Char.DOT, Char.DOT + 1]]
}

function casesOf(point: number): number[] {
  const upper = String.fromCodePoint(point).toUpperCase()
  return [upper, upper.toLowerCase(), String.fromCodePoint(point).toLowerCase()].map(
    (char) => char.codePointAt(0) as number,
  )
}

function columnOf({ words }: Check, point: number): number {
  if (point >= Char.ASCII_END) return wideColumn(words, 0, point)
  return (words[Automaton.ASCII_COLUMNS + (point >> 2)] >> (point * 8)) & 0xff
}
