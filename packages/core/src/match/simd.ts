/**
 * Loads the SIMD walker and hands targets to it.
 *
 * A process can hold only some 13,000 WebAssembly memories, so there is one, and every tree that
 * the SIMD walker reads lives in it.
 */
import { Char } from '../chars.ts'
import { Arena } from '../tree/arena.ts'
import { Answer, Memory } from '../tree/layout.ts'
import type { Tree } from '../tree/tree.ts'
import { moveSpans } from './spans.ts'
import { WALKER_BASE64 } from './walker.generated.ts'

type WasmWalk = (root: number, end: number, column: number) => number

interface Host {
  Bun?: unknown
  Deno?: unknown
  process?: { versions?: { node?: string } }
  Buffer?: { from(buffer: ArrayBuffer, offset: number, length: number): Target }
}

type Target = Uint8Array & { utf8Write?(text: string, offset: number, length: number): number }

const PAGE = 65_536
/** Room for a character that is cut off, so that it never looks like ASCII. */
const TARGET_ROOM = Memory.TARGET_CAPACITY + 16
const host = globalThis as Host

let memory: WebAssembly.Memory
let wasmWalk: WasmWalk
let target: Target
let encoder: TextEncoder
/** `null` once loading has failed. */
let shared: SharedArena | null | undefined

// The cheapest way to copy a target of 50 characters without truncating any, in nanoseconds:
//            utf8Write  encodeInto  loop
//   Node 20      64         46       67
//   Node 26      25         38       67
//   Bun          20         18       30
//   Deno        145         98       63
const copy = host.Deno
  ? copyInLoop
  : host.Buffer && Number.parseInt(host.process?.versions?.node ?? '', 10) >= 22
    ? copyAsBuffer
    : copyWithEncoder

/** A call out of JavaScript has a fixed cost, which a loop over so few characters stays under. */
const LOOP_UP_TO = copy === copyWithEncoder && !host.Bun ? 32 : 12

// Each returns whether the path is ASCII, as far as it can tell. Only then is the copy usable.
function copyAsBuffer(url: string): boolean {
  return target.utf8Write?.(url, 0, TARGET_ROOM) === url.length
}

function copyWithEncoder(url: string): boolean {
  return encoder.encodeInto(url, target).written === url.length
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

/** Like `walk`, for a tree in the shared arena. */
export function walkSimd(tree: Tree, url: string, end: number, column: number): number {
  const { length } = url
  const copied =
    length <= LOOP_UP_TO ? copyInLoop(url) : length <= Memory.TARGET_CAPACITY && copy(url)
  return copied ? wasmWalk(tree.root, end, column) : Answer.UNUSUAL
}

class SharedArena extends Arena {
  constructor() {
    super(memory.buffer, Memory.TREES / 4)
    this.#view()
  }

  protected override grow(byteLength: number): void {
    // Growing is slow, and pages cost nothing until they are touched.
    memory.grow(Math.ceil((byteLength * 1.25 - memory.buffer.byteLength) / PAGE))
    this.#view()
  }

  /** Growing a memory empties every view of it. */
  #view(): void {
    const { buffer } = memory
    this.words = new Int32Array(buffer)
    this.bytes = new Int8Array(buffer)
    moveSpans(this.words)
    target =
      (copy === copyAsBuffer && host.Buffer?.from(buffer, Memory.TARGET, TARGET_ROOM)) ||
      new Uint8Array(buffer, Memory.TARGET, TARGET_ROOM)
  }
}

/** The arena that the SIMD walker reads, or `null` where WebAssembly SIMD cannot run. */
export function sharedArena(): Arena | null {
  if (shared !== undefined) return shared
  try {
    const bytes = Uint8Array.from(atob(WALKER_BASE64), (char) => char.charCodeAt(0))
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes))
    memory = exports.memory as WebAssembly.Memory
    wasmWalk = exports.walk as WasmWalk
    encoder = new TextEncoder()
    shared = new SharedArena()
  } catch {
    shared = null
  }
  return shared
}
