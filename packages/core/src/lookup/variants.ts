/**
 * The routes that the request chooses among: those with constraints, and those with matchers.
 * They are kept by place, which is the node of their leaf or the number of their matcher, and then
 * by host.
 */

import type { ReadonlyTree } from '../tree/read.ts'
import { asName, hostName, hostOfRequest } from '../url/host.ts'
import { join } from '../walk/search.ts'
import type { Candidate, LookupRequest } from './candidates.ts'
import { searchHosts } from './host-patterns.ts'
import { NEVER, tierOf } from './methods.ts'

/** An exact name, or the node of a host pattern. */
export type HostKey = string | number

export interface Variant<T> extends Candidate<T> {
  /** Of every parameter of its host pattern, if one is a wildcard. Other values are used as they are. */
  readonly hostNames: string[] | undefined
}

/** Each list is best first. */
export interface Place<T> {
  readonly anyHost: Variant<T>[]
  readonly byHost: Map<HostKey, Variant<T>[]>
  hasPatterns: boolean
}

export class VariantLists<T> {
  readonly places = new Map<number, Place<T>>()
  patterns: ReadonlyTree | undefined
  /** Fills in a place that is missing, if it has routes. A snapshot's are missing at first. */
  declare readPlace?: (place: number) => Place<T> | undefined

  /** The list for a host at a place, which is made if need be. */
  listOf(place: number, key: HostKey | undefined): Variant<T>[] {
    const lists = this.places.get(place) ?? { anyHost: [], byHost: new Map(), hasPatterns: false }
    this.places.set(place, lists)
    if (key === undefined) return lists.anyHost
    lists.hasPatterns ||= typeof key === 'number'
    const list = lists.byHost.get(key) ?? []
    lists.byHost.set(key, list)
    return list
  }

  /** Those at a place that suit the request's host, from the most exact to those that take any. */
  at(place: number, { method, request, url }: LookupRequest): Candidate<T>[] {
    const lists = this.places.get(place) ?? this.readPlace?.(place)
    if (!lists) return []
    const { anyHost, byHost } = lists
    const given = byHost.size > 0 && hostOfRequest(request, url)
    if (typeof given !== 'string') return anyHost
    // Most hosts come as they were added, and need no reading.
    const name = byHost.has(given) ? given : hostName(given)
    if (name === undefined) return anyHost
    const matching = lists.hasPatterns
      ? searchHosts(this.patterns as ReadonlyTree, name, (node, values) =>
          withHost(byHost.get(node), method, values),
        )
      : []
    return join(join(byHost.get(name) ?? [], matching), anyHost)
  }
}

/** Routes of other methods are left out now, or they would have a say between patterns that tie. */
function withHost<T>(
  variants: Variant<T>[] = [],
  method: string | undefined,
  values: string[],
): Candidate<T>[] {
  const candidates: Candidate<T>[] = []
  for (const { route, names, order, constraintCount, givesWay, hostNames } of variants) {
    if (tierOf(route.method, method) === NEVER) continue
    const fromHost = hostNames
      ? values.filter((_, at) => hostNames[at] !== '*').map(asName)
      : values
    candidates.push({ route, names, order, constraintCount, givesWay, fromHost })
  }
  return candidates
}
