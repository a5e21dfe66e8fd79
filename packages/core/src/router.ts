import { spans } from './match/spans.ts'
import { checkKeys, readSettings } from './settings.ts'
import { explain, finishMatch, quickAnswer } from './table/lookup.ts'
import { readMethods } from './table/methods.ts'
import { planRoute } from './table/plan.ts'
import { Table } from './table/table.ts'
import { Answer } from './tree/layout.ts'
import type { Match, Miss, Route, RouteOptions, RouterOptions } from './types.ts'

/** Maps a method and a request target to a value of type `T`. */
export class Router<T = unknown> {
  readonly #table: Table<T>

  constructor(options: RouterOptions = {}) {
    this.#table = new Table(readSettings(options))
  }

  /** The walker in use. Left to itself, a router changes to SIMD once its table is large enough. */
  get walker(): 'simd' | 'typescript' {
    return this.#table.simd ? 'simd' : 'typescript'
  }

  /** Takes a method, a list of them, or `'*'` for any. If it throws, the table is as it was. */
  add(method: string | readonly string[], pattern: string, value: T, options?: RouteOptions): this {
    if (options) checkKeys(options, ['name'], 'route option')
    const name = options?.name
    const routes = readMethods(method).map((method) => ({ method, pattern, name, value }))
    this.#table.add(routes, planRoute(pattern, this.#table.settings))
    return this
  }

  /** The best match for a raw request target, with fresh, decoded `params`. */
  find(method: string, url: string): Match<T> | null {
    const table = this.#table
    const answer = quickAnswer(table, method, url)
    if (answer === Answer.MISS) return null
    // Answer.UNUSUAL has every flag set.
    if (answer & Answer.ESCAPED) return finishMatch(table, method, url, answer)
    const { route, params } = table.endpoints[answer >> Answer.FLAG_BITS]
    return { value: route.value, params: params.build(url, spans), route }
  }

  /** The route that `find` would choose. For an ordinary target it allocates nothing. */
  findRoute(method: string, url: string): Route<T> | null {
    const table = this.#table
    const answer = quickAnswer(table, method, url)
    if (answer === Answer.MISS) return null
    if (answer === Answer.UNUSUAL) return finishMatch(table, method, url, answer)?.route ?? null
    return table.endpoints[answer >> Answer.FLAG_BITS].route
  }

  /** Why `find` gave `null`, as an HTTP status. */
  explainMiss(method: string, url: string): Miss {
    return explain(this.#table, method, url)
  }
}
