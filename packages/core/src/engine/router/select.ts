/** Finds the routes that `has`, `remove` and `replace` speak of. */

import type { Matcher, Route, RouteOptions } from '../base/types.ts'
import { haveSameTests } from '../lookup/constraints.ts'
import { readMethods } from '../lookup/methods.ts'
import { whereOf } from '../table/plan.ts'
import { type Methods, readTerms } from './define.ts'
import type { Registry } from './registry.ts'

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
  return registry
    .like(wanted, Boolean(options))
    .filter((route) => methods.includes(route.method) && (!options || fitsOptions(route)))
    .filter((route) => typeof path !== 'function' || route.matcher === path)
}
