import { DEFAULTS, readSettings } from '../base/settings.ts'
import type {
  AnyRequest,
  Match,
  Matcher,
  Miss,
  Route,
  RouteOptions,
  RouterOptions,
  Walker,
} from '../base/types.ts'
import { explain } from '../lookup/full-search.ts'
import { findAll, findRoute } from '../lookup/lookup.ts'
import { walkerOf } from '../table/choose-walker.ts'
import type { Table } from '../table/table.ts'
import { checkStrings } from '../url/target.ts'
import type { Methods } from './define.ts'
import type { UrlOptions, UrlParams } from './fill.ts'
import { Group } from './group.ts'
import { printRoutes } from './print.ts'
import { Registry } from './registry.ts'
import { type Selector, select } from './select.ts'
import { urlByName } from './url.ts'

type Replacement<T, R> =
  | [name: string, value: T]
  | [method: Methods, pattern: string | Matcher<R>, value: T, options?: RouteOptions<R>]

/** For snapshots and `inspect`. It throws a `TypeError` for anything but a router. */
export let tableOf: <T>(router: Router<T, never>) => Table<T>

/** Maps a method and a request target to a value of type `T`. Constraints read requests of type `R`. */
export class Router<T = unknown, R = AnyRequest> extends Group<T, R> {
  readonly #registry: Registry<T>
  readonly #table: Table<T>

  static {
    tableOf = (router) => router.#table
  }

  constructor(options?: RouterOptions) {
    const registry = new Registry<T>(options === undefined ? DEFAULTS : readSettings(options))
    super(registry, '')
    this.#registry = registry
    this.#table = registry.table
  }

  /** A new list of the routes, in the order of adding. */
  get routes(): Route<T>[] {
    return [...this.#table.routes.keys()]
  }

  /** The best match for a raw request target, with fresh, decoded `params`. */
  find(method: string, url: string, request?: R): Match<T> | null {
    checkStrings(method, url)
    return this.#table.find(method, url, request)
  }

  /** Every route that matches, once each, best first. */
  findAll(method: string, url: string, request?: R): Match<T>[] {
    return findAll(this.#table, method, url, request)
  }

  /** Why `find` gave `null`, as an HTTP status. */
  explainMiss(method: string, url: string, request?: R): Miss {
    return explain(this.#table, method, url, request)
  }

  /** The path that `find` would read as this route and these params. Throws if there is none. */
  url<Given extends UrlParams<Given>>(
    name: string,
    params?: Given,
    options: UrlOptions = {},
  ): string {
    return urlByName(this.#registry, name, params, options)
  }

  /** The walker in use. Left to itself, a router chooses by its size, and may change once it is busy. */
  get walker(): Walker {
    return walkerOf(this.#table)
  }

  /** The route that `find` would choose. For an ordinary target it allocates nothing. */
  findRoute(method: string, url: string, request?: R): Route<T> | null {
    return findRoute(this.#table, method, url, request)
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
