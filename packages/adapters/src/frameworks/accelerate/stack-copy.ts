import type { Outline } from './outline.ts'

/** What a layer of Express or Koa matches by. */
export interface Matching {
  match?: unknown
  regexp?: unknown
}

/** Whether a layer's `match` is that of the framework's class, and not its own or a subclass's. */
export function hasStockClass(layer: Matching): boolean {
  const prototype = Object.getPrototypeOf(layer)
  return layer.match === prototype.match && Object.getPrototypeOf(prototype) === Object.prototype
}

/** What was read of one layer. */
export interface Reading {
  /** The paths that the layer itself may match. */
  readonly own: Outline[]
  /** The paths for which it may run any code. For a router, these are fewer. */
  readonly reach: Outline[]
  /** What the framework spends on it if the path is among `own`, in layers tried. */
  readonly cost: number
  /** For a mount whose `reach` is that of its router: what that holds, and whether all is still so. */
  readonly inside?: StackCopy
  readonly holds?: () => boolean
}

/** Counts the times that any watched layer was given another matcher. */
let edits = 0
const watched = new WeakSet<object>()

/** A stack as it was when it was read. A request compares each layer that it skips with this. */
export class StackCopy {
  readonly readings: Reading[]
  readonly #layers: Matching[]
  readonly #hasMounts: boolean
  readonly #edits = edits

  constructor(stack: Matching[], readings: Reading[]) {
    this.readings = readings
    this.#layers = [...stack]
    this.#hasMounts = readings.some(({ holds }) => holds)
  }

  equals(stack: Matching[]): boolean {
    const { length } = this.#layers
    return stack?.length === length && this.firstChange(stack, 0, length) === length
  }

  /** Gives `to` if there is none. */
  firstChange(stack: Matching[], from: number, to: number): number {
    if (this.#edits !== edits) return from
    const end = firstDifference(stack, this.#layers, from, to)
    for (let at = from; this.#hasMounts && at < end; at++)
      if (this.readings[at].holds?.() === false) return at
    return end
  }

  /** Has the layers report their own edits. To look into each at every request costs a flat app 30%. */
  watch(): void {
    if (watched.has(this)) return
    watched.add(this)
    for (const { inside } of this.readings) inside?.watch()
    for (const layer of this.#layers) {
      if (watched.has(layer)) continue
      watched.add(layer)
      for (const key of ['regexp', 'matchers', 'match']) if (key in layer) watchField(layer, key)
    }
  }
}

function firstDifference(stack: unknown[], layers: unknown[], from: number, to: number): number {
  let at = from
  while (at < to && stack[at] === layers[at]) at++
  return at
}

function watchField(layer: object, key: string): void {
  const own = Object.getOwnPropertyDescriptor(layer, key)
  if (own && !own.writable) return
  const prototype = Object.getPrototypeOf(layer)
  let current = withCountedEdits(own?.value)
  Reflect.defineProperty(layer, key, {
    configurable: true,
    enumerable: own?.enumerable ?? false,
    get: () => current ?? prototype[key],
    set(value) {
      current = withCountedEdits(value)
      edits++
    },
  })
}

function withCountedEdits(value: unknown): unknown {
  if (!Array.isArray(value)) return value
  return new Proxy(value, {
    set(list, key, item) {
      edits++
      return Reflect.set(list, key, item)
    },
  })
}
