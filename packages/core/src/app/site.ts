/** What an app has been given: routes, middleware, mounts and hooks. scope.ts lays it out. */
import { type Route, type RouteOptions, Router, type RouterOptions } from '../index.ts'
import { readTerms } from '../routes/define.ts'
import { patternUnder, readPrefix } from '../routes/prefix.ts'
import { readSettings, type Settings, UNLIMITED } from '../settings.ts'
import { readMethods } from '../table/methods.ts'
import type { Context } from './context.ts'
import { Prefix } from './prefix.ts'
import { type Chain, Scope } from './scope.ts'
import type { AfterHook, ErrorHandler, Middleware, RouteInfo } from './types.ts'

/** The value of a route. A mounted route has one in each app that it shows in. */
export interface Entry {
  readonly handlers: Middleware[]
  readonly name: string | undefined
  /** The mounts that lead from this app to the route's own. */
  readonly via: Mount[]
  chain: Chain | undefined
}

export interface Mount {
  readonly parent: Site
  readonly site: Site
  readonly prefix: string
  /** Goes before the names of its routes, which keeps those of two mounts apart. */
  readonly tag: string
  /** What users write before those names, from outside. */
  readonly namePrefix: string
}

export class Site {
  readonly router: Router<Entry, Context>
  /** The router's, without its limits: what is too long for a route still lies under a guard. */
  readonly settings: Settings
  readonly bodyLimit: number | undefined
  readonly pres: Middleware[] = []
  readonly uses: { prefix: string; handler: Middleware }[] = []
  readonly mounts: Mount[] = []
  readonly afterHooks: AfterHook[] = []
  errorHandler: ErrorHandler | undefined
  notFoundHandler: Middleware | undefined
  readonly #routeHooks: ((route: RouteInfo) => unknown)[] = []
  readonly #mountedAt: Mount[] = []
  #root: Scope | undefined

  constructor(options: RouterOptions, bodyLimit: number | undefined) {
    this.router = new Router(options)
    this.settings = { ...readSettings(options), maxUrlLength: UNLIMITED, maxParamLength: UNLIMITED }
    this.bodyLimit = bodyLimit
  }

  /** This app and all within it, as a request that starts here meets them. */
  get root(): Scope {
    this.#root ??= new Scope(this)
    return this.#root
  }

  /** To be called after any change but a new route. */
  changed(): void {
    this.#root = undefined
    for (const { parent } of this.#mountedAt) parent.changed()
  }

  add(
    method: string | readonly string[],
    path: string | RegExp,
    handlers: Middleware[],
    options?: RouteOptions<Context>,
  ): void {
    const value = { handlers, name: options?.name, via: [], chain: undefined }
    this.router.add(method, path, value, options)
    if (!this.#isWatched()) return
    const terms = readTerms('', path, options)
    this.#announce(readMethods(method).map((method) => ({ ...terms, method, value })))
  }

  use(given: string, handlers: Middleware[]): void {
    // Other frameworks spell "all under here" with a star.
    const prefix = readPrefix(given.replace(/(^|\/)\*$/, ''))
    this.#checkPrefix(prefix)
    for (const handler of handlers) this.uses.push({ prefix, handler })
    this.changed()
  }

  mount(given: string, site: Site, namePrefix: string): void {
    const prefix = readPrefix(given)
    for (const inner of site.#prefixes()) this.#checkPrefix(prefix + inner)
    const mount = { parent: this, site, prefix, namePrefix, tag: `${this.mounts.length}\0` }
    const map = (entry: Entry): Entry => ({
      ...entry,
      via: [mount, ...entry.via],
      chain: undefined,
    })
    this.router.mount(prefix, site.router, { namePrefix: mount.tag, map })
    this.mounts.push(mount)
    site.#mountedAt.push(mount)
    this.changed()
    if (this.#isWatched()) this.#announce(under(prefix, site.router.routes))
  }

  onRoute(hook: (route: RouteInfo) => unknown): void {
    this.#routeHooks.push(hook)
    for (const route of this.router.routes) hook(infoOf(route))
  }

  /** What the router calls a route of this app, or else of the first mount that has the name. */
  resolve(name: string): string | undefined {
    if (this.router.has(name)) return name
    for (const { site, tag, namePrefix } of this.mounts) {
      if (!name.startsWith(namePrefix)) continue
      const found = site.resolve(name.slice(namePrefix.length))
      if (found !== undefined) return tag + found
    }
    return undefined
  }

  /** Of the routes that the router has under a name. */
  methodsOf(name: string): string[] {
    return this.router.routes.filter((route) => route.name === name).map((route) => route.method)
  }

  /** Every prefix that a request could be matched against, from here inward. */
  #prefixes(): string[] {
    const mounted = this.mounts.flatMap(({ prefix, site }) =>
      site.#prefixes().map((inner) => prefix + inner),
    )
    return ['', ...new Set(this.uses.map((use) => use.prefix)), ...mounted]
  }

  /** Throws now what laying the prefix out would throw at the first request, in any outer app. */
  #checkPrefix(prefix: string): void {
    new Prefix(prefix, this.settings)
    for (const mount of this.#mountedAt) mount.parent.#checkPrefix(mount.prefix + prefix)
  }

  #isWatched(): boolean {
    return this.#routeHooks.length > 0 || this.#mountedAt.some(({ parent }) => parent.#isWatched())
  }

  #announce(routes: Route<Entry>[]): void {
    for (const hook of [...this.#routeHooks]) for (const route of routes) hook(infoOf(route))
    for (const { parent, prefix } of this.#mountedAt) parent.#announce(under(prefix, routes))
  }
}

function under(prefix: string, routes: Route<Entry>[]): Route<Entry>[] {
  return routes.map((route) => ({ ...route, pattern: patternUnder(prefix, route) }))
}

export function infoOf({ method, pattern, value }: Route<Entry>): RouteInfo {
  return { method, pattern, name: value.name }
}
