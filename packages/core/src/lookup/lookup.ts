/**
 * A lookup, from top to bottom. Each step gives the right answer, or hands the target to the next:
 *
 *   the compiled walker ──► the SIMD walker ──► the TypeScript walker ──► full-search.ts
 */

import { Answer } from '../base/layout.ts'
import type { Match, Route } from '../base/types.ts'
import { valuesIn } from '../tree/spans.ts'
import { decodeAll } from '../url/escapes.ts'
import { checkStrings, endOfPath, endToWalk } from '../url/target.ts'
import { walkSimd } from '../walk/simd.ts'
import { valuesAt, walk } from '../walk/walk.ts'
import { type Hit, serialOf } from './candidates.ts'
import { fullSearch, hitsAt, lookupRequest } from './full-search.ts'
import { columnOf } from './methods.ts'
import type { ReadonlyTable } from './readonly-table.ts'
import { escapesAreData, missStands } from './undecoded.ts'

export function findMatch<T>(
  table: ReadonlyTable<T>,
  method: string,
  url: string,
  request: unknown,
): Match<T> | null {
  checkStrings(method, url)
  return table.compiled?.(method, url) ?? findInArrays(table, method, url, request)
}

function findInArrays<T>(
  table: ReadonlyTable<T>,
  method: string,
  url: string,
  request: unknown,
): Match<T> | null {
  const answer = walkArrays(table, method, url)
  if (!isEndpoint(answer)) return finish(table, method, url, request, answer)
  const { route, params } = table.endpoint(answer >> Answer.FLAG_BITS)
  const built =
    answer & Answer.ESCAPED
      ? params.from(decodeAll(valuesIn(url, params.names.length)))
      : params.build(url)
  return { value: route.value, params: built, route }
}

export function findRoute<T>(
  table: ReadonlyTable<T>,
  method: string,
  url: string,
  request: unknown,
): Route<T> | null {
  checkStrings(method, url)
  const answer = walkArrays(table, method, url)
  if (isEndpoint(answer)) return table.endpoint(answer >> Answer.FLAG_BITS).route
  return finish(table, method, url, request, answer)?.route ?? null
}

export function findAll<T>(
  table: ReadonlyTable<T>,
  method: string,
  url: string,
  request: unknown,
): Match<T>[] {
  const matches: Match<T>[] = []
  const serials: number[] = []
  for (const hit of fullSearch(table, lookupRequest(table, method, url, request, true))) {
    if (serials.includes(serialOf(hit.order))) continue
    serials.push(serialOf(hit.order))
    matches.push(matchOf(hit))
  }
  return matches
}

/** An answer with its values in `spans`, or a sure MISS, or UNUSUAL. */
function walkArrays<T>(table: ReadonlyTable<T>, method: string, url: string): number {
  if (table.lookupsUntilUpgrade > 0 && --table.lookupsUntilUpgrade === 0) table.chooseWalker()
  const { tree } = table
  const end = endToWalk(url, table.settings)
  if (end === 0) return Answer.UNUSUAL
  const column = columnOf(method)
  let answer = tree.arena.base === 0 ? Answer.UNUSUAL : walkSimd(tree, url, end, column)
  if (answer === Answer.UNUSUAL) {
    answer = walk(tree, url, end, column)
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
  if (answer === Answer.MISS && !table.matchers?.mayMatch(url, endToWalk(url, table.settings))) {
    return null
  }
  const asked = lookupRequest(table, method, url, request, false)
  let hit: Hit<T> | undefined
  if (answer > Answer.MISS) {
    const node = answer >> Answer.FLAG_BITS
    const values = valuesAt(table.tree, node, url)
    hit = hitsAt(table, node, answer & Answer.ESCAPED ? decodeAll(values) : values, asked)[0]
    asked.refusedAt = node
  }
  hit ??= fullSearch(table, asked)[0]
  return hit ? matchOf(hit) : null
}

function matchOf<T>({ value, params, route }: Hit<T>): Match<T> {
  return { value, params, route }
}
