/** Filters and sort keys as SQL. Each value is a parameter, and each name one that the store declared. */
import { type RawBuilder, sql } from 'kysely'
import type { Field, Filter, Order, Scalar, SortKey } from '../resource/store.ts'
import { type Fields, instant } from './columns.ts'

type Condition = RawBuilder<boolean>

const SIGNS: Record<Order, string> = { gt: '>', gte: '>=', lt: '<', lte: '<=' }

export function conditionOf(fields: Fields, filter: Filter): Condition {
  if ('of' in filter) {
    const parts = filter.of.map((part) => conditionOf(fields, part))
    return join(filter.is, parts)
  }
  const field = fields.get(filter.field) as Field
  const column = columnOf(filter.field, field)
  if ('values' in filter) {
    const among = isAmong(column, field, filter.values)
    // Unlike `not`, this lets a null column through.
    return filter.is === 'in' ? among : sql`${among} is not true`
  }
  if ('value' in filter) return compare(column, field, filter.is, filter.value)
  return filter.is === 'contains'
    ? sql`strpos(${column}, ${filter.text}) > 0`
    : sql`starts_with(${column}, ${filter.text})`
}

export function orderOf(fields: Fields, { field: name, descending }: SortKey): RawBuilder<unknown> {
  const field = fields.get(name) as Field
  const direction = descending ? 'desc' : 'asc'
  // Said of a column that has no nulls, it would only keep an ordinary index from serving.
  const nulls = field.nullable ? ` nulls ${descending ? 'last' : 'first'}` : ''
  return sql`${ordered(columnOf(name, field), field)} ${sql.raw(direction + nulls)}`
}

/** As text, an enum or a citext compares like any other string. */
function columnOf(name: string, { type }: Field): RawBuilder<unknown> {
  return type === 'string' ? sql`${sql.id(name)}::text` : sql.id(name)
}

function ordered(column: RawBuilder<unknown>, { type }: Field): RawBuilder<unknown> {
  return type === 'string' ? sql`${column} collate "C"` : column
}

/** A number too big for its column then matches nothing, where it would be an error. */
function operand({ type }: Field, value: Scalar): RawBuilder<unknown> {
  return type === 'integer' ? sql`${value}::bigint` : sql`${value}`
}

function isAmong(column: RawBuilder<unknown>, field: Field, values: (Scalar | null)[]): Condition {
  const parts: Condition[] = values.includes(null) ? [sql`${column} is null`] : []
  const present = values.filter((value) => value !== null)
  if (field.type === 'date') {
    for (const date of present) {
      parts.push(
        join('and', [compare(column, field, 'gte', date), compare(column, field, 'lte', date)]),
      )
    }
  } else if (present.length > 0) {
    parts.push(sql`${column} in (${sql.join(present.map((value) => operand(field, value)))})`)
  }
  return join('or', parts)
}

function compare(
  column: RawBuilder<unknown>,
  field: Field,
  order: Order,
  value: Scalar,
): Condition {
  if (!(value instanceof Date)) {
    return sql`${ordered(column, field)} ${sql.raw(SIGNS[order])} ${operand(field, value)}`
  }
  // The column has microseconds that no client sees, so a date stands for its whole millisecond.
  const start = instant(value)
  const bound = order === 'gt' || order === 'lte' ? sql`${start} + interval '1 ms'` : start
  return order === 'gt' || order === 'gte' ? sql`${column} >= ${bound}` : sql`${column} < ${bound}`
}

function join(word: 'and' | 'or', parts: Condition[]): Condition {
  if (parts.length === 0) return word === 'and' ? sql`true` : sql`false`
  return sql`(${sql.join(parts, sql.raw(` ${word} `))})`
}
