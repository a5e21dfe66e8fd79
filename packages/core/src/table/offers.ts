/**
 * Chooses among routes of one shape: by method, then the one with more constraints, then the more
 * exact host, then as the constraints compare, and last in the order of adding.
 */
import { MAX_FORMS } from '../limits.ts'
import type { Match, Params, Route } from '../types.ts'
import { countConstraints, passesTests } from './constraints.ts'
import { NEVER, tierOf } from './methods.ts'
import type { ParamsBuilder } from './params.ts'

/** One form of one route. */
export interface Offer<T> {
  readonly route: Route<T>
  readonly params: ParamsBuilder
  /** Lower was added earlier. */
  readonly order: number
  /** What the host captured, once one has matched. */
  readonly fromHost?: Params
}

export interface Hit<T> extends Match<T> {
  order: number
}

/** A lookup that takes the long way. */
export interface Inquiry {
  /** Without one, the routes of every method count. */
  method: string | undefined
  request: unknown
  readHost(): string | undefined
  /** If not, the best hit is enough. */
  all: boolean
  paramLimit: number
}

/** A serial number counts calls of `add`. The routes of a list of methods share one. */
export function orderOf(serial: number, form: number): number {
  return serial * MAX_FORMS + form
}

export function serialOf(order: number): number {
  return Math.floor(order / MAX_FORMS)
}

/** Those that take a method, best first. The sort is stable, so the last three rules are the caller's. */
export function rank<O extends Offer<unknown>>(offers: O[], method: string | undefined): O[] {
  if (method === undefined) return offers
  const tier = ({ route }: O): number => tierOf(route.method, method)
  const taking = offers.filter((offer) => tier(offer) !== NEVER)
  // Sorting even one costs more than the rest of this.
  if (taking.length < 2) return taking
  return taking.sort(
    (a, b) => tier(a) - tier(b) || countConstraints(b.route) - countConstraints(a.route),
  )
}

/** The offers that the request passes, as hits. */
export function hitsAmong<T>(
  offers: Offer<T>[],
  { method, request, all }: Inquiry,
  paramsOf: (offer: Offer<T>) => Params,
): Hit<T>[] {
  const hits: Hit<T>[] = []
  for (const offer of rank(offers, method)) {
    const { route, order, fromHost } = offer
    if (!passesTests(route, request)) continue
    const params = fromHost ? { ...paramsOf(offer), ...fromHost } : paramsOf(offer)
    hits.push({ value: route.value, params, route, order })
    if (!all) break
  }
  return hits
}
