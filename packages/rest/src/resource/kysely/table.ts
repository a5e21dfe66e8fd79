/** The statements of a store. Each write is one statement, which checks for itself what it relies on. */
import { type AliasedRawBuilder, type Compilable, sql } from 'kysely'
import {
  DEFAULT,
  equals,
  type Field,
  type Filter,
  type Loaded,
  Refusal,
  type Row,
  type Search,
} from '../store.ts'
import { type Condition, conditionOf, join, orderOf } from './clauses.ts'
import { type Column, type Columns, type Database, type Dialect, run, type Sql } from './dialect.ts'
import { refuse } from './errors.ts'
import { withStoredDigits } from './json.ts'

export interface TableSettings {
  readonly db: Database
  readonly name: string
  readonly fields: ReadonlyMap<string, Field>
  readonly primaryKey: string
  readonly dialect: Dialect
}

export class Table {
  readonly #settings: TableSettings
  readonly #columns: Columns
  readonly #key: Column
  /** For each column that a new row has left out, whether it would be null. */
  readonly #leftNull = new Map<string, boolean>()

  constructor(settings: TableSettings, columns: Columns) {
    this.#settings = settings
    this.#columns = columns
    this.#key = this.#column(settings.primaryKey)
  }

  async find({ where, select, sort, offset, limit }: Search): Promise<Row[]> {
    const { db, name, fields } = this.#settings
    let query = db
      .selectFrom(name)
      .select(this.#selection(select))
      .where(conditionOf(this.#columns, where))
    for (const key of sort) {
      query = query.orderBy(
        orderOf(this.#column(key.field), key, (fields.get(key.field) as Field).nullable),
      )
    }
    const rows = await this.#run(query.offset(offset).limit(limit), 'read')
    return rows.map((cells) => this.#rowOf(cells, select))
  }

  async count(where: Filter): Promise<number> {
    const [[total]] = await this.#run(this.#counting(conditionOf(this.#columns, where)), 'read')
    return Number(total)
  }

  async insert(
    values: Row,
    select: readonly string[],
    needed: readonly string[] = [],
  ): Promise<Row> {
    const { db, name, primaryKey, dialect } = this.#settings
    // No URL reaches a row without a key, and SQLite lets even a primary one be null.
    for (const key of [primaryKey, ...needed].filter((key) => !(key in values))) {
      const isNull =
        this.#leftNull.get(key) ??
        ((await dialect.startsNull(db, name, key)) && !(await dialect.hasTriggers(db, name)))
      this.#leftNull.set(key, isNull)
      if (isNull) throw new Refusal('missing', key)
    }
    await this.#refuseRespelt(values, sql`false`)
    const into = db.insertInto(name)
    const query =
      Object.keys(values).length === 0
        ? into.defaultValues()
        : into.values(this.#assignments(values))
    const row = await this.#write(query.returning(this.#selection(select, this.#key.exact)), select)
    // A trigger has dropped the row.
    if (!row) throw new Refusal('refused')
    return row
  }

  async load(where: Filter, select: readonly string[]): Promise<Loaded | undefined> {
    const { db, name, primaryKey, fields, dialect } = this.#settings
    const condition = conditionOf(this.#columns, where)
    const exacts = select.map((field) => this.#column(field).exact)
    const order = orderOf(
      this.#key,
      { field: primaryKey, descending: false },
      (fields.get(primaryKey) as Field).nullable,
    )
    const query = db.selectFrom(name).select(this.#selection(select, ...exacts, this.#key.exact))
    const [cells] = await this.#run(query.where(condition).orderBy(order).limit(1), 'read')
    if (!cells) return undefined

    const key = cells.at(-1) as string | null
    const isThisRow = join('and', [key === null ? sql`false` : this.#key.is(key), condition])
    const guard = (unchanged: readonly string[]): Condition => {
      const checks = unchanged.map((field) => {
        const place = select.indexOf(field)
        const was = cells[select.length + place]
        return was === null ? sql`${exacts[place]} is null` : sql`${exacts[place]} = ${was}`
      })
      // The table may let its key repeat.
      return join('and', [isThisRow, sql`${this.#counting(isThisRow)} = 1`, ...checks])
    }
    /** After a statement that wrote no row. */
    const isGone = async (): Promise<boolean> => {
      const [[count]] = await this.#run(this.#counting(isThisRow), 'read')
      if (Number(count) > 1) throw new Refusal('ambiguous')
      return Number(count) === 0
    }
    const row = this.#rowOf(cells, select)
    const edited = (values: Row): unknown[][] =>
      select.flatMap((field, place) =>
        fields.get(field)?.type === 'json' && values[field] && cells[place] !== null
          ? [[field, withStoredDigits(values[field], row[field], String(cells[place]))]]
          : [],
      )
    return {
      row,
      update: async (values, unchanged, shown) => {
        const assignments = this.#assignments({ ...values, ...Object.fromEntries(edited(values)) })
        if (Object.keys(assignments).length === 0) return row
        await this.#refuseRespelt(values, isThisRow)
        const update = db.updateTable(name).set(assignments).where(guard(unchanged))
        const written = await this.#write(
          update.returning(this.#selection(shown, this.#key.exact)),
          shown,
        )
        if (!written) await isGone()
        return written
      },
      delete: async (unchanged) => {
        const removal = db
          .deleteFrom(name)
          .where(guard(unchanged))
          .returning(this.#selection([], this.#key.exact))
        if ((await this.#run(removal, 'delete')).length > 0) return true
        // A trigger may have done it in its own way. Without one, another request has.
        return (await isGone()) && dialect.hasTriggers(db, name)
      },
    }
  }

  /** The statement returns the selected fields, and then the key. */
  async #write(statement: Compilable, select: readonly string[]): Promise<Row | undefined> {
    const { db, name, dialect } = this.#settings
    const [written] = await this.#run(statement, 'write')
    if (!written || !dialect.rereads) return written && this.#rowOf(written, select)
    const query = db
      .selectFrom(name)
      .select(this.#selection(select))
      .where(this.#key.is(written.at(-1) as string) as Condition)
    const found = await this.#run(query.limit(2), 'read')
    return this.#rowOf(found.length === 1 ? found[0] : written, select)
  }

  /** The store writes one spelling, so the index still settles a race between two of its own writes. */
  async #refuseRespelt(values: Row, isOwnRow: Condition): Promise<void> {
    for (const [field, value] of Object.entries(values)) {
      if (!this.#column(field).mustCheckUnique || typeof value !== 'string') continue
      const isTaken = conditionOf(this.#columns, equals(field, value))
      const [[count]] = await this.#run(this.#counting(sql`${isTaken} and not ${isOwnRow}`), 'read')
      if (Number(count) > 0) throw new Refusal('duplicate')
    }
  }

  #counting(condition: Condition): Compilable {
    return this.#settings.db
      .selectFrom(this.#settings.name)
      .select(sql`count(*)`.as('total'))
      .where(condition)
  }

  #selection(names: readonly string[], ...more: Sql[]): AliasedRawBuilder<unknown, string>[] {
    return [...names.map((name) => this.#column(name).shown), ...more].map((cell, place) =>
      cell.as(`_${place}`),
    )
  }

  #rowOf(cells: unknown[], names: readonly string[]): Row {
    return Object.fromEntries(
      names.map((name, place) => [
        name,
        cells[place] === null ? null : this.#column(name).parse(cells[place]),
      ]),
    )
  }

  #assignments(values: Row): Record<string, Sql> {
    const pairs = Object.entries(values).map(([name, value]) => {
      const column = this.#column(name)
      return [
        name,
        value === DEFAULT ? column.reset() : value === null ? sql`null` : column.stored(value),
      ]
    })
    return Object.fromEntries(pairs.filter(([, value]) => value))
  }

  #column(name: string): Column {
    return this.#columns.get(name) as Column
  }

  #run(query: Compilable, action: Parameters<typeof refuse>[1]): Promise<unknown[][]> {
    return run(this.#settings.db, query.compile()).catch((error) => refuse(error, action))
  }
}
