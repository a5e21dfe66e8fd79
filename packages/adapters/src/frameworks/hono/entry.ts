import type { Form } from './parse.ts'

/** For each name, where its value lies in the list of values. */
export type Indexes = Record<string, number>
export type Listed<T> = [handler: T, indexes: Indexes]
/** Hono's `Result`, in the format that lets requests share the list of handlers. */
export type Result<T> = [handlers: Listed<T>[], values: string[]]

/** One form of one handler's pattern. */
export interface HandlerForm<T> {
  readonly method: string
  /** Lower was added earlier. */
  readonly order: number
  /** Each index is the place of the parameter's segment. */
  readonly listed: Listed<T>
}

export const ANY_METHOD = 'ALL'

const NOTHING: object = Object.create(null)

/** Hono reads any name from it, so it inherits none. With `null` itself, V8 makes a dictionary. */
export function newIndexes(): Indexes {
  return Object.create(NOTHING)
}

/** Where a name is used twice, the first stands. */
export function placesOf({ segments }: Form): Indexes {
  const places = newIndexes()
  for (const [place, segment] of segments.entries()) {
    if (segment.kind === 'param' && segment.name !== undefined) places[segment.name] ??= place
  }
  return places
}

/** The handlers that take a method, in the order of adding. */
export function listFor<T>(method: string, entries: readonly HandlerForm<T>[]): Listed<T>[] {
  return entries
    .filter((entry) => entry.method === method || entry.method === ANY_METHOD)
    .sort((a, b) => a.order - b.order)
    .map((entry) => entry.listed)
}
