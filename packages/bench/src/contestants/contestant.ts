import type { Route } from '../tables.ts'
import type { Params } from '../workloads/workload.ts'

export interface Answer {
  readonly route: Route
  readonly params: Params
}

/** A router that holds a table. */
export interface Matcher<Result = unknown> {
  /** The timed job: from a raw target to the route and its decoded params, or nothing. */
  lookup(method: string, target: string, fact?: string): Result | null | undefined
  /** Puts a hit in the common shape. Only the check calls it, so no router pays for a wrapper. */
  read(result: Result, fact?: string): Answer
  /** Shown after the contestant's name. It is asked after measuring, since use may change it. */
  note?(): string
}

/** What a workload may ask of a router beyond text, parameters and a wildcard. */
export type Feature = 'regex' | 'anyCase' | 'host' | 'hostPattern' | 'version'

/** Adds the routes, each as its own value. To throw is to refuse the table. */
export type Build<Result = unknown> = (routes: readonly Route[], needs?: Feature) => Matcher<Result>

/** Plain data, so that it can be sent to the one process that loads this router. */
export interface Contestant {
  readonly id: string
  readonly name: string
  readonly side: 'ours' | 'peer'
  /** What a lookup gives: the route with its params, the route alone, or a call of its handler. */
  readonly job: 'match' | 'route' | 'call'
  /** The URL of a module, and the name under which it exports a `Build`. */
  readonly module: string
  readonly entry: string
  /** In `start`, the `Build` that opens a snapshot, which is written beforehand. */
  readonly opener?: Pick<Contestant, 'module' | 'entry'>
  /** Why it sits out the workloads that need a feature. */
  readonly lacks?: Partial<Record<Feature, string>>
  /** It compiles code for each route, which takes long to warm up. */
  readonly generatesCode?: boolean
  /** It is handed the most specific routes first. The sorting is not timed. */
  readonly firstAddedWins?: boolean
  /** Its process may not make code from strings. */
  readonly forbidsEval?: boolean
}
