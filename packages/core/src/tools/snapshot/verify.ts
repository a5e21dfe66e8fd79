/**
 * A checksum does not stop a file that was made to do harm, and the walkers trust their tree. So this
 * checks what they rely on to end, and what keeps the SIMD walker within the tree's own memory.
 */
import { Char } from '../../engine/base/chars.ts'
import {
  Address,
  Answer,
  Automaton,
  Fork,
  Kind,
  Leaf,
  Node,
  Piece,
  PieceKind,
  Root,
  Row,
  Text,
} from '../../engine/base/layout.ts'
import { MAX_PARAMS, MAX_PATTERN_LENGTH } from '../../engine/base/limits.ts'
import { refuseDamaged } from './format.ts'

const EACH_BYTE = 0x01010101

export function verifyTree(words: Int32Array): void {
  /** No word of a sound tree is claimed twice, so a cycle runs out of them. */
  let unclaimed = words.length
  const automata = new Set<number>([Address.NONE])

  function claim(address: number, size: number): void {
    unclaimed -= size
    if (!(address > 0 && size > 0 && address + size <= words.length && unclaimed >= 0))
      refuseDamaged()
  }

  function visit(node: number, depth: number, values: number): void {
    if (depth > MAX_PATTERN_LENGTH || values > MAX_PARAMS) refuseDamaged()
    const leaf = words[node + Node.LEAF]
    if (leaf !== Address.NONE) {
      claim(leaf, Leaf.SIZE)
      const undecided = (node << Answer.FLAG_BITS) | Answer.UNDECIDED
      for (let at = leaf; at < leaf + Leaf.FIRST_ENDPOINT; at++) {
        if (words[at] & Answer.UNDECIDED && words[at] !== undecided) refuseDamaged()
      }
    }
    const slots = words[node + Node.SLOTS]
    if (slots !== Address.NONE) {
      const size = (-1 >>> words[node + Node.SHIFT]) + 1
      claim(slots, size)
      let empty = size
      for (let at = slots; at < slots + size; at++) {
        const child = words[at]
        if (child === Address.NONE) continue
        empty--
        verifyText(child)
        visit(child, depth + 1, values)
      }
      // A search of the slots ends at an empty one.
      if (empty === 0) refuseDamaged()
    }
    for (
      let fork = words[node + Node.FORKS];
      fork !== Address.NONE;
      fork = words[fork + Fork.NEXT]
    ) {
      visit(fork, depth + 1, values + verifyFork(fork))
    }
  }

  function verifyText(node: number): void {
    claim(node, Text.SIZE)
    if ((words[node + Text.LENGTH] - 1) >>> 0 >= Text.CAPACITY) refuseDamaged()
    // A "?" in a label would lead the SIMD walker past its target. This finds one in four bytes.
    for (let at = node + Text.LABEL; at < node + Text.HASH; at++) {
      const differences = words[at] ^ (Char.QUESTION * EACH_BYTE)
      if ((differences - EACH_BYTE) & ~differences & (EACH_BYTE << 7)) refuseDamaged()
    }
  }

  /** Returns how many values it captures. */
  function verifyFork(fork: number): number {
    const count = words[fork + Fork.PIECE_COUNT]
    claim(fork, Fork.PIECES + count * Piece.SIZE)
    let values = 0
    for (let index = 0; index < count; index++) {
      const piece = fork + Fork.PIECES + index * Piece.SIZE
      if (words[piece + Piece.KIND] === PieceKind.TEXT) continue
      if (values++ === 0 && words[fork + Fork.LEAD] !== index) refuseDamaged()
      verifyAutomaton(words[piece + Piece.DATA])
    }
    const kind = words[fork + Node.KIND]
    const isMixed = kind === Kind.MIXED || kind === Kind.MIXED_REST
    if (kind >>> 0 > Kind.MIXED_REST || (isMixed ? values === 0 : values !== 1)) refuseDamaged()
    return values
  }

  /** Only the SIMD walker could leave the array, and it follows only the columns of ASCII. */
  function verifyAutomaton(automaton: number): void {
    if (automata.has(automaton)) return
    automata.add(automaton)
    claim(automaton, 1)
    const start = words[automaton + Automaton.START]
    if (start === Address.NONE) return
    claim(automaton, Automaton.RANGES)
    const at = words.byteOffset + (automaton + Automaton.ASCII_COLUMNS) * 4
    const width = Row.COLUMNS + Math.max(...new Uint8Array(words.buffer, at, Char.ASCII_END)) + 1
    const states = new Set([start])
    for (const state of states) {
      claim(automaton + state, width)
      for (let column = Row.COLUMNS; column < width; column++) {
        states.add(words[automaton + state + column] || start)
      }
    }
  }

  claim(Address.ROOT, Root.SIZE)
  if (words[Address.ROOT + Root.SHORTEST_PARAM] >>> 0 > 1) refuseDamaged()
  visit(Address.ROOT, 0, 0)
}
