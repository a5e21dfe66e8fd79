import type { Params } from '@trieway/core'
import { type Form, formsOf } from './parse.ts'
import { Shapes } from './shapes.ts'
import { keyAt } from './translate.ts'

/** One form of one handler's pattern. */
interface Entry<T> {
  readonly method: string
  readonly handler: T
  /** Lower was added earlier. */
  readonly order: number
  readonly slots: readonly Slot[]
}

/** A parameter's name in the pattern, and its key in the engine's params. */
interface Slot {
  readonly name: string
  readonly key: string
}

const ANY_METHOD = 'ALL'

/**
 * Hono reads any name from params, so they must inherit none. An object whose own prototype is
 * `null` would do, but V8 makes that a dictionary.
 */
class BareParams {
  [name: string]: string
}
Object.setPrototypeOf(BareParams.prototype, null)
Reflect.deleteProperty(BareParams.prototype, 'constructor')

/** A router for `new Hono({ router })`. It takes Hono's patterns, and paths as Hono gives them. */
export class TriewayRouter<T> {
  readonly name: string = 'TriewayRouter'
  readonly #shapes = new Shapes<Entry<T>>()
  #count = 0

  /** Throws a `PatternError` for a pattern that it cannot serve, and then adds nothing. */
  add(method: string, path: string, handler: T): void {
    const places = formsOf(path).map((form) => ({ form, lists: this.#shapes.listsFor(path, form) }))
    for (const { form, lists } of places) {
      const entry = { method, handler, order: this.#count++, slots: slotsOf(form) }
      for (const list of lists) list.push(entry)
    }
  }

  /** Every handler that matches, in the order of adding, with its params. They are not decoded. */
  match(method: string, path: string): [[T, Params][]] {
    const found: [T, Params][] = []
    const orders: number[] = []
    for (const { value: entries, params } of this.#shapes.find(path)) {
      for (const entry of entries) {
        if (entry.method !== method && entry.method !== ANY_METHOD) continue
        let at = found.length
        for (; at > 0 && orders[at - 1] > entry.order; at--) {
          found[at] = found[at - 1]
          orders[at] = orders[at - 1]
        }
        found[at] = [entry.handler, rename(params, entry.slots)]
        orders[at] = entry.order
      }
    }
    return [found]
  }
}

/** Where a name is used twice, the first value stands. */
function slotsOf({ segments }: Form): Slot[] {
  const slots: Slot[] = []
  for (const [place, segment] of segments.entries()) {
    const name = segment.kind === 'param' ? segment.name : undefined
    if (name === undefined || slots.some((slot) => slot.name === name)) continue
    slots.push({ name, key: keyAt(place) })
  }
  return slots
}

function rename(values: Params, slots: readonly Slot[]): Params {
  const params = new BareParams()
  for (const { name, key } of slots) params[name] = values[key]
  return params
}
