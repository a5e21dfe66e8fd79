import { Address } from './layout.ts'

const enum Words {
  /** Room for about 20 routes. An arena starts with this many, and grows by at least as many. */
  FIRST = 512,
  EXACT_UP_TO = 64,
}

/** Memory for one tree's records. A freed record is used again for the next one of its size. */
export class Arena {
  words = new Int32Array(Words.FIRST)
  /** The same memory. Signed, so that a spelt-out key byte equals no character of a raw target. */
  bytes = new Int8Array(this.words.buffer)
  /** Where `words` starts in its buffer, in bytes. It is 0 unless match/simd.ts has moved it. */
  base = 0
  /** The first word that has never been handed out. */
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
        this.view(words.buffer, 0, words.length)
      }
    }
    return address
  }

  free(address: number, size: number): void {
    this.words[address] = this.#freed.get(roundUp(size)) ?? Address.NONE
    this.#freed.set(roundUp(size), address)
  }

  /** Takes over memory that holds a copy of the records. Addresses are relative, so they stand. */
  view(buffer: ArrayBuffer, base: number, length: number): void {
    this.words = new Int32Array(buffer, base, length)
    this.bytes = new Int8Array(buffer, base, length * 4)
    this.base = base
  }
}

/** Large records come in powers of two, or each odd size would strand its own freed memory. */
function roundUp(size: number): number {
  return size <= Words.EXACT_UP_TO ? size : 1 << (32 - Math.clz32(size - 1))
}
