/** What each command does with its routers. */
import process from 'node:process'
import { type Route, Router } from '@trieway/core'
import { checkRoutes, diffRoutes, explain, listRoutes, OrderedTable } from '@trieway/core/inspect'
import { toSnapshot } from '@trieway/core/snapshot'
import type { Input } from './input.ts'
import { orderedMatch, orderedRoutes } from './ordered-commands.ts'
import {
  type Cell,
  type Colour,
  count,
  fieldsOf,
  paramRows,
  type Result,
  table,
  titleOf,
} from './output.ts'
import { writeAtomically } from './write-atomically.ts'

type Table = Input['table']

const COLOURS: Record<string, Colour> = {
  unreachable: 'red',
  lost: 'red',
  moved: 'red',
  gained: 'green',
}

const kindCell = (kind: string): Cell => [kind, COLOURS[kind] ?? 'yellow']
const fieldsOrNull = (route: Route<unknown> | null): unknown => route && fieldsOf(route)

export function snapshot(router: Table, out: string): Result {
  if (!(router instanceof Router))
    throw new Error("An App's handlers are code, which no snapshot can hold.")
  const bytes = toSnapshot(router)
  // With a listener, a signal waits until the draft is gone.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {})
  writeAtomically(out, bytes)
  const { length } = router.routes
  const line = `Wrote ${count(length, 'route')} to ${out} (${bytes.length} bytes).`
  return { lines: [line], data: { routes: length, out, bytes: bytes.length }, fails: false }
}

export function routes(router: Table): Result {
  if (router instanceof OrderedTable) return orderedRoutes(router)
  const data = listRoutes(router).map(fieldsOf)
  const rows = data.map(
    ({ method, pattern, host = '', name, value, where = {}, constraints = [] }): Cell[] => {
      const conditions = [
        ...Object.entries(where).map(([key, given]) => `:${key}=${given.join('|')}`),
        ...constraints,
      ]
      const label = name ?? (value === `${method} ${pattern}` ? '' : (value ?? ''))
      return [[method, 'cyan'], pattern, host, conditions.join(' '), [label, 'dim']]
    },
  )
  return { lines: table(rows), data, fails: false }
}

export function match(
  router: Table,
  method: string,
  url: string,
  host: string | undefined,
): Result {
  if (router instanceof OrderedTable) return orderedMatch(router, method, url)
  const { match, miss, others } = explain(router, method, url, { host })
  const allow = miss?.status === 405 ? ` It allows ${miss.allow.join(', ')}.` : ''
  const head: Cell[] = match
    ? [['match', 'green'], titleOf(match.route)]
    : [[`${miss?.status}`, 'red'], `No route matches.${allow}`]
  const rest = others.map(({ route, reason }): Cell[] => [
    ['not', 'yellow'],
    titleOf(route),
    reason,
  ])
  return {
    lines: table([head, ...paramRows(match?.params), ...rest]),
    data: {
      match: match && { route: fieldsOf(match.route), params: match.params },
      miss,
      others: others.map(({ route, reason }) => ({ route: fieldsOf(route), reason })),
    },
    fails: !match,
  }
}

export function check(router: Table): Result {
  const findings = checkRoutes(router)
  const dead = findings.filter(({ kind }) => kind === 'unreachable').length
  const likely = findings.filter(({ isLikelyDead }) => isLikelyDead).length
  const rows = findings.map(({ kind, route, rival, reason, isLikelyDead }): Cell[] => {
    const place = rival && fieldsOf(rival).place
    return [
      isLikelyDead ? [kind, 'red'] : kindCell(kind),
      titleOf(route),
      [fieldsOf(route).place ?? '', 'dim'],
      place ? `${reason.slice(0, -1)} (${place}).` : reason,
    ]
  })
  const all =
    router instanceof OrderedTable
      ? router.routes.filter(({ isMiddleware }) => !isMiddleware)
      : listRoutes(router)
  const shadowed = likely > 0 ? ` ${likely} shadowed by a parameter,` : ''
  const summary = `${count(all.length, 'route')}: ${dead} unreachable,${shadowed} ${count(findings.length - dead - likely, 'other finding')}.`
  return {
    lines: [...table(rows), summary],
    data: findings.map((found) => ({
      ...found,
      route: fieldsOf(found.route),
      rival: found.rival && fieldsOf(found.rival),
    })),
    fails: dead + likely > 0,
  }
}

export function diff(old: Table, now: Table): Result {
  const changes = diffRoutes(old, now)
  const rows = changes.map(
    ({ kind, method, example, host = '', before, after, reason }): Cell[] => [
      kindCell(kind),
      example === undefined ? '' : `${method} ${host}${example}`,
      before || after ? `${titleOf(before) || 'nothing'} -> ${titleOf(after) || 'nothing'}` : '',
      reason ?? '',
    ],
  )
  const counts = ['lost', 'moved', 'gained', 'unknown'].map(
    (kind) => `${changes.filter((change) => change.kind === kind).length} ${kind}`,
  )
  return {
    lines: [...table(rows), `${counts.join(', ')}.`],
    data: changes.map((change) => ({
      ...change,
      before: fieldsOrNull(change.before),
      after: fieldsOrNull(change.after),
    })),
    fails: changes.some(({ kind }) => kind === 'lost' || kind === 'moved'),
  }
}
