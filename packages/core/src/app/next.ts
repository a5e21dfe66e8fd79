/**
 * What `next()` returns: a native promise, which `await` takes at full speed, with two additions.
 * It keeps its result, so middleware that only returns it stays synchronous. And it knows whether
 * anyone has looked at it, so an error that a middleware drops is logged, and never ends the process.
 */
type Report = (error: unknown) => void

const nativeThen = Promise.prototype.then
const ignore = (): void => {}

/** `Promise.resolve(value).then(…)`, with a plain promise for a result even from one of ours. */
export function after<T>(
  value: unknown,
  onValue: (value: unknown) => T,
  onError: (error: unknown) => T,
): Promise<T> {
  return nativeThen.call(Promise.resolve(value), onValue, onError) as Promise<T>
}

// The executor hands its two functions over through these, which saves a closure for each promise.
let resolveLast: (value: unknown) => void
let rejectLast: (error: unknown) => void
function keepResolvers(resolve: typeof resolveLast, reject: typeof rejectLast): void {
  resolveLast = resolve
  rejectLast = reject
}

export class NextPromise extends Promise<unknown> {
  #status: 'pending' | 'fulfilled' | 'rejected' = 'pending'
  /** While it is pending, the plain promise that it follows. */
  #result: unknown
  #isSeen = false
  /** Those that `then`, `catch` and `finally` have made of it. */
  #derived: NextPromise[] | undefined

  static {
    // `await` and `then` both read `constructor`. Finding `Promise` there, `await` makes no wrapper.
    Object.defineProperty(NextPromise.prototype, 'constructor', {
      get(this: NextPromise) {
        if (#isSeen in this) this.#isSeen = true
        return Promise
      },
    })
  }

  /** Follows what `work` returns or throws. `onSettle` runs before anyone who waits. */
  constructor(work: () => unknown, onSettle: () => void = ignore) {
    super(keepResolvers)
    const resolve = resolveLast
    const reject = rejectLast
    const fulfil = (value: unknown): void => {
      this.#status = 'fulfilled'
      this.#result = value
      onSettle()
      resolve(value)
    }
    const fail = (error: unknown): void => {
      const wasSeen = this.#isSeen
      nativeThen.call(this, undefined, ignore)
      this.#isSeen = wasSeen
      this.#status = 'rejected'
      this.#result = error
      onSettle()
      reject(error)
    }
    try {
      this.#result = work()
    } catch (error) {
      fail(error)
      return
    }
    if (this.#result instanceof Promise) this.#result.then(fulfil, fail)
    else fulfil(this.#result)
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A = unknown, B = never>(
    onValue?: ((value: unknown) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    const derived = new NextPromise(() => nativeThen.call(this, onValue, onError))
    this.#derived = [...(this.#derived ?? []), derived]
    return derived as Promise<A | B>
  }

  /** Whether its middleware waits for it, and so does nothing else until it settles. */
  get isAwaited(): boolean {
    return this.#isSeen && !this.#derived
  }

  /** Returns its result as the middleware's answer: the value, the error, or a promise of either. */
  unwrap(report: Report): unknown {
    for (const derived of this.#derived ?? []) {
      derived.abandon((error) => error === this.#result || report(error))
    }
    if (this.#status === 'rejected') throw this.#result
    return this.#result
  }

  /** The middleware has answered without it. Reports an error that it has not seen, or will not. */
  abandon(report: Report): void {
    for (const derived of this.#derived ?? []) derived.abandon(report)
    if (this.#status === 'pending') nativeThen.call(this, undefined, report)
    else if (this.#status === 'rejected' && !this.#isSeen) report(this.#result)
  }
}
