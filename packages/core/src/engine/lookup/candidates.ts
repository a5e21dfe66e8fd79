/**
 * Chooses among routes of one shape: by method, then the one with more constraints, then the more
 * exact host, then as the constraints compare, then the one that drops no optional part, and last in the order of adding.
 */
import { MAX_FORMS } from '../base/limits.ts'
import type { Match, RequestFacts, Route } from '../base/types.ts'
import { NEVER, tierOf } from './methods.ts'
import type { NameLists } from './params.ts'

/** One form of one route. */
export interface Candidate<T> {
  readonly route: Route<T>
  /** The route's. A copy here saves a cache miss for each route of another method. */
  readonly method: string
  /** The number of its list of names: those of the path, and then those of the host. */
  readonly names: number
  /** Lower was added earlier. */
  readonly order: number
  readonly constraintCount?: number
  /** Runs those of them that are a user's code. */
  readonly passes?: (request: unknown) => unknown
  /** Whether it comes after a route that is otherwise its equal. See router/globstar.ts. */
  readonly givesWay?: boolean
  /** What its host pattern captured, once one has matched. */
  readonly fromHost?: string[]
}

export interface Hit<T> extends Match<T> {
  order: number
}

/** What a lookup asks, besides its path. */
export interface LookupRequest {
  /** Without one, the routes of every method count. */
  method: string | undefined
  url: string
  request: RequestFacts
  /** If not, the best hit is enough. */
  all: boolean
  paramLimit: number
  /** A node whose routes have all refused the request, and are not asked again. */
  refusedAt: number
}

/** A serial number counts calls of `add`. The routes of a list of methods share one. */
export function orderOf(serial: number, form: number): number {
  return serial * MAX_FORMS + form
}

export function serialOf(order: number): number {
  return Math.floor(order / MAX_FORMS)
}

/** Whether a form lacks an optional part. It loses its path to a route that spells it out. */
export function isShortened(order: number): boolean {
  return order % MAX_FORMS > 0
}

/** The candidates that take a method, best first. Equals keep their order, so the last three rules are the caller's. */
export function rank<O extends Candidate<unknown>>(
  candidates: O[],
  method: string | undefined,
): O[] {
  const ranked: O[] = []
  // An insertion sort: `sort` on two routes costs more than the rest of a lookup.
  for (const candidate of candidates) {
    const tier = tierOf(candidate.method, method)
    if (tier === NEVER) continue
    let at = ranked.length
    for (; at > 0; at--) {
      const other = ranked[at - 1]
      const lead =
        tierOf(other.method, method) - tier ||
        (candidate.constraintCount ?? 0) - (other.constraintCount ?? 0) ||
        Number(!candidate.givesWay) - Number(!other.givesWay) ||
        // Routes with constraints come in their order.
        (candidate.constraintCount ? 0 : +isShortened(other.order) - +isShortened(candidate.order))
      if (lead <= 0) break
      ranked[at] = other
    }
    ranked[at] = candidate
  }
  return ranked
}

/** The candidates that the request passes, as hits. `values` are those of the path. */
export function hitsAmong<T>(
  candidates: Candidate<T>[],
  asked: LookupRequest,
  values: string[],
  nameLists: NameLists,
): Hit<T>[] {
  const hits: Hit<T>[] = []
  for (const { route, names, order, passes, fromHost } of rank(candidates, asked.method)) {
    if (passes && !passes(asked.request)) continue
    const all = fromHost ? [...values, ...fromHost] : values
    hits.push({ value: route.value, params: nameLists.paramsOf(names, all), route, order })
    if (!asked.all) break
  }
  return hits
}
