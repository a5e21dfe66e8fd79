import { Address } from './layout.ts'
import { type Records, view } from './read.ts'

const enum Words {
  /** Room for about 20 routes. An arena starts with this many, and grows by at least as many. */
  FIRST = 512,
  EXACT_UP_TO = 64,
}

/** Memory for one tree's records. A freed record is used again for the next one of its size. */
export class Arena implements Records {
  words = new Int32Array(Words.FIRST)
  bytes = new Int8Array(this.words.buffer)
  base = 0
  top = 1
  /** For each size, the first of a list that is linked through the freed records themselves. */
  readonly #freed = new Map<number, number>()

  /** Returns zeroed words. It may replace `words` and `bytes`, so read them again afterwards. */
  allocate(wanted: number): number {
    const size = roundUp(wanted)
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
    this.words[address] = this.#freed.get(roundUp(size)) ?? Address.NONE
    this.#freed.set(roundUp(size), address)
  }
}

/** Large records come in powers of two, or each odd size would strand its own freed memory. */
function roundUp(size: number): number {
  return size <= Words.EXACT_UP_TO ? size : 1 << (32 - Math.clz32(size - 1))
}
