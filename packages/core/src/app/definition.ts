/** What has been registered on an app: routes, middleware, mounts and hooks. mounts.ts lays it out. */
import {
  decode,
  patternUnder,
  type Route,
  type RouteOptions,
  Router,
  type RouterOptions,
  readMethods,
  readPrefix,
  readSettings,
  readTerms,
  type Settings,
  UNLIMITED,
} from '../internal.ts'
import { Prefix } from './prefix.ts'

/** A user's function. types.ts has the types that users see. */
// biome-ignore lint/suspicious/noExplicitAny: the context is defined in terms of this file
export type Callback = (first: any, second: any) => unknown

/** A route, as `c.route` and the hooks show it. */
export interface RouteInfo {
  /** One method, or `'*'`. */
  readonly method: string
  /** In full, with the prefixes of its mounts. */
  readonly pattern: string
  /** The route's name, if it has one. */
  readonly name: string | undefined
  /** The route's option of this name, if it was given one. */
  readonly meta?: Readonly<Record<string, unknown>>
}

/** The value of a route. A mounted route has one in each app that it shows in. */
export interface AppRoute {
  readonly handlers: Callback[]
  readonly name: string | undefined
  readonly meta: RouteInfo['meta']
  /** The mount points that lead from this app to the route's own. */
  readonly via: MountPoint[]
  /** Where dispatch.ts keeps the route's chain. */
  cache: unknown
}

/** One call of `mount`. */
export interface MountPoint {
  readonly parent: Definition
  readonly child: Definition
  readonly prefix: string
  /** Goes before the names of its routes, which keeps those of two mounts apart. */
  readonly tag: string
  /** What users write before those names, from outside. */
  readonly namePrefix: string
}

export class Definition {
  readonly router: Router<AppRoute>
  /** The router's, without its limits: what is too long for a route still lies under a guard. */
  readonly settings: Settings
  readonly bodyLimit: number | undefined
  readonly pres: Callback[] = []
  readonly uses: { prefix: string; handler: Callback }[] = []
  readonly mountPoints: MountPoint[] = []
  readonly afterHooks: Callback[] = []
  errorHandler: Callback | undefined
  notFoundHandler: Callback | undefined
  /** Counts the changes that outdate a layout, here and in the apps within. */
  version = 0
  readonly #routeHooks: ((route: RouteInfo) => unknown)[] = []
  readonly #mountedAt: MountPoint[] = []

  constructor(options: RouterOptions, bodyLimit: number | undefined) {
    this.router = new Router(options)
    this.settings = { ...readSettings(options), maxUrlLength: UNLIMITED, maxParamLength: UNLIMITED }
    this.bodyLimit = bodyLimit
  }

  /** To be called after any change but a new route. */
  changed(): void {
    this.version++
    for (const { parent } of this.#mountedAt) parent.changed()
  }

  add(
    method: string | readonly string[],
    path: string | RegExp,
    handlers: Callback[],
    options?: RouteOptions,
    meta?: RouteInfo['meta'],
  ): void {
    const value = { handlers, name: options?.name, meta, via: [], cache: undefined }
    this.router.add(method, path, value, options)
    if (!this.#hasRouteHooks()) return
    const terms = readTerms('', path, options)
    this.#announce(readMethods(method).map((method) => ({ ...terms, method, value })))
  }

  use(given: string, handlers: Callback[]): void {
    // Other frameworks spell "all under here" with a star.
    const prefix = readPrefix(given.replace(/(^|\/)\*$/, ''))
    // This warns of a doubtful spelling.
    this.router.group(prefix)
    // Express wants a prefix percent-encoded. A guard must not be idle, so it covers both readings.
    const prefixes = new Set([prefix, decoded(prefix)])
    for (const one of prefixes) this.#checkPrefix(one)
    for (const handler of handlers)
      for (const one of prefixes) this.uses.push({ prefix: one, handler })
    this.changed()
  }

  mount(given: string, child: Definition, namePrefix: string): void {
    const prefix = readPrefix(given)
    for (const inner of child.#prefixes()) this.#checkPrefix(prefix + inner)
    const point = { parent: this, child, prefix, namePrefix, tag: `${this.mountPoints.length}\0` }
    const map = (route: AppRoute): AppRoute => ({
      ...route,
      via: [point, ...route.via],
      cache: undefined,
    })
    this.router.mount(prefix, child.router, { namePrefix: point.tag, map })
    this.mountPoints.push(point)
    child.#mountedAt.push(point)
    this.changed()
    if (this.#hasRouteHooks()) this.#announce(under(prefix, child.router.routes))
  }

  onRoute(hook: (route: RouteInfo) => unknown): void {
    this.#routeHooks.push(hook)
    for (const route of this.router.routes) hook(infoOf(route))
  }

  /** What the router calls a route of this app, or else of the first mount that has the name. */
  resolve(name: string): string | undefined {
    if (this.router.has(name)) return name
    for (const { child, tag, namePrefix } of this.mountPoints) {
      if (!name.startsWith(namePrefix)) continue
      const found = child.resolve(name.slice(namePrefix.length))
      if (found !== undefined) return tag + found
    }
    return undefined
  }

  /** Every prefix that a request could be matched against, from here inward. */
  #prefixes(): string[] {
    const mounted = this.mountPoints.flatMap(({ prefix, child }) =>
      child.#prefixes().map((inner) => prefix + inner),
    )
    return ['', ...new Set(this.uses.map((use) => use.prefix)), ...mounted]
  }

  /** Throws now what laying the prefix out would throw at the first request, in any outer app. */
  #checkPrefix(prefix: string): void {
    new Prefix(prefix, this.settings)
    for (const point of this.#mountedAt) point.parent.#checkPrefix(point.prefix + prefix)
  }

  #hasRouteHooks(): boolean {
    return (
      this.#routeHooks.length > 0 || this.#mountedAt.some(({ parent }) => parent.#hasRouteHooks())
    )
  }

  #announce(routes: Route<AppRoute>[]): void {
    for (const hook of [...this.#routeHooks]) for (const route of routes) hook(infoOf(route))
    for (const { parent, prefix } of this.#mountedAt) parent.#announce(under(prefix, routes))
  }
}

/** A prefix with its escapes as text. With a regex or an optional part, both could match one path. */
function decoded(prefix: string): string {
  const hasDotSegment = /\/(\.|%2e){1,2}(\/|$)/i.test(prefix)
  if (hasDotSegment || /[({?]/.test(prefix)) return prefix
  return prefix.replace(/\\.|(?:%[\da-f]{2})+/gis, (run) => {
    // No text matches an escaped slash.
    const text = /^\\|%2f/i.test(run) ? undefined : decode(run, String.fromCodePoint)
    return text?.replace(/./gsu, '\\$&') ?? run
  })
}

function under(prefix: string, routes: Route<AppRoute>[]): Route<AppRoute>[] {
  return routes.map((route) => ({ ...route, pattern: patternUnder(prefix, route) }))
}

export function infoOf({ method, pattern, value }: Route<AppRoute>): RouteInfo {
  const { name, meta } = value
  return meta ? { method, pattern, name, meta } : { method, pattern, name }
}
