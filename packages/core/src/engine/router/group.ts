import { checkKeys } from '../base/settings.ts'
import type { AnyRequest, Matcher, RouteOptions } from '../base/types.ts'
import { foreignSyntax } from '../pattern/spellings.ts'
import { readPrefix } from '../table/prefix.ts'
import { addRoute } from './add.ts'
import type { Methods } from './define.ts'
import type { Registry } from './registry.ts'
import type { Router } from './router.ts'

type RouteArguments<T, R> = [pattern: string | Matcher<R>, value: T, options?: RouteOptions<R>]

interface MountOptions<From, To> {
  /** Goes before each route's name, so that a router can be mounted twice. */
  namePrefix?: string
  /** Makes this router's value of the other's. */
  map: (value: From) => To
  /** A router that is mounted at this prefix, and makes way. If the new one is refused, it stays. */
  replace?: AnyRouter
}

// biome-ignore lint/suspicious/noExplicitAny: its values and requests are of no account
type AnyRouter = Router<any, any>

const same = <V>(value: V): V => value

/** The ways to add routes to a router, under one prefix. A router is the group with none. */
export class Group<T = unknown, R = AnyRequest> {
  readonly #registry: Registry<T>
  readonly #prefix: string

  constructor(registry: Registry<T>, prefix: string) {
    this.#registry = registry
    this.#prefix = prefix
  }

  /** Takes a method, a list of them, or `'*'` for any. If it throws, the table is as it was. */
  add(method: Methods, pattern: string | Matcher<R>, value: T, options?: RouteOptions<R>): this {
    const registry = this.#registry
    const isBare = options === undefined && this.#prefix === '' && typeof pattern === 'string'
    if (!isBare || !registry.addIfPlain(method as string, pattern, undefined, value))
      addRoute(registry, this.#prefix, method, pattern, value, options)
    return this
  }

  /** Also matches HEAD, unless a HEAD route of the same shape does. */
  get(...route: RouteArguments<T, R>): this {
    return this.add('GET', ...route)
  }

  /** Adds a route for HEAD. */
  head(...route: RouteArguments<T, R>): this {
    return this.add('HEAD', ...route)
  }

  /** Adds a route for POST. */
  post(...route: RouteArguments<T, R>): this {
    return this.add('POST', ...route)
  }

  /** Adds a route for PUT. */
  put(...route: RouteArguments<T, R>): this {
    return this.add('PUT', ...route)
  }

  /** Adds a route for PATCH. */
  patch(...route: RouteArguments<T, R>): this {
    return this.add('PATCH', ...route)
  }

  /** Adds a route for DELETE. */
  delete(...route: RouteArguments<T, R>): this {
    return this.add('DELETE', ...route)
  }

  /** Adds a route for OPTIONS. */
  options(...route: RouteArguments<T, R>): this {
    return this.add('OPTIONS', ...route)
  }

  /** Adds a route for every method. */
  all(...route: RouteArguments<T, R>): this {
    return this.add('*', ...route)
  }

  /** Returns a group that adds its routes under `prefix`, and first hands it to `define`. */
  group(prefix: string, define?: (group: Group<T, R>) => unknown): Group<T, R> {
    const group = new Group<T, R>(this.#registry, readPrefix(this.#prefix + readPrefix(prefix)))
    this.#registry.report(foreignSyntax(prefix))
    define?.(group)
    return group
  }

  /** Shows another router's routes under `prefix`, and follows its later changes. */
  mount(prefix: string, router: Router<T, R>, options?: Partial<MountOptions<T, T>>): this
  mount<From>(prefix: string, router: Router<From, R>, options: MountOptions<From, T>): this
  mount(prefix: string, router: Router<T, R>, options: Partial<MountOptions<T, T>> = {}): this {
    checkKeys(options, ['namePrefix', 'map', 'replace'], 'mount option')
    const { namePrefix = '', map = same, replace } = options
    const place = {
      prefix: this.group(prefix).#prefix,
      namePrefix,
      map,
      parent: this.#registry as Registry<unknown>,
    }
    const mount = (): void => Group.#registryOf(router).mountIn(place, true)
    if (!replace) mount()
    else if (
      !Group.#registryOf(replace).mountOut(place.parent, (at) => at === place.prefix, mount)
    ) {
      throw new RangeError(`That router is not mounted at "${prefix}".`)
    }
    return this
  }

  /** Undoes every `mount` of another router under this group's prefix, and tells whether there was any. */
  unmount(router: AnyRouter): boolean {
    const own = this.#prefix
    const isWithin = (prefix: string): boolean =>
      prefix.startsWith(own) && /^(?:[/{]|$)/.test(prefix.slice(own.length))
    return Group.#registryOf(router).mountOut(this.#registry as Registry<unknown>, isWithin)
  }

  /** Copies the routes that another router has now. */
  merge(router: Router<T, R>): this {
    const place = {
      prefix: this.#prefix,
      namePrefix: '',
      map: same,
      parent: this.#registry as Registry<unknown>,
    }
    Group.#registryOf(router).mountIn(place, false)
    return this
  }

  static #registryOf<T>(router: Group<T, never>): Registry<T> {
    if (router instanceof Group && 'find' in router) return router.#registry
    throw new TypeError(`Expected a Router, not ${String(router)}.`)
  }
}
