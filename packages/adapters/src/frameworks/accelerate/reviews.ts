/** Reading an app costs what the framework spends on some hundred requests. A few in a row are allowed. */
const REQUESTS_A_READING = 100
const MOST_CREDIT = 8 * REQUESTS_A_READING

/** Where no index watches the layers, a change is noticed within this many requests. */
const REQUESTS_A_LOOK = 1000

/** Says when to read an app's layers again. Only speed depends on it, and no answer. */
export class Reviews {
  readonly #hasChanged: () => boolean
  readonly #read: () => void
  #credit = MOST_CREDIT
  #wait = 0

  constructor(hasChanged: () => boolean, read: () => void) {
    this.#hasChanged = hasChanged
    this.#read = read
  }

  /** Call it once for each request. An app that keeps changing is not read anew each time. */
  count(): void {
    if (this.#credit < MOST_CREDIT) this.#credit++
    if (--this.#wait >= 0 || this.#credit < REQUESTS_A_READING) return
    this.#wait = REQUESTS_A_LOOK
    if (!this.#hasChanged()) return
    this.#credit -= REQUESTS_A_READING
    this.#read()
  }

  /** For an index that has met a change. */
  readonly hurry = (): void => {
    this.#wait = 0
  }
}
