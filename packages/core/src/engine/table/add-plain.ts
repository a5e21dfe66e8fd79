/**
 * The quick way to add a route: one call of assembly/add.ts. Most routes are added once, while the
 * program is cold, and WebAssembly has no cold phase. What it leaves is for the general way.
 */
import { Added, Memory, Span } from '../base/layout.ts'
import type { Route } from '../base/types.ts'
import { orderOf } from '../lookup/candidates.ts'
import { ANY_METHOD, COLUMN_METHODS, OTHER_COLUMN } from '../lookup/methods.ts'
import { Endpoint, type ReadonlyTable } from '../lookup/readonly-table.ts'
import { spans, valuesIn } from '../tree/spans.ts'
import type { Tree } from '../tree/tree.ts'
import { moveIn } from '../walk/residents.ts'
import { copyNatively, wasmAdd } from '../walk/simd.ts'

/** The words of the arena that the adder has been told of. An arena that moves gets new ones. */
let current: Int32Array | undefined
/** That table's lists of names, by slot. Reading every route's names in JavaScript would double the time. */
let recentLists: number[]

/** Tells whether the route was added. It has no `where` and no constraints, and the adder is loaded. */
export function addPlain<T>(
  table: ReadonlyTable<T> & { tree: Tree },
  route: Route<T>,
  serial: number,
): boolean {
  const { method, pattern } = route
  const column = method === ANY_METHOD ? OTHER_COLUMN : COLUMN_METHODS.indexOf(method)
  if (column < 0 || pattern.length > Memory.TARGET_CAPACITY) return false
  const { tree, endpoints } = table
  const { arena } = tree
  let added: number = Added.YES
  do {
    if ((arena.words !== current || added === Added.FULL) && !turnTo(table, added === Added.FULL))
      return false
    // In cold code any native call beats a loop. What is not ASCII is not plain.
    copyNatively(pattern)
    spans[Span.LENGTH] = pattern.length
    spans[Span.COLUMN] = column
    spans[Span.TOP] = arena.top
    spans[Span.ENDPOINT] = endpoints.length / Endpoint.SIZE
    added = (wasmAdd as () => number)()
    arena.top = spans[Span.TOP]
  } while (added === Added.FULL)
  if (added === Added.NO) return false
  if (spans[Span.UNCOMMON]) tree.uncommon.add(spans[Span.UNCOMMON])
  const slot = added >> Added.FLAG_BITS
  if (added & Added.NEW_NAMES || recentLists[slot] === undefined)
    recentLists[slot] = table.nameLists.numberOf(valuesIn(pattern))
  endpoints.push(route, route.value, recentLists[slot], orderOf(serial, 0), spans[Span.ENDPOINT])
  return true
}

/** Tells the adder of a table, if there is room for that in the memory. */
function turnTo({ tree: { arena }, settings }: ReadonlyTable<unknown>, isFull: boolean): boolean {
  const length = arena.simdBase ? arena.words.length : arena.top
  if ((isFull || !arena.simdBase) && !moveIn(arena, length + (length >> 2) + 1024)) return false
  if (!isFull) recentLists = []
  current = arena.words
  spans[Span.BASE] = arena.simdBase
  spans[Span.CAPACITY] = current.length
  spans[Span.DROPS_SLASH] = +settings.ignoreTrailingSlash
  return true
}
