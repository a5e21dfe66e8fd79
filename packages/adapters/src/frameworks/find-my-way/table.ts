/**
 * Keeps the routes in the engine, which ranks the places that a path matches. The first place with
 * a route for the request's constraints, and no value over the limit, answers.
 */
import type { Match, Router } from '@trieway/core'
import isEqual from 'fast-deep-equal'
import type { Constrainer } from './constrainer.ts'
import { Beginnings } from './overlong.ts'
import { Place, paramsOf, type Registration } from './place.ts'
import { inPrecedence } from './precedence.ts'
import type { Rules } from './rules.ts'
import { idOf, isReachable, keyOf, type PathShape, readShape } from './shape.ts'
import { addTo, newEngine, valuesOf } from './translate.ts'
import type { Constraints, Found, Route } from './types.ts'

export class Table {
  /** Each entry and its place, in the order of adding. */
  readonly entries = new Map<Registration, Place>()
  readonly #rules: Rules
  readonly #constrainer: Constrainer
  readonly #engine: Router<Place>
  /** Apart, or the engine would answer HEAD with a GET route. */
  readonly #headEngine: Router<Place>
  /** By method, and then by the key of their shape. */
  readonly #places = new Map<string, Map<string, Place>>()
  readonly #byPattern = new Map<string, Registration[]>()
  /** How to take each place out of its engine, in the order of putting in. */
  readonly #removals = new Map<Place, () => void>()
  /** By method. Each is made at the first miss that needs it. */
  readonly #beginnings = new Map<string, Beginnings>()
  #hasTies = false
  #inOrder = true

  constructor(rules: Rules, constrainer: Constrainer) {
    this.#rules = rules
    this.#constrainer = constrainer
    this.#engine = newEngine(rules)
    this.#headEngine = newEngine(rules)
  }

  /** If it throws, the table is as it was. */
  add(route: Route, shape: PathShape): void {
    const { method, pattern, opts } = route
    const constraints = { ...opts.constraints }
    const namesakes = this.#byPattern.get(method + pattern) ?? []
    if (namesakes.some((entry) => isEqual(entry.constraints, constraints))) {
      const given = JSON.stringify(constraints)
      throw new Error(
        `Method '${method}' already declared for route '${pattern}' with constraints '${given}'`,
      )
    }
    const places = this.#places.get(method) ?? new Map<string, Place>()
    const key = keyOf(shape)
    const place = places.get(key) ?? new Place(method, shape)
    const entry = place.add(route, shape, this.#constrainer)
    if (!places.has(key)) this.#putIn(place)
    this.#places.set(method, places.set(key, place))
    this.#byPattern.set(method + pattern, [...namesakes, entry])
    this.entries.set(entry, place)
    this.#noteChange(place)
  }

  remove(entry: Registration): void {
    const place = this.entries.get(entry) as Place
    const { method, pattern } = entry.route
    const others = (list: readonly Registration[] = []): Registration[] =>
      list.filter((item) => item !== entry)
    this.entries.delete(entry)
    const namesakes = others(this.#byPattern.get(method + pattern))
    if (namesakes.length > 0) this.#byPattern.set(method + pattern, namesakes)
    else this.#byPattern.delete(method + pattern)
    place.hold(others(place.entries), this.#constrainer)
    this.#noteChange(place)
    if (place.entries.length > 0) return
    this.#takeOut(place)
    const places = this.#places.get(method)
    places?.delete(keyOf(place.shape))
    if (places?.size === 0) this.#places.delete(method)
  }

  hasMethod(method: string): boolean {
    return this.#places.has(method)
  }

  entryFor(method: string, shape: PathShape, constraints: Constraints): Registration | undefined {
    const ids = shape.dynamicParts.map(idOf)
    return this.#byPattern
      .get(method + shape.pattern)
      ?.find(
        (entry) =>
          isEqual(entry.shape.dynamicParts.map(idOf), ids) &&
          isEqual(entry.constraints, { ...constraints }),
      )
  }

  /** The target `*` is no path. It is for the route `*` alone; `undefined` if there is none. */
  matchAsterisk(method: string, derived: Constraints | undefined): Found | null | undefined {
    const place = this.#places.get(method)?.get(keyOf(readShape('*', this.#rules)))
    return place && this.#accept({ value: place, params: { '*': '*' } }, 1, derived)
  }

  /** The target may have a query. `length` is that of its path, or more. */
  match(method: string, target: string, length: number, derived?: Constraints): Found | null {
    if (!this.#inOrder) this.putInOrder()
    const engine = this.#engineFor(method)
    const best = engine.find(method, target)
    if (best === null) return null
    return this.#accept(best, length, derived) ?? this.#matchLater(method, target, derived)
  }

  #matchLater(method: string, target: string, derived: Constraints | undefined): Found | null {
    for (const match of this.#engineFor(method).findAll(method, target).slice(1)) {
      const found = this.#accept(match, target.length, derived)
      if (found) return found
    }
    return null
  }

  #accept(
    match: Omit<Match<Place>, 'route'>,
    length: number,
    derived: Constraints | undefined,
  ): Found | null {
    const place = match.value
    const entry = derived ? place.choose(derived, this.#constrainer) : place.plain
    if (entry === undefined) return null
    const limit = this.#rules.maxParamLength
    let { params } = match
    if (!entry.direct || length > limit) {
      const values = valuesOf(place.shape.dynamicParts, place.translation.keys, params, limit)
      if (!values) return null
      if (!entry.direct) params = paramsOf(entry, values)
    }
    return { handler: entry.handler, store: entry.store, params, searchParams: undefined }
  }

  meetsOverlongValue(method: string, path: string): boolean {
    if (path.length <= this.#rules.maxParamLength) return false
    let beginnings = this.#beginnings.get(method)
    if (!beginnings) {
      const places = [...(this.#places.get(method)?.values() ?? [])]
      beginnings = new Beginnings(places, this.#rules)
      this.#beginnings.set(method, beginnings)
    }
    return beginnings.meetOverlongValue(path)
  }

  /** Adds again those places that the engine has in another order than find-my-way's. */
  putInOrder(): void {
    if (this.#inOrder) return
    const present = [...this.#removals.keys()].filter(mayTie)
    const wanted = inPrecedence([...new Set(this.entries.values())]).filter(mayTie)
    const from = wanted.findIndex((place, index) => place !== present[index])
    for (const place of from < 0 ? [] : wanted.slice(from)) {
      this.#takeOut(place)
      this.#putIn(place)
    }
    this.#inOrder = true
  }

  #engineFor(method: string): Router<Place> {
    return method === 'HEAD' ? this.#headEngine : this.#engine
  }

  #putIn(place: Place): void {
    const { method, shape, translation } = place
    if (!shape.texts.every(isReachable)) return
    this.#removals.set(
      place,
      addTo(this.#engineFor(method), method, shape.dynamicParts, translation, place),
    )
  }

  #takeOut(place: Place): void {
    this.#removals.get(place)?.()
    this.#removals.delete(place)
  }

  #noteChange(place: Place): void {
    this.#beginnings.delete(place.method)
    this.#hasTies ||= mayTie(place)
    this.#inOrder = !this.#hasTies
  }
}

function mayTie({ shape }: Place): boolean {
  return (
    shape.dynamicParts.some((dynamicPart) => dynamicPart.splitter) && shape.texts.every(isReachable)
  )
}
