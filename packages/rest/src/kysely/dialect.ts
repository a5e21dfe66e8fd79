/** What differs between databases. The store learns a table's columns from the database, at first use. */
import type { Kysely, RawBuilder } from 'kysely'
import type { Field, Row, Scalar } from '../resource/store.ts'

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
  const { sql } = db.selectFrom(table).selectAll().compile()
  return /from ("(?:[^"]|"")+"(?:\."(?:[^"]|"")+")?)/.exec(sql)?.[1] ?? table
}

export function misfit(name: string, { type }: Field, found: string): TypeError {
  return new TypeError(`The column "${name}" is declared as ${type}, but holds ${found}.`)
}
