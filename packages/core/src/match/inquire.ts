/** The long way from a target to its routes: read it in full, search, then try the matchers. */
import { UNLIMITED } from '../settings.ts'
import { type Candidate, type Hit, hitsAmong, type Inquiry } from '../table/candidates.ts'
import { Address } from '../tree/layout.ts'
import type { Miss } from '../types.ts'
import { join, search } from './search.ts'
import { endpointsAt, type ReadonlyTable } from './table.ts'
import { checkStrings, readPath } from './target.ts'

export function inquiryOf<T>(
  table: ReadonlyTable<T>,
  method: string,
  url: string,
  request: unknown,
  all: boolean,
): Inquiry {
  checkStrings('', url)
  const paramLimit = table.settings.maxParamLength
  return { method, url, request: request ?? {}, all, paramLimit, refusedAt: Address.NONE }
}

/** The routes at a leaf that the request passes, best first. Every walker chooses by this. */
export function hitsAt<T>(
  table: ReadonlyTable<T>,
  node: number,
  values: string[],
  inquiry: Inquiry,
): Hit<T>[] {
  if (node === inquiry.refusedAt) return []
  return whileLocked(table, () => hitsAmong(candidatesAt(table, node, inquiry), inquiry, values))
}

export function candidatesAt<T>(
  table: ReadonlyTable<T>,
  node: number,
  inquiry: Inquiry,
): Candidate<T>[] {
  return join<Candidate<T>>(table.variants?.at(node, inquiry) ?? [], endpointsAt(table, node))
}

/** Best first. */
export function inquire<T>(table: ReadonlyTable<T>, inquiry: Inquiry): Hit<T>[] {
  const { url, all, paramLimit } = inquiry
  const path = readPath(url, table.settings)
  if (typeof path === 'number') return []
  const hits = search(table.tree, path, {
    hitsAt: (node, values) => hitsAt(table, node, values, inquiry),
    all,
    paramLimit,
  })
  const { matchers } = table
  if (!matchers || !(all || hits.length === 0)) return hits
  return whileLocked(table, () => join(hits, matchers.hitsFor(path, inquiry)))
}

/** Runs users' code, which must not change the table under the lookup. */
function whileLocked<T>(table: ReadonlyTable<T>, run: () => Hit<T>[]): Hit<T>[] {
  table.searches++
  try {
    return run()
  } finally {
    table.searches--
  }
}

export function explain<T>(
  table: ReadonlyTable<T>,
  method: string,
  url: string,
  request: unknown,
): Miss {
  const inquiry = inquiryOf(table, method, url, request, false)
  const path = readPath(url, table.settings)
  if (typeof path === 'number') return { status: path }
  const limited = inquiry.paramLimit < path.length
  if (limited && inquire(table, { ...inquiry, paramLimit: UNLIMITED }).length > 0) {
    return { status: 414 }
  }
  const hits = inquire(table, { ...inquiry, method: undefined, all: true })
  const allow = new Set(hits.map((hit) => hit.route.method))
  if (allow.has('GET')) allow.add('HEAD')
  return allow.size > 0 ? { status: 405, allow: [...allow].sort() } : { status: 404 }
}
