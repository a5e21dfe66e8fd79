/**
 * The routes that the request chooses among: those with constraints, and those with matchers.
 * They are kept by host, and then by place: the node of their leaf, or the number of their matcher.
 *
 * An exact host is a key of a map, and host patterns share one tree.
 */
import { UNLIMITED } from '../base/settings.ts'
import type { ReadonlyTree } from '../tree/read.ts'
import { asName, asPath, hostName } from '../url/host.ts'
import { authorityOf } from '../url/target.ts'
import { join, search } from '../walk/search.ts'
import type { Candidate, LookupRequest } from './candidates.ts'

export interface Variant<T> extends Candidate<T> {
  /** Of every parameter of its host pattern, if one is a wildcard. Other values are used as they are. */
  readonly hostNames: string[] | undefined
}

/** By place. Each list is best first. */
export type Lists<T> = Map<number, Variant<T>[]>

export class VariantLists<T> {
  readonly anyHost: Lists<T> = new Map()
  /** By exact name, or by a pattern's node in `patterns`. */
  readonly byHost = new Map<string | number, Lists<T>>()
  patterns: ReadonlyTree | undefined
  /** By place: how many routes it has, and how many of those have a host pattern. */
  readonly counts = new Map<number, number>()
  readonly patternCounts = new Map<number, number>()

  /** The list for a host at a place, which is made if need be. */
  listOf(key: string | number | undefined, place: number): Variant<T>[] {
    const lists = key === undefined ? this.anyHost : (this.byHost.get(key) ?? new Map())
    const list = lists.get(place) ?? []
    lists.set(place, list)
    if (key !== undefined) this.byHost.set(key, lists)
    return list
  }

  count(key: string | number | undefined, place: number, change: number): void {
    for (const counts of typeof key === 'number'
      ? [this.counts, this.patternCounts]
      : [this.counts]) {
      const total = (counts.get(place) ?? 0) + change
      if (total > 0) counts.set(place, total)
      else counts.delete(place)
    }
  }

  /** Those at a place that suit the request's host, from the most exact to those that take any. */
  at(place: number, { request, url }: LookupRequest): Candidate<T>[] {
    const anyHost = this.anyHost.get(place) ?? []
    if (this.byHost.size === 0 || anyHost.length === this.counts.get(place)) return anyHost
    const given = request.host ?? authorityOf(url)
    // Most hosts come as they were added, and need no reading.
    let lists = typeof given === 'string' ? this.byHost.get(given) : undefined
    const name = lists ? given : hostName(given)
    if (name === undefined) return anyHost
    if (name !== given) lists = this.byHost.get(name)
    let candidates: Candidate<T>[] = lists?.get(place) ?? []
    if (this.patternCounts.has(place)) candidates = join(candidates, this.#matching(place, name))
    return join(candidates, anyHost)
  }

  #matching(place: number, name: string): Candidate<T>[] {
    const hitsAt = (node: number, values: string[]): Candidate<T>[] =>
      this.byHost
        .get(node)
        ?.get(place)
        ?.map(({ route, params, order, weight, hostNames }) => {
          return {
            route,
            params,
            order,
            weight,
            fromHost: hostNames
              ? values.filter((_, at) => hostNames[at] !== '*').map(asName)
              : values,
          }
        }) ?? []
    const query = { hitsAt, all: true, paramLimit: UNLIMITED }
    return search(this.patterns as ReadonlyTree, `/${asPath(name)}`, query)
  }
}
