import type { Matcher, RouteOptions } from '../base/types.ts'
import { hostOf } from '../lookup/constraints.ts'
import { foreignHost, foreignMethod, foreignSyntax } from '../pattern/spellings.ts'
import { defineRoutes, type Methods, readTerms } from './define.ts'
import type { Registry } from './registry.ts'

export function addRoute<T, R>(
  registry: Registry<T>,
  prefix: string,
  method: Methods,
  pattern: string | Matcher<R>,
  value: T,
  options?: RouteOptions<R>,
): void {
  const terms = readTerms(prefix, pattern, options)
  const mayBePlain = !(terms.where || terms.constraints || terms.matcher)
  if (mayBePlain && registry.addIfPlain(method as string, terms.pattern, terms.name, value)) return
  const routes = defineRoutes(method, terms, value, registry.table.settings)
  if (!terms.matcher) registry.report(foreignSyntax(pattern as string))
  registry.report(foreignHost(hostOf(terms)))
  for (const route of routes) registry.report(foreignMethod(route.method, route.pattern))
  registry.add([routes])
}
