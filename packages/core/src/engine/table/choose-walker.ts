/**
 * Chooses the walker of a router's table or a snapshot's. Every table starts on the TypeScript one,
 * which costs nothing to set up, and moves to a faster one after enough lookups to repay that.
 */
import { generate } from '../base/generate.ts'
import type { Walker } from '../base/types.ts'
import { busyFind, coldFind } from '../lookup/lookup.ts'
import type { Find, ReadonlyTable } from '../lookup/readonly-table.ts'
import { loadSimd, moveToSimd } from '../walk/simd.ts'
import { compileWalk } from './compile-walker.ts'

const enum Limit {
  /** A faster walker takes 1 to 3 ms to set up, which is about what this many cold lookups take. */
  LOOKUPS_BEFORE = 2000,
  /** Below this many routes, copying the target to the SIMD walker costs more than it saves. */
  SIMD_FROM = 8,
  /** Compiled code is ahead of the SIMD walker on Calendar's 38 routes, and behind on Gmail's 76. */
  COMPILED_UP_TO = 64,
}

interface Upgradable<T> extends ReadonlyTable<T> {
  /** How many routes it has. */
  readonly size: number
  /** The compiled walker. It is in use while it is the table's `find`. */
  compiledFind?: Find<T>
}

/** Refuses a forced walker that cannot run. */
export function checkWalker({ walker, generateCode }: Upgradable<unknown>['settings']): void {
  if (walker === 'compiled' ? !generateCode || !generate('', '') : walker === 'simd' && !loadSimd())
    throw new Error(`The ${walker} walker cannot run here. Leave the option at "auto".`)
}

/** For a new or changed table. A count that has begun goes on, so frequent changes do not put it off. */
export function scheduleUpgrade<T>(table: Upgradable<T>): void {
  if (table.lookupsUntilUpgrade === 0) {
    table.find = coldFind(table)
    // It would keep removed routes alive.
    table.compiledFind = undefined
    table.lookupsUntilUpgrade = table.settings.walker === 'auto' ? Limit.LOOKUPS_BEFORE : 1
  }
  // workerd compiles WebAssembly only while a worker starts, which is when tables are made.
  if ('WebSocketPair' in globalThis && suits(table, 'simd', table.size + 1 >= Limit.SIMD_FROM))
    loadSimd()
}

export function upgrade<T>(table: Upgradable<T>): void {
  table.lookupsUntilUpgrade = 0
  if (suits(table, 'simd', table.size >= Limit.SIMD_FROM)) moveToSimd(table.tree.arena)
  table.find = busyFind(table)
}

/** For a router's table, which may get both: the SIMD walker takes what the compiled one hands on. */
export function upgradeAndCompile<T>(table: Upgradable<T>): void {
  upgrade(table)
  const { size, settings } = table
  if (!suits(table, 'compiled', size <= Limit.COMPILED_UP_TO)) return
  table.compiledFind = compileWalk(table, settings.walker === 'auto' ? size / 2 : 0)
  table.find = table.compiledFind ?? table.find
}

function suits<T>({ settings }: Upgradable<T>, walker: Walker, isFaster: boolean): boolean {
  return settings.walker === 'auto' ? settings.generateCode && isFaster : settings.walker === walker
}

export function walkerOf<T>(table: Upgradable<T>): Walker {
  if (table.settings.walker !== 'auto' && table.lookupsUntilUpgrade > 0) table.upgrade()
  return table.find === table.compiledFind
    ? 'compiled'
    : table.tree.arena.simdBase
      ? 'simd'
      : 'typescript'
}
