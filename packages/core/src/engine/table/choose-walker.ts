/**
 * Chooses the walker of a router's table or a snapshot's, in two steps. At its first lookup a table
 * takes the SIMD walker, which is quick while JavaScript is still cold. Once it is busy, it keeps its
 * place in WebAssembly's memory, and a router's may be compiled.
 */
import { generate } from '../base/generate.ts'
import type { Walker } from '../base/types.ts'
import { busyFind } from '../lookup/lookup.ts'
import type { Find, ReadonlyTable } from '../lookup/readonly-table.ts'
import { keep, moveIn, moveOut } from '../walk/residents.ts'
import { loadSimd, wasmWalk } from '../walk/simd.ts'

const enum Limit {
  /** Compiling a walker and warming it up takes some 10 ms on Node 20, which a short run never repays. */
  LOOKUPS_UNTIL_BUSY = 15_000,
  /** Below this many routes, copying the target to the SIMD walker costs more than it saves. */
  SIMD_FROM = 8,
}

interface Upgradable<T> extends ReadonlyTable<T> {
  /** How many routes it has. */
  readonly size: number
  /** From the first lookup to the next change. */
  busyFind?: Find<T>
  /** The compiled walker. It is in use while it is the table's `find`. */
  compiledFind?: Find<T>
}

/** Refuses a forced walker that cannot run. */
export function checkWalker({ walker, generateCode }: Upgradable<unknown>['settings']): void {
  if (walker === 'compiled' ? !generateCode || !generate('', '') : walker === 'simd' && !wasmWalk)
    throw new Error(`The ${walker} walker cannot run here. Leave the option at "auto".`)
}

/** For a new or changed table. */
export function scheduleUpgrade<T>(table: Upgradable<T>): void {
  if (table.lookupsUntilUpgrade > 0 && !table.busyFind) return
  // They would keep removed routes alive.
  table.busyFind = table.compiledFind = undefined
  table.lookupsUntilUpgrade = 1
  table.find = (method, url, request) => {
    if (--table.lookupsUntilUpgrade === 0) table.upgrade()
    return (table.busyFind as Find<T>)(method, url, request)
  }
}

/** For a new table. workerd compiles WebAssembly only while a worker starts, which is when tables are made. */
export function loadFor<T>(table: Upgradable<T>, bytes: string): void {
  if (suits(table, 'simd', table.size >= Limit.SIMD_FROM)) loadSimd(bytes)
}

/** Takes the next step, and tells whether that was the last. A forced walker takes both at once. */
export function upgrade<T>(table: Upgradable<T>): boolean {
  const { arena } = table.tree
  const isBusy = table.busyFind !== undefined || table.settings.walker !== 'auto'
  if (!suits(table, 'simd', table.size >= Limit.SIMD_FROM)) moveOut(arena)
  else if ((arena.simdBase || moveIn(arena, arena.top)) && isBusy) keep(arena)
  table.busyFind ??= busyFind(table)
  table.lookupsUntilUpgrade = isBusy ? 0 : Limit.LOOKUPS_UNTIL_BUSY
  if (isBusy) table.find = table.busyFind
  return isBusy
}

export function suits<T>({ settings }: Upgradable<T>, walker: Walker, isFaster: boolean): boolean {
  return settings.walker === 'auto' ? settings.generateCode && isFaster : settings.walker === walker
}

export function walkerOf<T>(table: Upgradable<T>): Walker {
  if (!table.busyFind) table.upgrade()
  return table.find === table.compiledFind
    ? 'compiled'
    : table.tree.arena.simdBase
      ? 'simd'
      : 'typescript'
}
