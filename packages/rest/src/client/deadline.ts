/** One signal for a whole call: it aborts at the timeout, or when the caller's own does. */
export class Deadline {
  readonly #controller = new AbortController()
  readonly signal: AbortSignal = this.#controller.signal
  readonly #callers: AbortSignal | undefined
  readonly #timer: ReturnType<typeof setTimeout> | undefined
  readonly #follow = (): void => this.#controller.abort(this.#callers?.reason)

  constructor(what: string, timeout: number, callers: AbortSignal | undefined) {
    callers?.throwIfAborted()
    callers?.addEventListener('abort', this.#follow)
    this.#callers = callers
    if (timeout === Infinity) return
    this.#timer = setTimeout(() => {
      const message = `${what} took longer than its timeout of ${timeout} ms.`
      this.#controller.abort(new DOMException(message, 'TimeoutError'))
    }, timeout)
  }

  /** From here on, only the caller can abort. */
  stopClock(): void {
    clearTimeout(this.#timer)
  }

  end(): void {
    this.stopClock()
    this.#callers?.removeEventListener('abort', this.#follow)
  }

  /** Rejects with the signal's reason as soon as it aborts, even if the work pays it no heed. */
  race<T>(work: T | Promise<T>): Promise<T> {
    const { signal } = this
    return new Promise((resolve, reject) => {
      const stop = (): void => reject(signal.reason)
      if (signal.aborted) stop()
      signal.addEventListener('abort', stop)
      Promise.resolve(work)
        .then(resolve, reject)
        .finally(() => signal.removeEventListener('abort', stop))
    })
  }

  async sleep(ms: number): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined
    const rest = new Promise((wake) => {
      timer = setTimeout(wake, ms)
    })
    await this.race(rest).finally(() => clearTimeout(timer))
  }
}
