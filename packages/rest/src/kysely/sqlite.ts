/** SQLite's columns. It has few types: a boolean is 0 or 1, and a date and JSON are text. */
import { sql } from 'kysely'
import { isInt64, storedNumber } from '../resource/numbers.ts'
import { type Field, Refusal } from '../resource/store.ts'
import { textOf } from '../resource/values.ts'
import { type Column, type Dialect, misfit, quotedName, run, type Sql } from './dialect.ts'

/** A row of `pragma table_xinfo`. */
type Info = [name: string, defaultSql: string | null, isGenerated: unknown]

const unquoted = (name: string): string => name.slice(1, -1).replaceAll('""', '"')

export const sqlite: Dialect = {
  rereads: true,
  async describe(db, table, fields) {
    const [name, schema = null] = (quotedName(db, table).match(/"(?:[^"]|"")+"/g) ?? [])
      .map(unquoted)
      .reverse()
    const query = sql`select name, dflt_value, hidden > 1 as generated from pragma_table_xinfo(${name}, ${schema})`
    const infos = (await run(db, query.compile(db))) as Info[]
    return new Map(
      [...fields].map(([key, field]) => {
        const own = unquoted(sql.id(key).compile(db).sql).toLowerCase()
        const info = infos.find(([column]) => column.toLowerCase() === own)
        // SQLite may take an unknown name in quotes for a string, and show that in every row.
        if (!info && own !== 'rowid')
          throw new TypeError(`The table "${table}" has no column "${key}".`)
        return [key, columnOf(key, field, info ?? [own, null, false])]
      }),
    )
  },
}

function columnOf(name: string, field: Field, [, defaultSql, generated]: Info): Column {
  const column = sql.id(name)
  const isGenerated = Number(generated) === 1
  const compared =
    field.type === 'date'
      ? sql`(case when ${column} like '____-__-__%' then strftime('%Y-%m-%dT%H:%M:%fZ', ${column}) end)`
      : column
  // As text, a whole number keeps all its 64 bits. A float would lose digits.
  const raw = sql`(case typeof(${column}) when 'integer' then cast(${column} as text) else ${column} end)`

  function operand(value: unknown): Sql {
    if (field.type === 'json') return sql`${JSON.stringify(value)}`
    if (field.type !== 'integer' && field.type !== 'number') {
      return typeof value === 'boolean' ? sql.raw(value ? '1' : '0') : sql`${textOf(value)}`
    }
    return isInt64(value) ? sql`cast(${String(value)} as integer)` : sql`${Number(value)}`
  }

  return {
    shown: field.type === 'date' ? sql`coalesce(${compared}, ${column} || '?')` : raw,
    parse(shown) {
      const value = shown instanceof Uint8Array ? undefined : parsed(field, String(shown))
      if (value === undefined) throw misfit(name, field, 'a value of another kind')
      return value
    },
    exact: sql`quote(${column})`,
    // `quote` gives a literal of SQL, which the database has written itself.
    is: (exact) =>
      sql`${column} = ${exact[0] === "'" ? exact.slice(1, -1).replaceAll("''", "'") : sql.raw(exact)}`,
    compared,
    operand,
    ordered: (side) => (field.type === 'string' ? sql`${side} collate binary` : side),
    positionOf: (text) => sql`instr(${column}, ${text})`,
    stored(value) {
      const isNumber = field.type === 'integer' || field.type === 'number'
      const losesDigits =
        isNumber && typeof value === 'string' && !isInt64(value) && !value.endsWith('Infinity')
      if (isGenerated || losesDigits) throw new Refusal('invalid', name)
      return operand(value)
    },
    reset: () => (isGenerated ? undefined : defaultOf(defaultSql)),
  }
}

/** SQLite's `update` has no `default`. In a table's definition, a word or one in quotes is a string. */
function defaultOf(given: string | null): Sql {
  if (given?.[0] === '"') return sql`${unquoted(given)}`
  const isWord = /^(?!(null|true|false|current_(time|date|timestamp))$)[a-z_]\w*$/i.test(
    given ?? '',
  )
  return isWord ? sql`${given}` : sql.raw(`(${given ?? 'null'})`)
}

/** Gives nothing for text that is not of the field's type. */
function parsed({ type }: Field, text: string): unknown {
  switch (type) {
    case 'integer':
    case 'number':
      return storedNumber(text)
    case 'boolean':
      return text === '1' ? true : text === '0' ? false : undefined
    case 'date':
      return text.endsWith('Z') ? new Date(text) : undefined
    case 'json':
      try {
        return JSON.parse(text)
      } catch {
        return undefined
      }
    default:
      return text
  }
}
