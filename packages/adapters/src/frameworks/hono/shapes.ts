/**
 * The engine holds one route for a shape, and Hono any number of handlers. So a route's value lists
 * all that share its shape, whatever their methods and their names for its values.
 */
import { type Match, PatternError, Router, type RouterOptions } from '@trieway/core'
import type { HandlerForm } from './entry.ts'
import type { Outline } from './overlap.ts'
import type { Form } from './parse.ts'
import type { Plan } from './plan.ts'
import { toRegExpRoute, toTreeRoutes } from './translate.ts'

export interface FormGroup<T> {
  readonly outline: Outline
  readonly entries: HandlerForm<T>[]
  plan: Plan<T> | undefined
  /** How many entries the router had when `plan` was settled. */
  plannedAt: number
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

  /** The shapes in which an entry for this form belongs. */
  of(pattern: string, form: Form): FormGroup<T>[] {
    const inTree = this.#inTree(form)
    if (inTree.length > 0) return inTree
    const { id, outline, matcher } = toRegExpRoute(pattern, form)
    this.#regExps ??= new Router(this.#options)
    return [this.#intern(id, outline, (shape) => this.#regExps?.all(matcher, shape))]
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

  #inTree(form: Form): FormGroup<T>[] {
    try {
      return toTreeRoutes(form).map(({ id, outline, pattern, where }) =>
        this.#intern(id, outline, (shape) => this.#tree.all(pattern, shape, where && { where })),
      )
    } catch (error) {
      // It is past a limit of the tree, or has a second spelling of a regex that is there.
      if (error instanceof PatternError) return []
      throw error
    }
  }

  #intern(id: string, outline: Outline, add: (shape: FormGroup<T>) => void): FormGroup<T> {
    let shape = this.byId.get(id)
    if (!shape) {
      shape = { outline, entries: [], plan: undefined, plannedAt: -1 }
      add(shape)
      this.byId.set(id, shape)
    }
    return shape
  }
}

/**
 * Hono has cut the query and done its decoding, so `%`, `?` and `#` are data. The engine decodes just
 * what is encoded here, and values come back as they stand in the path.
 */
function targetOf(path: string): string {
  const isPlain = !(path.includes('%') || path.includes('?') || path.includes('#'))
  return isPlain ? path : path.replace(/[%?#]/g, encodeURIComponent)
}
