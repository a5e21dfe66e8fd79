import type { Context, Middleware } from '@trieway/core/app'
import type { Operator } from './filter.ts'
import type { Row } from './store.ts'

export const ACTIONS = ['list', 'read', 'create', 'update', 'replace', 'delete'] as const

export type Action = (typeof ACTIONS)[number]

export type ContextOf<State> = Context<Record<string, string>, State>

export type Many<F> = F | readonly F[]

/** For every action, or for some by name. `all` runs first. */
export type PerAction<F> = Many<F> | { [A in Action | 'all']?: Many<F> }

/** What `populate` needs of a resource, whatever its state is. */
export interface Related {
  readonly read: unknown
}

/** Whatever is not listed here, a client cannot see or do. */
export interface ResourceOptions<Name extends string = string, State = object> {
  /** What clients see. Every other field is hidden, in each reply and from each query. */
  fields: readonly Name[]
  /** What `q` may test: with every operator that fits its type, or with those listed. */
  filter?: readonly Name[] | { [N in Name]?: true | readonly Operator[] }
  /** The fields that clients may sort by. */
  sort?: readonly Name[]
  /**
   * The order when a client names none, such as `-createdAt`. The primary key breaks ties, or the
   * lookup key if the primary key is hidden.
   */
  defaultSort?: string
  /** What a body may set. It may include hidden fields. */
  write?: readonly Name[]
  /** Rows of other resources, whose primary keys the field `by` holds. */
  populate?: Record<string, { from: Related; by: Name }>
  /** The field that a URL names a row by. The default is the primary key. */
  key?: Name
  /** The route parameter that holds the key. The default is `id`. */
  param?: string
  /** The default is 20. */
  pageSize?: number
  /** The default is 100. */
  maxPageSize?: number
  /** Values that every row of this request has: those that it reads, changes and creates. */
  scope?: (c: ContextOf<State>) => { [N in Name]?: unknown } | Promise<{ [N in Name]?: unknown }>
  /** Middleware for every action, or for each by name. */
  before?: PerAction<Middleware<State>>
  /** Given the row or the rows. What it returns, if anything, takes their place. */
  // biome-ignore lint/suspicious/noExplicitAny: the shape depends on the action and on the query
  after?: PerAction<(result: any, c: ContextOf<State>) => unknown>
  /** Makes the body of a reply. A list also has `paging`. */
  wrap?: (data: Row | Row[], paging?: { page: number; pageSize: number; total: number }) => unknown
  /** What `mount` adds. The default is all six, or `list` and `read` if there is no `write`. */
  actions?: readonly Action[]
  /** The `meta` of the routes that `mount` adds. */
  meta?: object
}
