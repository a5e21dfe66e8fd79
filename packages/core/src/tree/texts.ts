/** The radix part of the tree: text nodes, which their parent finds by the hash of their chunk. */
import type { Arena } from './arena.ts'
import { Address, Kind, Node, Text } from './layout.ts'
import { childAt, childrenOf, hashChunk, labelOf, sharedLength, slotCount } from './read.ts'

const enum Slots {
  /** At the least. So few are taken that a second probe is rare. */
  A_CHILD = 4,
}

function setLabel({ words, bytes }: Arena, node: number, label: string): void {
  words[node + Text.LENGTH] = label.length
  words[node + Text.HASH] = hashChunk(label, 0)
  for (let index = 0; index < Text.CAPACITY; index++) {
    bytes[(node + Text.LABEL) * 4 + index] = index < label.length ? label.charCodeAt(index) : 0
  }
}

/** Puts a child in the slot of one with the same chunk, or in an empty one. Returns the slot. */
function place(words: Int32Array, node: number, child: number, replaced = Address.NONE): number {
  const slots = words[node + Node.SLOTS]
  const shift = words[node + Node.SHIFT]
  let slot = words[child + Text.HASH] >>> shift
  while (words[slots + slot] !== replaced) slot = (slot + 1) & (-1 >>> shift)
  words[slots + slot] = child
  words[child + Node.PARENT] = node
  return slot
}

function resize(arena: Arena, node: number, size: number): void {
  const children = childrenOf(arena, node)
  freeSlots(arena, node)
  const slots = arena.allocate(size)
  const { words } = arena
  words[node + Node.SLOTS] = slots
  words[node + Node.SHIFT] = Math.clz32(size - 1)
  for (const child of children) place(words, node, child)
}

function freeSlots(arena: Arena, node: number): void {
  const { words } = arena
  const size = slotCount(words, node)
  if (size > 0) arena.free(words[node + Node.SLOTS], size)
  words[node + Node.SLOTS] = Address.NONE
}

function adopt(arena: Arena, node: number, child: number, label: string): void {
  const size = slotCount(arena.words, node)
  const wanted = ++arena.words[node + Node.CHILD_COUNT] * Slots.A_CHILD
  if (wanted > size) resize(arena, node, size * 2 || Slots.A_CHILD)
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
    let child = childAt(arena, node, key, at)
    if (child === Address.NONE) {
      const full = at + Text.CAPACITY
      const slash = full < key.length ? key.lastIndexOf('/', full) : at
      child = newText(arena)
      adopt(arena, node, child, key.slice(at, slash > at ? slash : full))
    } else {
      const shared = sharedLength(arena, child, key, at)
      if (shared < arena.words[child + Text.LENGTH]) child = split(arena, child, shared)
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

/** Undoes a split, if the labels fit in one. The node has one child and nothing else. */
export function joinWithChild(arena: Arena, node: number): void {
  const [child] = childrenOf(arena, node)
  const label = labelOf(arena, node) + labelOf(arena, child)
  if (label.length > Text.CAPACITY) return
  setLabel(arena, child, label)
  place(arena.words, arena.words[node + Node.PARENT], child, node)
  freeSlots(arena, node)
  arena.free(node, Text.SIZE)
}

export function unlinkText(arena: Arena, child: number): void {
  const { words } = arena
  const node = words[child + Node.PARENT]
  const slots = words[node + Node.SLOTS]
  const size = slotCount(words, node)
  let slot = place(words, node, child, child)
  // Those that probed past this slot would be lost behind the gap, so they are placed again.
  for (let moved = child; moved !== Address.NONE; moved = words[slots + slot]) {
    words[slots + slot] = Address.NONE
    if (moved !== child) place(words, node, moved)
    slot = (slot + 1) % size
  }
  const count = --words[node + Node.CHILD_COUNT]
  if (count === 0) freeSlots(arena, node)
  else if (count * Slots.A_CHILD * 4 <= size) resize(arena, node, size / 2)
}
