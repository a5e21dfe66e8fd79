import { Char } from '../chars.ts'
import { foldKey, toKey } from '../key.ts'
import type { Form } from '../pattern/forms.ts'
import type { Check } from '../regex/check.ts'
import type { Settings } from '../settings.ts'
import { Arena } from './arena.ts'
import { addFork, findFork, unlinkFork } from './forks.ts'
import { Address, Fork, Kind, Leaf, Node, Piece, PieceKind, Root, Text } from './layout.ts'
import { COMMON_TEXT, endOfFork, type ReadonlyTree } from './read.ts'
import { joinWithChild, reachText, unlinkText } from './texts.ts'

/** The constraints of a pattern, by the name of their parameter. */
export type Checks = ReadonlyMap<string, Check>

interface StoredCheck extends Check {
  address: number
  /** How many pieces of forks have it. */
  uses: number
}

const PLAIN_PIECES = [PieceKind.TEXT, Char.SLASH, PieceKind.PARAM, Address.NONE]

/** Maps the shape of a form to a node. It knows nothing of routes, and holds no user's value. */
export class Tree implements ReadonlyTree {
  readonly arena: Arena
  readonly root: number
  readonly settings: Settings
  /** Each check, under both its id and the address of its automaton. */
  readonly checks = new Map<string | number, StoredCheck>()
  readonly uncommon = new Set<number>()
  /** The texts of the last plain pattern, each with the fork after it. Neighbours share most. */
  #trail: (string | number)[] = []

  constructor(settings: Settings, arena = new Arena()) {
    this.arena = arena
    this.settings = settings
    this.root = arena.allocate(Root.SIZE)
    arena.words[this.root + Node.KIND] = Kind.ROOT
    arena.words[this.root + Root.FOLDS_CASE] = Number(!settings.caseSensitive)
    arena.words[this.root + Root.PARAM_LIMIT] = settings.maxParamLength
    arena.words[this.root + Root.SHORTEST_PARAM] = Number(!settings.allowEmptyParams)
  }

  /** The node where a form ends, with a leaf. The caller fills a new leaf, or prunes it. */
  reach({ texts, holes }: Form, checks: Checks): number {
    const { arena } = this
    let node = this.root
    let key = this.#keyOf(texts[0])
    for (let index = 0; index < holes.length; ) {
      const segment = Math.max(key.lastIndexOf('/'), 0)
      node = reachText(arena, node, key.slice(0, segment))
      const takesRest = holes[index].kind === 'wildcard'
      const pieces: number[] = []
      pushText(pieces, key.slice(segment))
      do {
        const { kind, name } = holes[index++]
        const automaton = this.#store(checks.get(name))
        pieces.push(kind === 'param' ? PieceKind.PARAM : PieceKind.WILDCARD, automaton)
        key = this.#keyOf(texts[index])
        const slash = takesRest ? -1 : key.indexOf('/')
        pushText(pieces, slash < 0 ? key : key.slice(0, slash))
        key = slash < 0 ? '' : key.slice(slash)
      } while (index < holes.length && key === '')
      node = findFork(arena, node, pieces) || this.#countUses(addFork(arena, node, pieces), 1)
    }
    return this.#withLeaf(reachText(arena, node, key), holes.length)
  }

  /** The same for what `splitPlain` gives. */
  reachPlain(parts: string[]): number {
    const { arena } = this
    const trail = this.#trail
    let node = this.root
    for (let index = 0; ; index += 2) {
      const text = this.settings.caseSensitive ? parts[index] : parts[index].toLowerCase()
      if (index + 1 === parts.length) return this.#withLeaf(reachText(arena, node, text), index / 2)
      if (trail[index] !== text) {
        node = reachText(arena, node, text)
        trail.length = index
        trail.push(text, findFork(arena, node, PLAIN_PIECES) || addFork(arena, node, PLAIN_PIECES))
      }
      node = trail[index + 1] as number
    }
  }

  #withLeaf(node: number, valueCount: number): number {
    const { arena } = this
    if (arena.words[node + Node.LEAF] === Address.NONE) {
      const leaf = arena.allocate(Leaf.SIZE)
      arena.words[node + Node.LEAF] = leaf
      arena.words[leaf + Leaf.VALUE_COUNT] = valueCount
    }
    return node
  }

  /** Frees a node's leaf, and all that led only to it. A node with a leaf never moves. */
  prune(end: number): void {
    const { arena } = this
    this.#trail = []
    arena.free(arena.words[end + Node.LEAF], Leaf.SIZE)
    arena.words[end + Node.LEAF] = Address.NONE
    for (let node = end; node !== this.root; ) {
      const { words } = arena
      if (words[node + Node.LEAF] || words[node + Node.FORKS]) return
      const isText = words[node + Node.KIND] === Kind.TEXT
      const children = words[node + Node.CHILD_COUNT]
      if (isText && children === 1) joinWithChild(arena, node)
      if (children > 0) return
      const parent = words[node + Node.PARENT]
      if (isText) unlinkText(arena, node)
      else unlinkFork(arena, node)
      arena.free(node, isText ? Text.SIZE : endOfFork(words, this.#countUses(node, -1)) - node)
      node = parent
    }
  }

  #keyOf(text: string): string {
    let key = text
    if (!COMMON_TEXT.test(text)) {
      for (const char of text) this.uncommon.add(Math.min(char.charCodeAt(0), Char.ASCII_END))
      key = toKey(text)
    }
    return this.settings.caseSensitive ? key : foldKey(key)
  }

  #store(check: Check | undefined): number {
    if (!check) return Address.NONE
    let stored = this.checks.get(check.id)
    if (!stored) {
      stored = { ...check, address: this.arena.allocate(check.words.length), uses: 0 }
      this.arena.words.set(check.words, stored.address)
      this.checks.set(stored.id, stored).set(stored.address, stored)
    }
    return stored.address
  }

  /** Frees an automaton once no fork has it. Returns the fork. */
  #countUses(fork: number, change: number): number {
    const { words } = this.arena
    for (let piece = fork + Fork.PIECES; piece < endOfFork(words, fork); piece += Piece.SIZE) {
      if (words[piece + Piece.KIND] === PieceKind.TEXT) continue
      const stored = this.checks.get(words[piece + Piece.DATA])
      if (!stored) continue
      stored.uses += change
      if (stored.uses > 0) continue
      this.checks.delete(stored.id)
      this.checks.delete(stored.address)
      this.arena.free(stored.address, stored.words.length)
    }
    return fork
  }
}

function pushText(pieces: number[], key: string): void {
  for (let at = 0; at < key.length; at++) pieces.push(PieceKind.TEXT, key.charCodeAt(at))
}
