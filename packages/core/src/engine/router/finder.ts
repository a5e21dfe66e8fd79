import type { Settings } from '../base/settings.ts'
import type { Match, Matcher, Miss, Route, RouteOptions } from '../base/types.ts'
import { explain } from '../lookup/full-search.ts'
import { findAll } from '../lookup/lookup.ts'
import { foreignSyntax } from '../pattern/spellings.ts'
import { readPrefix } from '../table/prefix.ts'
import type { Table } from '../table/table.ts'
import { checkStrings } from '../url/target.ts'
import { addRoute } from './add.ts'
import type { Methods } from './define.ts'
import type { UrlOptions } from './fill.ts'
import { Registry } from './registry.ts'
import { urlByName } from './url.ts'

/** What an `App` needs of a `Router`, so that its bundle has no groups, removal or printing. */
export class Finder<T> {
  readonly table: Table<T>
  readonly #registry: Registry<T>

  constructor(settings: Settings) {
    this.#registry = new Registry(settings)
    this.table = this.#registry.table
  }

  get routes(): Route<T>[] {
    return [...this.table.routes.keys()]
  }

  add(method: Methods, pattern: string | Matcher, value: T, options?: RouteOptions): void {
    addRoute(this.#registry, '', method, pattern, value, options)
  }

  /** Refuses a bad prefix, and another router's spelling. */
  readPrefix(given: string): string {
    const prefix = readPrefix(given)
    this.#registry.report(foreignSyntax(prefix))
    return prefix
  }

  mount(prefix: string, child: Finder<T>, namePrefix: string, map: (value: T) => T): void {
    const parent = this.#registry as Registry<unknown>
    child.#registry.mountIn({ prefix: this.readPrefix(prefix), namePrefix, map, parent }, true)
  }

  find(method: string, url: string, request: unknown): Match<T> | null {
    checkStrings(method, url)
    return this.table.find(method, url, request)
  }

  findAll(method: string, url: string, request: unknown): Match<T>[] {
    return findAll(this.table, method, url, request)
  }

  explainMiss(method: string, url: string, request: unknown): Miss {
    return explain(this.table, method, url, request)
  }

  url(name: string, params?: object, options?: UrlOptions): string {
    return urlByName(this.#registry, name, params, options)
  }
}
