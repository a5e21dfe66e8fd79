/**
 * The radix part of the tree: nodes of literal text.
 *
 * A node moves when it gains slots, so these functions take its link: the word that points to it.
 */
import type { Arena } from './arena.ts'
import {
  FORKS,
  LABEL,
  LABEL_CAPACITY,
  LEAF,
  LENGTH_BYTE,
  MASK_BYTE,
  NONE,
  SHAPE,
  SHIFT_BYTE,
  SLOTS,
} from './layout.ts'

function shapeByte(arena: Arena, node: number, which: number): number {
  return arena.bytes[(node + SHAPE) * 4 + which] & 0xff
}

export function labelLength(arena: Arena, node: number): number {
  return shapeByte(arena, node, LENGTH_BYTE)
}

export function labelByte(arena: Arena, node: number, index: number): number {
  return arena.bytes[(node + LABEL) * 4 + index] & 0xff
}

/** The only slot in which a child that starts with `byte` can be. */
export function slotFor(arena: Arena, node: number, byte: number): number {
  const shift = shapeByte(arena, node, SHIFT_BYTE)
  return node + SLOTS + ((byte >> shift) & shapeByte(arena, node, MASK_BYTE))
}

function sizeOf(arena: Arena, node: number): number {
  return SLOTS + shapeByte(arena, node, MASK_BYTE) + 1
}

export function childrenOf(arena: Arena, node: number): number[] {
  const children: number[] = []
  for (let slot = node + sizeOf(arena, node) - 1; slot >= node + SLOTS; slot--) {
    if (arena.words[slot] !== NONE) children.push(arena.words[slot])
  }
  return children
}

export function labelOf(arena: Arena, node: number): string {
  let label = ''
  while (label.length < labelLength(arena, node)) {
    label += String.fromCharCode(labelByte(arena, node, label.length))
  }
  return label
}

/** How many bytes of the label `key` repeats, from `at` on. */
export function sharedLength(arena: Arena, node: number, key: string, at: number): number {
  const most = Math.min(labelLength(arena, node), key.length - at)
  let shared = 0
  while (shared < most && labelByte(arena, node, shared) === key.charCodeAt(at + shared)) shared++
  return shared
}

/** Follows `key` from a link, adding what is missing. Each link passed goes on the trail. */
export function reachNode(arena: Arena, from: number, key: string, trail?: number[]): number {
  for (let link = from, at = 0; ; ) {
    trail?.push(link)
    if (arena.words[link] === NONE) addNode(arena, link, key.slice(at, at + LABEL_CAPACITY))
    const shared = sharedLength(arena, arena.words[link], key, at)
    if (shared < labelLength(arena, arena.words[link])) split(arena, link, shared)
    at += shared
    if (at === key.length) return arena.words[link]
    link = claimSlot(arena, link, key.charCodeAt(at))
  }
}

function addNode(arena: Arena, link: number, label: string): number {
  const node = arena.allocate(SLOTS + 1)
  arena.words[link] = node
  setLabel(arena, node, label)
  return node
}

function setLabel({ bytes }: Arena, node: number, label: string): void {
  bytes[(node + SHAPE) * 4 + LENGTH_BYTE] = label.length
  for (let index = 0; index < label.length; index++) {
    bytes[(node + LABEL) * 4 + index] = label.charCodeAt(index)
  }
}

/** Moves the start of a node's label into a new parent. */
function split(arena: Arena, link: number, length: number): void {
  const node = arena.words[link]
  const label = labelOf(arena, node)
  const parent = addNode(arena, link, label.slice(0, length))
  setLabel(arena, node, label.slice(length))
  arena.words[parent + SLOTS] = node
}

/** The slot for `byte`, after making room if another child has it. */
function claimSlot(arena: Arena, link: number, byte: number): number {
  const node = arena.words[link]
  const slot = slotFor(arena, node, byte)
  const holder = arena.words[slot]
  if (holder === NONE || labelByte(arena, holder, 0) === byte) return slot

  const children = childrenOf(arena, node)
  const firsts = children.map((child) => labelByte(arena, child, 0))
  const { shift, mask } = narrowestWindow([byte, ...firsts])
  const wider = arena.allocate(SLOTS + mask + 1)
  arena.words.copyWithin(wider, node, node + SLOTS)
  arena.bytes[(wider + SHAPE) * 4 + SHIFT_BYTE] = shift
  arena.bytes[(wider + SHAPE) * 4 + MASK_BYTE] = mask
  children.forEach((child, index) => {
    arena.words[slotFor(arena, wider, firsts[index])] = child
  })
  arena.words[link] = wider
  freeNode(arena, node)
  return slotFor(arena, wider, byte)
}

/** All eight bits always keep different bytes apart, so this ends. */
function narrowestWindow(bytes: number[]): { shift: number; mask: number } {
  for (let mask = 1; ; mask = mask * 2 + 1) {
    for (let shift = 0; mask + 1 >= bytes.length && mask << shift <= 0xff; shift++) {
      const slots = bytes.map((byte) => (byte >> shift) & mask)
      if (slots.every((slot, index) => slots.indexOf(slot) === index)) return { shift, mask }
    }
  }
}

/** Drops a node that leads nowhere, or joins it to its only child if their labels fit in one. */
export function tidyNode(arena: Arena, link: number): void {
  const { words } = arena
  const node = words[link]
  if (words[node + FORKS] !== NONE || words[node + LEAF] !== NONE) return
  const [child = NONE, second] = childrenOf(arena, node)
  if (second) return
  if (child !== NONE) {
    const label = labelOf(arena, node) + labelOf(arena, child)
    if (label.length > LABEL_CAPACITY) return
    setLabel(arena, child, label)
  }
  words[link] = child
  freeNode(arena, node)
}

export function freeNode(arena: Arena, node: number): void {
  arena.free(node, sizeOf(arena, node))
}
