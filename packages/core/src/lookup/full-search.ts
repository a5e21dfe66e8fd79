/** The long way from a target to its routes: read it in full, search, then try the matchers. */

import { Address } from '../base/layout.ts'
import { UNLIMITED } from '../base/settings.ts'
import type { Miss } from '../base/types.ts'
import { checkStrings, readPath } from '../url/target.ts'
import { quickSearch } from '../walk/quick-search.ts'
import { join } from '../walk/search.ts'
import { type Hit, hitsAmong, type LookupRequest } from './candidates.ts'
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
  return whileLocked(table, () => {
    const candidates = join(table.variants?.at(node, asked) ?? [], endpointsAt(table, node))
    return hitsAmong(candidates, asked, values, table.nameLists)
  })
}

/** Best first. */
export function fullSearch<T>(table: ReadonlyTable<T>, asked: LookupRequest): Hit<T>[] {
  const { url, all, paramLimit } = asked
  const path = readPath(url, table.settings)
  if (typeof path === 'number') return []
  const hits = quickSearch(table.tree, path, {
    hitsAt: (node, values) => hitsAt(table, node, values, asked),
    all,
    paramLimit,
  })
  const { matchers } = table
  if (!matchers || !(all || hits.length === 0)) return hits
  return whileLocked(table, () => join(hits, matchers.hitsFor(path, asked, table.nameLists)))
}

/** Runs users' code, which must not change the table under the lookup. */
function whileLocked<T>(table: ReadonlyTable<T>, run: () => Hit<T>[]): Hit<T>[] {
  table.activeCallbacks++
  try {
    return run()
  } finally {
    table.activeCallbacks--
  }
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
