/** Loads the WebAssembly and hands text to it. */
import { Char } from '../base/chars.ts'
import { Memory, Span } from '../base/layout.ts'
import { moveSpans } from '../tree/spans.ts'

type WasmWalk = (base: number, end: number, column: number) => number

interface Host {
  Deno?: unknown
  process?: { versions?: { node?: string } }
  Buffer?: { from(buffer: ArrayBuffer, offset: number, length: number): Target }
}

type Target = Uint8Array & { utf8Write?(text: string, offset: number, length: number): number }

const host = globalThis as Host

export let memory: WebAssembly.Memory
export let wasmWalk: WasmWalk
/** The spans take its arguments: V8 stops to compile a call that has become hot, 0.04 ms for each. */
export let wasmAdd: (() => number) | undefined
let target: Target
let encoder: TextEncoder
const tried = new Set<string>()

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

/** Compiles a module, once, if the host allows it. Its bytes are a list in JSON. */
export function loadSimd(bytes: string): void {
  if (wasmAdd || tried.has(bytes)) return
  tried.add(bytes)
  try {
    const module = new WebAssembly.Module(new Uint8Array(JSON.parse(bytes)))
    // It stops at 1 GiB, so that an address is always a small integer to JavaScript.
    memory ??= new WebAssembly.Memory({ initial: 4, maximum: 16384 })
    const { exports } = new WebAssembly.Instance(module, { env: { memory } })
    wasmWalk ??= exports.walk as WasmWalk
    wasmAdd = exports.add as (() => number) | undefined
    encoder = new TextEncoder()
    viewMemory()
  } catch {
    // The TypeScript walker and the general way of adding do the same work.
  }
}
