/**
 * Finds one text for each set of patterns that can match together.
 *
 * The set of places that a text leads to decides all that can follow. So it is enough to visit each such
 * set once, shortest text first. Several machines are run side by side, each under its own options.
 */
import { Char } from '../../engine/base/chars.ts'
import { type Grammar, needsEscape } from './grammars.ts'
import { Letters } from './letters.ts'
import {
  isUnder,
  type Letter,
  type Machine,
  type Node,
  nodeOf,
  type Position,
  tagsBeyond,
} from './machine.ts'

/** docs/reference/inspect.md states these. A real table takes about 10 steps for each place. */
export const enum Steps {
  FREE = 3_000_000,
  A_PLACE = 50,
}

/** Counts down the steps that are left. */
export interface Budget {
  left: number
}

export interface Sample<Tag> {
  readonly text: string
  /** For each machine, what matches the text. */
  readonly matched: Tag[][]
  /** Whether every text for this set has `%2F`, `%3F` or `%23`. */
  readonly needsEscape: boolean
}

export interface Exploration<Tag> {
  readonly samples: Sample<Tag>[]
  /** For each machine, what may also match texts that the budget did not reach. */
  readonly unexplored: Tag[][]
}

interface Side<Tag> {
  readonly places: Position<Tag>[]
  /** Where the text ends, which with `ignoreTrailingSlash` may be before its last slash. */
  readonly ends: Node<Tag>[]
}

interface State<Tag> {
  readonly text: string
  readonly grammarState: string
  readonly sides: Side<Tag>[]
  /** Those of the last pruning on the way here. */
  readonly leaders?: Pruned<never, Tag>['leaders'] | undefined
  /** Names every pruning on the way, so that the state is not taken for one that has all its places. */
  readonly mark: string
}

/** Leaves out what need not be searched again. See pruner.ts. */
export type Prune<Tag> = <P extends Position<Tag>>(
  sides: P[][],
  isEnd: boolean,
  isKnown: (sides: P[][]) => boolean,
) => Pruned<P, Tag> | undefined

export interface Pruned<P, Tag> {
  readonly kept: P[][]
  /** For each machine. What is kept stands only for the texts that match something beyond these. */
  readonly leaders: (Node<Tag> | undefined)[]
}

export function explore<Tag>(
  machines: Machine<Tag>[],
  grammar: Grammar,
  budget: Budget,
  prune?: Prune<Tag>,
): Exploration<Tag> {
  const letters = new Letters(grammar, machines)
  const visited = new Set<string>()
  const afterSlashes = new Set<string>()
  const sampled = new Set<string>()
  const samples: Sample<Tag>[] = []
  const sides = machines.map((machine) => ({ places: machine.first(), ends: [] }))
  let queue: State<Tag>[] = [{ text: '', grammarState: 'start', sides, mark: '' }]
  /** Ways on that take an escape. They wait until all others are done. */
  const escapes: [State<Tag>, Letter][] = []
  let hasEscaped = false

  function follow(state: State<Tag>, letter: Letter): void {
    const grammarState = grammar.next(state.grammarState, letter)
    if (grammarState === undefined) return
    const advanced = machines.map((machine, at) => advance(machine, state, state.sides[at], letter))
    for (const { places } of state.sides) budget.left -= 1 + places.length
    const places = advanced.map((side) => side.places)
    const ends = advanced.map((side) => side.ends)
    const { leaders, mark } = state
    const counts = (sides: Position<Tag>[][]): boolean =>
      sides.some((all, at) => all.some((place) => !leaders || isUnder(nodeOf(place), leaders[at])))
    if (!counts(places) && !counts(ends)) return
    const [placesKey, endsKey] = [keyOf(places) + mark, keyOf(ends) + mark]
    if (visited.size === visited.add(`${grammarState}|${placesKey}|${endsKey}`).size) return
    const isAfterSlash = prune && grammarState === 'slash'
    const pruned = isAfterSlash
      ? prune(places, false, (others) => afterSlashes.has(keyOf(others) + mark))
      : undefined
    if (isAfterSlash) afterSlashes.add(placesKey)
    const text = state.text + grammar.spell(letter)
    queue.push({
      text,
      grammarState,
      sides: pruned?.kept.map((places, at) => ({ places, ends: ends[at] })) ?? advanced,
      leaders: pruned?.leaders ?? leaders,
      mark: pruned ? `${mark} ${pruned.leaders.map((node) => node?.id)}` : mark,
    })
    if (
      !grammar.mayEnd(grammarState) ||
      !counts(ends) ||
      sampled.size === sampled.add(endsKey).size
    )
      return
    const kept = prune?.(ends, true, (others) => sampled.has(keyOf(others) + mark))?.kept ?? ends
    const matched = kept.map((nodes) => [...new Set(nodes.flatMap((node) => node.ends as Tag[]))])
    samples.push({ text, matched, needsEscape: hasEscaped })
  }

  function expand(state: State<Tag>): void {
    const { points, hasValue } = letters.at(state.sides.flatMap(({ places }) => places))
    const plain = Array.from(points, (point) => ({ point, isEscaped: false }))
    for (const letter of hasValue || grammar.escaped.length > 1
      ? [...plain, ...grammar.escaped]
      : plain) {
      if (needsEscape(letter) && !hasEscaped) escapes.push([state, letter])
      else follow(state, letter)
    }
  }

  const unfinished: State<Tag>[] = []
  while (queue.length > 0 || escapes.length > 0) {
    const level = queue
    queue = []
    for (const state of level) budget.left > 0 ? expand(state) : unfinished.push(state)
    if (queue.length > 0) continue
    hasEscaped = true
    for (const [state, letter] of escapes.splice(0)) follow(state, letter)
  }
  const unexplored = machines.map((_, at) => {
    const seen = new Set<Node<Tag>>()
    return unfinished.flatMap(({ sides }) =>
      tagsBeyond([...sides[at].places, ...sides[at].ends], seen),
    )
  })
  return { samples, unexplored }
}

function advance<Tag>(
  machine: Machine<Tag>,
  { text, grammarState }: State<Tag>,
  side: Side<Tag>,
  letter: Letter,
): Side<Tag> {
  const { ignoreDuplicateSlashes, ignoreTrailingSlash } = machine.settings
  const isSlash = letter.point === Char.SLASH && !letter.isEscaped
  if (isSlash && ignoreDuplicateSlashes && grammarState === 'slash') return side
  const places = machine.after(side.places, letter)
  const last = isSlash && ignoreTrailingSlash && text !== '' ? side.places : places
  return {
    places,
    ends: last.filter((place): place is Node<Tag> => !place.value && Boolean(place.ends)),
  }
}

function keyOf(sides: { id: number }[][]): string {
  return sides.map((places) => places.map(({ id }) => id)).join('|')
}
