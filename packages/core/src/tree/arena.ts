import { Address } from './layout.ts'

/** Memory for records. A freed record is used again for the next one of its size. */
export class Arena {
  words: Int32Array
  /** The same memory. Signed, so that a spelt-out key byte equals no character of a raw target. */
  bytes: Int8Array
  /** The first word that has never been handed out. */
  top: number
  /** For each size, the first of a list that is linked through the freed records themselves. */
  readonly #freed: number[] = []

  constructor(buffer: ArrayBuffer = new ArrayBuffer(256), top = 1) {
    this.words = new Int32Array(buffer)
    this.bytes = new Int8Array(buffer)
    this.top = top
  }

  /** Returns zeroed words. It may replace `words` and `bytes`, so read them again afterwards. */
  allocate(wanted: number): number {
    const size = roundUp(wanted)
    const list = listFor(size)
    let address = this.#freed[list]
    if (address) {
      this.#freed[list] = this.words[address]
      this.words.fill(0, address, address + size)
    } else {
      address = this.top
      if (address + size > this.words.length) this.grow((address + size) * 4)
      this.top += size
    }
    return address
  }

  free(address: number, size: number): void {
    const list = listFor(roundUp(size))
    this.words[address] = this.#freed[list] ?? Address.NONE
    this.#freed[list] = address
  }

  protected grow(byteLength: number): void {
    const words = new Int32Array((byteLength * 3) >>> 3)
    words.set(this.words)
    this.words = words
    this.bytes = new Int8Array(words.buffer)
  }
}

/** Larger records come in powers of two, or each odd size would strand its own freed memory. */
const EXACT_UP_TO = 64

function roundUp(size: number): number {
  return size <= EXACT_UP_TO ? size : 1 << (32 - Math.clz32(size - 1))
}

function listFor(size: number): number {
  return size <= EXACT_UP_TO ? size : EXACT_UP_TO + Math.log2(size)
}
