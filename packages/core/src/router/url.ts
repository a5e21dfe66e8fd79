/** The inverse of `find`. A URL is routed before it is returned, so it cannot lead elsewhere. */

import type { Params, Route } from '../base/types.ts'
import { type Plan, whereOf } from '../build/plan.ts'
import type { Table } from '../build/table.ts'
import { type Candidate, rank } from '../lookup/candidates.ts'
import { countConstraints, haveSameTests, hostOf } from '../lookup/constraints.ts'
import { lookupRequest } from '../lookup/full-search.ts'
import { endpointsAt } from '../lookup/readonly-table.ts'
import { fillForm } from '../pattern/forms.ts'
import { passes } from '../regex/run.ts'
import { asName } from '../url/host.ts'
import { readPath } from '../url/target.ts'
import { search } from '../walk/search.ts'
import { type Filled, fill, isScalar, ownValue, refuse, refuseReturn } from './fill.ts'

/** `routes` share a name. The first that takes the values is used, or else the first one's error. */
export function buildUrl<T>(
  table: Table<T>,
  routes: Route<T>[],
  params: object,
  withQuery: boolean,
): string {
  const errors = new Map<string, unknown>()
  for (const route of routes) {
    // Another method would take the same values, and hide what the first one's rival does to them.
    const terms = whereOf(route) + hostOf(route)
    try {
      if (!errors.has(terms)) return urlOf(table, route, params, withQuery)
    } catch (error) {
      errors.set(terms, error)
    }
  }
  throw [...errors.values()][0]
}

function urlOf<T>(table: Table<T>, route: Route<T>, params: object, withQuery: boolean): string {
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
  // Where the host's values are not given, any that fit will do.
  const host =
    hostPlan &&
    asName(
      fillForm(hostPlan.form, ({ name }) =>
        String(ownValue(params, name) ?? hostPlan.checks.get(name)?.example ?? 'x'),
      ).slice(1),
    )
  checkReturn(table, route, plan, filled, host)

  const taken = pattern.parameters.concat(hostPlan?.form.parameters ?? [])
  const query = new URLSearchParams()
  for (const [name, given] of withQuery ? Object.entries(params) : []) {
    if (taken.some((parameter) => parameter.name === name)) continue
    for (const item of [given ?? []].flat()) {
      if (!isScalar(item)) throw new TypeError(`The value of "${name}" has no form in a query.`)
      query.append(name, String(item))
    }
  }
  return filled.path + `?${query}`.replace(/\?$/, '')
}

/** Rivals with constraints of their own, other than a host, are left out: a request decides on those. */
function checkReturn<T>(
  table: Table<T>,
  route: Route<T>,
  plan: Plan,
  { path, values }: Filled,
  host: string | undefined,
): void {
  const asked = lookupRequest(table, route.method, path, { host }, false)
  const counts = ({ route: other }: Candidate<T>): boolean =>
    haveSameTests(other, route) || countConstraints(other) === Number(hostOf(other) !== undefined)
  const hitsAt = (node: number, found: string[]): (Candidate<T> & { found: Params })[] =>
    rank(
      [...(table.variants?.at(node, asked) ?? []), ...endpointsAt(table, node)].filter(counts),
      route.method,
    ).map((candidate) => ({
      ...candidate,
      found: table.nameLists.paramsOf(candidate.names, found),
    }))
  const key = readPath(path, table.settings)
  const [hit] = typeof key === 'string' ? search(table.tree, key, { ...asked, hitsAt }) : []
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
