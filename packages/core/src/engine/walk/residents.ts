/**
 * Keeps arenas in WebAssembly's memory. A process can hold only some 13,000 memories, so there is one.
 *
 * That memory never shrinks, and a weak reference lets go only once its task has ended. So a small
 * arena is a guest, which is sent back to a buffer of its own when room is short. One that is large
 * or busy stays for as long as it lives.
 */
import { Memory } from '../base/layout.ts'
import { type Records, view } from '../tree/read.ts'
import { memory, viewMemory, wasmWalk } from './simd.ts'

const enum Guest {
  /** Room for about 130 routes. */
  WORDS = 4096,
  /** From here on a large arena is a guest too, or one long task could fill the memory. */
  FROM_BYTE = 64e6,
}

type Resident = Records | WeakRef<Records>

/** By where each was put, in order. An arena that has moved since is no longer there. */
let residents = new Map<number, Resident>()
/** The byte after the last. */
let top: number = Memory.TREES

/** Gives an arena `length` words in the memory, and tells whether that could be done. */
export function moveIn(arena: Records, length: number): boolean {
  if (!wasmWalk) return false
  if (placeOf(arena) + length * 4 > memory.buffer.byteLength) {
    const staying = closeGaps()
    grow((placeOf(arena) + length * 4) * 1.25, staying)
  }
  const base = placeOf(arena)
  if (base + length * 4 > memory.buffer.byteLength) return false
  const stays = length > Guest.WORDS && base < Guest.FROM_BYTE
  settle(arena, base, length, stays ? new WeakRef(arena) : arena)
  return true
}

/** The last arena grows where it is. */
function placeOf({ simdBase, bytes }: Records): number {
  return (simdBase + bytes.length === top && simdBase) || top
}

function settle(arena: Records, base: number, length: number, resident: Resident): void {
  const { words, simdBase } = arena
  view(arena, memory.buffer, base, length)
  if (base !== simdBase) arena.words.set(words.subarray(0, arena.top))
  arena.words.fill(0, arena.top)
  residents.set(base, resident)
  top = base + length * 4
}

/** Makes a guest stay. */
export function keep(arena: Records): void {
  residents.set(arena.simdBase, new WeakRef(arena))
}

export function moveOut(arena: Records): void {
  if (arena.simdBase) view(arena, arena.words.slice(0, arena.top).buffer, 0, arena.top)
}

/** Sends the guests away and moves the others together. Gives each of those with its length. */
function closeGaps(): [Records, number][] {
  const earlier = residents
  const staying: [Records, number][] = []
  residents = new Map()
  top = Memory.TREES
  for (const [base, resident] of earlier) {
    const arena = resident instanceof WeakRef ? resident.deref() : resident
    if (arena?.simdBase !== base) continue
    if (arena === resident) moveOut(arena)
    else {
      settle(arena, top, arena.words.length, resident)
      staying.push([arena, arena.words.length])
    }
  }
  return staying
}

/** Growing empties every view of the memory, so they are made again. */
function grow(bytes: number, staying: [Records, number][]): void {
  const end = memory.buffer.byteLength
  try {
    if (bytes > end) memory.grow(Math.ceil((bytes - end) / Memory.PAGE))
  } catch {
    // Those that are here go on as before, and the others in TypeScript.
  }
  for (const [arena, length] of staying) view(arena, memory.buffer, arena.simdBase, length)
  viewMemory()
}
