/** The radix part of the tree: text nodes, which their parent finds by the hash of their chunk. */
import { Char } from '../chars.ts'
import type { Arena } from './arena.ts'
import { Address, Kind, Node, Text, Weight } from './layout.ts'

/** Slots for each child, at the least. So few are taken that a second probe is rare. */
const SLOTS_A_CHILD = 4

export function hashWords(a: number, b: number, c: number, d: number): number {
  const { imul } = Math
  return (imul(a, Weight.A) + imul(b, Weight.B) + imul(c, Weight.C) + imul(d, Weight.D)) | 0
}

const chunkWords = new Int32Array(Text.CAPACITY / 4)

/** Where the chunk that starts at `at` ends. */
function chunkEnd(key: string, at: number): number {
  const most = Math.min(key.length, at + Text.CAPACITY)
  let end = at + 1
  while (end < most && key.charCodeAt(end) !== Char.SLASH) end++
  return end
}

function hashChunk(key: string, at: number, end: number): number {
  const words = chunkWords
  words[0] = words[1] = words[2] = words[3] = 0
  for (let index = 0; at + index < end; index++) {
    words[index >> 2] |= key.charCodeAt(at + index) << (index * 8)
  }
  return hashWords(words[0], words[1], words[2], words[3])
}

function labelByte(arena: Arena, node: number, index: number): number {
  return arena.bytes[(node + Text.LABEL) * 4 + index] & 0xff
}

export function labelOf(arena: Arena, node: number): string {
  let label = ''
  while (label.length < arena.words[node + Text.LENGTH]) {
    label += String.fromCharCode(labelByte(arena, node, label.length))
  }
  return label
}

function setLabel({ words, bytes }: Arena, node: number, label: string): void {
  words[node + Text.LENGTH] = label.length
  for (let index = 0; index < Text.CAPACITY; index++) {
    bytes[(node + Text.LABEL) * 4 + index] = index < label.length ? label.charCodeAt(index) : 0
  }
}

/** How many bytes of the label `key` repeats from `at` on, counting whole chunks only. */
export function sharedLength(arena: Arena, node: number, key: string, at: number): number {
  const length = arena.words[node + Text.LENGTH]
  let shared = 0
  for (let index = 0; ; index++) {
    const byte = index < length ? labelByte(arena, node, index) : Char.SLASH
    const wanted = at + index < key.length ? key.charCodeAt(at + index) : Char.SLASH
    if (byte === Char.SLASH && wanted === Char.SLASH) shared = index
    if (index === Text.CAPACITY && shared === 0) return index
    if (byte !== wanted || index === length || at + index === key.length) return shared
  }
}

function slotCount(words: Int32Array, node: number): number {
  return words[node + Node.SLOTS] === Address.NONE ? 0 : 2 ** (32 - words[node + Node.SHIFT])
}

/** The slot of the child whose chunk `key` has at `at`, or the empty slot where it would be. */
function slotFor(arena: Arena, node: number, key: string, at: number): number {
  const { words } = arena
  const slots = words[node + Node.SLOTS]
  const shift = words[node + Node.SHIFT]
  let slot = hashChunk(key, at, chunkEnd(key, at)) >>> shift
  while (
    words[slots + slot] !== Address.NONE &&
    !sharedLength(arena, words[slots + slot], key, at)
  ) {
    slot = (slot + 1) & (-1 >>> shift)
  }
  return slots + slot
}

export function childAt(arena: Arena, node: number, key: string, at: number): number {
  if (arena.words[node + Node.SLOTS] === Address.NONE) return Address.NONE
  return arena.words[slotFor(arena, node, key, at)]
}

export function childrenOf({ words }: Arena, node: number): number[] {
  const children: number[] = []
  const slots = words[node + Node.SLOTS]
  for (let slot = slots + slotCount(words, node) - 1; slot >= slots; slot--) {
    if (words[slot] !== Address.NONE) children.push(words[slot])
  }
  return children
}

/** Puts a child in its slot, in place of any other with the same chunk. */
function place(arena: Arena, node: number, child: number, label = labelOf(arena, child)): void {
  arena.words[slotFor(arena, node, label, 0)] = child
  arena.words[child + Node.PARENT] = node
}

function resize(arena: Arena, node: number, size: number): void {
  const children = childrenOf(arena, node)
  freeSlots(arena, node)
  const slots = arena.allocate(size)
  arena.words[node + Node.SLOTS] = slots
  arena.words[node + Node.SHIFT] = Math.clz32(size - 1)
  for (const child of children) place(arena, node, child)
}

export function freeSlots(arena: Arena, node: number): void {
  const { words } = arena
  const size = slotCount(words, node)
  if (size > 0) arena.free(words[node + Node.SLOTS], size)
  words[node + Node.SLOTS] = Address.NONE
}

function adopt(arena: Arena, node: number, child: number, label: string): void {
  const size = slotCount(arena.words, node)
  const wanted = ++arena.words[node + Node.CHILD_COUNT] * SLOTS_A_CHILD
  if (wanted > size) resize(arena, node, size * 2 || SLOTS_A_CHILD)
  setLabel(arena, child, label)
  place(arena, node, child, label)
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
  place(arena, arena.words[node + Node.PARENT], head, label)
  adopt(arena, head, node, label.slice(length))
  return head
}

/** Undoes a split, if the labels fit in one. The node has one child and nothing else. */
export function joinWithChild(arena: Arena, node: number): void {
  const [child] = childrenOf(arena, node)
  const label = labelOf(arena, node) + labelOf(arena, child)
  if (label.length > Text.CAPACITY) return
  setLabel(arena, child, label)
  place(arena, arena.words[node + Node.PARENT], child, label)
  freeSlots(arena, node)
  arena.free(node, Text.SIZE)
}

export function unlinkText(arena: Arena, child: number): void {
  const { words } = arena
  const node = words[child + Node.PARENT]
  const slots = words[node + Node.SLOTS]
  const size = slotCount(words, node)
  let slot = slotFor(arena, node, labelOf(arena, child), 0) - slots
  // Those that probed past this slot would be lost behind the gap, so they are placed again.
  for (let moved = child; moved !== Address.NONE; moved = words[slots + slot]) {
    words[slots + slot] = Address.NONE
    if (moved !== child) place(arena, node, moved)
    slot = (slot + 1) % size
  }
  const count = --words[node + Node.CHILD_COUNT]
  if (count === 0) freeSlots(arena, node)
  else if (count * SLOTS_A_CHILD * 4 <= size) resize(arena, node, size / 2)
}
