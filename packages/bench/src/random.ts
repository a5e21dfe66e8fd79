import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { mersenne } from 'pure-rand/generator/mersenne'
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator'

/** Seeded draws, so that every run and every runtime sees the same traffic. */
export class Random {
  readonly #generator: RandomGenerator

  constructor(seed: number) {
    this.#generator = mersenne(seed)
  }

  /** Both ends are included. */
  integer(low: number, high: number): number {
    return uniformInt(this.#generator, low, high)
  }

  oneIn(odds: number): boolean {
    return this.integer(1, odds) === 1
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.integer(0, items.length - 1)]
  }

  text(alphabet: string, length: number): string {
    return Array.from({ length }, () => this.pick(alphabet)).join('')
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items]
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.integer(0, last)
      ;[result[last], result[other]] = [result[other], result[last]]
    }
    return result
  }
}
