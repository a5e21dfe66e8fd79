import { type Kysely, MssqlAdapter, MysqlAdapter, SqliteAdapter } from 'kysely'
import { checkKeys } from '../../check-keys.ts'
import { writesThrough } from '../load.ts'
import { type Field, Refusal, type Store } from '../store.ts'
import type { Database } from './dialect.ts'
import { postgres } from './postgres.ts'
import { sqlite } from './sqlite.ts'
import { Table } from './table.ts'

const TYPES = ['string', 'integer', 'number', 'boolean', 'date', 'uuid', 'json'] as const

/** A final `?` allows null. */
export type ColumnType = `${(typeof TYPES)[number]}${'' | '?'}`

type ColumnsOf<DB, Table> = Table extends keyof DB ? keyof DB[Table] & string : string

/**
 * A table of PostgreSQL or SQLite as a store for `resource`. `columns` gives the type of each column
 * that the resource uses, with a final `?` if it may be null.
 */
export function kyselyStore<DB, TableName extends string, Name extends ColumnsOf<DB, TableName>>(
  db: Kysely<DB>,
  table: TableName,
  columns: Record<Name, ColumnType>,
  options: { primaryKey?: NoInfer<Name> } = {},
): Store<Name> {
  checkKeys(options, ['primaryKey'], 'kyselyStore()')
  const { primaryKey = 'id' } = options
  const names = Object.keys(columns) as Name[]
  const fields = new Map(names.map((name) => [name, fieldOf(name, columns[name])]))
  if (!fields.has(primaryKey as Name)) {
    throw new TypeError(`"${primaryKey}" is not among the columns. List it, or set "primaryKey".`)
  }
  const { adapter } = db.getExecutor()
  if (adapter instanceof MysqlAdapter || adapter instanceof MssqlAdapter) {
    throw new TypeError(
      'kyselyStore() works with PostgreSQL and SQLite, and with no other database.',
    )
  }
  // By name too, since a dialect may come with a copy of Kysely of its own.
  const dialect =
    adapter instanceof SqliteAdapter || /sqlite/i.test(adapter.constructor.name) ? sqlite : postgres
  const settings = {
    db: db as unknown as Database,
    name: table,
    fields,
    primaryKey,
    dialect,
  }

  let described: Promise<Table> | undefined
  async function using<T>(work: (table: Table) => Promise<T>): Promise<T> {
    described ??= dialect
      .describe(settings.db, table, fields)
      .then((found) => new Table(settings, found))
    try {
      return await work(await described)
    } catch (error) {
      // The connection may have been lost, or a migration may have changed the table.
      if (!(error instanceof Refusal)) described = undefined
      throw error
    }
  }

  return {
    fields,
    primaryKey,
    find: (search) => using((found) => found.find(search)),
    count: (where) => using((found) => found.count(where)),
    insert: (...given) => using((found) => found.insert(...given)),
    ...writesThrough((where, select) => using((found) => found.load(where, select))),
  }
}

function fieldOf(name: string, given: unknown): Field {
  const type = TYPES.find((word) => given === word || given === `${word}?`)
  if (!type) {
    const choices = `${TYPES.join(', ')}, with "?" if it may be null`
    throw new TypeError(`The type of the column "${name}" is one of ${choices}; not "${given}".`)
  }
  return { type, nullable: given !== type }
}
