import type { Match, Miss, RequestFacts, Route } from '../../engine/base/types.ts'
import { explain } from '../../engine/lookup/full-search.ts'
import { findAll, findRoute } from '../../engine/lookup/lookup.ts'
import { checkStrings } from '../../engine/url/target.ts'
import { openSnapshot, type SnapshotBytes } from './format.ts'
import { FrozenTable } from './frozen-table.ts'

/** Answers as the router that a snapshot was made of, without adding a route. It cannot be changed. */
export class FrozenRouter<T = unknown> {
  readonly #table: FrozenTable<T>

  /** Copies the bytes, and throws if they are not a whole snapshot. */
  constructor(bytes: SnapshotBytes) {
    this.#table = new FrozenTable<T>(openSnapshot(bytes))
  }

  /** The best match for a raw request target, with fresh, decoded `params`. */
  find(method: string, url: string, request?: RequestFacts): Match<T> | null {
    checkStrings(method, url)
    return this.#table.find(method, url, request)
  }

  /** The route that `find` would choose. */
  findRoute(method: string, url: string, request?: RequestFacts): Route<T> | null {
    return findRoute(this.#table, method, url, request)
  }

  /** Every route that matches, once each, best first. */
  findAll(method: string, url: string, request?: RequestFacts): Match<T>[] {
    return findAll(this.#table, method, url, request)
  }

  /** Why `find` gave `null`, as an HTTP status. */
  explainMiss(method: string, url: string, request?: RequestFacts): Miss {
    return explain(this.#table, method, url, request)
  }
}
