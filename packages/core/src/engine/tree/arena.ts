import { Address, Root } from '../base/layout.ts'
import { type Records, view } from './read.ts'

const enum Words {
  /** An arena grows by at least as many, which is room for about 20 routes. */
  STEP = 512,
}

/** Memory for one tree's records. None is ever freed, so a newer fork has a higher address. */
export class Arena implements Records {
  /** Just enough for the root: most trees then move to WebAssembly's memory. */
  words = new Int32Array(16)
  bytes = new Uint8Array(this.words.buffer)
  simdBase = 0
  top: number = Address.ROOT + Root.SIZE

  /** Returns zeroed words. It may replace `words` and `bytes`, so read them again afterwards. */
  allocate(size: number): number {
    const address = this.top
    this.top += size
    if (this.top > this.words.length) {
      const words = new Int32Array(this.top + (this.top >> 1) + Words.STEP)
      words.set(this.words)
      view(this, words.buffer, 0, words.length)
    }
    return address
  }
}
