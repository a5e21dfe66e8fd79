/** SQLite's columns. It has few types: a boolean is 0 or 1, and a date and JSON are text. */
import { sql } from 'kysely'
import { isInt64, storedNumber } from '../numbers.ts'
import { type Field, Refusal } from '../store.ts'
import { textOf } from '../values.ts'
import {
  type Column,
  type Database,
  type Dialect,
  exists,
  misfit,
  ownName,
  quotedName,
  run,
  type Sql,
  unquoted,
} from './dialect.ts'
import { jsonText, parseJson } from './json.ts'

/** A row of `pragma table_xinfo`. */
type Info = [
  name: string,
  defaultSql: string | null,
  isGenerated: unknown,
  type: string,
  keyPart: unknown,
]

export const sqlite: Dialect = {
  rereads: true,
  async describe(db, table, fields) {
    const infos = await infosOf(db, table)
    const hidesDefaults = !infos.some(isKey) && (await isViewOverDefaults(db, table))
    const columns = new Map<string, Column>()
    for (const [key, field] of fields) {
      const info = infoFor(db, infos, key)
      // SQLite may take an unknown name in quotes for a string, and show that in every row.
      if (!info && ownName(db, key).toLowerCase() !== 'rowid')
        throw new TypeError(`The table "${table}" has no column "${key}".`)
      const column = columnOf(key, field, info ?? [key, null, false, 'integer', 1], hidesDefaults)
      columns.set(key, field.type === 'uuid' ? await inAnyCase(db, table, key, column) : column)
    }
    return columns
  },
  hasTriggers(db, table) {
    const { name, catalog } = placeOf(db, table)
    return exists(
      db,
      sql`select 1 as found from ${catalog} where type = 'trigger' and tbl_name = ${name} collate nocase`,
    )
  },
  async startsNull(db, table, column) {
    const infos = await infosOf(db, table)
    const info = infoFor(db, infos, column)
    const isRowId =
      !info || (isKey(info) && /^integer$/i.test(info[3]) && infos.filter(isKey).length === 1)
    return !isRowId && info[1] === null && Number(info[2]) === 0
  },
}

function placeOf(
  db: Database,
  table: string,
): { name: string; schema: string | null; catalog: Sql } {
  const [name, schema] = (quotedName(db, table).match(/"(?:[^"]|"")+"/g) ?? []).reverse()
  const catalog = sql.raw(schema ? `${schema}.sqlite_master` : 'sqlite_master')
  return { name: unquoted(name), schema: schema ? unquoted(schema) : null, catalog }
}

async function infosOf(db: Database, table: string): Promise<Info[]> {
  const { name, schema } = placeOf(db, table)
  const query = sql`select name, dflt_value, hidden > 1 as generated, type, pk from pragma_table_xinfo(${name}, ${schema})`
  return (await run(db, query.compile(db))) as Info[]
}

function infoFor(db: Database, infos: Info[], column: string): Info | undefined {
  const own = ownName(db, column).toLowerCase()
  return infos.find(([name]) => name.toLowerCase() === own)
}

function isKey(info: Info): boolean {
  return Number(info[4]) > 0
}

/** A view has no defaults. SQLite does not say what one reads, so each table that it names counts. */
function isViewOverDefaults(db: Database, table: string): Promise<boolean> {
  const { name, schema, catalog } = placeOf(db, table)
  return exists(
    db,
    sql`
    select 1 as found from ${catalog} own join ${catalog} other on instr(lower(own.sql), lower(other.name))
    where own.type = 'view' and own.name = ${name} collate nocase and other.name <> own.name
      and case other.type when 'view' then 1 when 'table' then exists (
        select 1 from pragma_table_info(other.name, ${schema}) where dflt_value is not null) end`,
  )
}

function columnOf(
  name: string,
  field: Field,
  [, defaultSql, generated]: Info,
  hidesDefaults: boolean,
): Column {
  const column = sql.id(name)
  const isGenerated = Number(generated) === 1
  const compared =
    field.type === 'date'
      ? sql`(case when ${column} like '____-__-__%' then strftime('%Y-%m-%dT%H:%M:%fZ', ${column}) end)`
      : column
  // As text, a whole number keeps all its 64 bits. A float would lose digits.
  const raw = sql`(case typeof(${column}) when 'integer' then cast(${column} as text) else ${column} end)`

  function operand(value: unknown): Sql {
    if (field.type === 'json') return sql`${jsonText(value)}`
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
    reset() {
      if (hidesDefaults) throw new Refusal('missing', name)
      return isGenerated ? undefined : defaultOf(defaultSql)
    },
  }
}

/**
 * A UUID is text here, and others may have stored it in any case. `collate nocase` would keep an index
 * from serving, so it is used only once the column is known to hold a mix of cases in one value.
 */
async function inAnyCase(
  db: Database,
  table: string,
  key: string,
  column: Column,
): Promise<Column> {
  const { name, schema } = placeOf(db, table)
  const id = sql.id(key)
  let hasMix = await exists(
    db,
    sql`select 1 as found from ${sql.raw(quotedName(db, table))}
      where ${id} <> lower(${id}) and ${id} <> upper(${id}) limit 1`,
  )
  const isUnique = await exists(
    db,
    sql`select 1 as found from pragma_index_list(${name}, ${schema}) list where "unique" and not partial
      and (select group_concat(name) from pragma_index_info(list.name, ${schema})) = ${ownName(db, key)} collate nocase`,
  )
  return {
    ...column,
    parse(shown) {
      const text = column.parse(shown) as string
      hasMix ||= /[a-f]/.test(text) && /[A-F]/.test(text)
      return text
    },
    get compared() {
      return hasMix ? sql`${id} collate nocase` : id
    },
    spellings: (value) => [value, textOf(value).toUpperCase()].map(column.operand),
    mustCheckUnique: isUnique,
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
        return parseJson(text)
      } catch {
        return undefined
      }
    default:
      return text
  }
}
