/** What a lookup needs of a table. A router's table and a snapshot's both have it. */

import { Address, Leaf, Node } from '../base/layout.ts'
import type { Settings } from '../base/settings.ts'
import type { Match } from '../base/types.ts'
import type { ReadonlyTree } from '../tree/read.ts'
import type { Candidate } from './candidates.ts'
import type { MatcherList } from './matchers.ts'
import type { VariantLists } from './variants.ts'

export type CompiledWalk<T> = (method: string, url: string) => Match<T> | undefined

/** One form of one route that has no constraints. */
export interface Endpoint<T> extends Candidate<T> {
  /** Its own id, and that of the next one at its leaf. `NONE` is no id. */
  readonly id: number
  next: number
}

export interface ReadonlyTable<T> {
  readonly settings: Settings
  readonly tree: ReadonlyTree
  readonly variants: VariantLists<T> | undefined
  readonly matchers: MatcherList<T> | undefined
  endpoint(id: number): Endpoint<T>
  compiled?: CompiledWalk<T> | undefined
  /** Counts lookups down to the call of `chooseWalker`. */
  lookupsUntilUpgrade: number
  chooseWalker(): void
  /** How many lookups are running users' code, which must not change the table. */
  activeCallbacks: number
}

export function endpointsAt<T>(table: ReadonlyTable<T>, node: number): Endpoint<T>[] {
  const found: Endpoint<T>[] = []
  const { words } = table.tree.arena
  let id = words[words[node + Node.LEAF] + Leaf.FIRST_ENDPOINT]
  for (; id !== Address.NONE; id = table.endpoint(id).next) found.push(table.endpoint(id))
  return found
}
