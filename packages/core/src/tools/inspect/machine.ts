/**
 * A table's patterns as one automaton over characters: a trie of their text, with an edge for each value.
 * It tells which patterns match a text, and knows nothing of which one wins.
 */
import { Char } from '../../engine/base/chars.ts'
import { Address, Automaton, Row } from '../../engine/base/layout.ts'
import { type Settings, UNLIMITED } from '../../engine/base/settings.ts'
import { encodePath, type Form } from '../../engine/pattern/forms.ts'
import type { Check } from '../../engine/regex/check.ts'
import { step } from '../../engine/regex/run.ts'
import type { Checks } from '../../engine/tree/segments.ts'
import { foldAscii, foldKey, fromKey, toKey } from '../../engine/url/key.ts'

/** One character of a request. A reserved one means something else if it is escaped, as `%2F` does. */
export interface Letter {
  readonly point: number
  readonly isEscaped: boolean
}

export function spellInPath({ point, isEscaped }: Letter): string {
  return (isEscaped ? encodeURIComponent : encodePath)(String.fromCodePoint(point))
}

/** Where a match may be: between two characters of text, or within a value. */
export type Position<Tag> = Node<Tag> | InValue<Tag>

export interface Node<Tag> {
  readonly id: number
  readonly value?: undefined
  /** Where its segment began: after a slash, or at the start. */
  readonly stem?: Node<Tag>
  /** What its segment holds so far. From a wildcard on, all is one segment. */
  readonly holds: 'text' | 'param' | 'rest'
  /** Whether it is after the slash that ends its segment. */
  readonly isBoundary: boolean
  byChar?: Map<number, Node<Tag>>
  values?: Map<string, Value<Tag>>
  /** What matches a text that ends here. */
  ends?: Tag[]
}

interface InValue<Tag> {
  readonly id: number
  readonly value: Value<Tag>
  readonly state: number
  /** Counted only where `maxParamLength` applies. */
  readonly length: number
}

export interface Value<Tag> {
  /** A RegExp route reads the path with `%2F` and `%25` spelt out, and Express reads it raw. */
  readonly kind: 'param' | 'wildcard' | 'regexp' | 'raw'
  /** Without one, any text passes. */
  readonly check: Check | undefined
  readonly start: number
  readonly next: Node<Tag>
  readonly places: Map<number, InValue<Tag>>
}

const ANY_STATE = 1

export class Machine<Tag> {
  readonly settings: Settings
  readonly start: Node<Tag> = { id: 0, holds: 'text', isBoundary: true }
  /** How many places there are so far. */
  size = 1

  constructor(settings: Settings) {
    this.settings = settings
  }

  /** Where a form ends. A regex that has no automaton is taken to pass anything. */
  reach({ texts, parameters }: Form, checks: Checks): Node<Tag> {
    let node = this.reachText(this.start, texts[0])
    parameters.forEach(({ kind, name }, index) => {
      const check = checks.get(name)
      node = this.reachValue(node, kind, check?.unsafe ? undefined : check)
      node = this.reachText(node, texts[index + 1])
    })
    return node
  }

  reachText(from: Node<Tag>, text: string): Node<Tag> {
    let node = from
    for (const char of text) {
      const point = this.fold(char.codePointAt(0) as number)
      node.byChar ??= new Map()
      if (!node.byChar.has(point))
        node.byChar.set(point, this.#after(node, point === Char.SLASH, 'text'))
      node = node.byChar.get(point) as Node<Tag>
    }
    return node
  }

  /** The value's automaton starts as if it had read `lead`. */
  reachValue(
    node: Node<Tag>,
    kind: Value<Tag>['kind'],
    check: Check | undefined,
    lead = '',
  ): Node<Tag> {
    const key = `${kind} ${lead} ${check?.id}`
    node.values ??= new Map()
    if (!node.values.has(key)) {
      const start = check ? run(check, check.words[Automaton.START], lead) : ANY_STATE
      node.values.set(key, {
        kind,
        check,
        start,
        next: this.#after(node, false, kind === 'param' ? kind : 'rest'),
        places: new Map(),
      })
    }
    return (node.values.get(key) as Value<Tag>).next
  }

  #after(from: Node<Tag>, isSlash: boolean, added: Node<Tag>['holds']): Node<Tag> {
    const keeps = !from.isBoundary && (from.holds === 'rest' || added === 'text')
    const holds = keeps ? from.holds : added
    const stem = from.isBoundary ? from : (from.stem as Node<Tag>)
    return { id: this.size++, stem, holds, isBoundary: isSlash && holds !== 'rest' }
  }

