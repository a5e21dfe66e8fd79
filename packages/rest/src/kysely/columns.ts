/** Column types, and values on their way to and from PostgreSQL. */
import { type RawBuilder, sql } from 'kysely'
import { DEFAULT, type Field, type FieldType, type Row } from '../resource/store.ts'
import { storedNumber } from '../resource/values.ts'

const TYPES = ['string', 'integer', 'number', 'boolean', 'date', 'uuid', 'json'] as const

/** A final `?` allows null. */
export type ColumnType = `${(typeof TYPES)[number]}${'' | '?'}`

export type Fields = ReadonlyMap<string, Field>

export function fieldOf(name: string, given: unknown): Field {
  const type = TYPES.find((word) => given === word || given === `${word}?`)
  if (!type) {
    const choices = `${TYPES.join(', ')}, with "?" if it may be null`
    throw new TypeError(`The type of the column "${name}" is one of ${choices}; not "${given}".`)
  }
  return { type, nullable: given !== type }
}

export function toColumns(fields: Fields, values: Row): Record<string, RawBuilder<unknown>> {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, toColumn(fields.get(name)?.type, value)]),
  )
}

function toColumn(type: FieldType | undefined, value: unknown): RawBuilder<unknown> {
  if (value === DEFAULT) return sql`default`
  if (value === null) return sql`null`
  // Drivers disagree on how to send an array or a string as JSON, but not on text.
  if (type === 'json') return sql`${JSON.stringify(value)}::text::jsonb`
  if (type === 'integer') return sql`${value}::bigint`
  return value instanceof Date ? instant(value) : sql`${value}`
}

export function instant(date: Date): RawBuilder<unknown> {
  return sql`${date.toISOString()}::text::timestamptz`
}

export function fromColumns(fields: Fields, row: Row): Row {
  return Object.fromEntries(
    Object.entries(row).map(([name, value]) => [name, storedNumber(fields.get(name)?.type, value)]),
  )
}
