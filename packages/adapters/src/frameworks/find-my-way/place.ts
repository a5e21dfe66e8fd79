import type { Params } from '@trieway/core'
import type { Constrainer } from './constrainer.ts'
import type { PathShape } from './shape.ts'
import { type Translation, translate } from './translate.ts'
import type { Constraints, Handler, Route, Storage } from './types.ts'

/** A route, with what a lookup needs of it at hand. */
export interface Registration {
  readonly route: Route
  readonly shape: PathShape
  readonly constraints: Constraints
  readonly handler: Handler
  readonly store: unknown
  /** Whether the engine's `params` are the route's as they stand. */
  readonly direct: boolean
}

/** One constraint, across the entries of a place. A set of entries has a bit for each. */
interface Sieve {
  readonly name: string
  readonly storage: Storage
  /** The entries that do not have this constraint. */
  readonly without: number
  readonly mustMatch: boolean
}

const MAX_ENTRIES = 31

/** The routes of one method and shape. It is one route to the engine; constraints choose within it. */
export class Place {
  /** The entry without constraints. */
  plain: Registration | undefined
  readonly method: string
  readonly shape: PathShape
  readonly translation: Translation
  /** By their number of constraints, and then in the order of adding. The last that fits wins. */
  entries: readonly Registration[] = []
  #sieves: readonly Sieve[] = []

  constructor(method: string, shape: PathShape) {
    this.method = method
    this.shape = shape
    this.translation = translate(shape)
  }

  /** If it throws, the place is as it was. */
  add(route: Route, shape: PathShape, constrainer: Constrainer): Registration {
    if (this.entries.length === MAX_ENTRIES) {
      throw new Error(
        `find-my-way supports a maximum of ${MAX_ENTRIES} route handlers per node when there are constraints, limit reached`,
      )
    }
    const { handler, store, opts } = route
    const { keys } = this.translation
    const direct = shape.dynamicParts.every(
      (dynamicPart, at) => !dynamicPart.splitter && dynamicPart.names[0] === keys[at],
    )
    const constraints = { ...opts.constraints }
    const entry = { route, shape, constraints, handler, store: store || null, direct }
    this.hold([...this.entries, entry], constrainer)
    return entry
  }

  hold(entries: Registration[], constrainer: Constrainer): void {
    entries.sort((a, b) => namesIn(a).length - namesIn(b).length)
    const names = [...new Set(entries.flatMap(namesIn))]
    this.#sieves = names.map((name) => sieveOf(name, entries, constrainer))
    this.entries = entries
    this.plain = entries.find((entry) => namesIn(entry).length === 0)
  }

  choose(derived: Constraints, constrainer: Constrainer): Registration | undefined {
    const sieves = this.#sieves
    for (const name of constrainer.mustMatch) {
      if (derived[name] !== undefined && !sieves.some((sieve) => sieve.name === name)) {
        return undefined
      }
    }
    if (sieves.length === 0) return this.plain
    let left = -1 >>> (32 - this.entries.length)
    for (const { name, storage, without, mustMatch } of sieves) {
      const value = derived[name]
      left &= value === undefined ? without : (storage.get(value) || 0) | (mustMatch ? 0 : without)
    }
    return left === 0 ? undefined : this.entries[31 - Math.clz32(left)]
  }
}

function namesIn(entry: Registration): string[] {
  return Object.keys(entry.constraints)
}

function sieveOf(name: string, entries: Registration[], constrainer: Constrainer): Sieve {
  const strategy = constrainer.strategies[name]
  const storage = strategy.storage()
  let without = 0
  for (const [index, { constraints }] of entries.entries()) {
    const value = constraints[name]
    if (Object.hasOwn(constraints, name))
      storage.set(value, (storage.get(value) || 0) | (1 << index))
    else without |= 1 << index
  }
  return { name, storage, without, mustMatch: Boolean(strategy.mustMatchWhenDerived) }
}

export function paramsOf({ route }: Registration, values: readonly string[]): Params {
  // Assigning to "__proto__" would drop the value.
  if (route.params.includes('__proto__')) {
    return Object.fromEntries(route.params.map((name, index) => [name, values[index]]))
  }
  const params: Params = {}
  for (let index = 0; index < values.length; index++) params[route.params[index]] = values[index]
  return params
}
