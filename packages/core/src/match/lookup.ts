/** The way from a target to its routes: a quick walk if that is enough, and a search if not. */
import { Char } from '../chars.ts'
import type { Settings } from '../settings.ts'
import { columnOf } from '../table/methods.ts'
import { rank, serialOf } from '../table/offers.ts'
import type { Table } from '../table/table.ts'
import { Answer } from '../tree/layout.ts'
import type { Tree } from '../tree/tree.ts'
import type { Match } from '../types.ts'
import { BAD_ESCAPE, decode, escapedLength, escapedPoint } from './escapes.ts'
import { findMatches } from './inquire.ts'
import { walkSimd } from './simd.ts'
import { spans } from './spans.ts'
import { endOfPath } from './target.ts'
import { walk } from './walk.ts'

/** A path that may change when it is read in full. The SIMD walker looks for this itself. */
const MAY_CHANGE = /^[^?#]*?(?:\/\/|\/\.(?![\w-])|[%\x80-\uffff])/
const MAY_LOSE_SEGMENTS = /^[^?#]*?\/[./]/

/** Returns an answer that stands, with its values in `spans`, or a sure `MISS`, or `UNUSUAL`. */
export function quickAnswer<T>(table: Table<T>, method: string, url: string): number {
  const { tree } = table
  const end = endToWalk(url, table.settings)
  if (end === 0) return Answer.UNUSUAL
  const column = columnOf(method)
  let answer = table.simd ? walkSimd(tree, url, end, column) : Answer.UNUSUAL
  if (answer === Answer.UNUSUAL) {
    answer = walk(tree, url, end, column)
    if (answer === Answer.MISS && !missStands(tree, url)) return Answer.UNUSUAL
  }
  if (answer === Answer.MISS) return table.matchers ? Answer.UNUSUAL : answer
  return answer & (Answer.ESCAPED | Answer.UNDECIDED) ? settle(table, method, url, answer) : answer
}

/** A walk stops at a miss, so it has not seen whether reading the path in full would undo it. */
function missStands(tree: Tree, url: string): boolean {
  return !MAY_CHANGE.test(url) || (!MAY_LOSE_SEGMENTS.test(url) && escapesAreData(tree, url))
}

/** Where a walk of the target ends, or 0 if it must be read in full. */
function endToWalk(url: string, settings: Settings): number {
  let end = url.length
  if (end > settings.maxUrlLength || end === 0 || url.charCodeAt(0) !== Char.SLASH) return 0
  if (!settings.ignoreTrailingSlash) return end
  end = endOfPath(url)
  return end > 1 && url[end - 1] === '/' && url[--end - 1] === '/' ? 0 : end
}

/** Every match from one walk, or nothing if the target needs the search. */
export function quickMatches<T>(
  table: Table<T>,
  method: string,
  url: string,
): Match<T>[] | undefined {
  const end = endToWalk(url, table.settings)
  if (end === 0 || table.matchers || MAY_CHANGE.test(url)) return undefined
  const matches: Match<T>[] = []
  const serials: number[] = []
  const answer = walk(table.tree, url, end, columnOf(method), (node) => {
    for (const { route, params, order } of rank(table.endpointsAt(node), method)) {
      if (serials.includes(serialOf(order))) continue
      serials.push(serialOf(order))
      matches.push({ value: route.value, params: params.build(url, spans), route })
    }
  })
  return answer === Answer.MISS ? matches : undefined
}

function settle<T>(table: Table<T>, method: string, url: string, answer: number): number {
  if (answer === Answer.UNUSUAL) return answer
  if (answer & Answer.ESCAPED && !escapesAreData(table.tree, url)) return Answer.UNUSUAL
  if (!(answer & Answer.UNDECIDED)) return answer
  const [best] = rank(table.endpointsAt(answer >> Answer.FLAG_BITS), method)
  return best ? (best.id << Answer.FLAG_BITS) | (answer & Answer.ESCAPED) : Answer.UNUSUAL
}

/** Whether the path's escapes are valid, and decoding them could not make text or a dot segment. */
function escapesAreData(tree: Tree, url: string): boolean {
  for (let at = 0; at < url.length; at++) {
    let point = url.charCodeAt(at)
    if (point === Char.QUESTION || point === Char.HASH) break
    if (point === Char.PERCENT) {
      point = escapedPoint(url, at)
      if (point === BAD_ESCAPE) return false
      at += escapedLength(point) - 1
    } else if (point < Char.ASCII_END) continue
    if (tree.mayBeText(point)) return false
  }
  return true
}

/** Finishes a lookup whose quick answer was not a plain endpoint. */
export function finishMatch<T>(
  table: Table<T>,
  method: string,
  url: string,
  request: unknown,
  answer: number,
): Match<T> | null {
  if (answer === Answer.UNUSUAL) return findMatches(table, method, url, request, false)[0] ?? null
  const { route, params } = table.endpoints[answer >> Answer.FLAG_BITS]
  const values: string[] = []
  for (let span = 0; span < params.names.length * 2; span += 2) {
    values.push(decode(url.slice(spans[span], spans[span + 1]), String.fromCodePoint) as string)
  }
  return { value: route.value, params: params.from(values), route }
}
