/** How `inspect` sees into an App, whose code lies above it. */
import type { Route } from '../base/types.ts'
import type { Finder } from './finder.ts'

export interface Inspectable {
  readonly router: Finder<never>
  /** A route of that router, as users may see it. */
  show(route: Route<never>): Route<unknown>
  /** What its constraints are given for a request. */
  requestFor(method: string, url: string, request: unknown): unknown
}

export const inspectables = new WeakMap<object, () => Inspectable>()
