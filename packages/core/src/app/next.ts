/**
 * What `next()` returns: a native promise, which `await` takes at full speed, with two additions.
 * It keeps its result, so middleware that only returns it stays synchronous. And it knows whether
 * anyone has looked at it, so an error that a middleware drops is logged, and never ends the process.
 */

/** Takes an error that nobody else will see. */
interface Log {
  log(error: unknown): unknown
}

const nativeThen = Promise.prototype.then
const ignore = (): void => {}

/** `Promise.resolve(value).then(…)`, with a plain promise for a result even from one of ours. */
export function after<T>(
  value: unknown,
  onValue: (value: unknown) => T,
  onError: (error: unknown) => T,
): Promise<T> {
  // Bun optimises only a direct call.
  if (!(value instanceof NextPromise)) return Promise.resolve(value).then(onValue, onError)
  return nativeThen.call(value, onValue, onError) as Promise<T>
}

// The executor hands its two functions over through these, which saves a closure for each promise.
let resolveLast: (value: unknown) => void
let rejectLast: (error: unknown) => void
function keepResolvers(resolve: typeof resolveLast, reject: typeof rejectLast): void {
  resolveLast = resolve
  rejectLast = reject
}

/** The call that is waiting for a promise. Its code is the next to run, unless it is over. */
export interface Waiter {
  readonly routing: { readonly state: { call: unknown } }
  readonly isDone: boolean
}

export class NextPromise extends Promise<unknown> {
  readonly waiter: Waiter | undefined
  readonly #resolve: typeof resolveLast
  readonly #reject: typeof rejectLast
  #status: 'pending' | 'fulfilled' | 'rejected' = 'pending'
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

  constructor(waiter?: Waiter) {
    super(keepResolvers)
    this.waiter = waiter
    this.#resolve = resolveLast
    this.#reject = rejectLast
  }

  /** Settles with a value at once, or as a promise does. */
  follow(result: unknown): this {
    if (result instanceof Promise) {
      nativeThen.call(
        result,
        (value) => void this.follow(value),
        (error) => void this.fail(error),
      )
    } else {
      this.#settle('fulfilled', result)
      this.#resolve(result)
    }
    return this
  }

  fail(error: unknown): this {
    const wasSeen = this.#isSeen
    nativeThen.call(this, undefined, ignore)
    this.#isSeen = wasSeen
    this.#settle('rejected', error)
    this.#reject(error)
    return this
  }

  #settle(status: 'fulfilled' | 'rejected', result: unknown): void {
    const { waiter } = this
    this.#status = status
    this.#result = result
    if (waiter && !waiter.isDone) waiter.routing.state.call = waiter
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A = unknown, B = never>(
    onValue?: ((value: unknown) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    const derived = new NextPromise().follow(nativeThen.call(this, onValue, onError))
    this.#derived = [...(this.#derived ?? []), derived]
    return derived as Promise<A | B>
  }

  /** Whether its middleware waits for it, and so does nothing else until it settles. */
  get isAwaited(): boolean {
    return this.#isSeen && !this.#derived
  }

  /** What it was rejected with, if it was. */
  get failure(): { error: unknown } | undefined {
    return this.#status === 'rejected' ? { error: this.#result } : undefined
  }

  /** Returns its result as the middleware's answer: the value, the error, or a promise of either. */
  unwrap(to: Log): unknown {
    this.#derived?.forEach((derived) => {
      derived.abandon({ log: (error) => error === this.#result || to.log(error) })
    })
    if (this.#status === 'rejected') throw this.#result
    return this.#status === 'pending' ? this : this.#result
  }

  /** The middleware has answered without it. Reports an error that it has not seen, or will not. */
  abandon(to: Log): void {
    if (this.#derived) for (const derived of this.#derived) derived.abandon(to)
    if (this.#status === 'pending') nativeThen.call(this, undefined, (error) => to.log(error))
    else if (this.#status === 'rejected' && !this.#isSeen) to.log(this.#result)
  }
}
