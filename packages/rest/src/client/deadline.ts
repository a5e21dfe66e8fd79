import { anySignal, type ClearableSignal } from 'any-signal'
import { raceSignal } from 'race-signal'

/** One signal for a whole call: it aborts at the timeout, or when the caller's own does. */
export class Deadline {
  /** `AbortSignal.any` would stay with a caller's signal that lives long. */
  readonly signal: ClearableSignal
  readonly #timer: ReturnType<typeof setTimeout> | undefined

  constructor(what: string, timeout: number, callers: AbortSignal | undefined) {
    callers?.throwIfAborted()
    const clock = new AbortController()
    this.signal = anySignal([callers, clock.signal])
    const message = `${what} took longer than its timeout of ${timeout} ms.`
    if (timeout < Infinity)
      this.#timer = setTimeout(
        () => clock.abort(new DOMException(message, 'TimeoutError')),
        timeout,
      )
  }

  /** From here on, only the caller can abort. */
  stopClock(): void {
    clearTimeout(this.#timer)
  }

  end(): void {
    this.stopClock()
    this.signal.clear()
  }

  /** Rejects with the signal's reason as soon as it aborts, even if the work pays it no heed. */
  race<T>(work: T | Promise<T>): Promise<T> {
    return raceSignal(Promise.resolve(work), this.signal)
  }

  async sleep(ms: number): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined
    const rest = new Promise((wake) => {
      timer = setTimeout(wake, ms)
    })
    await this.race(rest).finally(() => clearTimeout(timer))
  }
}
