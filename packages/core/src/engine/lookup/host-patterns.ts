/**
 * Matches a host against the tree of host patterns.
 *
 * Patterns such as `*.tenant.com` are forks of one node, which a walk would try one by one. So the
 * tree has an index: a trie of each node's forks, spelt as their text with a gap for each value.
 * It names the few forks that may fit, and the search decides among those as it would among all.
 */
import { Fork, Piece, PieceKind } from '../base/layout.ts'
import { UNLIMITED } from '../base/settings.ts'
import { compareForks, endOfFork, forksOf, type ReadonlyTree } from '../tree/read.ts'
import { asPath } from '../url/host.ts'
import { type Ordered, type Query, search } from '../walk/search.ts'

/** The key of a trie's branch for a value. The others are characters. */
const GAP = -1

interface Trie extends Map<number, Trie> {
  /** The forks whose spelling ends here. */
  forks?: number[]
  /** At a node's root: the tree's size when it was last brought up to date. Newer forks lie above. */
  top?: number
}

export interface HostTree extends ReadonlyTree {
  /** By node. It is made when a search first needs it. */
  index?: Trie
}

/** What `hitsAt` gives for each pattern that matches a name, best first. */
export function searchHosts<Hit extends Ordered>(
  tree: HostTree,
  name: string,
  hitsAt: Query<Hit>['hitsAt'],
): Hit[] {
  const path = asPath(`.${name}`)
  const query = { hitsAt, all: true, paramLimit: UNLIMITED }
  return search(tree, path, query, (node, at) => forksThatMayFit(tree, node, path, at))
}

function forksThatMayFit(tree: HostTree, node: number, path: string, from: number): number[] {
  const { words, top } = tree.arena
  tree.index ??= new Map()
  const root = branchOf(tree.index, node)
  const indexed = root.top ?? 0
  root.top = top
  for (const fork of indexed < top ? forksOf(words, node) : []) {
    if (fork >= indexed) addFork(root, words, fork)
  }

  const found = new Set<number>()
  const gaps = new Set<Trie>()
  function follow(trie: Trie | undefined, at: number): void {
    if (!trie) return
    for (const fork of trie.forks ?? []) found.add(fork)
    const gap = trie.get(GAP)
    // A gap is first reached at its earliest position, which covers all the later ones.
    if (gap && !gaps.has(gap)) {
      gaps.add(gap)
      for (let end = at; end <= path.length; end++) follow(gap, end)
    }
    follow(trie.get(path.charCodeAt(at)), at + 1)
  }
  follow(root, from)
  return [...found].sort((a, b) => compareForks(words, b, a))
}

function addFork(root: Trie, words: Int32Array, fork: number): void {
  let trie = root
  for (let piece = fork + Fork.PIECES; piece < endOfFork(words, fork); piece += Piece.SIZE) {
    const isText = words[piece + Piece.KIND] === PieceKind.TEXT
    trie = branchOf(trie, isText ? words[piece + Piece.DATA] : GAP)
  }
  trie.forks ??= []
  trie.forks.push(fork)
}

function branchOf(parent: Trie, key: number): Trie {
  const trie = parent.get(key) ?? new Map()
  parent.set(key, trie)
  return trie
}
