/**
 * Finds the middleware or the mounts that a path lies under, however many others there are. It is a
 * tree of the prefixes' segments, in any case. So it may find too many, and each prefix has the last word.
 */

import {
  compileSegment,
  foldKey,
  type Segment,
  type Settings,
  shapeOf,
  toKey,
} from '../../engine/internal.ts'
import type { Target } from '../http/target.ts'
import type { Prefix } from './prefix.ts'

export type Covers = (prefix: Prefix, target: Target) => unknown

interface Node {
  /** The positions of the items whose prefix has a form that ends here. */
  readonly ends: number[]
  /** By the text as a key, in lower case. */
  readonly texts: Map<string, Node>
  /** The segments that have parameters. A lone one with no regex needs no `fits`. */
  readonly forks: { shape: string; fits: ((key: string) => boolean) | undefined; node: Node }[]
}

const NEEDS_FOLDING = /[A-Z\x80-\xff]/

const exactly: Covers = (prefix, target) => prefix.match(target)

/** An index has the middleware or the mounts of one mount. An item whose prefix is the mount's own covers every path. */
export class PrefixIndex<Item extends { readonly prefix: Prefix }> {
  readonly #base: Prefix
  readonly #settings: Settings
  readonly #items: Item[] = []
  readonly #everywhere: number[] = []
  readonly #root = newNode()

  constructor(base: Prefix, settings: Settings) {
    this.#base = base
    this.#settings = settings
  }

  get size(): number {
    return this.#items.length
  }

  get hasPrefixes(): boolean {
    return this.#items.length > this.#everywhere.length
  }

  add(item: Item): void {
    const position = this.#items.push(item) - 1
    const { prefix } = item
    if (prefix.source === this.#base.source) return void this.#everywhere.push(position)
    for (const form of prefix.forms) {
      let node = this.#root
      for (const segment of form) node = this.#reach(node, segment)
      node.ends.push(position)
    }
  }

  /** The items that cover a path, in the order of adding. */
  find(target: Target, covers: Covers = exactly): Item[] {
    return this.candidatesFor(target).filter(
      ({ prefix }) => prefix.source === this.#base.source || covers(prefix, target),
    )
  }

  /** The items that may cover one of some paths, in the order of adding. */
  candidatesFor(...targets: Target[]): Item[] {
    const found: number[] = []
    for (const { key } of targets) if (key !== undefined) walk(this.#root, key, 0, found)
    return this.#inOrder(found)
  }

  /** How many prefixes may cover a path, not counting the mount's own. */
  countOver({ key }: Target): number {
    return key === undefined ? 0 : walk(this.#root, key, 0)
  }

  /** The same for all the paths of a route's form. It may stop counting at `enough`. */
  countOverForm(form: Segment[], enough: number, node = this.#root, at = 0): number {
    let count = node.ends.length
    const segment = form[at]
    if (!segment) return count
    const after = segment.takesRest ? at : at + 1
    for (const child of this.#childrenFor(node, segment)) {
      if (count >= enough) break
      count += this.countOverForm(form, enough - count, child, after)
    }
    return count
  }

  /** The items that cover every path of a route's forms, and capture what the route does. */
  spelledBy(forms: Segment[][]): Item[] {
    const found: number[] = []
    let node: Node | undefined = this.#root
    for (const segment of forms[0] ?? []) {
      node = childOf(node, segment)
      if (!node) break
      for (const position of node.ends) found.push(position)
    }
    return this.#inOrder(found.filter((at) => this.#items[at].prefix.isSpelledBy(forms)))
  }

  #inOrder(found: number[]): Item[] {
    const positions =
      found.length === 0
        ? this.#everywhere
        : [...new Set(found), ...this.#everywhere].sort((a, b) => a - b)
    return positions.map((at) => this.#items[at])
  }

  *#childrenFor({ texts, forks }: Node, segment: Segment): Generator<Node> {
    const key = segment.parameters.length === 0 ? toKey(segment.texts[0]) : undefined
    // Where text matches in any case, a regex may yet see another.
    const isKnown = key !== undefined && this.#settings.caseSensitive
    for (const { fits, node } of forks) if (!isKnown || !fits || fits(key)) yield node
    if (key === undefined) yield* texts.values()
    else if (texts.has(foldKey(key))) yield texts.get(foldKey(key)) as Node
  }

  #reach(parent: Node, segment: Segment): Node {
    const known = childOf(parent, segment)
    if (known) return known
    const node = newNode()
    const { texts, parameters } = segment
    if (parameters.length === 0) parent.texts.set(foldKey(toKey(texts[0])), node)
    else {
      const isLone = parameters.length === 1 && !parameters[0].regex && texts.join('') === '/'
      const settings = { ...this.#settings, caseSensitive: false }
      parent.forks.push({
        shape: shapeOf(segment),
        fits: isLone ? undefined : compileSegment(segment, settings),
        node,
      })
    }
    return node
  }
}

function newNode(): Node {
  return { ends: [], texts: new Map(), forks: [] }
}

function childOf({ texts, forks }: Node, segment: Segment): Node | undefined {
  if (segment.parameters.length === 0) return texts.get(foldKey(toKey(segment.texts[0])))
  const wanted = shapeOf(segment)
  return forks.find(({ shape }) => shape === wanted)?.node
}

/** Counts the prefixes that end on a path, from the slash at `from` on. It lists them if asked to. */
function walk({ ends, texts, forks }: Node, key: string, from: number, found?: number[]): number {
  let count = ends.length
  if (found) for (const position of ends) found.push(position)
  if (from === key.length || (texts.size === 0 && forks.length === 0)) return count
  const slash = key.indexOf('/', from + 1)
  const to = slash < 0 ? key.length : slash
  const segment = key.slice(from, to)
  const child =
    texts.size > 0 && texts.get(NEEDS_FOLDING.test(segment) ? foldKey(segment) : segment)
  if (child) count += walk(child, key, to, found)
  for (const { fits, node } of forks)
    if (!fits || fits(segment)) count += walk(node, key, to, found)
  return count
}
