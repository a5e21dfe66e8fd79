/** Filters and sort keys as SQL. Each value is a parameter, and each name one that the store declared. */
import { type RawBuilder, sql } from 'kysely'
import type { Filter, Order, Scalar, SortKey } from '../store.ts'
import type { Column, Columns, Sql } from './dialect.ts'

export type Condition = RawBuilder<boolean>

const SIGNS: Record<Order, string> = { gt: '>', gte: '>=', lt: '<', lte: '<=' }
const LAST_DATE = Date.parse('9999-12-31T23:59:59.999Z')

export function conditionOf(columns: Columns, filter: Filter): Condition {
  if ('of' in filter)
    return join(
      filter.is,
      filter.of.map((part) => conditionOf(columns, part)),
    )
  const column = columns.get(filter.field) as Column
  if ('values' in filter) {
    const among = isAmong(column, filter.values)
    // Unlike `not`, this lets a null column through.
    return filter.is === 'in' ? among : sql`${among} is not true`
  }
  if ('value' in filter) return compare(column, filter.is, filter.value)
  return sql`${column.positionOf(filter.text)} ${sql.raw(filter.is === 'contains' ? '> 0' : '= 1')}`
}

export function orderOf(column: Column, { descending }: SortKey, isNullable: boolean): Sql {
  // Said of a column that has no nulls, it would only keep an ordinary index from serving.
  const nulls = isNullable ? ` nulls ${descending ? 'last' : 'first'}` : ''
  return sql`${column.ordered(column.compared)} ${sql.raw((descending ? 'desc' : 'asc') + nulls)}`
}

function isAmong(column: Column, values: (Scalar | null)[]): Condition {
  const parts: Condition[] = values.includes(null) ? [sql`${column.compared} is null`] : []
  const operands: Sql[] = []
  for (const value of values) {
    if (value instanceof Date)
      parts.push(join('and', [compare(column, 'gte', value), compare(column, 'lte', value)]))
    else if (value !== null)
      operands.push(...(column.spellings?.(value) ?? [column.operand(value)]))
  }
  if (operands.length > 0) parts.push(sql`${column.compared} in (${sql.join(operands)})`)
  return join('or', parts)
}

function compare(column: Column, order: Order, value: Scalar): Condition {
  // A column may have microseconds that no client sees, so a date stands for its whole millisecond.
  const takesNext =
    value instanceof Date && (order === 'gt' || order === 'lte') && value.getTime() < LAST_DATE
  const sign = SIGNS[takesNext ? (order === 'gt' ? 'gte' : 'lt') : order]
  const operand = column.operand(takesNext ? new Date(value.getTime() + 1) : value)
  return sql`${column.ordered(column.compared)} ${sql.raw(sign)} ${column.ordered(operand)}`
}

export function join(word: 'and' | 'or', parts: Sql[]): Condition {
  if (parts.length === 0) return word === 'and' ? sql`true` : sql`false`
  return sql`(${sql.join(parts, sql.raw(` ${word} `))})`
}
