/** What each command does with its routers. */
import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import process from 'node:process'
import { Router } from '@trieway/core'
import { explain, listRoutes, OrderedTable } from '@trieway/core/inspect'
import { toSnapshot } from '@trieway/core/snapshot'
import writeAtomically from 'write-file-atomic'
import type { Input } from './input.ts'
import { orderedMatch, orderedRoutes } from './ordered-commands.ts'
import { type Cell, count, fieldsOf, paramRows, type Result, table, titleOf } from './output.ts'

type Table = Input['table']

export function snapshot(router: Table, out: string): Result {
  if (!(router instanceof Router))
    throw new Error("An App's handlers are code, which no snapshot can hold.")
  const bytes = toSnapshot(router)
  // With a listener, a signal waits until the draft is gone.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {})
  mkdirSync(dirname(out), { recursive: true })
  writeAtomically.sync(out, Buffer.from(bytes))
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
