/**
 * Chooses a table's walker. Every table starts on the TypeScript one, which costs nothing to set up,
 * and moves to a faster one after enough lookups to repay that.
 */

import type { Walker } from '../base/types.ts'
import { generate } from '../lookup/params.ts'
import { loadSimd, moveToSimd, Simd, startCounting } from '../walk/simd.ts'
import { compileWalk } from './compile-walker.ts'
import type { Table } from './table.ts'

const enum Limit {
  /** Compiled code is ahead of the SIMD walker on Calendar's 38 routes, and behind on Gmail's 76. */
  COMPILED_UP_TO = 64,
}

/** Refuses a forced walker that cannot run. */
export function startWalker<T>(table: Table<T>): void {
  const { walker, generateCode } = table.settings
  if (
    walker === 'compiled' ? !generateCode || !generate([], '') : walker === 'simd' && !loadSimd()
  ) {
    const what = walker === 'simd' ? 'WebAssembly SIMD' : 'Generated code'
    throw new Error(`${what} cannot run here. Leave the option "walker" at "auto".`)
  }
  onChange(table)
}

/** A count that has begun goes on, so that a table which often changes still gets its walker. */
export function onChange<T>(table: Table<T>): void {
  const { walker, generateCode } = table.settings
  table.compiled = undefined
  if (walker !== 'auto') table.lookupsUntilUpgrade = 1
  else if (generateCode) startCounting(table, table.routes.size + 1)
}

/** A table may get both: the SIMD walker then takes what the compiled one hands on. */
export function chooseWalker<T>(table: Table<T>): void {
  const { walker } = table.settings
  const { size } = table.routes
  const isAuto = walker === 'auto'
  table.lookupsUntilUpgrade = 0
  if (isAuto ? size <= Limit.COMPILED_UP_TO : walker === 'compiled') {
    table.compiled = compileWalk(table, isAuto ? size / 2 : 0)
  }
  if (isAuto ? size >= Simd.ROUTES_FROM : walker === 'simd') moveToSimd(table.tree.arena)
}

export function walkerOf<T>(table: Table<T>): Walker {
  if (table.settings.walker !== 'auto' && table.lookupsUntilUpgrade > 0) chooseWalker(table)
  return table.compiled ? 'compiled' : table.tree.arena.base !== 0 ? 'simd' : 'typescript'
}
