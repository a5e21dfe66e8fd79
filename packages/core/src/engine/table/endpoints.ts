/**
 * Lists endpoints at the leaves of a table, and keeps each leaf's best for every common method ready
 * for the walkers.
 */
import { Address, Answer, Leaf, Node } from '../base/layout.ts'
import type { Route } from '../base/types.ts'
import { type Candidate, isShortened } from '../lookup/candidates.ts'
import {
  ANY_METHOD,
  COLUMN_METHODS,
  columnOf,
  NEVER,
  OTHER_COLUMN,
  tierOf,
} from '../lookup/methods.ts'
import {
  Endpoint,
  endpointsAt,
  type ReadonlyTable,
  routeOfEndpoint,
} from '../lookup/readonly-table.ts'
import type { VariantTable } from './variant-table.ts'

type Table<T> = ReadonlyTable<T> & { variants: VariantTable<T> | undefined }

/** Lists an endpoint at a leaf, unless one has its method and is as whole. Then it returns that one's route. */
export function link<T>(
  table: Table<T>,
  node: number,
  { route, names, order }: Omit<Candidate<T>, 'method'>,
): Route<T> | undefined {
  const { endpoints } = table
  for (const other of endpointsAt(table, node))
    if (other.method === route.method && isShortened(other.order) === isShortened(order))
      return other.route
  const id = endpoints.length / Endpoint.SIZE
  endpoints.push(route, undefined, names, order, Address.NONE)
  list(table, node, id, route)
  return undefined
}

/** Works a leaf out again after a change to its routes, and drops the endpoint of one that is gone. */
export function refresh<T>(table: Table<T>, node: number, gone?: Route<T>): void {
  const { endpoints } = table
  const { words } = table.tree.arena
  const leaf = words[node + Node.LEAF]
  const listed = endpointsAt(table, node)
  // Where a leaf has variants, the request chooses for every method.
  const answer = table.variants?.counts.get(node) ? undecided(node) : Answer.MISS
  words.fill(answer, leaf + Leaf.ANSWERS, leaf + Leaf.FIRST_ENDPOINT)
  words[leaf + Leaf.FIRST_ENDPOINT] = Address.NONE
  for (const { id, route } of listed.reverse()) {
    const at = id * Endpoint.SIZE
    if (route === gone) endpoints.fill(undefined, at, at + Endpoint.SIZE)
    else list(table, node, id, route)
  }
}

/** Puts an endpoint first at its leaf, and makes it the answer for each method that it suits best. */
function list<T>(table: Table<T>, node: number, id: number, { method, value }: Route<T>): void {
  const { endpoints } = table
  const { words } = table.tree.arena
  const leaf = words[node + Node.LEAF]
  endpoints[id * Endpoint.SIZE + Endpoint.VALUE] = value
  endpoints[id * Endpoint.SIZE + Endpoint.NEXT] = words[leaf + Leaf.FIRST_ENDPOINT]
  words[leaf + Leaf.FIRST_ENDPOINT] = id
  const answers = leaf + Leaf.ANSWERS
  if (method !== ANY_METHOD && columnOf(method) === OTHER_COLUMN) {
    words[answers + OTHER_COLUMN] = undecided(node)
  }
  for (let column = 0; column <= OTHER_COLUMN; column++) {
    const asked = column < OTHER_COLUMN ? COLUMN_METHODS[column] : ANY_METHOD
    const held = words[answers + column]
    if (tierOf(method, asked) === NEVER || held & Answer.UNDECIDED) continue
    if (
      held === Answer.MISS ||
      standingOf(table, id, asked) < standingOf(table, held >> Answer.FLAG_BITS, asked)
    ) {
      words[answers + column] = id << Answer.FLAG_BITS
    }
  }
}

/** Lower is better. */
function standingOf<T>(table: Table<T>, id: number, asked: string): number {
  const order = table.endpoints[id * Endpoint.SIZE + Endpoint.ORDER] as number
  return tierOf(routeOfEndpoint(table, id).method, asked) * 2 + +isShortened(order)
}

function undecided(node: number): number {
  return (node << Answer.FLAG_BITS) | Answer.UNDECIDED
}
