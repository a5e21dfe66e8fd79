import assert from 'node:assert'
import { HOST, VERSION } from './strategies.ts'
import type { Constraints, Done, Request, Strategy } from './types.ts'

/** Knows the strategies, and asks those in use about a request. */
export class Constrainer {
  readonly strategies: Record<string, Strategy> = { version: VERSION, host: HOST }
  readonly strategiesInUse = new Set<string>()
  /** Fastify reads this, to know whether `lookup` needs a callback. */
  readonly asyncStrategiesInUse = new Set<string>()
  /** The names of the strategies that turn a request away from routes that lack them. */
  mustMatch: readonly string[] = [VERSION.name]
  /** `strategiesInUse`, in the form that is fastest to go through. */
  #asked: readonly Strategy[] = []

  has(name: string): boolean {
    return this.#isCustom(name) || this.#isUsed(name)
  }

  add(strategy: Strategy): void {
    const { name, storage, deriveConstraint } = strategy
    assert(typeof name === 'string' && name !== '', 'strategy.name is required.')
    assert(typeof storage === 'function', 'strategy.storage function is required.')
    assert(
      typeof deriveConstraint === 'function',
      'strategy.deriveConstraint function is required.',
    )
    if (this.#isCustom(name)) {
      throw new Error(`There already exists a custom constraint with the name ${name}.`)
    }
    if (this.#isUsed(name)) throw new Error(`There already exists a route with ${name} constraint.`)
    this.strategies[name] = strategy
    const all = Object.values(this.strategies)
    this.mustMatch = all.filter((each) => each.mustMatchWhenDerived).map((each) => each.name)
    if (strategy.mustMatchWhenDerived) this.#use(name)
  }

  /** Checks a route's constraints, and from now on derives them for every request. */
  admit(constraints: Constraints): void {
    for (const [name, value] of Object.entries(constraints)) {
      if (value === undefined) {
        throw new Error("Can't pass an undefined constraint value, must pass null or no key at all")
      }
      if (!Object.hasOwn(this.strategies, name)) {
        throw new Error(`No strategy registered for constraint key ${name}`)
      }
      this.strategies[name].validate?.(value)
    }
    for (const name of Object.keys(constraints)) this.#use(name)
  }

  /** What the synchronous strategies make of a request, or `undefined` if none is in use. */
  derive(req: Request, ctx: unknown): Constraints | undefined {
    if (this.#asked.length === 0) return undefined
    const derived: Constraints = {}
    for (const strategy of this.#asked) derived[strategy.name] = strategy.deriveConstraint(req, ctx)
    return derived
  }

  /** Calls back once: with the first error, or when every strategy has answered. */
  deriveAll(req: Request, ctx: unknown, fail: Done, go: (derived?: Constraints) => void): void {
    const known = this.derive(req, ctx)
    let waiting = this.asyncStrategiesInUse.size
    if (waiting === 0) {
      go(known)
      return
    }
    const derived = known ?? {}
    for (const name of this.asyncStrategiesInUse) {
      this.strategies[name].deriveConstraint(req, ctx, (error, value) => {
        if (waiting === 0) return
        derived[name] = value
        const failed = error !== null && error !== undefined
        waiting = failed ? 0 : waiting - 1
        if (failed) fail(error)
        else if (waiting === 0) go(derived)
      })
    }
  }

  #use(name: string): void {
    const isAsync = this.strategies[name].deriveConstraint.length === 3
    ;(isAsync ? this.asyncStrategiesInUse : this.strategiesInUse).add(name)
    this.#asked = [...this.strategiesInUse].map((used) => this.strategies[used])
  }

  #isUsed(name: string): boolean {
    return this.strategiesInUse.has(name) || this.asyncStrategiesInUse.has(name)
  }

  #isCustom(name: string): boolean {
    return Object.hasOwn(this.strategies, name) && ![VERSION, HOST].includes(this.strategies[name])
  }
}
