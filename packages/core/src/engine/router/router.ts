import { readSettings } from '../base/settings.ts'
import type {
  AnyRequest,
  Matcher,
  Route,
  RouteOptions,
  RouterOptions,
  Walker,
} from '../base/types.ts'
import { findRoute } from '../lookup/lookup.ts'
import { walkerOf } from '../table/choose-walker.ts'
import type { Methods } from './define.ts'
import { Finder } from './finder.ts'
import { printRoutes } from './print.ts'
import { Registry } from './registry.ts'
import { type Selector, select } from './select.ts'

type Replacement<T, R> =
  | [name: string, value: T]
  | [method: Methods, pattern: string | Matcher<R>, value: T, options?: RouteOptions<R>]

/** Maps a method and a request target to a value of type `T`. Constraints read requests of type `R`. */
export class Router<T = unknown, R = AnyRequest> extends Finder<T, R> {
  readonly #registry: Registry<T>

  constructor(options: RouterOptions = {}) {
    const registry = new Registry<T>(readSettings(options))
    super(registry)
    this.#registry = registry
  }

  /** The walker in use. Left to itself, a router chooses by its size, and may change once it is busy. */
  get walker(): Walker {
    return walkerOf(this.#registry.table)
  }

  /** The route that `find` would choose. For an ordinary target it allocates nothing. */
  findRoute(method: string, url: string, request?: R): Route<T> | null {
    return findRoute(this.#registry.table, method, url, request)
  }

  /** Whether a route has this name, or this method and pattern as they were written. */
  has(...selector: Selector<R>): boolean {
    return select(this.#registry, selector).length > 0
  }

  /** Removes the routes that `has` would find, and tells whether there were any. */
  remove(...selector: Selector<R>): boolean {
    const routes = select(this.#registry, selector)
    for (const route of routes) this.#registry.remove(route)
    return routes.length > 0
  }

  /** Gives a route a new value. It keeps its name and its place in the order. If it throws, nothing has changed. */
  replace(...given: Replacement<T, R>): this {
    const selector: Selector<R> = given.length === 2 ? [given[0]] : [given[0], given[1], given[3]]
    const routes = select(this.#registry, selector)
    const title = selector.slice(0, 2).join(' ')
    if (routes.length === 0) throw new RangeError(`There is no route ${title} to replace.`)
    if (new Set(routes.map((route) => route.method)).size < routes.length) {
      throw new RangeError(`Several routes are ${title}. Give the options that one was added with.`)
    }
    const value = given.length === 2 ? given[1] : given[2]
    for (const replace of routes.map((route) => prepareReplace(this.#registry, route, value)))
      replace()
    return this
  }

  /** The routes as a tree of text, for people to read. */
  print(): string {
    return printRoutes(this.routes)
  }
}

/** Gives what replaces the value, once no mount's `map` has refused it. */
function prepareReplace<T>(registry: Registry<T>, route: Route<T>, value: T): () => void {
  const inParents = registry.mounts.flatMap(({ parent, copies, map }) => {
    const copy = copies.get(route)
    return copy && parent.table.routes.has(copy) ? prepareReplace(parent, copy, map(value)) : []
  })
  return () => {
    registry.table.replace(route, value)
    for (const replace of inParents) replace()
  }
}
