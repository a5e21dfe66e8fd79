/** Loads the SIMD walker and hands text to it. */
import { Char } from '../base/chars.ts'
import { Memory, Span } from '../base/layout.ts'
import { moveSpans } from '../tree/spans.ts'
import { walkerBytes } from './walker.generated.ts'

type WasmWalk = (base: number, root: number, end: number, column: number) => number

interface Host {
  Deno?: unknown
  process?: { versions?: { node?: string } }
  Buffer?: { from(buffer: ArrayBuffer, offset: number, length: number): Target }
}

type Target = Uint8Array & { utf8Write?(text: string, offset: number, length: number): number }

const host = globalThis as Host

export let memory: WebAssembly.Memory
export let wasmWalk: WasmWalk
let target: Target
let encoder: TextEncoder
let failed = false

// The cheapest way to copy a target of 50 characters without truncating any, in nanoseconds:
//            utf8Write  encodeInto  loop
//   Node 20      64         46       67
//   Node 26      25         38       67
//   Bun          20         18       30
//   Deno        145         98       63
const hasQuickBuffer = host.Buffer && Number.parseInt(`${host.process?.versions?.node}`, 10) >= 22
export const copyTarget = host.Deno ? copyInLoop : hasQuickBuffer ? copyNatively : copyWithEncoder

// Each returns whether the path is ASCII, as far as it can tell. Only then is the copy usable.
export function copyNatively(url: string): boolean {
  const written =
    target.utf8Write?.(url, 0, Memory.TARGET_ROOM) ?? encoder.encodeInto(url, target).written
  return written === url.length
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

/** Growing a memory empties every view of it. */
export function viewMemory(): void {
  const { buffer } = memory
  moveSpans(new Int32Array(buffer, Memory.SPANS, Span.SIZE))
  target =
    (!host.Deno && host.Buffer?.from(buffer, Memory.TARGET, Memory.TARGET_ROOM)) ||
    new Uint8Array(buffer, Memory.TARGET, Memory.TARGET_ROOM)
}

/** Compiles the walker, once, and tells whether it can run. */
export function loadSimd(): boolean {
  if (failed || memory) return !failed
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(walkerBytes()))
    memory = exports.memory as WebAssembly.Memory
    wasmWalk = exports.walk as WasmWalk
    encoder = new TextEncoder()
    viewMemory()
  } catch {
    failed = true
  }
  return !failed
}
