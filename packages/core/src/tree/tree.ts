import { foldKey, toKey } from '../key.ts'
import type { Form } from '../pattern/forms.ts'
import type { Hole } from '../pattern/parse.ts'
import type { Check } from '../regex/check.ts'
import type { Settings } from '../settings.ts'
import type { Arena } from './arena.ts'
import { freeFork, reachFork } from './forks.ts'
import {
  CHILD,
  FOLDS_CASE,
  FORKS,
  HEADER_SIZE,
  LEAF,
  LEAF_SIZE,
  NEXT_FORK,
  NONE,
  PARAM,
  PARAM_LIMIT,
  ROOT,
  TEXT,
  WILDCARD,
} from './layout.ts'
import { childrenOf, freeNode, reachNode, tidyNode } from './nodes.ts'

/** The constraints of a pattern, by the name of their parameter. */
export type Checks = ReadonlyMap<string, Check>

interface StoredCheck extends Check {
  address: number
  /** How many leaves lie beyond it, counted once for each hole that has it. */
  uses: number
}

/** Maps the shape of a form to a leaf. It knows nothing of routes, and refers to no user's value. */
export class Tree {
  readonly arena: Arena
  readonly header: number
  readonly settings: Settings
  /** Each check, under both its id and the address of its automaton. */
  readonly checks = new Map<string | number, StoredCheck>()

  constructor(arena: Arena, settings: Settings) {
    this.arena = arena
    this.settings = settings
    this.header = arena.allocate(HEADER_SIZE)
    arena.words[this.header + FOLDS_CASE] = Number(!settings.caseSensitive)
    arena.words[this.header + PARAM_LIMIT] = settings.maxParamLength
  }

  /** The leaf for a form's shape. A new one is empty, and the caller must fill it or drop it. */
  reachLeaf(form: Form, checks: Checks): number {
    const { arena } = this
    const node = this.#reach(form, checks)
    if (arena.words[node + LEAF] === NONE) {
      const leaf = arena.allocate(LEAF_SIZE)
      arena.words[node + LEAF] = leaf
      this.#countUses(form, checks, 1)
    }
    return arena.words[node + LEAF]
  }

  /** Frees a form's leaf, and all that led only to it. */
  dropLeaf(form: Form, checks: Checks): void {
    const { arena } = this
    const trail: number[] = []
    const node = this.#reach(form, checks, trail)
    const { words } = arena
    arena.free(words[node + LEAF], LEAF_SIZE)
    words[node + LEAF] = NONE
    for (const link of trail.reverse()) {
      if (link > 0) tidyNode(arena, link)
      else if (words[words[-link] + CHILD] === NONE) {
        const fork = words[-link]
        words[-link] = words[fork + NEXT_FORK]
        freeFork(arena, fork)
      }
    }
    this.#countUses(form, checks, -1)
  }

  /** Gives every record back to the arena, which matters when other trees share it. */
  release(): void {
    const { arena, header } = this
    const { words } = arena
    const nodes = words[header + ROOT] === NONE ? [] : [words[header + ROOT]]
    for (const node of nodes) {
      nodes.push(...childrenOf(arena, node))
      const forks: number[] = []
      for (let fork = words[node + FORKS]; fork !== NONE; fork = words[fork + NEXT_FORK]) {
        nodes.push(words[fork + CHILD])
        forks.push(fork)
      }
      for (const fork of forks) freeFork(arena, fork)
      if (words[node + LEAF] !== NONE) arena.free(words[node + LEAF], LEAF_SIZE)
      freeNode(arena, node)
    }
    for (const check of new Set(this.checks.values())) arena.free(check.address, check.words.length)
    arena.free(header, HEADER_SIZE)
  }

  /** Returns the node where a form ends. The trail gets links to nodes and, negated, to forks. */
  #reach({ texts, holes }: Form, checks: Checks, trail?: number[]): number {
    const { arena } = this
    let node = reachNode(arena, this.header + ROOT, this.#keyOf(texts[0]), trail)
    for (let index = 0; index < holes.length; ) {
      const takesRest = holes[index].kind === 'wildcard'
      const pieces: number[] = []
      let after = ''
      while (index < holes.length && after === '') {
        const hole = holes[index++]
        pieces.push(hole.kind === 'param' ? PARAM : WILDCARD, this.#automatonOf(hole, checks))
        const key = this.#keyOf(texts[index])
        let at = 0
        while (at < key.length && (takesRest || key[at] !== '/')) {
          pieces.push(TEXT, key.charCodeAt(at++))
        }
        after = key.slice(at)
      }
      const link = reachFork(arena, node + FORKS, pieces)
      trail?.push(-link)
      node = reachNode(arena, arena.words[link] + CHILD, after, trail)
    }
    return node
  }

  #keyOf(text: string): string {
    return this.settings.caseSensitive ? toKey(text) : foldKey(toKey(text))
  }

  #automatonOf(hole: Hole, checks: Checks): number {
    const check = checks.get(hole.name)
    if (!check) return NONE
    let stored = this.checks.get(check.id)
    if (!stored) {
      stored = { ...check, address: this.arena.allocate(check.words.length), uses: 0 }
      this.arena.words.set(check.words, stored.address)
      this.checks.set(stored.id, stored).set(stored.address, stored)
    }
    return stored.address
  }

  #countUses({ holes }: Form, checks: Checks, change: number): void {
    for (const hole of holes) {
      const check = checks.get(hole.name)
      if (!check) continue
      const stored = this.checks.get(check.id) as StoredCheck
      stored.uses += change
      if (stored.uses > 0) continue
      this.checks.delete(stored.id)
      this.checks.delete(stored.address)
      this.arena.free(stored.address, stored.words.length)
    }
  }
}
