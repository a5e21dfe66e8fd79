import { Address } from '../base/layout.ts'
import { type Records, view } from './read.ts'

const enum Words {
  /** Room for about 20 routes. An arena starts with this many, and grows by at least as many. */
  FIRST = 512,
}

/**
 * Memory for one tree's records. A table of slots that was outgrown serves the next record of its size.
 * No fork has such a size, so a newer fork has a higher address.
 */
export class Arena implements Records {
  words = new Int32Array(Words.FIRST)
  bytes = new Uint8Array(this.words.buffer)
  simdBase = 0
  top = 1
  /** For each size, the first of a list that is linked through the freed records themselves. */
  readonly #freed = new Map<number, number>()

  /** Returns zeroed words. It may replace `words` and `bytes`, so read them again afterwards. */
  allocate(size: number): number {
    let address = this.#freed.get(size)
    if (address) {
      this.#freed.set(size, this.words[address])
      this.words.fill(0, address, address + size)
    } else {
      address = this.top
      this.top += size
      if (this.top > this.words.length) {
        const words = new Int32Array(this.top + (this.top >> 1) + Words.FIRST)
        words.set(this.words)
        view(this, words.buffer, 0, words.length)
      }
    }
    return address
  }

  free(address: number, size: number): void {
    this.words[address] = this.#freed.get(size) ?? Address.NONE
    this.#freed.set(size, address)
  }
}
