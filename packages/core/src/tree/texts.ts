/** The radix part of the tree: text nodes, which their parent finds by the hash of their chunk. */
import { Char } from '../chars.ts'
import type { Arena } from './arena.ts'
import { Address, Kind, Node, Text, Weight } from './layout.ts'

const enum Slots {
  /** At the least. So few are taken that a second probe is rare. */
  A_CHILD = 4,
}

const WEIGHTS = [Weight.A, Weight.B, Weight.C, Weight.D]

/** Hashes the chunk that starts at `at`. The hash is a sum, so it can take a byte at a time. */
function hashChunk(key: string, at: number): number {
  let hash = 0
  for (let index = 0; index < Text.CAPACITY && at + index < key.length; index++) {
    const byte = key.charCodeAt(at + index)
    if (byte === Char.SLASH && index > 0) break
    hash = (hash + Math.imul(byte << (index * 8), WEIGHTS[index >> 2])) | 0
  }
  return hash
}

export function labelOf({ words, bytes }: Arena, node: number): string {
  const start = (node + Text.LABEL) * 4
  const label = bytes.subarray(start, start + words[node + Text.LENGTH])
  return String.fromCharCode(...new Uint8Array(label))
}

function setLabel({ words, bytes }: Arena, node: number, label: string): void {
  words[node + Text.LENGTH] = label.length
  words[node + Text.HASH] = hashChunk(label, 0)
  for (let index = 0; index < Text.CAPACITY; index++) {
    bytes[(node + Text.LABEL) * 4 + index] = index < label.length ? label.charCodeAt(index) : 0
  }
}

/** How many bytes of the label `key` repeats from `at` on, counting whole chunks only. */
export function sharedLength(
  { words, bytes }: Arena,
  node: number,
  key: string,
  at: number,
): number {
  const length = words[node + Text.LENGTH]
  const start = (node + Text.LABEL) * 4
  let shared = 0
  let index = 0
  for (; index < length && at + index < key.length; index++) {
    const byte = key.charCodeAt(at + index)
    if (byte !== (bytes[start + index] & 0xff)) return shared
    if (byte === Char.SLASH) shared = index
  }
  if (index < length) return bytes[start + index] === Char.SLASH ? index : shared
  const endsSegment = at + index === key.length || key.charCodeAt(at + index) === Char.SLASH
  return endsSegment || (index === Text.CAPACITY && shared === 0) ? index : shared
}

function slotCount(words: Int32Array, node: number): number {
  return words[node + Node.SLOTS] === Address.NONE ? 0 : 1 << (32 - words[node + Node.SHIFT])
}

/** The child whose chunk `key` has at `at`. */
export function childAt(arena: Arena, node: number, key: string, at: number): number {
  const { words } = arena
  const slots = words[node + Node.SLOTS]
  if (slots === Address.NONE) return slots
  const shift = words[node + Node.SHIFT]
  const hash = hashChunk(key, at)
  for (let slot = hash >>> shift; ; slot = (slot + 1) & (-1 >>> shift)) {
    const child = words[slots + slot]
    if (child === Address.NONE) return child
    if (words[child + Text.HASH] === hash && sharedLength(arena, child, key, at)) return child
  }
}

export function childrenOf({ words }: Arena, node: number): number[] {
  const slots = words[node + Node.SLOTS]
  return [...words.subarray(slots, slots + slotCount(words, node))].filter(Boolean)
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
