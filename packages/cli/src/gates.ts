/** `check` and `diff`, which can stop a release. What breaks it comes first. */
import type { Route } from '@trieway/core'
import {
  type Change,
  checkRoutes,
  diffRoutes,
  listRoutes,
  OrderedTable,
} from '@trieway/core/inspect'
import type { Accepted } from './accepted.ts'
import type { Input } from './input.ts'
import { type Cell, count, fieldsOf, type Result, table, titleOf } from './output.ts'

interface Marks {
  readonly isBreaking: boolean
  readonly accepted: true | undefined
  readonly deprecated: true | undefined
}

function marksOf(
  route: Route<unknown> | null,
  isBreaking: boolean,
  input: Input,
  accepted: Accepted,
): Marks {
  return {
    isBreaking,
    accepted: accepted.has(route) || undefined,
    deprecated: input.deprecated?.has(titleOf(route)) || undefined,
  }
}

const fails = ({ isBreaking, accepted }: Marks): boolean => isBreaking && !accepted
const rankOf = (marks: Marks): number => (fails(marks) ? 0 : marks.isBreaking ? 1 : 2)
const worstFirst = (a: Marks, b: Marks): number => rankOf(a) - rankOf(b)

function cellsOf(item: Marks & { kind: string }): Cell[] {
  const marks = (['accepted', 'deprecated'] as const).filter((mark) => item[mark])
  return [
    [item.kind, fails(item) ? 'red' : item.kind === 'gained' ? 'green' : 'yellow'],
    [marks.join(', '), 'dim'],
  ]
}

function resultOf(
  items: Marks[],
  rows: Cell[][],
  summary: string,
  data: object[],
  { stale }: Accepted,
): Result {
  const known = items.filter(({ accepted }) => accepted).length
  const lines = [...table(rows), `${summary}.${known > 0 ? ` ${known} accepted.` : ''}`]
  return { lines, notes: stale, data, fails: items.some(fails) }
}

export function check(input: Input, accepted: Accepted): Result {
  const findings = checkRoutes(input.table)
    .map((found) => ({
      ...found,
      ...marksOf(
        found.route,
        found.kind === 'unreachable' || found.isLikelyDead === true,
        input,
        accepted,
      ),
    }))
    .sort(worstFirst)
  const rows = findings.map((found): Cell[] => {
    const { route, rival, reason } = found
    const place = rival && fieldsOf(rival).place
    return [
      ...cellsOf(found),
      titleOf(route),
      [fieldsOf(route).place ?? '', 'dim'],
      place ? `${reason.slice(0, -1)} (${place}).` : reason,
    ]
  })
  const all =
    input.table instanceof OrderedTable
      ? input.table.routes.filter(({ isMiddleware }) => !isMiddleware)
      : listRoutes(input.table)
  const dead = findings.filter(({ kind }) => kind === 'unreachable').length
  const likely = findings.filter(({ isLikelyDead }) => isLikelyDead).length
  const shadowed = likely > 0 ? ` ${likely} shadowed by a parameter,` : ''
  const summary = `${count(all.length, 'route')}: ${dead} unreachable,${shadowed} ${count(findings.length - dead - likely, 'other finding')}`
  const data = findings.map(({ isBreaking, route, rival, ...found }) => ({
    ...found,
    route: fieldsOf(route),
    rival: rival && fieldsOf(rival),
  }))
  return resultOf(findings, rows, summary, data, accepted)
}

const KINDS: Change['kind'][] = ['lost', 'moved', 'gained', 'unknown']

export function diff(old: Input, now: Input, accepted: Accepted): Result {
  const changes = diffRoutes(old.table, now.table)
    .map((change) => ({
      ...change,
      ...marksOf(
        change.before ?? change.after,
        KINDS.indexOf(change.kind) < 2,
        change.before ? old : now,
        accepted,
      ),
    }))
    .sort((a, b) => worstFirst(a, b) || KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))
  const rows = changes.map((change): Cell[] => {
    const { method, example, host = '', before, after, reason = '' } = change
    return [
      ...cellsOf(change),
      example === undefined ? '' : `${method} ${host}${example}`,
      before || after ? `${titleOf(before) || 'nothing'} -> ${titleOf(after) || 'nothing'}` : '',
      reason,
    ]
  })
  const counts = KINDS.map(
    (kind) => `${changes.filter((change) => change.kind === kind).length} ${kind}`,
  )
  const data = changes.map(({ isBreaking, before, after, ...change }) => ({
    ...change,
    before: before && fieldsOf(before),
    after: after && fieldsOf(after),
  }))
  return resultOf(changes, rows, counts.join(', '), data, accepted)
}
