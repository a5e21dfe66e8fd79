/**
 * Lists endpoints at the leaves of a table, and keeps each leaf's best for every common method ready
 * for the walkers.
 */
import { Address, Answer, Leaf, Node } from '../base/layout.ts'
import type { Route } from '../base/types.ts'
import type { Candidate } from '../lookup/candidates.ts'
import {
  ANY_METHOD,
  COLUMN_METHODS,
  columnOf,
  NEVER,
  OTHER_COLUMN,
  tierOf,
} from '../lookup/methods.ts'
import { Endpoint, type ReadonlyTable, routeOfEndpoint } from '../lookup/readonly-table.ts'
import type { VariantTable } from './variant-table.ts'

type Table<T> = ReadonlyTable<T> & { variants: VariantTable<T> | undefined }

/** Lists an endpoint at a leaf, unless one has its method. Then it returns that one's route. */
export function link<T>(
  table: Table<T>,
  node: number,
  { route, names, order }: Omit<Candidate<T>, 'method'>,
): Route<T> | undefined {
  const { endpoints } = table
  const { words } = table.tree.arena
  const first = words[node + Node.LEAF] + Leaf.FIRST_ENDPOINT
  for (const id of idsAt(table, node)) {
    const other = routeOfEndpoint(table, id)
    if (other.method === route.method) return other
  }
  const id = endpoints.length / Endpoint.SIZE
  endpoints.push(route, route.value, names, order, words[first])
  words[first] = id
  offer(table, node, id)
  return undefined
}

/** Takes a route's endpoint off a leaf, if it has one there, and works out the answers again. */
export function unlink<T>(table: Table<T>, node: number, route: Route<T>): void {
  const { endpoints } = table
  const { words } = table.tree.arena
  const first = words[node + Node.LEAF] + Leaf.FIRST_ENDPOINT
  const ids = idsAt(table, node)
  words[first] = Address.NONE
  resetAnswers(table, node)
  for (const id of ids.reverse()) {
    const at = id * Endpoint.SIZE
    if (endpoints[at + Endpoint.ROUTE] === route) endpoints.fill(undefined, at, at + Endpoint.SIZE)
    else {
      endpoints[at + Endpoint.NEXT] = words[first]
      words[first] = id
      offer(table, node, id)
    }
  }
}

/** Copies each route's value to its endpoint again. */
export function refreshValues<T>(table: Table<T>, node: number): void {
  for (const id of idsAt(table, node)) {
    table.endpoints[id * Endpoint.SIZE + Endpoint.VALUE] = routeOfEndpoint(table, id).value
  }
}

/** Where a leaf has variants, the request chooses for every method. */
export function resetAnswers<T>({ tree, variants }: Table<T>, node: number): void {
  const { words } = tree.arena
  const answers = words[node + Node.LEAF] + Leaf.ANSWERS
  const answer = variants?.counts.get(node) ? undecided(node) : Answer.MISS
  words.fill(answer, answers, answers + OTHER_COLUMN + 1)
}

/** Makes an endpoint the answer for each method that it suits better than the present one does. */
function offer<T>(table: Table<T>, node: number, id: number): void {
  const { words } = table.tree.arena
  const answers = words[node + Node.LEAF] + Leaf.ANSWERS
  const { method } = routeOfEndpoint(table, id)
  if (method !== ANY_METHOD && columnOf(method) === OTHER_COLUMN) {
    words[answers + OTHER_COLUMN] = undecided(node)
  }
  for (let column = 0; column <= OTHER_COLUMN; column++) {
    const asked = column < OTHER_COLUMN ? COLUMN_METHODS[column] : ANY_METHOD
    const tier = tierOf(method, asked)
    const held = words[answers + column]
    if (tier === NEVER || held & Answer.UNDECIDED) continue
    if (
      held === Answer.MISS ||
      tier < tierOf(routeOfEndpoint(table, held >> Answer.FLAG_BITS).method, asked)
    ) {
      words[answers + column] = id << Answer.FLAG_BITS
    }
  }
}

function idsAt<T>({ tree, endpoints }: Table<T>, node: number): number[] {
  const { words } = tree.arena
  const ids: number[] = []
  let id = words[words[node + Node.LEAF] + Leaf.FIRST_ENDPOINT]
  for (; id !== Address.NONE; id = endpoints[id * Endpoint.SIZE + Endpoint.NEXT] as number)
    ids.push(id)
  return ids
}

function undecided(node: number): number {
  return (node << Answer.FLAG_BITS) | Answer.UNDECIDED
}
