import { do_not_optimize, measure } from 'mitata'
import type { Matcher } from '../contestants/contestant.ts'
import { BATCH_SIZE, type Batch, type Traffic } from './traffic.ts'

/** Lasts until `lookups` are done, but no less than `minMs` and no more than `maxMs`. */
export interface WarmUp {
  readonly lookups: number
  readonly minMs: number
  readonly maxMs: number
}

/** Times one matcher on one stream of requests. */
export class Stopwatch {
  readonly #nextBatch: () => Batch
  readonly #run: (batch: Batch) => void

  constructor({ lookup }: Matcher, traffic: Traffic) {
    this.#nextBatch = () => traffic.take(BATCH_SIZE)
    this.#run = ({ methods, targets }) => {
      for (let index = 0; index < targets.length; index++) {
        do_not_optimize(lookup(methods[index], targets[index]))
      }
    }
  }

  warmUp({ lookups, minMs, maxMs }: WarmUp): void {
    const start = performance.now()
    for (let done = 0; ; done += BATCH_SIZE) {
      const elapsed = performance.now() - start
      if (elapsed >= (done < lookups ? maxMs : minMs)) return
      this.#run(this.#nextBatch())
    }
  }

  /** Nanoseconds a lookup. A mean, so that a router pays for collecting its own garbage. */
  async round(ms: number): Promise<number> {
    // mitata computes argument 0 anew before each call, with the clock stopped.
    const subject = { 0: this.#nextBatch, bench: this.#run }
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
}
