/** Finds the routes that `has`, `remove` and `replace` speak of. */

import type { Matcher, Route, RouteOptions } from '../base/types.ts'
import { haveSameTests, hostOf } from '../lookup/constraints.ts'
import { readMethods } from '../lookup/methods.ts'
import { whereOf } from '../table/plan.ts'
import { type Methods, readTerms, type Terms } from './define.ts'
import { enter, type Index, type Registry } from './registry.ts'

export type Selector<R> =
  [name: string] | [method: Methods, pattern: string | Matcher<R>, options?: RouteOptions<R>]

/** Without options, a pattern stands for its routes with any `where` and constraints. */
export function select<T, R>(registry: Registry<T>, selector: Selector<R>): Route<T>[] {
  if (selector.length === 1) return registry.named(selector[0])
  const [method, path, options] = selector
  const methods = readMethods(method)
  const wanted = readTerms('', path, options)
  const fitsOptions = (route: Route<T>): boolean =>
    haveSameTests(route, wanted) &&
    whereOf(route) === whereOf(wanted) &&
    route.name === (wanted.name ?? route.name)
  return like(registry, wanted, Boolean(options))
    .filter((route) => methods.includes(route.method) && (!options || fitsOptions(route)))
    .filter((route) => typeof path !== 'function' || route.matcher === path)
}

/** By the keys of `keysOf`. Each is made when first asked for, since most tables are only added to. */
const indexes = new WeakMap<object, Index<unknown>>()

/** The routes with a pattern: on any host, or with `isExact` on this one's alone. */
function like<T>(registry: Registry<T>, terms: Terms, isExact: boolean): Route<T>[] {
  const index = (indexes.get(registry) ?? new Map()) as Index<T>
  if (!registry.onChange) {
    indexes.set(registry, index)
    registry.onChange = (change, route) => {
      for (const key of keysOf(route)) change(index, key, route)
    }
    for (const route of registry.table.routes.keys()) registry.onChange(enter, route)
  }
  return [...(index.get(keysOf(terms)[Number(isExact)]) ?? [])]
}

/** A pattern alone, and with its host. No pattern starts with a space. */
function keysOf(terms: Terms): string[] {
  return [terms.pattern, ` ${JSON.stringify(hostOf(terms))} ${terms.pattern}`]
}
