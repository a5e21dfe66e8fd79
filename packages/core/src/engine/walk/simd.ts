/**
 * Loads the SIMD walker and hands targets to it.
 *
 * A process can hold only some 13,000 WebAssembly memories, so there is one, and every tree that
 * the SIMD walker reads is moved into it. A tree that outgrows its place there leaves again.
 */
import { Char } from '../base/chars.ts'
import { Memory, Span } from '../base/layout.ts'
import { type Records, view } from '../tree/read.ts'
import { moveSpans } from '../tree/spans.ts'
import { WALKER_BASE64 } from './walker.generated.ts'

type WasmWalk = (base: number, root: number, end: number, column: number) => number

interface Host {
  Deno?: unknown
  process?: { versions?: { node?: string } }
  Buffer?: { from(buffer: ArrayBuffer, offset: number, length: number): Target }
}

type Target = Uint8Array & { utf8Write?(text: string, offset: number, length: number): number }

const host = globalThis as Host

let memory: WebAssembly.Memory
export let wasmWalk: WasmWalk
let target: Target
let encoder: TextEncoder
let failed = false
/** The arenas that were moved in, and the byte after the last. */
let residents: WeakRef<Records>[] = []
let top: number = Memory.TREES

// The cheapest way to copy a target of 50 characters without truncating any, in nanoseconds:
//            utf8Write  encodeInto  loop
//   Node 20      64         46       67
//   Node 26      25         38       67
//   Bun          20         18       30
//   Deno        145         98       63
const hasQuickBuffer = host.Buffer && Number.parseInt(`${host.process?.versions?.node}`, 10) >= 22
export const copyTarget = host.Deno ? copyInLoop : hasQuickBuffer ? copyAsBuffer : copyWithEncoder

// Each returns whether the path is ASCII, as far as it can tell. Only then is the copy usable.
function copyAsBuffer(url: string): boolean {
  return target.utf8Write?.(url, 0, Memory.TARGET_ROOM) === url.length
}

/** A call out of JavaScript has a fixed cost, which a loop over 32 characters stays under. */
function copyWithEncoder(url: string): boolean {
  return url.length <= 32 ? copyInLoop(url) : encoder.encodeInto(url, target).written === url.length
}

function copyInLoop(url: string): boolean {
  const bytes = target
  let all = 0
  for (let at = 0; at < url.length; at++) {
    const char = url.charCodeAt(at)
    all |= char
    bytes[at] = char
    if (char === Char.QUESTION) break
  }
  return all < Char.ASCII_END
}

/** Moves an arena to where the SIMD walker can read it, if that can be done. */
export function moveToSimd(arena: Records): void {
  if (arena.simdBase !== 0 || !loadSimd()) return
  // The spare room keeps a table that is still growing from moving at every new route.
  const length = arena.top + (arena.top >> 4)
  if (top + length * 4 > memory.buffer.byteLength) makeRoom(length * 4)
  if (!failed) settle(arena, arena.words.subarray(0, arena.top), length)
}

function settle(arena: Records, records: Int32Array, length: number): void {
  view(arena, memory.buffer, top, length)
  arena.words.fill(0).set(records)
  residents.push(new WeakRef(arena))
  top += length * 4
}

/** Closes the gaps of the arenas that have left or been collected, and grows if that is too little. */
function makeRoom(bytes: number): void {
  const copies = new Map<Records, Int32Array>()
  let used: number = Memory.TREES
  for (const resident of residents) {
    const arena = resident.deref()
    if (!arena?.simdBase || copies.has(arena)) continue
    copies.set(arena, arena.words.slice())
    used += arena.bytes.length
  }
  try {
    memory.grow(
      Math.max(Math.ceil((used * 1.5 + bytes - memory.buffer.byteLength) / Memory.PAGE), 0),
    )
  } catch {
    // No more trees move in. Those that are here go on as before.
    failed = true
  }
  residents = []
  top = Memory.TREES
  for (const [arena, copy] of copies) settle(arena, copy, copy.length)
  viewMemory()
}

/** Growing a memory empties every view of it. */
function viewMemory(): void {
  const { buffer } = memory
  moveSpans(new Int32Array(buffer, Memory.SPANS, Span.SIZE))
  target =
    (copyTarget === copyAsBuffer && host.Buffer?.from(buffer, Memory.TARGET, Memory.TARGET_ROOM)) ||
    new Uint8Array(buffer, Memory.TARGET, Memory.TARGET_ROOM)
}

/** Compiles the walker, once, and tells whether it can run. */
export function loadSimd(): boolean {
  if (failed || memory) return !failed
  try {
    const bytes = Uint8Array.from(atob(WALKER_BASE64), (char) => char.charCodeAt(0))
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes))
    memory = exports.memory as WebAssembly.Memory
    wasmWalk = exports.walk as WasmWalk
    encoder = new TextEncoder()
    viewMemory()
  } catch {
    failed = true
  }
  return !failed
}
