// Reads the memory of this process, which must have been started with `--expose-gc`.
import process from 'node:process'
import { setTimeout as sleep } from 'node:timers/promises'

interface Host {
  gc(): void
  Bun?: { gc(synchronous: boolean): void }
}

const host = globalThis as unknown as Host
const TRIAL_PAGES = 256
const COLLECTIONS = 4

export function collect(): void {
  if (host.Bun) host.Bun.gc(true)
  else host.gc()
}

/** Heap and buffers. Buffers are freed some time after the collection that finds them dead. */
export async function settledBytes(): Promise<number> {
  for (let pass = 0; pass < COLLECTIONS; pass++) {
    await sleep(10)
    collect()
  }
  const { heapUsed, external } = process.memoryUsage()
  // Bun counts its buffers in both.
  return host.Bun ? heapUsed : heapUsed + external
}

/** Gives a set that gains each WebAssembly memory made or exported from now on. */
export function watchWasm(): Set<WebAssembly.Memory> {
  const memories = new Set<WebAssembly.Memory>()
  const { Instance, Memory } = WebAssembly
  const noting = <Class extends new (...args: never[]) => object>(original: Class): Class =>
    new Proxy(original, {
      construct(target, args) {
        const made: object = Reflect.construct(target, args)
        for (const part of made instanceof Instance ? Object.values(made.exports) : [made]) {
          if (part instanceof Memory) memories.add(part)
        }
        return made
      },
    })
  Object.assign(WebAssembly, { Instance: noting(Instance), Memory: noting(Memory) })
  return memories
}

/**
 * What `settledBytes` misses of a memory. Node 20 and Bun count it, but Node 26 and Deno do not,
 * so this grows it and looks. That empties its views, so the router is of no use afterwards.
 */
export async function uncountedBytes(memory: WebAssembly.Memory): Promise<number> {
  const size = memory.buffer.byteLength
  const before = await settledBytes()
  memory.grow(TRIAL_PAGES)
  const growth = memory.buffer.byteLength - size
  const timesCounted = Math.round(((await settledBytes()) - before) / growth)
  return size * (1 - timesCounted)
}

/** Gives a count that rises with each allocation: of bytes, or on Bun of objects. */
export async function allocationCounter(): Promise<() => number> {
  if (!host.Bun) return () => process.memoryUsage().heapUsed
  // Bun's byte counts move only at a collection.
  const inspector = 'bun:jsc'
  const { heapStats }: { heapStats(): { objectTypeCounts: Record<string, number> } } = await import(
    inspector
  )
  return () => Object.values(heapStats().objectTypeCounts).reduce((sum, count) => sum + count)
}
