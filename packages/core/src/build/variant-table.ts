/** Adds and removes the routes that lookup/variants.ts chooses among. */
import { DEFAULTS } from '../base/settings.ts'
import type { Route } from '../base/types.ts'
import type { Candidate } from '../lookup/candidates.ts'
import { comesBefore, countConstraints, haveSameTests } from '../lookup/constraints.ts'
import { type HostKey, type Place, VariantLists } from '../lookup/variants.ts'
import { namesOf } from '../pattern/parse.ts'
import { Tree } from '../tree/tree.ts'
import { asName } from '../url/host.ts'
import type { HostPlan } from './plan-host.ts'

export class VariantTable<T> extends VariantLists<T> {
  declare patterns: Tree | undefined

  /** Puts a route in, unless one has its method and constraints. Then it returns that one. */
  add(
    place: number,
    { route, names, order, givesWay = false }: Candidate<T>,
    host?: HostPlan,
  ): Route<T> | undefined {
    const list = this.listOf(place, host && this.keyOf(host))
    const constraintCount = countConstraints(route)
    // The lookup ranks by these two first, so no other route has a say in this one's place.
    const peers = list.filter(
      (other) => other.route.method === route.method && other.constraintCount === constraintCount,
    )
    const rival = peers.find((other) => !other.givesWay && haveSameTests(other.route, route))
    if (rival && !givesWay) return rival.route
    const beaten = peers.find((other) => comesBefore(route, other.route))
    const parameters = host?.form.parameters
    const hostNames = parameters?.some(({ kind }) => kind === 'wildcard')
      ? namesOf(parameters)
      : undefined
    const variant = { route, names, order, constraintCount, givesWay, hostNames }
    list.splice(beaten ? list.indexOf(beaten) : list.length, 0, variant)
    return undefined
  }

  remove(place: number, route: Route<T>, host?: HostPlan): void {
    const key = host && this.keyOf(host)
    const list = this.listOf(place, key)
    const at = list.findIndex((variant) => variant.route === route)
    if (at >= 0) list.splice(at, 1)
    const { anyHost, byHost } = this.places.get(place) as Place<T>
    if (list.length === 0) byHost.delete(key as HostKey)
    if (anyHost.length + byHost.size === 0) this.places.delete(place)
  }

  keyOf({ form, checks }: HostPlan): HostKey {
    if (form.parameters.length === 0) return asName(form.texts[0].slice(1))
    this.patterns ??= new Tree(DEFAULTS, true)
    return this.patterns.reach(form, checks)
  }
}
