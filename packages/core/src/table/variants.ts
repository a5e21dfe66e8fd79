/**
 * The routes that the request chooses among: those with constraints, and those with matchers.
 * They are kept by host, and then by place: the node of their leaf, or the number of their matcher.
 *
 * An exact host is a key of a map, and host patterns share one tree.
 */
import { join, search } from '../match/search.ts'
import { authorityOf } from '../match/target.ts'
import { readSettings, UNLIMITED } from '../settings.ts'
import { Tree } from '../tree/tree.ts'
import type { Route } from '../types.ts'
import { comesBefore, countConstraints, haveSameTests } from './constraints.ts'
import { asName, asPath, type HostPlan, hostName, hostValues } from './hosts.ts'
import type { Inquiry, Offer } from './offers.ts'

interface Variant<T> extends Offer<T> {
  /** Only if it has a wildcard. Other values are used as they are. */
  readonly host: HostPlan | undefined
}

/** By place. Each list is best first. */
type Lists<T> = Map<number, Variant<T>[]>

export class Variants<T> {
  readonly #anyHost: Lists<T> = new Map()
  /** By exact name, or by a pattern's node in `#patterns`. */
  readonly #byHost = new Map<string | number, Lists<T>>()
  #patterns: Tree | undefined
  /** By place: how many routes it has, and how many of those have a host pattern. */
  readonly counts = new Map<number, number>()
  readonly #patternCounts = new Map<number, number>()

  /** Puts a route in, unless one has its method and constraints. Then it returns that one. */
  add(place: number, { route, params, order }: Offer<T>, host?: HostPlan): Route<T> | undefined {
    const key = host && this.#keyOf(host)
    const lists = key === undefined ? this.#anyHost : (this.#byHost.get(key) ?? new Map())
    const list: Variant<T>[] = lists.get(place) ?? []
    const rival = list.find(
      (other) => other.route.method === route.method && haveSameTests(other.route, route),
    )
    if (rival) return rival.route
    const weight = countConstraints(route)
    const beaten = list.findIndex((other) => comesBefore(route, other.route))
    const hasWildcard = host?.form.holes.some(({ kind }) => kind === 'wildcard')
    const variant = { route, params, order, weight, host: hasWildcard ? host : undefined }
    list.splice(beaten < 0 ? list.length : beaten, 0, variant)
    lists.set(place, list)
    if (key !== undefined) this.#byHost.set(key, lists)
    count(this.counts, place, 1)
    if (typeof key === 'number') count(this.#patternCounts, place, 1)
    return undefined
  }

  remove(place: number, route: Route<T>, host?: HostPlan): void {
    const key = host && this.#keyOf(host)
    const lists = key === undefined ? this.#anyHost : this.#byHost.get(key)
    const list = lists?.get(place) ?? []
    const at = list.findIndex((variant) => variant.route === route)
    if (at >= 0) {
      list.splice(at, 1)
      count(this.counts, place, -1)
      if (typeof key === 'number') count(this.#patternCounts, place, -1)
    }
    if (list.length === 0) lists?.delete(place)
    if (key === undefined || lists?.size) return
    this.#byHost.delete(key)
    if (typeof key === 'number') this.#patterns?.prune(key)
  }

  /** Those at a place that suit the request's host, from the most exact to those that take any. */
  at(place: number, { request, url }: Inquiry): Offer<T>[] {
    const anyHost = this.#anyHost.get(place) ?? []
    if (this.#byHost.size === 0 || anyHost.length === this.counts.get(place)) return anyHost
    const given = request.host ?? authorityOf(url)
    // Most hosts come as they were added, and need no reading.
    let lists = typeof given === 'string' ? this.#byHost.get(given) : undefined
    const name = lists ? given : hostName(given)
    if (name === undefined) return anyHost
    if (name !== given) lists = this.#byHost.get(name)
    let offers: Offer<T>[] = lists?.get(place) ?? []
    if (this.#patternCounts.has(place)) offers = join(offers, this.#matching(place, name))
    return join(offers, anyHost)
  }

  #matching(place: number, name: string): Offer<T>[] {
    const hitsAt = (node: number, values: string[]): Offer<T>[] =>
      this.#byHost
        .get(node)
        ?.get(place)
        ?.map(({ route, params, order, weight, host }) => {
          return {
            route,
            params,
            order,
            weight,
            fromHost: host ? hostValues(host, values) : values,
          }
        }) ?? []
    const query = { hitsAt, all: true, paramLimit: UNLIMITED }
    return search(this.#patterns as Tree, `/${asPath(name)}`, query)
  }

  #keyOf({ form, checks }: HostPlan): string | number {
    if (form.holes.length === 0) return asName(form.texts[0].slice(1))
    this.#patterns ??= new Tree(readSettings({}))
    return this.#patterns.reach(form, checks)
  }
}

function count(counts: Map<number, number>, place: number, change: number): void {
  const total = (counts.get(place) ?? 0) + change
  if (total > 0) counts.set(place, total)
  else counts.delete(place)
}
