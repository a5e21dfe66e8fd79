import { Char } from '../base/chars.ts'
import { Address, Kind, Leaf, Node, PieceKind, Root } from '../base/layout.ts'
import type { Settings } from '../base/settings.ts'
import type { Form } from '../pattern/forms.ts'
import type { Check } from '../regex/check.ts'
import { foldKey, toKey } from '../url/key.ts'
import { Arena } from './arena.ts'
import { type KnownForks, reachFork } from './forks.ts'
import { COMMON_TEXT, type ReadonlyTree } from './read.ts'
import { type Checks, segmentsOf } from './segments.ts'
import { reachText } from './texts.ts'

/** Maps the shape of a form to a node. It only grows, knows nothing of routes, and holds no user's value. */
export class Tree implements ReadonlyTree {
  readonly arena: Arena = new Arena()
  readonly settings: Settings
  readonly holdsHosts: boolean
  readonly checks = new Map<number, Check>()
  /** Of each automaton, by the id of its check. */
  readonly #addresses = new Map<string, number>()
  readonly #forks: KnownForks = new Map()
  readonly uncommon = new Set<number>()

  constructor(settings: Settings, holdsHosts = false) {
    const { words } = this.arena
    this.settings = settings
    this.holdsHosts = holdsHosts
    words[Address.ROOT + Node.KIND] = Kind.ROOT
    words[Address.ROOT + Root.FOLDS_CASE] = +!settings.caseSensitive
    words[Address.ROOT + Root.PARAM_LIMIT] = settings.maxParamLength
    words[Address.ROOT + Root.SHORTEST_PARAM] = +!settings.allowEmptyParams
  }

  /** The node where a form ends, with a leaf. A node with a leaf never moves. */
  reach(form: Form, checks: Checks): number {
    const { arena } = this
    let node: number = Address.ROOT
    let text = ''
    for (const segment of segmentsOf(form, checks)) {
      const { texts, parameters } = segment
      if (parameters.length === 0) {
        text += texts[0]
        continue
      }
      node = reachText(arena, node, this.#keyOf(text))
      text = ''
      const pieces: number[] = []
      pushText(pieces, this.#keyOf(texts[0]))
      parameters.forEach(({ kind, name }, index) => {
        pieces.push(
          kind === 'param' ? PieceKind.PARAM : PieceKind.WILDCARD,
          this.#store(checks.get(name)),
        )
        pushText(pieces, this.#keyOf(texts[index + 1]))
      })
      node = reachFork(arena, node, segment, pieces, this.#forks)
    }
    node = reachText(arena, node, this.#keyOf(text))
    if (arena.words[node + Node.LEAF] === Address.NONE) {
      const leaf = arena.allocate(Leaf.SIZE)
      arena.words[node + Node.LEAF] = leaf
    }
    return node
  }

  #keyOf(text: string): string {
    let key = text
    if (!COMMON_TEXT.test(text)) {
      for (const char of text) {
        if (!COMMON_TEXT.test(char)) this.uncommon.add(Math.min(char.charCodeAt(0), Char.ASCII_END))
      }
      key = toKey(text)
    }
    return this.settings.caseSensitive ? key : foldKey(key)
  }

  #store(check: Check | undefined): number {
    if (!check) return Address.NONE
    let address = this.#addresses.get(check.id)
    if (!address) {
      address = this.arena.allocate(check.words.length)
      this.arena.words.set(check.words, address)
      this.#addresses.set(check.id, address)
      this.checks.set(address, check)
    }
    return address
  }
}

function pushText(pieces: number[], key: string): void {
  for (let at = 0; at < key.length; at++) pieces.push(PieceKind.TEXT, key.charCodeAt(at))
}
