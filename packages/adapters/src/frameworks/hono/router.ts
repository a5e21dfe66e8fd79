import type { Match, RouterOptions } from '@trieway/core'
import { type HandlerForm, listFor, newIndexes, type Result } from './entry.ts'
import { planFor } from './plan.ts'
import { type FormGroup, type Home, Shapes } from './shapes.ts'
import { keyAt } from './translate.ts'

/** A router for `new Hono({ router })`. It takes Hono's patterns, and paths as Hono gives them. */
export class TriewayRouter<T> {
  /** What Hono's `getRouterName` shows. */
  readonly name: string = 'TriewayRouter'
  readonly #shapes: Shapes<T>
  #count = 0
  /** A path's methods and handlers come in a row, and it is read once for them all. */
  #lastPath: string | undefined
  #lastHomes: Home<T>[] = []

  constructor({ generateCode, ...others }: Pick<RouterOptions, 'generateCode'> = {}) {
    const [unknown] = Object.keys(others)
    if (unknown) throw new TypeError(`Unknown option "${unknown}". The one option is generateCode.`)
    this.#shapes = new Shapes({ generateCode })
  }

  /** Throws a `PatternError` for a pattern that it cannot serve, and then adds no handler. */
  add(method: string, path: string, handler: T): void {
    if (this.#lastPath !== path) this.#lastHomes = this.#shapes.homesOf(path)
    this.#lastPath = path
    const homes = this.#lastHomes
    // In cold code, for-of takes several times as long.
    for (let at = 0; at < homes.length; at++) {
      const { shape, places } = homes[at]
      shape.entries.push({ method, order: this.#count++, listed: [handler, places] })
    }
  }

  /** Every handler that matches, in the order of adding, and the values that their params index. */
  match(method: string, path: string): Result<T> {
    if (path[0] !== '/') return this.match(method, `/${path}`)
    const shapes = this.#shapes
    const best = shapes.find(path)
    if (best === null) return gather(method, shapes.findAllByRegExp(path))
    const shape = best.value
    if (shape.plannedAt !== this.#count) {
      shape.plan = planFor(shape, best.params, shapes.byId.values())
      shape.plannedAt = this.#count
    }
    if (shape.plan) return shape.plan.answer(method, best.params)
    return gather(method, shapes.findAllInTree(path).concat(shapes.findAllByRegExp(path)))
  }
}

/** Two routes may split a path differently, so each handler gets values of its own. */
function gather<T>(method: string, matches: Match<FormGroup<T>>[]): Result<T> {
  const values: string[] = []
  const entries: HandlerForm<T>[] = []
  for (const { value: shape, params } of matches) {
    for (const entry of shape.entries) {
      const [handler, places] = entry.listed
      const indexes = newIndexes()
      for (const name in places) indexes[name] = values.push(params[keyAt(places[name])]) - 1
      entries.push({ method: entry.method, order: entry.order, listed: [handler, indexes] })
    }
  }
  return [listFor(method, entries), values]
}
