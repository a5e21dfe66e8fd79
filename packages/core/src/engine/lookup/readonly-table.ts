/** What a lookup needs of a table. A router's table and a snapshot's both have it. */
import { Address, Leaf, Node } from '../base/layout.ts'
import type { Settings } from '../base/settings.ts'
import type { Match, Route } from '../base/types.ts'
import type { ReadonlyTree } from '../tree/read.ts'
import type { Candidate } from './candidates.ts'
import type { MatcherList } from './matchers.ts'
import type { NameLists } from './params.ts'
import type { VariantLists } from './variants.ts'

export type Find<T> = (method: string, url: string, request: unknown) => Match<T> | null

/**
 * An endpoint is one form of one route that has no constraints. It is these items of one array, from
 * `id * SIZE` on, so that an answer is a single read of memory. `NONE` is no id.
 */
export const enum Endpoint {
  ROUTE,
  VALUE, // the route's
  NAMES, // the number of its list of names
  ORDER,
  NEXT, // the id of the next endpoint at its leaf
  SIZE,
}

export interface ReadonlyTable<T> {
  readonly settings: Settings
  readonly tree: ReadonlyTree
  readonly endpoints: unknown[]
  readonly nameLists: NameLists
  readonly variants: VariantLists<T> | undefined
  readonly matchers: MatcherList<T> | undefined
  /** Fills in an endpoint whose route is missing, and gives that. A snapshot's are missing at first. */
  readEndpoint?(id: number): Route<T>
  /** The fastest way to a match that the table has now. See table/choose-walker.ts. */
  find: Find<T>
  /** Counts down to the call of `upgrade`. 0 is never. */
  lookupsUntilUpgrade: number
  upgrade(): void
}

export function routeOfEndpoint<T>(table: ReadonlyTable<T>, id: number): Route<T> {
  return (table.endpoints[id * Endpoint.SIZE + Endpoint.ROUTE] ??
    table.readEndpoint?.(id)) as Route<T>
}

export function endpointsAt<T>(
  table: ReadonlyTable<T>,
  node: number,
): (Candidate<T> & { id: number })[] {
  const found = []
  const numbers = table.endpoints as number[]
  const { words } = table.tree.arena
  for (let id = words[words[node + Node.LEAF] + Leaf.FIRST_ENDPOINT]; id !== Address.NONE; ) {
    const at = id * Endpoint.SIZE
    const route = routeOfEndpoint(table, id)
    found.push({
      id,
      route,
      method: route.method,
      names: numbers[at + Endpoint.NAMES],
      order: numbers[at + Endpoint.ORDER],
    })
    id = numbers[at + Endpoint.NEXT]
  }
  return found
}
