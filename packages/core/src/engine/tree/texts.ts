/** The radix part of the tree: text nodes, which their parent finds by the hash of their chunk. */

import { Address, Kind, Node, Slots, Text } from '../base/layout.ts'
import type { Arena } from './arena.ts'
import { childAt, hashOfChunk, loadChunk, Reading, sharedLength } from './child.ts'
import { childrenOf, labelOf, slotCount } from './read.ts'

function setLabel({ words, bytes }: Arena, node: number, label: string): void {
  words[node + Text.LENGTH] = label.length
  loadChunk(label, 0, label.length, Reading.KEY)
  words[node + Text.HASH] = hashOfChunk()
  for (let index = 0; index < Text.CAPACITY; index++) {
    bytes[(node + Text.LABEL) * 4 + index] = index < label.length ? label.charCodeAt(index) : 0
  }
}

/** Puts a child in the slot of one with the same chunk, or in an empty one. */
function place(words: Int32Array, node: number, child: number, replaced = Address.NONE): void {
  const slots = words[node + Node.SLOTS]
  const shift = words[node + Node.SHIFT]
  let slot = words[child + Text.HASH] >>> shift
  while (words[slots + slot] !== replaced) slot = (slot + 1) & (-1 >>> shift)
  words[slots + slot] = child
  words[child + Node.PARENT] = node
}

function adopt(arena: Arena, node: number, child: number, label: string): void {
  const size = slotCount(arena.words, node)
  const wanted = ++arena.words[node + Node.CHILD_COUNT] * Slots.A_CHILD
  if (wanted > size) {
    const children = childrenOf(arena, node)
    const grown = size * 2 || Slots.A_CHILD
    const slots = arena.allocate(grown)
    arena.words[node + Node.SLOTS] = slots
    arena.words[node + Node.SHIFT] = Math.clz32(grown - 1)
    for (const other of children) place(arena.words, node, other)
  }
  setLabel(arena, child, label)
  place(arena.words, node, child)
}

function newText(arena: Arena): number {
  const node = arena.allocate(Text.SIZE)
  arena.words[node + Node.KIND] = Kind.TEXT
  return node
}

/** Follows a key of whole segments from a node, adding what is missing. */
export function reachText(arena: Arena, from: number, key: string): number {
  let node = from
  for (let at = 0; at < key.length; at += arena.words[node + Text.LENGTH]) {
    let child = childAt(arena, node, key, at, key.length, Reading.KEY)
    if (child === Address.NONE) {
      const full = at + Text.CAPACITY
      const slash = full < key.length ? key.lastIndexOf('/', full) : at
      child = newText(arena)
      adopt(arena, node, child, key.slice(at, slash > at ? slash : full))
    } else if (sharedLength < arena.words[child + Text.LENGTH]) {
      child = split(arena, child, sharedLength)
    }
    node = child
  }
  return node
}

/** Moves the start of a label into a new parent, and returns that. */
function split(arena: Arena, node: number, length: number): number {
  const label = labelOf(arena, node)
  const head = newText(arena)
  setLabel(arena, head, label.slice(0, length))
  place(arena.words, arena.words[node + Node.PARENT], head, node)
  adopt(arena, head, node, label.slice(length))
  return head
}
