/**
 * The routes that the request chooses among: those with constraints, and those with matchers.
 * They are kept by host, and then by place: the node of their leaf, or the number of their matcher.
 */
import type { ReadonlyTree } from '../tree/read.ts'
import { asName, hostName, hostOfRequest } from '../url/host.ts'
import { join, type Query } from '../walk/search.ts'
import type { Candidate, LookupRequest } from './candidates.ts'
import { searchHosts } from './host-patterns.ts'
import { NEVER, tierOf } from './methods.ts'

/** An exact name, the node of a host pattern, or `null` for any host. */
export type HostKey = string | number | null

export interface Variant<T> extends Candidate<T> {
  /** Of every parameter of its host pattern, if one is a wildcard. Other values are used as they are. */
  readonly hostNames: string[] | undefined
}

export class VariantLists<T> {
  /** Each list is best first. */
  readonly byHost = new Map<HostKey, Map<number, Variant<T>[]>>([[null, new Map()]])
  patterns: ReadonlyTree | undefined
  /** Fills in a place's lists if they are missing, as a snapshot's are at first. */
  declare readPlace?: (place: number) => void

  /** The list for a host at a place, which is made if need be. */
  listOf(key: HostKey, place: number): Variant<T>[] {
    const lists = this.byHost.get(key) ?? new Map()
    const list = lists.get(place) ?? []
    this.byHost.set(key, lists.set(place, list))
    return list
  }

  /** The routes at a node that suit the request's host, from the most exact to those that take any. */
  at(place: number, { method, request, url }: LookupRequest): Candidate<T>[] {
    this.readPlace?.(place)
    const { byHost, patterns } = this
    const on = (key: HostKey): Variant<T>[] => byHost.get(key)?.get(place) ?? NONE
    const given = byHost.size > 1 && hostOfRequest(request, url)
    // Most hosts come as they were added, and need no reading.
    const name = typeof given === 'string' && (byHost.has(given) ? given : hostName(given))
    if (!name) return on(null)
    const matching = patterns
      ? this.matching(name, (node, values) => withHost(on(node), method, values))
      : NONE
    return join(join<Candidate<T>>(on(name), matching), on(null))
  }

  /** What `at` gives for each host pattern that matches a name, best first. */
  protected matching(name: string, at: Query<Candidate<T>>['hitsAt']): Candidate<T>[] {
    return searchHosts(this.patterns as ReadonlyTree, name, at)
  }
}

const NONE: never[] = []

/** Routes of other methods are left out now, or they would have a say between patterns that tie. */
function withHost<T>(
  variants: Variant<T>[],
  requested: string | undefined,
  values: string[],
): Candidate<T>[] {
  const candidates: Candidate<T>[] = []
  for (const {
    route,
    method,
    names,
    order,
    constraintCount,
    passes,
    givesWay,
    hostNames,
  } of variants) {
    if (tierOf(method, requested) === NEVER) continue
    const fromHost = hostNames
      ? values.filter((_, at) => hostNames[at] !== '*').map(asName)
      : values
    candidates.push({ route, method, names, order, constraintCount, passes, givesWay, fromHost })
  }
  return candidates
}
