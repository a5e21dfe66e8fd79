/**
 * The engine holds one route for a shape, and Hono any number of handlers. So a route's value lists
 * all that share its shape, whatever their methods and their names for its values.
 */
import { type Match, PatternError, Router, type RouterOptions } from '@trieway/core'
import { type HandlerForm, type Indexes, newIndexes, placesOf } from './entry.ts'
import type { Outline } from './overlap.ts'
import { formsOf } from './parse.ts'
import type { Plan } from './plan.ts'
import {
  type RegExpRoute,
  type TreeRoute,
  toPlainRoute,
  toRegExpRoute,
  toTreeRoutes,
} from './translate.ts'

export interface FormGroup<T> {
  readonly outline: Outline
  readonly entries: HandlerForm<T>[]
  plan: Plan<T> | undefined
  /** How many entries the router had when `plan` was settled. */
  plannedAt: number
}

/** A shape, and where one pattern's names lie in it. */
export interface Home<T> {
  readonly shape: FormGroup<T>
  readonly places: Indexes
}

const OPTIONS: RouterOptions = {
  allowUnsafeRegex: true,
  maxUrlLength: Number.MAX_SAFE_INTEGER,
  resolveDots: false,
  warnings: 'off',
}

export class Shapes<T> {
  readonly byId = new Map<string, FormGroup<T>>()
  readonly #options: RouterOptions
  readonly #tree: Router<FormGroup<T>>
  /** Apart, since Hono wants their matches even when the tree has one. */
  #regExps: Router<FormGroup<T>, string> | undefined

  constructor(options: RouterOptions) {
    this.#options = { ...OPTIONS, ...options }
    this.#tree = new Router(this.#options)
  }

  /** Where a handler of this pattern belongs. */
  homesOf(pattern: string): Home<T>[] {
    const places = newIndexes()
    const plain = toPlainRoute(pattern, places)
    const shape = plain && this.#inTree(plain)
    if (shape) return [{ shape, places }]
    return formsOf(pattern).flatMap((form) => {
      const inTree = toTreeRoutes(form).map((route) => this.#inTree(route))
      const fits = inTree.length > 0 && inTree.every((shape) => shape !== undefined)
      const shapes = fits ? inTree : [this.#byRegExp(toRegExpRoute(pattern, form))]
      return shapes.map((shape) => ({ shape, places: placesOf(form) }))
    })
  }

  /** The best match in the tree. */
  find(path: string): Match<FormGroup<T>> | null {
    return this.#tree.find('GET', targetOf(path))
  }

  findAllInTree(path: string): Match<FormGroup<T>>[] {
    return this.#tree.findAll('GET', targetOf(path))
  }

  findAllByRegExp(path: string): Match<FormGroup<T>>[] {
    return this.#regExps?.findAll('GET', targetOf(path), path) ?? []
  }

  #inTree({ id, outline, pattern, where }: TreeRoute): FormGroup<T> | undefined {
    const known = this.byId.get(id)
    if (known) return known
    const shape = newShape<T>(outline)
    try {
      this.#tree.add('*', pattern, shape, where && { where })
    } catch (error) {
      // It is past a limit of the tree, or has a second spelling of a regex that is there.
      if (error instanceof PatternError) return undefined
      throw error
    }
    this.byId.set(id, shape)
    return shape
  }

  #byRegExp({ id, outline, matcher }: RegExpRoute): FormGroup<T> {
    const known = this.byId.get(id)
    if (known) return known
    const shape = newShape<T>(outline)
    this.#regExps ??= new Router(this.#options)
    this.#regExps.all(matcher, shape)
    this.byId.set(id, shape)
    return shape
  }
}

function newShape<T>(outline: Outline): FormGroup<T> {
  return { outline, entries: [], plan: undefined, plannedAt: -1 }
}

/**
 * Hono has cut the query and done its decoding, so `%`, `?` and `#` are data. The engine decodes just
 * what is encoded here, and values come back as they stand in the path.
 */
function targetOf(path: string): string {
  const isPlain = !(path.includes('%') || path.includes('?') || path.includes('#'))
  return isPlain ? path : path.replace(/[%?#]/g, encodeURIComponent)
}
