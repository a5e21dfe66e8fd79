/**
 * The quick way to add a route: one call of assembly/add.ts. Most routes are added once, while the
 * program is cold, and WebAssembly has no cold phase. What it leaves is for the general way.
 */
import { Added, Memory, Recent, Span } from '../base/layout.ts'
import type { Route } from '../base/types.ts'
import { orderOf } from '../lookup/candidates.ts'
import { ANY_METHOD, COLUMN_METHODS, OTHER_COLUMN } from '../lookup/methods.ts'
import { Endpoint, type ReadonlyTable } from '../lookup/readonly-table.ts'
import { spans } from '../tree/spans.ts'
import type { Tree } from '../tree/tree.ts'
import { moveIn } from '../walk/residents.ts'
import { copyNatively, loadSimd, memory } from '../walk/simd.ts'
import { adderBytes } from './adder.generated.ts'

const NAMES = /(?<=[:*])\w+|\*$/g

/** By slot. Reading the names of every route in JavaScript would double the time. */
const recentLists = new Int32Array(Recent.SLOTS)

type WasmAdd = (...given: number[]) => number

let wasmAdd: WasmAdd | undefined

/** Compiles the adder, once, and tells whether it can run. */
export function loadAdder(): boolean {
  try {
    if (loadSimd()) {
      wasmAdd ??= new WebAssembly.Instance(new WebAssembly.Module(adderBytes()), {
        env: { memory },
      }).exports.add as WasmAdd
    }
  } catch {
    // workerd compiles only while a worker starts, when just a snapshot may have been read.
  }
  return wasmAdd !== undefined
}

/** Tells whether the route was added. It has no `where` and no constraints, and `loadAdder` has said yes. */
export function addPlain<T>(
  { tree, endpoints, nameLists, settings }: ReadonlyTable<T> & { tree: Tree },
  route: Route<T>,
  serial: number,
): boolean {
  const { method, pattern } = route
  const column = method === ANY_METHOD ? OTHER_COLUMN : COLUMN_METHODS.indexOf(method)
  if (column < 0 || pattern.length > Memory.TARGET_CAPACITY) return false
  const { arena } = tree
  let added: number = Added.FULL
  for (;;) {
    if (arena.simdBase) {
      // In cold code any native call beats a loop. What is not ASCII is not plain.
      copyNatively(pattern)
      spans[Span.TOP] = arena.top
      added = wasmAdd?.(
        arena.simdBase,
        arena.words.length,
        tree.root,
        pattern.length,
        +settings.ignoreTrailingSlash,
        column,
        endpoints.length / Endpoint.SIZE,
        nameLists.id,
      ) as number
      arena.top = spans[Span.TOP]
    }
    if (added !== Added.FULL) break
    const length = arena.simdBase ? arena.words.length : arena.top
    if (!moveIn(arena, length + (length >> 3) + 1024)) return false
  }
  if (added === Added.NO) return false
  if (added & Added.UNCOMMON) tree.noteUncommon(pattern.replace(/[:*]/g, ''))
  const slot = added >> Added.FLAG_BITS
  if (added & Added.NEW_NAMES) recentLists[slot] = nameLists.numberOf(pattern.match(NAMES) ?? [])
  endpoints.push(
    route,
    route.value,
    recentLists[slot],
    orderOf(serial, 0),
    spans[Span.NEXT_ENDPOINT],
  )
  return true
}
