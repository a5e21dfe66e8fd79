/** The long way from a target to its routes: read it in full, search, then try the matchers. */

import { Address } from '../base/layout.ts'
import { UNLIMITED } from '../base/settings.ts'
import type { Miss } from '../base/types.ts'
import { checkStrings, readPath } from '../url/target.ts'
import { quickSearch } from '../walk/quick-search.ts'
import { join, type Query, search } from '../walk/search.ts'
import { type Candidate, type Hit, hitsAmong, type LookupRequest } from './candidates.ts'
import { NEVER, tierOf } from './methods.ts'
import { endpointsAt, type ReadonlyTable } from './readonly-table.ts'

export function lookupRequest<T>(
  table: ReadonlyTable<T>,
  method: string,
  url: string,
  request: unknown,
  all: boolean,
): LookupRequest {
  checkStrings('', url)
  const paramLimit = table.settings.maxParamLength
  return { method, url, request: request ?? {}, all, paramLimit, refusedAt: Address.NONE }
}

/** The routes at a leaf that the request passes, best first. Every walker chooses by this. */
export function hitsAt<T>(
  table: ReadonlyTable<T>,
  node: number,
  values: string[],
  asked: LookupRequest,
): Hit<T>[] {
  if (node === asked.refusedAt) return []
  const candidates = join<Candidate<T>>(
    table.variants?.at(node, asked) ?? [],
    endpointsAt(table, node),
  )
  return hitsAmong(candidates, asked, values, table.nameLists)
}

/** Best first. */
export function fullSearch<T>(table: ReadonlyTable<T>, asked: LookupRequest): Hit<T>[] {
  const { url, all, paramLimit } = asked
  const { tree, settings, matchers } = table
  const query: Query<Hit<T>> = {
    hitsAt: (node, values) => hitsAt(table, node, values, asked),
    all,
    paramLimit,
  }
  const quick = quickSearch(tree, url, query)
  if (quick && !matchers) return quick
  const path = readPath(url, settings)
  if (typeof path === 'number') return []
  const hits = quick ?? search(tree, path, query)
  if (!matchers || !(all || hits.length === 0)) return hits
  return join(hits, matchers.hitsFor(path, asked, table.nameLists))
}

export function explain<T>(
  table: ReadonlyTable<T>,
  method: string,
  url: string,
  request: unknown,
): Miss {
  const asked = lookupRequest(table, method, url, request, false)
  const path = readPath(url, table.settings)
  if (typeof path === 'number') return { status: path }
  const hits = fullSearch(table, { ...asked, method: undefined, all: true })
  // It is no miss, so neither the method nor a value's length is at fault.
  if (hits.some(({ route }) => tierOf(route.method, method) !== NEVER)) return { status: 404 }
  if (asked.paramLimit < path.length && fullSearch(table, { ...asked, paramLimit: UNLIMITED })[0]) {
    return { status: 414 }
  }
  const allow = new Set(hits.map((hit) => hit.route.method))
  if (allow.has('GET')) allow.add('HEAD')
  return allow.size > 0 ? { status: 405, allow: [...allow].sort() } : { status: 404 }
}
