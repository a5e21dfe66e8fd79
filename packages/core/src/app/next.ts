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
  onError?: (error: unknown) => T,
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

export class NextPromise extends Promise<unknown> {
  status: 'pending' | 'fulfilled' | 'rejected' = 'pending'
  result: unknown
  readonly #resolve = resolveLast
  readonly #reject = rejectLast
  #isSeen = false
  /** The promises that `then`, `catch` and `finally` have made of this one. */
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

  constructor() {
    super(keepResolvers)
  }

  /** Settles with a value at once, or as a promise does. */
  follow(result: unknown): this {
    if (result instanceof Promise) {
      after(
        result,
        (value) => void this.follow(value),
        (error) => void this.fail(error),
      )
    } else {
      this.status = 'fulfilled'
      this.result = result
      this.#resolve(result)
    }
    return this
  }

  fail(error: unknown): this {
    const wasSeen = this.#isSeen
    nativeThen.call(this, undefined, ignore)
    this.#isSeen = wasSeen
    this.status = 'rejected'
    this.result = error
    this.#reject(error)
    return this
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

  /** Returns its result as the middleware's answer: the value, the error, or a new promise of either. */
  unwrap(to: Log): unknown {
    this.#derived?.forEach((derived) => {
      derived.abandon({ log: (error) => error === this.result || to.log(error) })
    })
    if (this.status === 'rejected') throw this.result
    return this.status === 'pending' ? new NextPromise().follow(this) : this.result
  }

  /** The middleware has answered without it. Reports an error that it has not seen, or will not. */
  abandon(to: Log): void {
    if (this.#derived) for (const derived of this.#derived) derived.abandon(to)
    if (this.status === 'pending') nativeThen.call(this, undefined, (error) => to.log(error))
    else if (this.status === 'rejected' && !this.#isSeen) to.log(this.result)
  }
}
