import { type Kysely, type RawBuilder, sql } from 'kysely'
import type { Filter, Row, Store } from '../resource/store.ts'
import { conditionOf, orderOf } from './clauses.ts'
import { type ColumnType, fieldOf, fromColumns, toColumns } from './columns.ts'
import { refuse } from './errors.ts'

type ColumnsOf<DB, Table> = Table extends keyof DB ? keyof DB[Table] & string : string

/**
 * A PostgreSQL table as a store for `resource`. `columns` gives the type of each column that the
 * resource uses, with a final `?` if it may be null.
 */
export function kyselyStore<DB, Table extends string, Name extends ColumnsOf<DB, Table>>(
  db: Kysely<DB>,
  table: Table,
  columns: Record<Name, ColumnType>,
  options: { primaryKey?: NoInfer<Name> } = {},
): Store<Name> {
  const { primaryKey = 'id' } = options
  const names = Object.keys(columns) as Name[]
  const fields = new Map(names.map((name) => [name, fieldOf(name, columns[name])]))
  if (!fields.has(primaryKey as Name)) {
    throw new TypeError(`"${primaryKey}" is not among the columns. List it, or set "primaryKey".`)
  }
  const tables = db as unknown as Kysely<Record<string, Row>>
  const from: string = table
  const rowOf = (row: Row): Row => fromColumns(fields, row)

  /** The filter is repeated outside the subquery, where it is checked again once the row is locked. */
  function first(where: Filter): RawBuilder<boolean> {
    const condition = conditionOf(fields, where)
    const order = orderOf(fields, { field: primaryKey, descending: false })
    const key = tables.selectFrom(from).select(primaryKey).where(condition).orderBy(order).limit(1)
    return sql`${sql.id(primaryKey)} = ${key} and ${condition}`
  }

  return {
    fields,
    primaryKey,

    async find({ where, select, sort, offset, limit }) {
      let query = tables.selectFrom(from).select(select).where(conditionOf(fields, where))
      for (const key of sort) query = query.orderBy(orderOf(fields, key))
      return (await query.offset(offset).limit(limit).execute().catch(refuse)).map(rowOf)
    },

    async count(where) {
      const query = tables.selectFrom(from).where(conditionOf(fields, where))
      const [{ total }] = await query.select(sql`count(*)`.as('total')).execute().catch(refuse)
      return Number(total)
    },

    async insert(values, select) {
      const into = tables.insertInto(from)
      const isEmpty = Object.keys(values).length === 0
      const query = isEmpty ? into.defaultValues() : into.values(toColumns(fields, values))
      return rowOf(await query.returning(select).executeTakeFirstOrThrow().catch(refuse))
    },

    async update(where, values, select) {
      const query = tables.updateTable(from).set(toColumns(fields, values)).where(first(where))
      const [row] = await query.returning(select).execute().catch(refuse)
      return row && rowOf(row)
    },

    async delete(where) {
      const query = tables.deleteFrom(from).where(first(where)).returning(primaryKey)
      const rows = await query.execute().catch((error) => refuse(error, 'inUse'))
      return rows.length > 0
    },
  }
}
