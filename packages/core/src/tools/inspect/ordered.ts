/** A table in which the first match wins, as in Express or a list of redirects. */
import { readSettings, type Settings } from '../../engine/base/settings.ts'
import type { Params, Route, RouterOptions } from '../../engine/base/types.ts'
import { NEVER, tierOf } from '../../engine/lookup/methods.ts'
import { Router } from '../../engine/router/router.ts'

/** A route, or a middleware, of an `OrderedTable`. */
export interface OrderedRoute<T = unknown> extends Route<T> {
  /** Whether a request that it gets may go on to a later route. By default it never does. */
  readonly passes?: 'never' | 'perhaps' | 'by design' | 'always'
  /** One that is not counted among the routes. */
  readonly isMiddleware?: boolean
  /** For a pattern in another router's syntax. */
  readonly dialect?: Dialect
}

interface Dialect {
  /** A path matches if it is the pieces of one of these, in a row. Text is decoded. */
  readonly forms: (string | RegExp)[][]
  /** Whether the regexes see the path before it is decoded. */
  readonly isRaw: boolean
  /** Why the forms may take in more paths than the route does. */
  readonly doubt: string | undefined
  /** The other router's own answer. */
  match(method: string, path: string): Params | undefined
}

/** Routes in the order of adding, for `checkRoutes` and `diffRoutes`. */
export class OrderedTable<T = unknown> {
  /** The options, with their defaults. */
  readonly settings: Settings
  /** In the order of adding. */
  readonly routes: OrderedRoute<T>[] = []
  /** For each route that has one of our patterns, a router of it alone. */
  readonly #routers = new Map<OrderedRoute<T>, Router<null>>()

  constructor(options: RouterOptions = {}) {
    this.settings = readSettings(options)
  }

  /** Throws what a `Router` would, but for a conflict. */
  add(route: OrderedRoute<T>): void {
    const { method, pattern, where, dialect } = route
    const router = () => new Router<null>({ ...this.settings, walker: 'typescript' })
    if (!dialect) this.#routers.set(route, router().add(method, pattern, null, where && { where }))
    this.routes.push(route)
  }

  /** All that match a request, in order, and the one of them that answers it. */
  explain(
    method: string,
    url: string,
  ): { matches: Map<OrderedRoute<T>, Params>; winner: OrderedRoute<T> | undefined } {
    const matches = new Map<OrderedRoute<T>, Params>()
    for (const route of this.routes) {
      const params = this.match(route, method, url)
      if (params) matches.set(route, params)
    }
    return { matches, winner: winnerIn([...matches.keys()]) }
  }

  /** The values, if the route matches. */
  match(route: OrderedRoute<T>, method: string, url: string): Params | undefined {
    if (tierOf(route.method, method) === NEVER) return undefined
    if (!route.dialect) return this.#routers.get(route)?.find(method, url)?.params
    return route.dialect.match(method, url.replace(/^https?:\/\/[^/?#]*|[?#].*/gis, '') || '/')
  }
}

/**
 * The route that answers, of those that match in their order. One for all methods or all paths that
 * may pass a request on is taken for a guard, if another follows. A middleware that answers is a miss.
 */
export function winnerIn<R extends OrderedRoute>(chain: R[]): R | undefined {
  const end = chain.findIndex(isFinal)
  const reached = chain
    .slice(0, end < 0 ? undefined : end + 1)
    .filter(({ isMiddleware }) => !isMiddleware)
  const isGuard = (route: R): boolean =>
    !isFinal(route) &&
    (route.passes === 'by design' || route.method === '*' || route.pattern.includes('*'))
  return reached.find((route) => !isGuard(route)) ?? reached[0]
}

export function isFinal({ passes = 'never' }: OrderedRoute): boolean {
  return passes === 'never'
}
