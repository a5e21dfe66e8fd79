import { checkKeys } from '../base/settings.ts'
import type { AnyRequest, Match, Miss, Route } from '../base/types.ts'
import { explain } from '../lookup/full-search.ts'
import { findAll } from '../lookup/lookup.ts'
import { checkWalker } from '../table/choose-walker.ts'
import type { Table } from '../table/table.ts'
import { checkStrings } from '../url/target.ts'
import type { UrlOptions, UrlParams } from './fill.ts'
import { Group } from './group.ts'
import type { Registry } from './registry.ts'
import { buildUrl } from './url.ts'

/** For snapshots and `inspect`. It throws a `TypeError` for anything but a router. */
export let tableOf: <T>(router: Finder<T, never>) => Table<T>

/** The part of a router that adds routes and finds them, which is all that an `App` needs. */
export class Finder<T = unknown, R = AnyRequest> extends Group<T, R> {
  readonly #registry: Registry<T>
  readonly #table: Table<T>

  static {
    tableOf = (router) => router.#table
  }

  constructor(registry: Registry<T>) {
    super(registry, '')
    this.#registry = registry
    this.#table = registry.table
    checkWalker(this.#table.settings)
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
    checkKeys(options, ['query'], 'url option')
    const routes = this.#registry.named(name)
    if (routes.length === 0) throw new RangeError(`No route is named "${String(name)}".`)
    return buildUrl(this.#table, routes, params ?? {}, options.query)
  }
}