  fold(point: number): number {
    if (this.settings.caseSensitive) return point
    if (point < Char.ASCII_END) return foldAscii(point)
    return fromKey(foldKey(toKey(String.fromCodePoint(point)))).codePointAt(0) as number
  }

  /** The places before the first character. */
  first(): Position<Tag>[] {
    const places: Position<Tag>[] = []
    this.#enter(this.start, places)
    return tidy(places)
  }

  /** The places after one more character, by id. */
  after(places: Position<Tag>[], letter: Letter): Position<Tag>[] {
    const { point, isEscaped } = letter
    const isData = isEscaped && (point === Char.SLASH || !this.settings.escapesMatchReserved)
    const folded = this.fold(point)
    const next: Position<Tag>[] = []
    for (const place of places) {
      if (place.value) this.#extend(place, letter, next)
      else if (!isData) this.#enter(place.byChar?.get(folded), next)
    }
    return tidy(next)
  }

  #enter(node: Node<Tag> | undefined, places: Position<Tag>[]): void {
    if (!node) return
    places.push(node)
    for (const value of node.values?.values() ?? []) {
      this.#stay(
        value,
        value.start,
        0,
        value.kind !== 'param' || this.settings.allowEmptyParams,
        places,
      )
    }
  }

  #extend(
    { value, state, length }: InValue<Tag>,
    { point, isEscaped }: Letter,
    places: Position<Tag>[],
  ): void {
    const { kind, check } = value
    const { maxParamLength } = this.settings
    if (kind === 'param' && point === Char.SLASH && !isEscaped) return
    const longer =
      kind === 'param' && maxParamLength < UNLIMITED ? length + (point > 0xffff ? 2 : 1) : 0
    if (longer > maxParamLength) return
    const isReserved = point === Char.PERCENT || (point === Char.SLASH && isEscaped)
    const isSpelt = kind === 'raw' || (kind === 'regexp' && isReserved)
    let next = state
    if (check && isSpelt) next = run(check, state, spellInPath({ point, isEscaped }))
    else if (check) next = step(check.words, 0, state, point)
    this.#stay(value, next, longer, true, places)
  }

  #stay(
    value: Value<Tag>,
    state: number,
    length: number,
    mayEnd: boolean,
    places: Position<Tag>[],
  ): void {
    if (state === Address.NONE) return
    const key = length * (value.check?.words.length ?? 2) + state
    if (!value.places.has(key)) value.places.set(key, { id: this.size++, value, state, length })
    places.push(value.places.get(key) as InValue<Tag>)
    if (mayEnd && (!value.check || value.check.words[state + Row.ACCEPTS]))
      this.#enter(value.next, places)
  }
}

function run({ words }: Check, from: number, text: string): number {
  let state = from
  for (const char of text) state &&= step(words, 0, state, char.charCodeAt(0))
  return state
}

/** Sorts, and drops repeats. Of two that differ only in length, the shorter can do all that the longer can. */
function tidy<Tag>(places: Position<Tag>[]): Position<Tag>[] {
  if (places.length < 2) return places
  const isOutdone = (place: Position<Tag>): boolean =>
    place.value !== undefined &&
    place.length > 0 &&
    places.some(
      (other) =>
        other.value === place.value && other.state === place.state && other.length < place.length,
    )
  return places
    .sort((a, b) => a.id - b.id)
    .filter((place, at) => place !== places[at - 1] && !isOutdone(place))
}

/** All that a text could still match from these places. It passes over the nodes in `seen`, and adds to them. */
export function tagsBeyond<Tag>(places: Position<Tag>[], seen: Set<Node<Tag>>): Tag[] {
  const tags: Tag[] = []
  const left = places.map(nodeOf)
  for (let node = left.pop(); node; node = left.pop()) {
    if (seen.has(node)) continue
    seen.add(node)
    for (const tag of node.ends ?? []) tags.push(tag)
    for (const child of node.byChar?.values() ?? []) left.push(child)
    for (const { next } of node.values?.values() ?? []) left.push(next)
  }
  return tags
}

export function nodeOf<Tag>(place: Position<Tag>): Node<Tag> {
  return place.value ? place.value.next : place
}

/** Whether a node is another, or lies beyond a boundary. */
export function isUnder<Tag>(node: Node<Tag>, ancestor: Node<Tag> | undefined): boolean {
  let at: Node<Tag> | undefined = node
  while (at && at !== ancestor) at = at.stem
  return at !== undefined
}
