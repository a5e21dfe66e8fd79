/** PostgreSQL's columns. Values travel as text both ways, and the database converts them. */
import { sql } from 'kysely'
import { isInt64, storedNumber } from '../numbers.ts'
import { type Field, type FieldType, Refusal } from '../store.ts'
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
} from './dialect.ts'
import { jsonText, mapNumbers, parseJson } from './json.ts'

/** Of a domain, its base: a cast to the domain would cut a long string short, and not refuse it. */
interface Type {
  name: string
  /** pg_type's: A is an array, B a boolean, C a composite, N a number and S a string. */
  category: string
}

const FITS: Partial<Record<FieldType, (type: Type) => boolean>> = {
  integer: ({ category }) => category === 'N',
  number: ({ category }) => category === 'N',
  boolean: ({ category }) => category === 'B',
  date: ({ name }) => name === 'date' || /^timestamp with(out)? time zone$/.test(name),
}

/** Bits of pg_trigger's `tgtype`. */
const BEFORE_OR_INSTEAD = 2 | 64

export const postgres: Dialect = {
  rereads: false,
  hasTriggers(db, table) {
    const id = sql`to_regclass(${quotedName(db, table)}::text)`
    return exists(
      db,
      sql`
      select 1 as found from pg_trigger where tgrelid = ${id} and not tgisinternal and tgtype & ${sql.lit(BEFORE_OR_INSTEAD)} <> 0
      union all select 1 from pg_rewrite where ev_class = ${id}`,
    )
  },
  startsNull(db, table, column) {
    return exists(
      db,
      sql`
      select 1 as found from pg_attribute join pg_type on pg_type.oid = atttypid
      where attrelid = to_regclass(${quotedName(db, table)}::text) and attname::text = ${ownName(db, column)}::text
        and not atthasdef and attidentity = '' and typdefault is null`,
    )
  },
  async describe(db, table, fields) {
    const names = [...fields.keys()]
    const nothing = db.selectFrom(table).limit(0)
    const types = names.map(
      (name) => sql`pg_typeof(${nothing.select(sql.id(name).as('value'))})::oid`,
    )
    const query = sql`
      with recursive found (place, id) as (
        select place, id from unnest(array[${sql.join(types)}]) with ordinality as given (id, place)
        union all
        select place, typbasetype from found join pg_type on oid = id where typtype = 'd')
      select format_type(id, -1) as name, typcategory::text as category
      from found join pg_type on oid = id where typtype <> 'd' order by place`
    const rows = (await run(db, query.compile(db))) as string[][]
    const hidesDefaults = await isViewOverDefaults(db, table)
    return new Map(
      names.map((name, place) => {
        const [typeName, category] = rows[place]
        return [
          name,
          columnOf(name, fields.get(name) as Field, { name: typeName, category }, hidesDefaults),
        ]
      }),
    )
  },
}

/** In an update through a view, `default` is null, whatever default the table's column has. */
function isViewOverDefaults(db: Database, table: string): Promise<boolean> {
  const query = sql`
    select 1 as found from pg_rewrite rule
    join pg_depend on classid = 'pg_rewrite'::regclass and objid = rule.oid and refobjid <> ev_class
    join pg_class source on source.oid = refobjid
    left join pg_attrdef on adrelid = refobjid and adnum = refobjsubid
    where ev_class = to_regclass(${quotedName(db, table)}::text) and rulename = '_RETURN'
      and (relkind = 'v' or pg_get_expr(adbin, adrelid) not like 'nextval(%')`
  return exists(db, query)
}

