/**
 * A lookup, from top to bottom. Each step gives the right answer, or hands the target to the next:
 *
 *   the compiled walker ──► the SIMD walker ──► the TypeScript walker ──► full-search.ts
 */

import { Char } from '../base/chars.ts'
import { Answer, Memory, Span } from '../base/layout.ts'
import type { Match, Route } from '../base/types.ts'
import { spans, valuesIn } from '../tree/spans.ts'
import { decodeAll } from '../url/escapes.ts'
import { checkStrings, endOfPath, endToWalk } from '../url/target.ts'
import { copyTarget, wasmWalk } from '../walk/simd.ts'
import { walk } from '../walk/walk.ts'
import { type Hit, serialOf } from './candidates.ts'
import { fullSearch, hitsAt, lookupRequest } from './full-search.ts'
import { columnOf } from './methods.ts'
import { Switches } from './params.ts'
import { Endpoint, type Find, type ReadonlyTable, routeOfEndpoint } from './readonly-table.ts'
import { escapesAreData, missStands } from './undecoded.ts'

/**
 * The `find` of a table, good until its routes change. The common case is written out in this
 * one function: behind helpers that the JIT did not inline, a lookup on GitHub's API took 15% longer.
 */
export function busyFind<T>(table: ReadonlyTable<T>): Find<T> {
  const { tree, settings, endpoints, nameLists } = table
  const { arena } = tree
  const { switches } = nameLists
  const { ignoreTrailingSlash } = settings
  const longest = Math.min(settings.maxUrlLength, Memory.TARGET_CAPACITY)
  return (method, url, request) => {
    const { length } = url
    const end = ignoreTrailingSlash ? endToWalk(url, settings) : length
    let answer: number = Answer.UNUSUAL
    const base = arena.simdBase
    if (
      base &&
      length <= longest &&
      end > 0 &&
      url.charCodeAt(0) === Char.SLASH &&
      copyTarget(url)
    ) {
      answer = wasmWalk(base, end, columnOf(method))
    }
    if (answer & Answer.FLAGS) answer = confirm(table, method, url, answer)
    const at = (answer >> Answer.FLAG_BITS) * Endpoint.SIZE
    const route = answer & Answer.FLAGS ? undefined : (endpoints[at + Endpoint.ROUTE] as Route<T>)
    const ends = spans
    // From the walk and not the endpoint, so that slicing need not wait for that to arrive.
    const count = ends[Span.COUNT]
    if (route === undefined) return finish(table, method, url, request, answer)
    const list = endpoints[at + Endpoint.NAMES] as number
    // This call sees only switches, so the JIT can inline one.
    const params =
      switches[list >> Switches.LIST_BITS]?.(
        list,
        count > 0 ? url.slice(ends[0], ends[1]) : '',
        count > 1 ? url.slice(ends[2], ends[3]) : '',
        count > 2 ? url.slice(ends[4], ends[5]) : '',
        count > 3 ? url.slice(ends[6], ends[7]) : '',
        count > 4 ? url.slice(ends[8], ends[9]) : '',
        count > 5 ? url.slice(ends[10], ends[11]) : '',
      ) ?? nameLists.paramsIn(list, url)
    return { value: endpoints[at + Endpoint.VALUE] as T, params, route }
  }
}

export function findRoute<T>(
  table: ReadonlyTable<T>,
  method: string,
  url: string,
  request: unknown,
): Route<T> | null {
  checkStrings(method, url)
  const answer = walkArrays(table, method, url)
  if (isEndpoint(answer)) return routeOfEndpoint(table, answer >> Answer.FLAG_BITS)
  return finish(table, method, url, request, answer)?.route ?? null
}

export function findAll<T>(
  table: ReadonlyTable<T>,
  method: string,
  url: string,
  request: unknown,
): Match<T>[] {
  const hits = fullSearch(table, lookupRequest(table, method, url, request, true))
  // Of one route's forms, and of the methods of one `add`, the best stands for all.
  const isBest = ({ order }: Hit<T>, at: number): boolean =>
    hits.findIndex((hit) => serialOf(hit.order) === serialOf(order)) === at
  return (hits.length > 1 ? hits.filter(isBest) : hits).map(matchOf)
}

function walkArrays<T>(table: ReadonlyTable<T>, method: string, url: string): number {
  if (table.lookupsUntilUpgrade > 0 && --table.lookupsUntilUpgrade === 0) table.upgrade()
  const { tree } = table
  const end = tree.arena.simdBase && endToWalk(url, table.settings)
  const isCopied = end > 0 && url.length <= Memory.TARGET_CAPACITY && copyTarget(url)
  const answer = isCopied ? wasmWalk(tree.arena.simdBase, end, columnOf(method)) : Answer.UNUSUAL
  return confirm(table, method, url, answer)
}

/** An answer with its values in `spans`, or a sure MISS, or UNUSUAL. */
function confirm<T>(
  { tree, settings }: ReadonlyTable<T>,
  method: string,
  url: string,
  first: number,
): number {
  let answer = first
  if (answer === Answer.UNUSUAL) {
    const end = endToWalk(url, settings)
    if (end === 0) return answer
    answer = walk(tree, url, end, columnOf(method))
    if (answer === Answer.MISS && !missStands(tree, url)) return Answer.UNUSUAL
  }
  const needsCheck = answer !== Answer.UNUSUAL && (answer & Answer.ESCAPED) !== 0
  return needsCheck && !escapesAreData(tree, url, endOfPath(url)) ? Answer.UNUSUAL : answer
}

/** `UNUSUAL` has every flag set. */
function isEndpoint(answer: number): boolean {
  return answer !== Answer.MISS && (answer & Answer.UNDECIDED) === 0
}

/** Ends a lookup whose walk missed, gave up, or reached a leaf where the request chooses. */
function finish<T>(
  table: ReadonlyTable<T>,
  method: string,
  url: string,
  request: unknown,
  answer: number,
): Match<T> | null {
  if (isEndpoint(answer)) {
    const id = answer >> Answer.FLAG_BITS
    const route = routeOfEndpoint(table, id)
    const list = table.endpoints[id * Endpoint.SIZE + Endpoint.NAMES] as number
    const values = decodeAll(valuesIn(url))
    return { value: route.value, params: table.nameLists.paramsOf(list, values), route }
  }
  if (answer === Answer.MISS && !table.matchers?.mayMatch(url, endToWalk(url, table.settings))) {
    return null
  }
  const asked = lookupRequest(table, method, url, request, false)
  let hit: Hit<T> | undefined
  if (answer > Answer.MISS) {
    const node = answer >> Answer.FLAG_BITS
    const values = valuesIn(url)
    hit = hitsAt(table, node, answer & Answer.ESCAPED ? decodeAll(values) : values, asked)[0]
    asked.refusedAt = node
  }
  hit ??= fullSearch(table, asked)[0]
  return hit ? matchOf(hit) : null
}

function matchOf<T>({ value, params, route }: Hit<T>): Match<T> {
  return { value, params, route }
}
