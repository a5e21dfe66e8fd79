/**
 * The definition of a match. It takes a path that has been read in full, and lists the routes that
 * match it, best first. Every walker is a faster way to the same answer.
 */
import { Address, Kind, Node, Text } from '../base/layout.ts'
import { childAt, Reading, sharedLength } from '../tree/child.ts'
import { compareForks, forksOf, type ReadonlyTree } from '../tree/read.ts'
import { spans } from '../tree/spans.ts'
import { foldKey, fromKey } from '../url/key.ts'
import { fitFork, NO_FIT, type Subject } from './pieces.ts'

export interface Query<Hit> {
  /** What a node's leaf offers, best first, given the values captured on the way to it. */
  hitsAt(node: number, values: string[]): Hit[]
  /** If not, the search may stop at the best hit. */
  all: boolean
  paramLimit: number
}

export interface Ordered {
  /** Lower was added earlier. */
  order: number
}

/** `forksAt` may leave out forks that cannot fit at a position. */
export function search<Hit extends Ordered>(
  tree: ReadonlyTree,
  path: string,
  query: Query<Hit>,
  forksAt = (node: number, _at: number): number[] => forksOf(tree.arena.words, node),
): Hit[] {
  const { arena } = tree
  const folded = tree.settings.caseSensitive ? path : foldKey(path)
  const subject: Subject = { path, folded, paramLimit: query.paramLimit }

  /** Text comes first, and then the forks by rank. Between forks that tie, the order of adding decides. */
  function visit(node: number, at: number, values: string[]): Hit[] {
    let hits: Hit[] = []
    if (at < path.length) hits = visitText(node, at, values)
    else if (arena.words[node + Node.LEAF] !== Address.NONE) hits = query.hitsAt(node, values)

    let tied: Hit[] = []
    const forks = forksAt(node, at)
    for (let index = 0; index < forks.length && (query.all || hits.length === 0); ) {
      const fork = forks[index++]
      tied = mergeByOrder(tied, visitFork(fork, at, values))
      if (index < forks.length && compareForks(arena.words, fork, forks[index]) === 0) continue
      hits = join(hits, tied)
      tied = []
    }
    return hits
  }

  function visitText(node: number, at: number, values: string[]): Hit[] {
    const child = childAt(arena, node, folded, at, path.length, Reading.KEY)
    const isWhole = child !== Address.NONE && sharedLength === arena.words[child + Text.LENGTH]
    return isWhole ? visit(child, at + sharedLength, values) : []
  }

  function visitFork(fork: number, from: number, earlier: string[]): Hit[] {
    const slash = arena.words[fork + Node.KIND] < Kind.REST ? path.indexOf('/', from + 1) : -1
    const to = slash < 0 ? path.length : slash
    const spanCount = fitFork(tree, fork, subject, from, to, 0)
    if (spanCount === NO_FIT) return []
    const values = earlier.slice()
    for (let span = 0; span < spanCount; span += 2) {
      values.push(fromKey(path.slice(spans[span], spans[span + 1])))
    }
    return visit(fork, to, values)
  }

  return visit(Address.ROOT, 0, [])
}

/** Each list keeps its own order. Between the two, the route added first goes first. */
function mergeByOrder<Hit extends Ordered>(left: Hit[], right: Hit[]): Hit[] {
  if (left.length === 0) return right
  const merged: Hit[] = []
  let taken = 0
  for (const hit of left) {
    while (taken < right.length && right[taken].order < hit.order) merged.push(right[taken++])
    merged.push(hit)
  }
  return merged.concat(right.slice(taken))
}

/** One of the two lists is nearly always empty, and `concat` would still copy the other. */
export function join<Item>(first: Item[], second: Item[]): Item[] {
  return second.length === 0 ? first : first.length === 0 ? second : first.concat(second)
}
