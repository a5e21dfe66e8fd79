/**
 * Matches a host against the tree of host patterns.
 *
 * Patterns such as `*.tenant.com` are forks of one node, which a walk would try one by one. So a
 * large tree has an index: a trie of each node's forks, spelt as their text with a gap for each value.
 * It names the few forks that may fit, and the search decides among those as it would among all.
 */
import { Address, Automaton, Fork, Node, Piece, PieceKind, Row } from '../base/layout.ts'
import { UNLIMITED } from '../base/settings.ts'
import { step } from '../regex/run.ts'
import { compareForks, endOfFork, forksOf, type ReadonlyTree } from '../tree/read.ts'
import { asPath } from '../url/host.ts'
import { quickSearch } from '../walk/quick-search.ts'
import { type Ordered, type Query, search } from '../walk/search.ts'

const enum Index {
  /** A tree of fewer words has a dozen forks at most, and walking it is quicker. */
  WORDS_FROM = 512,
  /** The label of the edge for a value. The others are ASCII characters. */
  GAP = 0,
  LABELS = 128,
  /** A regex is spelt out while it offers this few characters, so a list of words is, and `\d` is not. */
  CHOICES = 9,
  /** The edges that the regexes of one fork may add. */
  EDGES = 400,
}

/** All that the path of a host can have. */
const HOST_CHARS = '/-_~[]:0123456789abcdefghijklmnopqrstuvwxyz'

export class HostPatterns<Tree extends ReadonlyTree = ReadonlyTree> {
  readonly tree: Tree
  /** From `state * LABELS + label` to the next state. A node's trie starts at the state `-node`. */
  readonly #edges = new Map<number, number>()
  /** By the state at which their spelling ends. */
  readonly #forks = new Map<number, number[]>()
  /** By node: how large the tree was when its forks were last indexed. Later forks lie above that. */
  readonly #tops = new Map<number, number>()

  constructor(tree: Tree) {
    this.tree = tree
  }

  /** What `hitsAt` gives for each pattern that matches, best first. */
  search<Hit extends Ordered>(name: string, hitsAt: Query<Hit>['hitsAt']): Hit[] {
    const { tree } = this
    const path = asPath(`.${name}`)
    const query = { hitsAt, all: true, paramLimit: UNLIMITED }
    return tree.arena.top < Index.WORDS_FROM
      ? quickSearch(tree, path, query)
      : search(tree, path, query, (node, at) => this.#forksAt(node, path, at))
  }

  #forksAt(node: number, path: string, from: number): number[] {
    const { words, top } = this.tree.arena
    if (words[node + Node.FORKS] === Address.NONE) return []
    const indexed = this.#tops.get(node) ?? 0
    for (const fork of indexed < top ? forksOf(words, node) : []) {
      if (fork >= indexed) this.#spell(fork, fork + Fork.PIECES, -node, Index.EDGES)
    }
    this.#tops.set(node, top)

    const found = new Set<number>()
    // A gap is first reached at its earliest position, which covers all the later ones.
    const gaps = new Set<number>()
    const follow = (start: number, position: number): void => {
      for (let state: number | undefined = start, at = position; state; at++) {
        for (const fork of this.#forks.get(state) ?? []) found.add(fork)
        const gap = this.#edges.get(state * Index.LABELS + Index.GAP)
        if (gap && gaps.size < gaps.add(gap).size) {
          for (let end = at; end <= path.length; end++) follow(gap, end)
        }
        state = this.#edges.get(state * Index.LABELS + path.charCodeAt(at))
      }
    }
    follow(-node, from)
    return [...found].sort((a, b) => compareForks(words, b, a))
  }

  /** Adds the pieces from `piece` on. `row` is how far that piece's automaton has come. */
  #spell(fork: number, piece: number, state: number, budget: number, row?: number): void {
    const { words } = this.tree.arena
    if (piece === endOfFork(words, fork)) {
      this.#forks.set(state, [...(this.#forks.get(state) ?? []), fork])
      return
    }
    const data = words[piece + Piece.DATA]
    const isText = words[piece + Piece.KIND] === PieceKind.TEXT
    const at = isText || budget < 1 ? 0 : (row ?? (data && words[data + Automaton.START]))
    const after = (char: number): number => step(words, data, at, char)
    const chars = at ? Array.from(HOST_CHARS, (char) => char.charCodeAt(0)).filter(after) : []
    if (!at || chars.length > Index.CHOICES) {
      this.#spell(fork, piece + Piece.SIZE, this.#edge(state, isText ? data : Index.GAP), budget)
      return
    }
    const accepts = words[data + at + Row.ACCEPTS] ? 1 : 0
    const share = budget / (chars.length + accepts) - 1
    if (accepts) this.#spell(fork, piece + Piece.SIZE, state, share)
    for (const char of chars) this.#spell(fork, piece, this.#edge(state, char), share, after(char))
  }

  #edge(state: number, label: number): number {
    const key = state * Index.LABELS + (label & (Index.LABELS - 1))
    if (!this.#edges.has(key)) this.#edges.set(key, this.#edges.size + 1)
    return this.#edges.get(key) as number
  }
}
