import { Buffer } from 'node:buffer'
import { METHODS } from 'node:http'
import type { Probe } from '../workloads/workload.ts'

/** Lookups that are timed together: enough to dwarf the clock, few enough to stay in cache. */
export const BATCH_SIZE = 512

export interface Batch {
  readonly methods: string[]
  readonly targets: string[]
  /** The host or version of each request, if the probes have one. */
  facts?: string[]
}

/** Node and Bun reuse one string for each method. Deno makes a new one for every request. */
const SHARED_METHODS = new Map('Deno' in globalThis ? [] : METHODS.map((name) => [name, name]))

/** A new string, made from bytes as an HTTP parser makes it: flat, and with no hash cached. */
function fresh(bytes: Buffer): string {
  return bytes.toString('latin1')
}

/** The engine's one copy of the text, as a literal is. Property keys are kept that way. */
function intern(text: string): string {
  return Object.keys({ [text]: true })[0]
}

/** Hands out the probes over and over, in strings such as the runtime's server would make. */
export class Traffic {
  readonly #requests: { method: string | Buffer; target: string | Buffer; fact?: Buffer }[]
  #next = 0

  constructor(probes: readonly Probe[]) {
    this.#requests = probes.map(({ method, target, fact, interned }) => ({
      method: interned ? intern(method) : (SHARED_METHODS.get(method) ?? Buffer.from(method)),
      target: interned ? intern(target) : Buffer.from(target),
      fact: fact === undefined ? undefined : Buffer.from(fact),
    }))
  }

  take(count: number): Batch {
    const batch: Batch = { methods: [], targets: [] }
    while (batch.targets.length < count) {
      const { method, target, fact } = this.#requests[this.#next]
      this.#next = (this.#next + 1) % this.#requests.length
      batch.methods.push(typeof method === 'string' ? method : fresh(method))
      batch.targets.push(typeof target === 'string' ? target : fresh(target))
      if (fact === undefined) continue
      batch.facts ??= []
      batch.facts.push(fresh(fact))
    }
    return batch
  }
}
