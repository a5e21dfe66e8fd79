/**
 * What `next()` returns. It acts as a promise, and does two things that a promise cannot: it hands
 * a synchronous answer back at once, and it knows whether anyone has seen its rejection.
 */
export interface Owner {
  /** Called as soon as the work is over. */
  resume(): void
  /** Takes an error that nobody else will see. */
  report(error: unknown): void
  /** Takes work that goes on after its caller has answered. */
  outlive(work: Promise<unknown>): void
}

type Callback<T> = ((result: never) => T | PromiseLike<T>) | null | undefined

export class Downstream implements Promise<unknown> {
  readonly #owner: Owner
  /** The one whose `then` or `finally` made this one. */
  readonly #source: Downstream | undefined
  #heirs: Downstream[] | undefined
  #promise: Promise<unknown> | undefined
  #state: 'pending' | 'fulfilled' | 'rejected' = 'pending'
  #result: unknown
  #caught = false

  constructor(work: () => unknown, owner: Owner, source?: Downstream) {
    this.#owner = owner
    this.#source = source
    try {
      const answer = work()
      if (answer instanceof Promise) {
        this.#promise = answer
        answer.then(
          (value) => this.#settle('fulfilled', value),
          (error) => this.#settle('rejected', error),
        )
      } else this.#settle('fulfilled', answer)
    } catch (error) {
      this.#settle('rejected', error)
    }
  }

  get [Symbol.toStringTag](): string {
    return 'Promise'
  }

  // biome-ignore lint/suspicious/noThenProperty: it is meant to be awaited
  then<A = unknown, B = never>(onValue?: Callback<A>, onError?: Callback<B>): Promise<A | B> {
    const derived = this.#toPromise().then(onValue as () => A, onError as () => B)
    if (onError) {
      for (let link: Downstream | undefined = this; link; link = link.#source) link.#caught = true
    }
    return this.#bequeath(derived)
  }

  catch<B = never>(onError?: Callback<B>): Promise<unknown> {
    return this.then(undefined, onError)
  }

  finally(onEither?: (() => void) | null): Promise<unknown> {
    return this.#bequeath(this.#toPromise().finally(onEither))
  }

  /** Makes the outcome the caller's own: returns it, throws it, or returns a promise of it. */
  adopt(): unknown {
    this.#abandonHeirs()
    if (this.#state === 'rejected') throw this.#result
    return this.#state === 'fulfilled' ? this.#result : this.#promise
  }

  /** The caller has answered without it. A rejection that it has not seen, or will not, is reported. */
  abandon(): void {
    this.#abandonHeirs()
    const report = (error: unknown): void => {
      // An heir that only passes on an error that nobody has caught leaves it to its source.
      const source = this.#source
      if (!source || source.#caught || error !== source.#result) this.#owner.report(error)
    }
    if (this.#state === 'pending') this.#owner.outlive(this.#toPromise().catch(report))
    else if (this.#state === 'rejected' && !this.#caught) report(this.#result)
  }

  #abandonHeirs(): void {
    if (this.#heirs) for (const heir of this.#heirs) heir.abandon()
  }

  #bequeath<T>(derived: Promise<T>): Promise<T> {
    const heir = new Downstream(() => derived, this.#owner, this)
    this.#heirs = [...(this.#heirs ?? []), heir]
    return heir as Promise<unknown> as Promise<T>
  }

  #settle(state: 'fulfilled' | 'rejected', result: unknown): void {
    this.#state = state
    this.#result = result
    if (!this.#source) this.#owner.resume()
  }

  #toPromise(): Promise<unknown> {
    this.#promise ??=
      this.#state === 'rejected' ? Promise.reject(this.#result) : Promise.resolve(this.#result)
    return this.#promise
  }
}
