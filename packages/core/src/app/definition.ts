/** What has been registered on an app: routes, middleware, mounts and hooks. mounts.ts lays it out. */
import {
  Finder,
  patternUnder,
  type Route,
  type RouteOptions,
  readMethods,
  readPrefix,
  readSettings,
  readTerms,
  type Settings,
  UNLIMITED,
} from '../engine/internal.ts'
import type { Origins } from './guards/origins.ts'
import { Prefix } from './guards/prefix.ts'
import { checkMountedOptions, type Options, readOptions } from './options.ts'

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
  readonly bodyLimit: number | undefined
  readonly origins: Origins | undefined
  /** The mount points that lead from this app to the route's own. */
  readonly via: MountPoint[]
  /** Where dispatch.ts keeps the route's chain. */
  cache: unknown
}

/** One function that was given to `pre` or `use`. */
interface Use {
  readonly prefix: string
  readonly handler: Callback
  /** How many apps had been mounted by then. */
  readonly mountsBefore: number
}

/** One call of `mount`. */
export interface MountPoint {
  readonly outer: Definition
  readonly child: Definition
  readonly prefix: string
  readonly position: number
  /** Goes before the names of its routes, which keeps those of two mounts apart. */
  readonly tag: string
  /** What users write before those names, from outside. */
  readonly namePrefix: string
}

/** How many of these an app and all within it have. An app that is mounted twice counts twice. */
export interface Totals {
  middleware: number
  /** The middleware that covers only some paths. */
  prefixed: number
  pres: number
  afterHooks: number
  errorHandlers: number
  /** The routes whose own code is shown the request: those with constraints, or a function for a path. */
  tested: number
}

/** The routes of one name, as this app's router knows them. */
interface Named {
  readonly name: string
  readonly methods: string[]
  /** The position of the mount which has them, or -1 for the app's own. The lowest wins. */
  readonly position: number
}

export class Definition {
  readonly router: Finder<AppRoute>
  /** The router's, without its limits: what is too long for a route still lies under a guard. */
  readonly settings: Settings
  readonly options: Options
  readonly pres: Use[] = []
  readonly uses: Use[] = []
  readonly mountPoints: MountPoint[] = []
  readonly afterHooks: Callback[] = []
  errorHandler: Callback | undefined
  notFoundHandler: Callback | undefined
  readonly totals: Totals = {
    middleware: 0,
    prefixed: 0,
    pres: 0,
    afterHooks: 0,
    errorHandlers: 0,
    tested: 0,
  }
  /** Counts the changes that outdate a chain, here and in the apps within. */
  version = 0
  /** By the name that users write. */
  readonly #named = new Map<string, Named>()
  readonly #routeHooks: ((route: RouteInfo) => unknown)[] = []
  readonly #mountedAt: MountPoint[] = []

  constructor(given: Options) {
    const [options, routerOptions] = readOptions(given)
    this.options = options
    const settings = readSettings(routerOptions)
    this.router = new Finder(settings)
    this.settings = {
      ...settings,
      maxUrlLength: UNLIMITED,
      maxParamLength: UNLIMITED,
    }
  }

