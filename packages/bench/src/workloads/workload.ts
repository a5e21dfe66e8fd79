import type { Route } from '../tables.ts'

export type Params = Record<string, string>

/** A request, and the answer that it must get. */
export interface Probe {
  readonly method: string
  readonly target: string
  /** The request's host or version, where routes have a constraint. */
  readonly fact?: string
  /** Its method and target are the same strings every time, as literals in a program are. */
  readonly interned?: boolean
  /** An index into the table's routes, or null if none may match. */
  readonly route: number | null
  readonly params: Params
}

/** Makes about `count` probes of a table, in the order in which they are to be sent. */
export type Workload = (routes: readonly Route[], count: number, seed: number) => Probe[]
