/** What differs between databases. The store learns a table's columns from the database, at first use. */
import { type Kysely, type RawBuilder, sql } from 'kysely'
import type { Field, Row, Scalar } from '../store.ts'

export type Sql = RawBuilder<unknown>
export type Database = Kysely<Record<string, Row>>

/** One column, as expressions. What they select is text or a number, which no driver reinterprets. */
export interface Column {
  /** What a client is shown, once `parse` has read it. */
  readonly shown: Sql
  parse(shown: unknown): unknown
  /** Text that changes whenever the stored value does. */
  readonly exact: Sql
  /** Whether the column has the value that `exact` gave, in a way that its index can serve. */
  is(exact: string): Sql
  /** The two sides of a test for equality. */
  readonly compared: Sql
  operand(value: Scalar): Sql
  /** The operands that a stored value may equal, if there are several. */
  spellings?(value: Scalar): Sql[]
  /** Whether it is unique by an index that would take two spellings for two values. */
  readonly mustCheckUnique?: boolean
  /** Turns either side into one that sorts strings by code point. */
  ordered(side: Sql): Sql
  /** Where the text first occurs in a string, counting from 1, or else 0. */
  positionOf(text: string): Sql
  /** What to write for a value that is not null. Throws a `Refusal` if the column cannot hold it. */
  stored(value: unknown): Sql
  /** What puts the column back to its default. Nothing, if the database computes it. */
  reset(): Sql | undefined
}

export type Columns = ReadonlyMap<string, Column>

export interface Dialect {
  describe(db: Database, table: string, fields: ReadonlyMap<string, Field>): Promise<Columns>
  /** Whether a trigger or a rule may do the work of a statement in its place. */
  hasTriggers(db: Database, table: string): Promise<boolean>
  /** Whether the column is null in a new row that leaves it out, triggers aside. */
  startsNull(db: Database, table: string, column: string): Promise<boolean>
  /** Whether `returning` misses what triggers do, so that a written row must be read again. */
  readonly rereads: boolean
}

/** Rows as lists. Plugins shape the query, but not its result, where they would rename keys in JSON. */
export async function run(
  db: Database,
  query: Parameters<Database['executeQuery']>[0],
): Promise<unknown[][]> {
  const { rows } = await db.withoutPlugins().executeQuery(query)
  return rows.map((row) => Object.values(row as Row))
}

/** The table's name in SQL, as plugins have left it. */
export function quotedName(db: Database, table: string): string {
  const text = db.selectFrom(table).selectAll().compile().sql
  return /from ("(?:[^"]|"")+"(?:\."(?:[^"]|"")+")?)/.exec(text)?.[1] ?? table
}

/** A column's name, as plugins have left it. */
export function ownName(db: Database, column: string): string {
  return unquoted(sql.id(column).compile(db).sql)
}

export function unquoted(name: string): string {
  return name.slice(1, -1).replaceAll('""', '"')
}

export async function exists(db: Database, query: Sql): Promise<boolean> {
  return (await run(db, query.compile(db))).length > 0
}

export function misfit(name: string, { type }: Field, found: string): TypeError {
  return new TypeError(`The column "${name}" is declared as ${type}, but holds ${found}.`)
}
