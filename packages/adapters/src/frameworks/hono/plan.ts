/** The answer for all paths that have one best route, worked out once but for its values. */
import type { Params } from '@trieway/core'
import { ANY_METHOD, type HandlerForm, type Listed, listFor, type Result } from './entry.ts'
import { overlapOf } from './overlap.ts'
import type { FormGroup } from './shapes.ts'
import { placeOf } from './translate.ts'

export class Plan<T> {
  /** The text of each segment: another route may have a parameter there. */
  readonly #texts: string[]
  /** The place of each value that the engine gives, in its order. */
  readonly #places: number[]
  readonly #methods: string[]
  /** For each of those methods, and last for any other. */
  readonly #lists: Listed<T>[][]

  constructor({ outline }: FormGroup<T>, sample: Params, entries: HandlerForm<T>[]) {
    this.#texts = outline.steps.map((step) => (typeof step === 'string' ? step : ''))
    this.#places = Object.keys(sample).map((key) => placeOf(key) ?? outline.steps.length)
    this.#methods = [...new Set(entries.map((entry) => entry.method))]
    this.#lists = [...this.#methods, ANY_METHOD].map((method) => listFor(method, entries))
  }

  answer(method: string, params: Params): Result<T> {
    const methods = this.#methods
    let at = 0
    while (at < methods.length && methods[at] !== method) at++
    const values = this.#texts.slice()
    let count = 0
    for (const key in params) values[this.#places[count++]] = params[key]
    return [this.#lists[at], values]
  }
}

/** There is none if the path decides whether some other route matches too. */
export function planFor<T>(
  best: FormGroup<T>,
  sample: Params,
  shapes: Iterable<FormGroup<T>>,
): Plan<T> | undefined {
  const matching: FormGroup<T>[] = []
  for (const shape of shapes) {
    const overlap = shape === best ? 'always' : overlapOf(best.outline, shape.outline)
    if (overlap === 'maybe') return undefined
    if (overlap === 'always') matching.push(shape)
  }
  const entries = matching.flatMap((shape) => shape.entries)
  return new Plan(best, sample, entries)
}
