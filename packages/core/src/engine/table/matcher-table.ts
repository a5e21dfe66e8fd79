/** Adds and removes the routes that lookup/matchers.ts tries. */

import type { Route } from '../base/types.ts'
import { orderOf } from '../lookup/candidates.ts'
import { type CompiledMatcher, MatcherList } from '../lookup/matchers.ts'
import type { ReadonlyTable } from '../lookup/readonly-table.ts'
import { fail, namesOf } from '../pattern/parse.ts'
import { deciderOf, type Lock, testOf } from './callbacks.ts'
import { compileMatcher } from './compile-matcher.ts'
import { whereOf } from './plan.ts'
import type { HostPlan } from './plan-host.ts'
import type { VariantTable } from './variant-table.ts'

export class MatcherTable<T> extends MatcherList<T, VariantTable<T>> {
  #places = 0

  add(
    route: Route<T>,
    serial: number,
    host: HostPlan | undefined,
    table: ReadonlyTable<T> & Lock,
  ): void {
    const key = route.pattern + whereOf(route, namesOf(host?.form.parameters ?? []))
    const shape = this.#shapeLike(route, key) ?? {
      ...compileMatcher(route, table.settings, this.#places++),
      key,
      decide: deciderOf(route, table),
    }
    const names = table.nameLists.numberOf(host?.names ?? [])
    const candidate = { route, names, order: orderOf(serial, 0), passes: testOf(route, table) }
    if (this.variants.add(shape.place, candidate, host)) {
      const reason = `${route.method} ${route.pattern} is there already. Change or remove one.`
      fail({ source: route.pattern }, 'CONFLICT', reason, 0)
    }
    this.shapes.set(route, shape)
    this.firsts = undefined
  }

  remove(route: Route<T>, host: HostPlan | undefined): void {
    this.variants.remove((this.shapes.get(route) as CompiledMatcher).place, route, host)
    this.shapes.delete(route)
    this.firsts = undefined
  }

  /** A pattern spells out its RegExp, but only names its function. */
  #shapeLike({ matcher }: Route<T>, key: string): CompiledMatcher | undefined {
    for (const [route, shape] of this.shapes) {
      if (shape.key === key && (typeof matcher !== 'function' || route.matcher === matcher))
        return shape
    }
    return undefined
  }
}
