/** A snapshot as the table that lookups read. It makes a route's objects when one first reaches it. */
import { MAX_PARAMS } from '../base/limits.ts'
import { HOST_SETTINGS, readSettings, type Settings } from '../base/settings.ts'
import type { Route, RouterOptions } from '../base/types.ts'
import { MatcherList, type Shape } from '../lookup/matchers.ts'
import { builderFor, type ParamsBuilder } from '../lookup/params.ts'
import type { Endpoint, ReadonlyTable } from '../lookup/readonly-table.ts'
import { VariantLists } from '../lookup/variants.ts'
import type { ReadonlyTree } from '../tree/read.ts'
import { moveToSimd } from '../walk/simd.ts'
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
import { ROOT, verifyTree } from './verify.ts'

export class FrozenTable<T> implements ReadonlyTable<T> {
  readonly settings: Settings
  readonly tree: ReadonlyTree
  readonly variants: VariantLists<T> | undefined
  readonly matchers: MatcherList<T> | undefined
  readonly size: number
  lookupsUntilUpgrade = 0
  activeCallbacks = 0
  readonly #words: Int32Array<ArrayBuffer>
  /** By record. */
  readonly #routes = new Map<number, Route<T>>()
  readonly #endpoints: Endpoint<T>[]

  constructor(words: Int32Array<ArrayBuffer>) {
    if (words[Header.LAYOUT] !== LAYOUT) {
      refuse('is from another release. Use toSnapshot(fromSnapshot(bytes))')
    }
    this.#words = words
    const count = words[Header.RECORD_COUNT]
    if (count >>> 0 > words.length) refuseDamaged()
    this.#endpoints = new Array(count)
    this.settings = readSettings(this.#record<RouterOptions>(0))
    const { routeCount, tree, variants, matchers } = revive<Summary>(this.#record(count - 1))
    this.size = routeCount
    this.tree = this.#tree(tree)
    this.variants = variants && this.#variants(variants)
    if (!matchers) return
    this.matchers = new MatcherList(this.#variants(matchers.variants))
    const shapes = matchers.shapes.map((shape) => this.#shape(shape))
    for (const [route, shape] of matchers.routes)
      this.matchers.shapes.set(this.#route(route), shapes[shape])
  }

  endpoint(id: number): Endpoint<T> {
    return this.#endpoints[id] ?? this.#readEndpoint(id)
  }

  chooseWalker(): void {
    moveToSimd(this.tree.arena)
  }

  #readEndpoint(id: number): Endpoint<T> {
    const [route, names, order, next] = this.#record<StoredEndpoint>(this.size + id)
    // Or a leaf's list could go round for ever.
    if (!(next >= 0 && next < id)) refuseDamaged()
    this.#endpoints[id] = {
      route: this.#route(route),
      params: this.#params(names),
      order,
      id,
      next,
    }
    return this.#endpoints[id]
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
  #params(record: number): ParamsBuilder {
    const [stored, dotted] = revive<StoredParams>(this.#record(record))
    const names = stored.map(String)
    if (names.length > MAX_PARAMS * 2 || names.includes('__proto__')) refuseDamaged()
    return builderFor(names, this.settings, dotted)
  }

  #tree({ from, to, uncommon, unsafe }: StoredTree, settings = this.settings): ReadonlyTree {
    const words = this.#words
    const own = words
      .subarray(words[Header.STARTS] + words[Header.RECORD_COUNT] + 1)
      .subarray(from, to)
    verifyTree(own)
    const arena = {
      words: own,
      bytes: new Int8Array(own.buffer, own.byteOffset, own.byteLength),
      base: 0,
      top: own.length,
    }
    const checks = new Map(
      unsafe.map(([address, whole]) => [address, { words: own, unsafe: { whole } }]),
    )
    return { arena, root: ROOT, settings, checks, uncommon: new Set(uncommon) }
  }

  #variants({ places, patterns }: StoredVariants): VariantLists<T> {
    const lists = new VariantLists<T>()
    const unread = new Map(places)
    const { at } = lists
    lists.patterns = patterns && this.#tree(patterns, HOST_SETTINGS)
    lists.at = (place, asked) => {
      const record = unread.get(place)
      unread.delete(place)
      for (const [route, names, order, stored, weight, hostNames] of record
        ? this.#record<StoredVariant[]>(record)
        : []) {
        const key = stored ?? undefined
        lists.listOf(key, place).push({
          route: this.#route(route),
          params: this.#params(names),
          order,
          weight,
          hostNames,
        })
        lists.count(key, place, 1)
      }
      return at.call(lists, place, asked)
    }
    return lists
  }

  #shape({ place, regExp, prefix, gate }: StoredShape): Shape {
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
        params: this.#params(names),
      })),
    }
  }
}
