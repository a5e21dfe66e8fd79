/** Finds the middleware or the mounts that a path lies under, however many others there are. */
import type { Target } from '../../http/target.ts'
import { depthOf, planRoute, type Settings, search, Tree, UNLIMITED } from '../../internal.ts'
import type { Prefix } from './prefix.ts'

export type Covers = (prefix: Prefix, target: Target) => unknown

interface Entry<Item> {
  readonly item: Item
  readonly order: number
}

const LITERAL = /^[\w.~-]+$/
const PARAMETER = /^:\w+$/

const exactly: Covers = (prefix, target) => prefix.match(target)

/** It holds what one mount has. An item whose prefix is the mount's own covers every path. */
export class PrefixIndex<Item extends { readonly prefix: Prefix }> {
  readonly #base: Prefix
  readonly #settings: Settings
  readonly #everywhere: Entry<Item>[] = []
  /** All other prefixes, in any case. It may find too many, so each prefix has the last word. */
  #tree: Tree | undefined
  readonly #byNode = new Map<number, Entry<Item>[]>()
  readonly #depths = new Set<number>()
  /** For each run of leading segments, the kind of segment that all prefixes go on with, if they agree. */
  readonly #nextKinds = new Map<string, string | undefined>()
  #size = 0

  constructor(base: Prefix, settings: Settings) {
    this.#base = base
    this.#settings = settings
  }

  get size(): number {
    return this.#size
  }

  add(item: Item): void {
    const entry = { item, order: this.#size++ }
    const { source } = item.prefix
    if (source === this.#base.source) return void this.#everywhere.push(entry)

    this.#tree ??= new Tree({ ...this.#settings, caseSensitive: false })
    const { forms, checks } = planRoute(source, this.#settings)
    for (const form of forms) {
      const node = this.#tree.reach(form, checks)
      this.#byNode.set(node, [...(this.#byNode.get(node) ?? []), entry])
      this.#depths.add(depthOf(form))
    }
    // A form may be empty.
    if (forms.length > 1) this.#depths.add(0)
    for (const [head, kind] of segmentsOf(source)) {
      const isAgreed = !this.#nextKinds.has(head) || this.#nextKinds.get(head) === kind
      this.#nextKinds.set(head, isAgreed ? kind : undefined)
    }
  }

  /** In the order of adding. */
  find(target: Target, covers: Covers = exactly): Item[] {
    const tree = this.#tree
    const key = tree && target.key
    if (!tree || key === undefined) return this.#everywhere.map(({ item }) => item)
    const hitsAt = (node: number): Entry<Item>[] => this.#byNode.get(node) ?? []
    const found = new Set<Entry<Item>>()
    for (const depth of this.#depths) {
      const start = key.split('/', depth + 1).join('/') || '/'
      for (const entry of search(tree, start, { hitsAt, all: true, paramLimit: UNLIMITED }))
        found.add(entry)
    }
    return [...found]
      .filter(({ item }) => covers(item.prefix, target))
      .concat(this.#everywhere)
      .sort((a, b) => a.order - b.order)
      .map(({ item }) => item)
  }

  /**
   * Whether `find` gives the same items for every path of a pattern, and their prefixes capture what
   * the pattern does. It says no unless the pattern and the prefixes near it start with plain segments.
   */
  isSettledFor(pattern: string): boolean {
    for (const [head, kind] of segmentsOf(pattern)) {
      if (!this.#nextKinds.has(head)) return true
      if (kind === undefined || kind !== this.#nextKinds.get(head)) return false
    }
    return true
  }
}

/** Each segment's kind, with the segments before it: `text`, or a parameter. It ends at any other. */
function* segmentsOf(source: string): Generator<[head: string, kind: string | undefined]> {
  if (source === '/') return yield ['', 'text']
  const [first, ...segments] = source.split('/')
  if (first !== '') return yield ['', undefined]
  let head = ''
  for (const segment of segments) {
    const kind = LITERAL.test(segment) ? 'text' : PARAMETER.exec(segment)?.[0]
    yield [head, kind]
    if (kind === undefined) return
    head += `/${kind === 'text' ? segment.toLowerCase() : segment}`
  }
}
