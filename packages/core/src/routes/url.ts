/** The inverse of `find`. A URL is routed before it is returned, so it cannot lead elsewhere. */
import { search } from '../match/search.ts'
import { endpointsAt } from '../match/table.ts'
import { readPath } from '../match/target.ts'
import { type Form, fillForm } from '../pattern/forms.ts'
import { fail, type Hole, type Pattern } from '../pattern/parse.ts'
import { passes } from '../regex/run.ts'
import { hostOf } from '../table/constraints.ts'
import { planHost } from '../table/hosts.ts'
import { orderOf, rank } from '../table/offers.ts'
import type { Plan } from '../table/plan.ts'
import type { Table } from '../table/table.ts'
import type { Route } from '../types.ts'

const DOT_SEGMENT = /(^|\/)\.\.?(\/|$)/

type Scalar = string | number | bigint | boolean

/** `null` and `undefined` stand for no value. A list repeats its key in the query. */
export type UrlParams = Readonly<Record<string, Scalar | readonly Scalar[] | null | undefined>>

export function buildUrl<T>(
  table: Table<T>,
  route: Route<T>,
  params: UrlParams,
  withQuery: boolean,
): string {
  if (route.matcher) throw new TypeError(`No URL can be made from ${route.pattern}.`)
  const plan = table.planOf(route)
  const values = readValues(plan, params, table.settings.allowEmptyParams)
  const form = formFor(plan, values)
  const path = fillForm(form, (hole) => encode(hole, values.get(hole.name) as string))
  // A browser would take "//x" for a host. As data, the second slash gives the same value.
  const url = path.replace(/^\/\//, '/%2F')
  checkReturn(table, route, plan, url, values)
  if (!withQuery) return url

  const host = hostOf(route)
  const inHost = host === undefined ? [] : planHost(host, table.settings).form.holes
  const query = queryOf(params, plan.pattern.holes.concat(inHost))
  return query ? `${url}?${query}` : url
}

function readValues(
  { pattern, checks }: Plan,
  params: UrlParams,
  allowEmpty: boolean,
): Map<string, string> {
  const values = new Map<string, string>()
  for (const hole of pattern.holes) {
    const given = Object.hasOwn(params, hole.name) ? params[hole.name] : undefined
    if (given === undefined || given === null) continue
    if (!isScalar(given)) refuse(pattern, hole, 'must be a string, a finite number or a boolean')
    const value = String(given)
    const check = checks.get(hole.name)
    if (/[\ud800-\udfff]/u.test(value))
      refuse(pattern, hole, 'has a lone surrogate, which no URL can hold')
    if (value === '' && hole.kind === 'param' && !allowEmpty)
      refuse(pattern, hole, 'cannot be empty')
    if (check && !passes(check, value)) {
      refuse(pattern, hole, `is ${JSON.stringify(value)}, which breaks its constraint`)
    }
    values.set(hole.name, value)
  }
  return values
}

function isScalar(given: unknown): given is Scalar {
  return Number.isFinite(given) || /^(string|bigint|boolean)$/.test(typeof given)
}

/** The shortest form with a place for every value. Forms that lack a part come later. */
function formFor({ pattern, forms }: Plan, values: Map<string, string>): Form {
  const isGiven = (hole: Hole): boolean => values.has(hole.name)
  const form = forms
    .filter(({ holes }) => holes.filter(isGiven).length === values.size)
    .reduce((best, next) => (next.holes.length <= best.holes.length ? next : best))
  const missing = form.holes.find((hole) => !isGiven(hole))
  if (missing) fail(pattern, 'MISSING_VALUE', `Give a value for "${missing.name}".`, missing.index)
  return form
}

function encode({ kind }: Hole, value: string): string {
  const encoded = encodeURIComponent(value)
  return kind === 'wildcard' ? encoded.replaceAll('%2F', '/') : encoded
}

/** Rivals with constraints are left out: whether they win depends on a request. */
function checkReturn<T>(
  table: Table<T>,
  route: Route<T>,
  plan: Plan,
  url: string,
  values: Map<string, string>,
): void {
  const nodes = table.nodesOf(plan)
  const hitsAt = (
    node: number,
    found: string[],
  ): { route: Route<T>; order: number; found?: Map<string, string> }[] => {
    const index = nodes.indexOf(node)
    if (index < 0) return rank(endpointsAt(table, node), route.method)
    const order = orderOf(table.routes.get(route) as number, index)
    const { holes } = plan.forms[index]
    return [{ route, order, found: new Map(holes.map(({ name }, at) => [name, found[at]])) }]
  }
  const path = readPath(url, table.settings)
  const query = { hitsAt, all: false, paramLimit: table.settings.maxParamLength }
  const [hit] = typeof path === 'string' ? search(table.tree, path, query) : []
  const { pattern } = plan
  const changed = pattern.holes.find(({ name }) => hit?.found?.get(name) !== values.get(name))
  if (hit?.found && !changed && !DOT_SEGMENT.test(url)) return

  const dotted = pattern.holes.find(({ name }) => DOT_SEGMENT.test(values.get(name) ?? ''))
  const outcome = dotted
    ? 'has a dot segment, which clients and routers resolve'
    : hit?.found
      ? `would be read as ${JSON.stringify(Object.fromEntries(hit.found))}`
      : `would match ${hit ? `${hit.route.method} ${hit.route.pattern}` : 'no route'}`
  const reason = `These values could not come back: ${url.slice(0, 200)} ${outcome}.`
  fail(pattern, 'BAD_VALUE', reason, (dotted ?? changed)?.index ?? 0)
}

function queryOf(params: UrlParams, taken: Hole[]): string {
  const query = new URLSearchParams()
  for (const [name, given] of Object.entries(params)) {
    if (given === undefined || given === null || taken.some((hole) => hole.name === name)) continue
    for (const item of [given].flat()) {
      if (!isScalar(item)) throw new TypeError(`The value of "${name}" has no form in a query.`)
      query.append(name, String(item))
    }
  }
  return String(query)
}

function refuse(pattern: Pattern, { name, index }: Hole, fault: string): never {
  return fail(pattern, 'BAD_VALUE', `The value of "${name}" ${fault}.`, index)
}
