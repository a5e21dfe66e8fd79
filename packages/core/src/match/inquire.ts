/** The long way from a target to its routes: read it in full, search, then try the matchers. */

import { UNLIMITED } from '../settings.ts'
import { hostPath } from '../table/hosts.ts'
import { type Hit, hitsAmong, type Inquiry, type Offer, serialOf } from '../table/offers.ts'
import type { Table } from '../table/table.ts'
import type { Match, Miss, RequestFacts } from '../types.ts'
import { search } from './search.ts'
import { authorityOf, readPath } from './target.ts'

/** Best first. A route is listed once, though several of its forms or methods may match. */
export function findMatches<T>(
  table: Table<T>,
  method: string,
  url: string,
  request: unknown,
  all: boolean,
): Match<T>[] {
  const path = readPath(url, table.settings)
  if (typeof path === 'number') return []
  const matches: Match<T>[] = []
  const listed = new Set<number>()
  const inquiry = inquiryOf(table, method, url, request, all)
  for (const { value, params, route, order } of hitsFor(table, path, inquiry)) {
    if (!listed.has(serialOf(order))) matches.push({ value, params, route })
    if (!all) break
    listed.add(serialOf(order))
  }
  return matches
}

export function explain<T>(table: Table<T>, method: string, url: string, request: unknown): Miss {
  const path = readPath(url, table.settings)
  if (typeof path === 'number') return { status: path }
  const inquiry = inquiryOf(table, method, url, request, false)
  const limited = inquiry.paramLimit < path.length
  if (limited && hitsFor(table, path, { ...inquiry, paramLimit: UNLIMITED }).length > 0) {
    return { status: 414 }
  }
  const hits = hitsFor(table, path, { ...inquiry, method: undefined, all: true })
  const allow = new Set(hits.map((hit) => hit.route.method))
  if (allow.has('GET')) allow.add('HEAD')
  return allow.size > 0 ? { status: 405, allow: [...allow].sort() } : { status: 404 }
}

function inquiryOf<T>(
  table: Table<T>,
  method: string,
  url: string,
  given: unknown,
  all: boolean,
): Inquiry {
  const request: RequestFacts = given ?? {}
  const readHost = (): string | undefined => hostPath(request.host ?? authorityOf(url))
  return { method, request, readHost, all, paramLimit: table.settings.maxParamLength }
}

function hitsFor<T>(table: Table<T>, path: string, inquiry: Inquiry): Hit<T>[] {
  const { all, paramLimit, readHost } = inquiry
  const hitsAt = (node: number, values: string[]): Hit<T>[] => {
    const plain: Offer<T>[] = table.endpointsAt(node)
    const offers = table.variants.get(node)?.forHost(readHost).concat(plain) ?? plain
    return hitsAmong(offers, inquiry, ({ params }) => params.from(values))
  }
  table.searches++
  try {
    const hits = search(table.tree, path, { hitsAt, all, paramLimit })
    const goesOn = table.matchers && (all || hits.length === 0)
    return goesOn ? hits.concat(table.matchers?.hitsFor(path, inquiry) ?? []) : hits
  } finally {
    table.searches--
  }
}