function columnOf(name: string, field: Field, type: Type, hidesDefaults: boolean): Column {
  const column = sql.id(name)
  const cast = (text: string, to = type.name): Sql => sql`${text}::text::${sql.raw(to)}`
  const text = sql`(to_json(${column}) #>> '{}')`
  const common: Column = {
    shown: text,
    parse: (shown) => shown,
    exact: sql`${column}::text`,
    is: (exact) => sql`${column} = ${cast(exact)}`,
    compared: column,
    operand: (value) => cast(textOf(value)),
    ordered: (side) => side,
    positionOf: (part) => sql`strpos(${text}, ${part}::text)`,
    stored: (value) => cast(textOf(value)),
    reset() {
      if (hidesDefaults) throw new Refusal('missing', name)
      return sql`default`
    },
  }
  if (FITS[field.type]?.(type) === false) {
    const refuse = (): never => {
      throw misfit(name, field, type.name)
    }
    return { ...common, parse: refuse, operand: refuse, stored: refuse }
  }

  switch (field.type) {
    case 'string': {
      const ordered = (side: Sql): Sql => sql`${side}::text collate "C"`
      // As text, a word that is not in an enum matches nothing, where it would be an error.
      if (type.category === 'S') return { ...common, ordered }
      return { ...common, ordered, compared: text, operand: (value) => cast(textOf(value), 'text') }
    }
    case 'integer':
    case 'number': {
      const compared = type.name === 'money' ? sql`${column}::numeric` : column
      const isFloat = type.name === 'real' || type.name === 'double precision'
      // A number too big for its column then matches nothing, and an index still serves.
      const operand = (value: unknown): Sql =>
        cast(String(value), isFloat ? type.name : isInt64(value) ? 'bigint' : 'numeric')
      return {
        ...common,
        shown: sql`${compared}::text`,
        parse: storedNumber,
        compared,
        operand,
        stored: operand,
      }
    }
    case 'boolean':
      return { ...common, parse: (shown) => shown === 'true' }
    case 'date': {
      // A column without a zone is taken to be in UTC, whatever the zones of the process and the server.
      const operand = (value: unknown): Sql =>
        cast(textOf(value), type.name === 'date' ? 'timestamp' : type.name)
      return {
        ...common,
        shown: sql`floor(extract(epoch from ${column}) * 1000)::text`,
        parse: dateOf,
        operand,
        stored: operand,
      }
    }
    case 'json':
      return { ...common, shown: sql`to_json(${column})::text`, ...jsonOf(name, type, cast) }
    default:
      return common
  }
}

function dateOf(milliseconds: unknown): Date | string {
  const date = new Date(Number(milliseconds))
  return Number.isNaN(date.getTime()) ? String(milliseconds).toLowerCase() : date
}

function jsonOf(
  name: string,
  type: Type,
  cast: (text: string, to?: string) => Sql,
): Pick<Column, 'parse' | 'stored'> {
  if (/^jsonb?$/.test(type.name)) {
    return {
      parse: (shown) => parseJson(shown as string),
      stored: (value) => cast(jsonText(value)),
    }
  }
  const holdsJson = /^jsonb?\[\]$/.test(type.name)
  return {
    parse: (shown) => parseJson(holdsJson ? (shown as string) : quoteLongNumbers(shown as string)),
    stored(value) {
      if (type.category === 'C') {
        return sql`json_populate_record(null::${sql.raw(type.name)}, ${cast(jsonText(value), 'json')})`
      }
      if (Array.isArray(value) !== (type.category === 'A')) throw new Refusal('invalid', name)
      return cast(Array.isArray(value) ? arrayLiteral(value, holdsJson) : textOfItem(value))
    },
  }
}

function quoteLongNumbers(json: string): string {
  return mapNumbers(json, (digits) => JSON.stringify(storedNumber(digits)))
}

function arrayLiteral(items: unknown[], holdsJson: boolean): string {
  const literals = items.map((item) => {
    if (item === null) return 'NULL'
    if (Array.isArray(item) && !holdsJson) return arrayLiteral(item, false)
    return `"${(holdsJson ? jsonText(item) : textOfItem(item)).replace(/["\\]/g, '\\$&')}"`
  })
  return `{${literals}}`
}

function textOfItem(item: unknown): string {
  return typeof item === 'object' && !(item instanceof Date) ? jsonText(item) : textOf(item)
}