  /** To be called after any change but a plain route. What was added may lie under a `prefix`. */
  grow(added: Partial<Totals>, prefix = ''): void {
    const seen = prefix ? { ...added, prefixed: added.middleware ?? 0 } : added
    for (const [key, count] of Object.entries(seen)) this.totals[key as keyof Totals] += count
    this.version++
    for (const point of this.#mountedAt) point.outer.grow(seen, point.prefix)
  }

  add(
    method: string | readonly string[],
    path: string | RegExp,
    handlers: Callback[],
    {
      meta,
      bodyLimit,
      origins,
      ...options
    }: RouteOptions & Partial<Pick<AppRoute, 'meta' | 'bodyLimit' | 'origins'>> = {},
  ): void {
    const { name } = options
    const value = { handlers, name, meta, bodyLimit, origins, via: [], cache: undefined }
    this.router.add(method, path, value, options)
    if (options.constraints || typeof path !== 'string') this.grow({ tested: 1 })
    if (name !== undefined) {
      const earlier = this.#named.get(name)
      const methods = [...(earlier?.position === -1 ? earlier.methods : []), ...readMethods(method)]
      this.#name(name, { name, methods: [...new Set(methods)], position: -1 })
    }
    if (!this.#hasRouteHooks()) return
    const terms = readTerms('', path, options)
    this.#announce(readMethods(method).map((method) => ({ ...terms, method, value })))
  }

  pre(handlers: Callback[]): void {
    const mountsBefore = this.mountPoints.length
    for (const handler of handlers) this.pres.push({ prefix: '', handler, mountsBefore })
    this.grow({ middleware: handlers.length, pres: handlers.length })
  }

  use(given: string, handlers: Callback[]): void {
    // Other frameworks spell "all under here" with a star.
    const prefix = this.router.readPrefix(given.replace(/(^|\/)\*$/, ''))
    this.#checkPrefix(prefix)
    const mountsBefore = this.mountPoints.length
    for (const handler of handlers) this.uses.push({ prefix, handler, mountsBefore })
    this.grow({ middleware: handlers.length }, prefix)
  }

  mount(given: string, child: Definition, namePrefix: string): void {
    const prefix = readPrefix(given)
    for (const inner of child.#prefixes()) this.#checkPrefix(prefix + inner)
    for (const outermost of this.#outermost())
      for (const inner of child.#apps()) checkMountedOptions(inner.options, outermost.options)
    const position = this.mountPoints.length
    const point = { outer: this, child, prefix, position, namePrefix, tag: `${position}\0` }
    const map = (route: AppRoute): AppRoute => ({
      ...route,
      via: [point, ...route.via],
      cache: undefined,
    })
    this.router.mount(prefix, child.router, point.tag, map)
    this.mountPoints.push(point)
    child.#mountedAt.push(point)
    this.grow({ ...child.totals }, prefix)
    for (const [name, named] of child.#named) this.#nameMounted(point, name, named)
    if (this.#hasRouteHooks()) this.#announce(under(prefix, child.router.routes))
  }

  onRoute(hook: (route: RouteInfo) => unknown): void {
    this.#routeHooks.push(hook)
    for (const route of this.router.routes) hook(infoOf(route))
  }

  /** What the router calls a route of this app, or else of the first mount that has the name. */
  resolve(name: string): Named | undefined {
    return this.#named.get(name)
  }

  #name(name: string, named: Named): void {
    if (named.position > (this.#named.get(name)?.position ?? named.position)) return
    this.#named.set(name, named)
    for (const point of this.#mountedAt) point.outer.#nameMounted(point, name, named)
  }

  #nameMounted({ namePrefix, tag, position }: MountPoint, name: string, named: Named): void {
    this.#name(namePrefix + name, { name: tag + named.name, methods: named.methods, position })
  }

  /** This app and all within it. */
  #apps(): Definition[] {
    return [this, ...this.mountPoints.flatMap(({ child }) => child.#apps())]
  }

  /** The apps around this one that are mounted nowhere, or else this app itself. */
  #outermost(): Definition[] {
    const around = this.#mountedAt.flatMap(({ outer }) => outer.#outermost())
    return around.length > 0 ? around : [this]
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
    for (const point of this.#mountedAt) point.outer.#checkPrefix(point.prefix + prefix)
  }

  #hasRouteHooks(): boolean {
    return (
      this.#routeHooks.length > 0 || this.#mountedAt.some(({ outer }) => outer.#hasRouteHooks())
    )
  }

  #announce(routes: Route<AppRoute>[]): void {
    for (const hook of [...this.#routeHooks]) for (const route of routes) hook(infoOf(route))
    for (const { outer, prefix } of this.#mountedAt) outer.#announce(under(prefix, routes))
  }
}

function under(prefix: string, routes: Route<AppRoute>[]): Route<AppRoute>[] {
  return routes.map((route) => ({ ...route, pattern: patternUnder(prefix, route) }))
}

export function infoOf({ method, pattern, value }: Route<AppRoute>): RouteInfo {
  const { name, meta } = value
  return meta ? { method, pattern, name, meta } : { method, pattern, name }
}
