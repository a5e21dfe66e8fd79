/**
 * What a resource asks of a database. Every name here is one of the store's own fields, and every
 * value has been checked against its field's type.
 *
 *   q={"views":{"$gt":5}}   becomes   { is: 'and', of: [{ is: 'gt', field: 'views', value: 5 }] }
 */

export type FieldType =
  'string' | 'integer' | 'number' | 'boolean' | 'date' | 'uuid' | 'objectId' | 'json'

export interface Field {
  type: FieldType
  nullable: boolean
  /** The schema keeps it, or a part of it, from readers. */
  secret?: boolean
  /** The store passes it, or a part of it, through a function of the user's as it writes. */
  hasSetter?: boolean
}

export type Scalar = string | number | boolean | Date

export type Row = Record<string, unknown>

export type Order = 'gt' | 'gte' | 'lt' | 'lte'

/** A null field equals null, and passes no test of order or text. An empty `and` is true. */
export type Filter =
  | { is: 'and' | 'or'; of: Filter[] }
  | { is: 'in' | 'notIn'; field: string; values: (Scalar | null)[] }
  | { is: Order; field: string; value: Scalar }
  | { is: 'contains' | 'startsWith'; field: string; text: string }

/** Null comes before any value, and strings go by code point. */
export interface SortKey {
  field: string
  descending: boolean
}

export interface Search {
  where: Filter
  select: readonly string[]
  sort: readonly SortKey[]
  offset: number
  limit: number
}

/** As the value in an update, puts a field back to its default. */
export const DEFAULT: unique symbol = Symbol('default')

/** A table or a collection, from `kyselyStore` or `mongooseStore`. Only `resource` uses its members. */
export interface Store<Name extends string = string> {
  /** The type of each field. */
  readonly fields: ReadonlyMap<Name, Field>
  /** The field that identifies a row. */
  readonly primaryKey: string
  /** One page of the rows that match. */
  find(search: Search): Promise<Row[]>
  /** How many rows match. */
  count(where: Filter): Promise<number>
  /** Adds a row, and gives its selected fields. It is refused if a `needed` one is sure to be null. */
  insert(values: Row, select: readonly string[], needed?: readonly string[]): Promise<Row>
  /** Changes the match with the lowest primary key, provided that it matches as it is written. */
  update(where: Filter, values: Row, select: readonly string[]): Promise<Row | undefined>
  /** Removes the row that `update` would change, and tells whether there was one. */
  delete(where: Filter): Promise<boolean>
  /** Reads that row, for a write that depends on what it holds. */
  load?(where: Filter, select: readonly string[]): Promise<Loaded | undefined>
}

/**
 * A row that has been read. A write to it is atomic, and happens only if the row still matches and
 * the fields named as `unchanged` still hold what was read. Otherwise it gives nothing, or false.
 */
export interface Loaded {
  readonly row: Row
  update(
    values: Row,
    unchanged: readonly string[],
    select: readonly string[],
  ): Promise<Row | undefined>
  delete(unchanged: readonly string[]): Promise<boolean>
}

export type Reason =
  'duplicate' | 'inUse' | 'changed' | 'ambiguous' | 'missing' | 'invalid' | 'refused' | 'tooBig'

/** The database's no to what a client sent. Its own message is dropped, since that may quote a row. */
export class Refusal extends Error {
  readonly reason: Reason
  readonly field: string | undefined

  constructor(reason: Reason, field?: string) {
    super(`The database refused: ${reason}`)
    this.reason = reason
    this.field = field
  }
}

export function equals(field: string, value: Scalar | null): Filter {
  return { is: 'in', field, values: [value] }
}

export function allOf(...of: Filter[]): Filter {
  return { is: 'and', of }
}
