/** Adds and removes the routes that lookup/variants.ts chooses among. */

import { HOST_SETTINGS } from '../base/settings.ts'
import type { Route } from '../base/types.ts'
import type { Candidate } from '../lookup/candidates.ts'
import { comesBefore, countConstraints, haveSameTests } from '../lookup/constraints.ts'
import { namesOf } from '../lookup/params.ts'
import { VariantLists } from '../lookup/variants.ts'
import { Tree } from '../tree/tree.ts'
import { asName } from '../url/host.ts'
import type { HostPlan } from './plan-host.ts'

export class Variants<T> extends VariantLists<T> {
  declare patterns: Tree | undefined

  /** Puts a route in, unless one has its method and constraints. Then it returns that one. */
  add(
    place: number,
    { route, params, order }: Candidate<T>,
    host?: HostPlan,
    givesWay = false,
  ): Route<T> | undefined {
    const key = host && this.#keyOf(host)
    const list = this.listOf(key, place)
    const weight = countConstraints(route) - (givesWay ? 0.5 : 0)
    const rival = list.find(
      (other) =>
        other.weight === weight &&
        other.route.method === route.method &&
        haveSameTests(other.route, route),
    )
    if (rival && !givesWay) return rival.route
    const beaten = list.findIndex((other) => comesBefore(route, other.route))
    const parameters = host?.form.parameters
    const hostNames = parameters?.some(({ kind }) => kind === 'wildcard')
      ? namesOf(parameters)
      : undefined
    list.splice(beaten < 0 ? list.length : beaten, 0, { route, params, order, weight, hostNames })
    this.count(key, place, 1)
    return undefined
  }

  remove(place: number, route: Route<T>, host?: HostPlan): void {
    const key = host && this.#keyOf(host)
    const list = this.listOf(key, place)
    const at = list.findIndex((variant) => variant.route === route)
    if (at < 0) return
    list.splice(at, 1)
    this.count(key, place, -1)
  }

  #keyOf({ form, checks }: HostPlan): string | number {
    if (form.parameters.length === 0) return asName(form.texts[0].slice(1))
    this.patterns ??= new Tree(HOST_SETTINGS)
    return this.patterns.reach(form, checks)
  }
}
