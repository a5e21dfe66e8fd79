/** A snapshot as the table that lookups read. It makes a route's objects when one first reaches it. */
import { MAX_PARAMS } from '../../engine/base/limits.ts'
import { DEFAULTS, type Settings } from '../../engine/base/settings.ts'
import type { Route } from '../../engine/base/types.ts'
import { type CompiledMatcher, MatcherList } from '../../engine/lookup/matchers.ts'
import { NameLists } from '../../engine/lookup/params.ts'
import { Endpoint, type Find, type ReadonlyTable } from '../../engine/lookup/readonly-table.ts'
import { VariantLists } from '../../engine/lookup/variants.ts'
import { loadFor, scheduleUpgrade, upgrade } from '../../engine/table/choose-walker.ts'
import type { ReadonlyTree } from '../../engine/tree/read.ts'
import {
  type Definition,
  Header,
  jsonIn,
  LAYOUT,
  refuse,
  refuseDamaged,
  revive,
  routeOf,
} from './format.ts'
import type {
  StoredEndpoint,
  StoredParams,
  StoredShape,
  StoredTree,
  StoredVariant,
  StoredVariants,
  Summary,
} from './records.ts'
import { verifyTree } from './verify.ts'
import { WALKER } from './wasm.generated.ts'

export class FrozenTable<T> implements ReadonlyTable<T> {
  readonly settings: Settings
  readonly tree: ReadonlyTree
  readonly endpoints: unknown[]
  readonly nameLists: NameLists
  readonly variants: VariantLists<T> | undefined
  readonly matchers: MatcherList<T> | undefined
  readonly size: number
  find!: Find<T>
  busyFind: Find<T> | undefined
  lookupsUntilUpgrade = 0
  readonly #words: Int32Array<ArrayBuffer>
  /** By record. */
  readonly #routes = new Map<number, Route<T>>()

  constructor(words: Int32Array<ArrayBuffer>) {
    if (words[Header.LAYOUT] !== LAYOUT) refuseRelease()
    this.#words = words
    const count = words[Header.RECORD_COUNT]
    if (count >>> 0 > words.length) refuseDamaged()
    this.endpoints = new Array(count * Endpoint.SIZE)
    this.settings = settingsOf(this.#record(0))
    this.nameLists = new NameLists(this.settings.generateCode)
    const { routeCount, tree, variants, matchers } = revive<Summary>(this.#record(count - 1))
    this.size = routeCount
    this.tree = this.#tree(tree)
    this.variants = variants && this.#variants(variants)
    scheduleUpgrade(this)
    loadFor(this, WALKER)
    if (!matchers) return
    this.matchers = new MatcherList(this.#variants(matchers.variants))
    const shapes = matchers.shapes.map((shape) => this.#shape(shape))
    for (const [route, shape] of matchers.routes)
      this.matchers.shapes.set(this.#route(route), shapes[shape])
  }

  upgrade(): void {
    upgrade(this)
  }

  readEndpoint(id: number): Route<T> {
    const [record, names, order, next] = this.#record<StoredEndpoint>(this.size + id)
    // Or a leaf's list could go round for ever.
    if (!(next >= 0 && next < id)) refuseDamaged()
    const route = this.#route(record)
    const items = [route, route.value, this.#names(names), order, next]
    items.forEach((item, at) => {
      this.endpoints[id * Endpoint.SIZE + at] = item
    })
    return route
  }

  #record<Content>(number: number): Content {
    const at = this.#words[Header.STARTS] + number
    // One byte parts a record from the next.
    return jsonIn(this.#words, this.#words[at], this.#words[at + 1] - 1) as Content
  }

  #route(record: number): Route<T> {
    const route = this.#routes.get(record) ?? routeOf<T>(this.#record<Definition>(record))
    this.#routes.set(record, route)
    return route
  }

  /** The names may enter generated code. A path and a host can each have `MAX_PARAMS`. */
  #names(record: number): number {
    const [stored, keepsDots] = revive<StoredParams>(this.#record(record))
    const names = stored.map(String)
    if (names.length > MAX_PARAMS * 2 || names.includes('__proto__')) refuseDamaged()
    return this.nameLists.numberOf(names, keepsDots)
  }

  #tree({ from, to, uncommon, unsafe }: StoredTree, holdsHosts = false): ReadonlyTree {
    const words = this.#words
    const own = words
      .subarray(words[Header.STARTS] + words[Header.RECORD_COUNT] + 1)
      .subarray(from, to)
    verifyTree(own)
    const arena = {
      words: own,
      bytes: new Uint8Array(own.buffer, own.byteOffset, own.byteLength),
      simdBase: 0,
      top: own.length,
    }
    const checks = new Map(
      unsafe.map(([address, whole]) => [address, { words: own, unsafe: { whole } }]),
    )
    const settings = holdsHosts ? DEFAULTS : this.settings
    return { arena, settings, holdsHosts, checks, uncommon: new Set(uncommon) }
  }

  #variants({ places, patterns }: StoredVariants): VariantLists<T> {
    const lists = new VariantLists<T>()
    const unread = new Map(places)
    lists.patterns = patterns && this.#tree(patterns, true)
    lists.readPlace = (place) => {
      const record = unread.get(place)
      unread.delete(place)
      for (const stored of record ? this.#record<StoredVariant[]>(record) : []) {
        const [route, names, order, key, weight, hostNames] = stored
        lists.listOf(key, place).push({
          route: this.#route(route),
          method: this.#route(route).method,
          names: this.#names(names),
          order,
          constraintCount: Math.ceil(weight),
          givesWay: weight % 1 !== 0,
          hostNames,
        })
      }
    }
    return lists
  }

  #shape({ place, regExp, prefix, gate }: StoredShape): CompiledMatcher {
    // capture.ts ends only if every loop has a branch, and it makes a list as long as its marks.
    regExp.steps?.forEach(({ next, mark = 0 }, step, { length }) => {
      if (next.length === 1 ? !(next[0] < step && mark < length) : mark) refuseDamaged()
    })
    return {
      place,
      regExp,
      gate,
      prefix: prefix?.map(({ tree, depth, names }) => ({
        tree: this.#tree(tree),
        depth,
        names: this.nameLists.lists[this.#names(names)],
      })),
    }
  }
}

function refuseRelease(): never {
  refuse('is from another release. Use toSnapshot(fromSnapshot(bytes))')
}

/** An option that this release does not know would change answers. A snapshot has no compiled walker. */
function settingsOf(options: Record<string, unknown>): Settings {
  for (const key in options) {
    if (typeof options[key] !== typeof DEFAULTS[key as keyof Settings]) refuseRelease()
  }
  if (options.walker === 'compiled') options.walker = 'auto'
  return { ...DEFAULTS, ...options }
}
