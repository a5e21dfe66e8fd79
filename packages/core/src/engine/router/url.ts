/** The inverse of `find`. A URL is routed before it is returned, so it cannot lead elsewhere. */

import { checkKeys } from '../base/settings.ts'
import type { Params, Route } from '../base/types.ts'
import { type Candidate, rank } from '../lookup/candidates.ts'
import { countConstraints, haveSameTests, hostOf } from '../lookup/constraints.ts'
import { lookupRequest } from '../lookup/full-search.ts'
import { endpointsAt } from '../lookup/readonly-table.ts'
import type { HostKey } from '../lookup/variants.ts'
import { namesOf } from '../pattern/parse.ts'
import { passes } from '../regex/run.ts'
import { type Plan, whereOf } from '../table/plan.ts'
import type { HostPlan } from '../table/plan-host.ts'
import type { Table } from '../table/table.ts'
import { asName } from '../url/host.ts'
import { readPath } from '../url/target.ts'
import { search } from '../walk/search.ts'
import {
  type Filled,
  fill,
  isScalar,
  ownValue,
  refuse,
  refuseReturn,
  type UrlOptions,
} from './fill.ts'
import type { Registry } from './registry.ts'

/** `routes` share a name. The first that takes the values is used, or else the first one's error. */
function buildUrl<T>(
  table: Table<T>,
  routes: Route<T>[],
  params: object,
  query: UrlOptions['query'],
): string {
  const errors = new Map<string, unknown>()
  for (const route of routes) {
    // Another method would take the same values, and hide what the first one's rival does to them.
    const terms = whereOf(route) + hostOf(route)
    try {
      if (!errors.has(terms)) return urlOf(table, route, params, query)
    } catch (error) {
      errors.set(terms, error)
    }
  }
  throw [...errors.values()][0]
}

function urlOf<T>(
  table: Table<T>,
  route: Route<T>,
  params: object,
  query: UrlOptions['query'],
): string {
  if (route.matcher) throw new TypeError(`No URL can be made from ${route.pattern}.`)
  const plan = table.planOf(route)
  const { pattern, forms, checks } = plan
  const filled = fill(pattern, forms, params, table.settings.allowEmptyParams)
  for (const parameter of pattern.parameters) {
    const value = filled.values.get(parameter.name)
    const check = checks.get(parameter.name)
    if (check && value !== undefined && !passes(check, value)) {
      refuse(pattern, parameter, `is ${JSON.stringify(value)}, which breaks its constraint`)
    }
  }
  const hostPlan = table.hostPlanOf(route)
  checkReturn(table, route, plan, filled, variantsFor(table, route.method, hostPlan, params))

  const taken = pattern.parameters.concat(hostPlan?.form.parameters ?? [])
  const fields = new URLSearchParams()
  const leftovers = Object.entries(query === true ? params : {}).filter(
    ([name]) => !namesOf(taken).includes(name),
  )
  for (const [name, given] of [...leftovers, ...fieldsOf(query)]) {
    for (const item of [given ?? []].flat()) {
      if (!isScalar(item)) throw new TypeError(`The value of "${name}" has no form in a query.`)
      fields.append(name, String(item))
    }
  }
  return filled.path + `?${fields}`.replace(/\?$/, '')
}

/** `URLSearchParams` reads every other form of a query, but would join a list in a plain object. */
function fieldsOf(query: unknown): [string, unknown][] {
  const isIterable = Symbol.iterator in Object(query)
  return isIterable ? [...new URLSearchParams(query as string)] : Object.entries(query ?? {})
}

/**
 * The routes with constraints that a URL meets at a node. Missing values of the host are made up so
 * that no text equals them, which leaves the rivals that take any value. A constraint may refuse
 * what was made up, and then the route's own host is counted first.
 */
function variantsFor<T>(
  table: Table<T>,
  method: string,
  plan: HostPlan | undefined,
  params: object,
): (node: number) => Candidate<T>[] {
  const { variants } = table
  let own: HostKey | undefined
  const values = plan?.form.parameters.map(({ name, kind }) => {
    const given = name === '*' ? undefined : ownValue(params, name)
    if (given === undefined && plan.checks.has(name)) own = variants?.keyOf(plan)
    return given ?? (kind === 'param' ? '~~' : '~.~.~.~')
  })
  const host = values && asName(String.raw({ raw: plan?.form.texts ?? [] }, ...values)).slice(1)
  return (node) => [
    ...(variants?.byHost.get(own as HostKey)?.get(node) ?? []),
    ...(variants?.at(node, lookupRequest(table, method, '', { host }, false)) ?? []),
  ]
}

/** Rivals with constraints of their own, other than a host, are left out: a request decides on those. */
function checkReturn<T>(
  table: Table<T>,
  route: Route<T>,
  plan: Plan,
  { path, values }: Filled,
  variantsAt: (node: number) => Candidate<T>[],
): void {
  const counts = ({ route: other }: Candidate<T>): boolean =>
    haveSameTests(other, route) || countConstraints(other) === Number(hostOf(other) !== undefined)
  const hitsAt = (node: number, found: string[]): (Candidate<T> & { found: Params })[] =>
    rank([...variantsAt(node), ...endpointsAt(table, node)].filter(counts), route.method).map(
      (candidate) => ({ ...candidate, found: table.nameLists.paramsOf(candidate.names, found) }),
    )
  const key = readPath(path, table.settings)
  const query = { hitsAt, all: false, paramLimit: table.settings.maxParamLength }
  const [hit] = typeof key === 'string' ? search(table.tree, key, query) : []
  const { pattern } = plan
  const found = new Map(Object.entries(hit?.found ?? {}))
  // As in Rails, a file's extension may come back as the format, and a format as part of an id.
  const [name, format] = plan.dottedValue ?? ['', '']
  for (const side of [values, found]) {
    if (side.has(format)) side.set(name, `${side.get(name)}.${side.get(format)}`)
    side.delete(format)
  }
  const changed = pattern.parameters.find(({ name }) => found.get(name) !== values.get(name))
  if (hit?.route.name !== route.name) {
    refuseReturn(
      pattern,
      path,
      `would match ${hit ? `${hit.route.method} ${hit.route.pattern}` : 'no route'}`,
      changed,
    )
  }
  if (changed) refuseReturn(pattern, path, `would be read as ${JSON.stringify(hit.found)}`, changed)
}

export function urlByName<T>(
  registry: Registry<T>,
  name: string,
  params: object | undefined,
  options: UrlOptions = {},
): string {
  checkKeys(options, ['query'], 'url option')
  const routes = registry.named(name)
  if (routes.length === 0) throw new RangeError(`No route is named "${String(name)}".`)
  return buildUrl(registry.table, routes, params ?? {}, options.query)
}
