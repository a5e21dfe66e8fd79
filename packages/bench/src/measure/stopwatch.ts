import type { Matcher } from '../contestants/contestant.ts'
import { BATCH_SIZE, type Batch, type Traffic } from './traffic.ts'

/** Lasts until `lookups` are done, but no less than `minMs` and no more than `maxMs`. */
export interface WarmUp {
  readonly lookups: number
  readonly minMs: number
  readonly maxMs: number
}

/** Every result is stored here, so that no compiler can leave out the work of making it. */
export const sink: { result: unknown } = { result: undefined }

/** Two loops, so that a request without a host or version pays nothing for the third argument. */
export function send(lookup: Matcher['lookup'], { methods, targets, facts }: Batch): void {
  if (facts === undefined) {
    for (let index = 0; index < targets.length; index++) {
      sink.result = lookup(methods[index], targets[index])
    }
  } else {
    for (let index = 0; index < targets.length; index++) {
      sink.result = lookup(methods[index], targets[index], facts[index])
    }
  }
}

function mayEval(): boolean {
  try {
    return new Function('return true')()
  } catch {
    return false
  }
}

/** Times one matcher on one stream of requests. */
export class Stopwatch {
  readonly #lookup: Matcher['lookup']
  readonly #traffic: Traffic

  constructor({ lookup }: Matcher, traffic: Traffic) {
    this.#lookup = lookup
    this.#traffic = traffic
  }

  warmUp({ lookups, minMs, maxMs }: WarmUp): void {
    const start = performance.now()
    for (let done = 0; ; done += BATCH_SIZE) {
      const elapsed = performance.now() - start
      if (elapsed >= (done < lookups ? maxMs : minMs)) return
      this.#timeBatch()
    }
  }

  /** Nanoseconds a lookup. A mean, so that a router pays for collecting its own garbage. */
  async round(ms: number): Promise<number> {
    // The other processes have had the CPU's caches since its last turn.
    this.#timeBatch()
    return mayEval() ? this.#roundOnMitata(ms) : this.#roundWithoutEval(ms)
  }

  async #roundOnMitata(ms: number): Promise<number> {
    const { measure } = await import('mitata')
    // mitata computes argument 0 anew before each call, with the clock stopped.
    const subject = {
      0: (): Batch => this.#traffic.take(BATCH_SIZE),
      bench: (batch: Batch): void => send(this.#lookup, batch),
    }
    function* benchmark(): Generator<typeof subject> {
      yield subject
    }
    // mitata's declarations leave out computed arguments.
    const { avg } = await measure(benchmark as () => Generator<never>, {
      min_cpu_time: ms * 1e6,
      min_samples: 2,
      // No forced collection, no batching of our batches, and no dropping of the slowest.
      gc: false,
      batch_threshold: 0,
      samples_threshold: Number.POSITIVE_INFINITY,
    })
    return avg / BATCH_SIZE
  }

  /** mitata generates its loop. This one times the same batches in the same way. */
  #roundWithoutEval(ms: number): number {
    let spent = 0
    let lookups = 0
    for (; spent < ms; lookups += BATCH_SIZE) spent += this.#timeBatch()
    return (spent * 1e6) / lookups
  }

  #timeBatch(): number {
    const batch = this.#traffic.take(BATCH_SIZE)
    const start = performance.now()
    send(this.#lookup, batch)
    return performance.now() - start
  }
}
