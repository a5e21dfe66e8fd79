/**
 * Adds a plain pattern, in AssemblyScript: checks it, puts it into the tree, and settles its leaf.
 *
 * src/engine/tree defines the tree. This makes the same records in the same order, and wherever it
 * stops, the tree is whole. Here a record goes by its first byte, so `base` is no record.
 */
import { Char } from '../src/engine/base/chars'
import {
  Added,
  Address,
  Answer,
  Fork,
  Kind,
  Leaf,
  Memory,
  Node,
  Piece,
  PieceKind,
  Rank,
  Root,
  Slots,
  Span,
  Text,
} from '../src/engine/base/layout'
import { bitsOf, firstOf, hashChunk, LANES } from './lanes'
import { check, nameEnd, nameStart, recallNames } from './plain'

const GET = 0
const HEAD = 1
const ANY = 7
/** Words for a text node with its slots, a fork and a leaf. */
const STEP = 64

/** Where the arena starts. */
let base = 0

/** The pattern is at `Memory.TARGET`, and the spans tell of the table. The answer is an `Added`. */
export function add(): i32 {
  base = get(Memory.SPANS, Span.BASE)
  const length = get(Memory.SPANS, Span.LENGTH)
  let node = base + Address.ROOT * 4
  let end = Memory.TARGET + length
  if (!check(end, get(node, Root.FOLDS_CASE))) return Added.NO
  if (get(Memory.SPANS, Span.DROPS_SLASH) && length > 1 && load<u8>(end - 1) === u8(Char.SLASH))
    end--

  let text: i32 = Memory.TARGET
  for (let name = 0; ; name++) {
    const at = name < get(Memory.SPANS, Span.COUNT) ? nameStart(name) : end + 1
    node = reachText(node, text, at - 1)
    if (node === base) return Added.FULL
    if (at > end) break
    node = reachFork(node, load<u8>(at) === u8(Char.COLON))
    text = nameEnd(name)
  }
  if (get(node, Node.LEAF) === Address.NONE) link(node, Node.LEAF, allocate(Leaf.SIZE))
  return settle(follow(node, Node.LEAF)) ? recallNames() : Added.NO
}

/** Follows text from a node, adding what is missing. It gives no record if the arena may be too small. */
function reachText(from: i32, start: i32, end: i32): i32 {
  let node = from
  let at = start
  while (
    get(Memory.SPANS, Span.TOP) + slotsToGrow(node) + STEP <=
    get(Memory.SPANS, Span.CAPACITY)
  ) {
    if (at >= end) return node
    const slots = follow(node, Node.SLOTS)
    const shift = get(node, Node.SHIFT)
    let child = base
    let shared = 0
    for (let slot = hashAt(at, end - at) >>> shift; slots !== base && !shared; slot++) {
      child = follow(slots, slot & (-1 >>> shift))
      if (child === base) break
      shared = sharedLength(child, at, end)
    }
    if (child === base || shared < get(child, Text.LENGTH))
      child = insert(node, child, at, shared || wholeSegments(at, end))
    node = child
    at += get(node, Text.LENGTH)
  }
  return base
}

/** How many bytes of its label, in whole chunks, a node shares with the text. */
function sharedLength(node: i32, at: i32, end: i32): i32 {
  const length = get(node, Text.LENGTH)
  const chars = v128.load(at)
  const label = v128.load(node, Text.LABEL * 4)
  const same = ctz(~i8x16.bitmask(i8x16.eq(chars, label)) | (1 << min(length, end - at)))
  if (same === length && load<u8>(at + same) === u8(Char.SLASH)) return same
  const slashes = bitsOf(v128.and(chars, i8x16.eq(chars, label)), Char.SLASH) & ((2 << same) - 1)
  return 31 - clz(slashes | 1) || same & Text.CAPACITY
}

/** As many bytes as a label holds, up to a slash if there is one. */
function wholeSegments(at: i32, end: i32): i32 {
  let length = min(end - at, Text.CAPACITY)
  while (length > 0 && load<u8>(at + length) !== u8(Char.SLASH)) length--
  return length || Text.CAPACITY
}

/** Gives a node a new text child. One whose label starts with that text goes under it, with the rest. */
function insert(node: i32, longer: i32, at: i32, length: i32): i32 {
  const child = allocate(Text.SIZE)
  set(child, Node.KIND, Kind.TEXT)
  setLabel(child, at, length)
  if (longer === base) adopt(node, child)
  else {
    place(node, child, longer)
    setLabel(longer, longer + Text.LABEL * 4 + length, get(longer, Text.LENGTH) - length)
    adopt(child, longer)
  }
  return child
}

function setLabel(node: i32, from: i32, length: i32): void {
  set(node, Text.LENGTH, length)
  set(node, Text.HASH, hashAt(from, length))
  v128.store(node, firstOf(v128.load(from), length), Text.LABEL * 4)
}

/** Of the first chunk of some text. */
function hashAt(from: i32, length: i32): i32 {
  const chars = v128.load(from)
  return hashChunk(chars, ctz((bitsOf(chars, Char.SLASH) & ~1) | (1 << min(length, LANES))))
}

/** How many slots a node needs to take one more child, or 0 if it has enough. */
function slotsToGrow(node: i32): i32 {
  const count = get(node, Node.CHILD_COUNT)
  return count & (count - 1) ? 0 : count * 2 * Slots.A_CHILD || Slots.A_CHILD
}

function adopt(node: i32, child: i32): void {
  const grown = slotsToGrow(node)
  const old = follow(node, Node.SLOTS)
  set(node, Node.CHILD_COUNT, get(node, Node.CHILD_COUNT) + 1)
  if (grown) {
    link(node, Node.SLOTS, allocate(grown))
    set(node, Node.SHIFT, clz(grown - 1))
    for (let slot = 0; old !== base && slot < grown >> 1; slot++) {
      if (get(old, slot)) place(node, follow(old, slot), base)
    }
  }
  place(node, child, base)
}

/** Puts a child in the slot of one with the same chunk, or in an empty one. */
function place(node: i32, child: i32, replaced: i32): void {
  const slots = follow(node, Node.SLOTS)
  const shift = get(node, Node.SHIFT)
  let slot = get(child, Text.HASH) >>> shift
  while (follow(slots, slot) !== replaced) slot = (slot + 1) & (-1 >>> shift)
  link(slots, slot, child)
  link(child, Node.PARENT, node)
}

/** The fork of a parameter that fills its segment, or of a wildcard that takes all the rest. */
function reachFork(node: i32, isParam: bool): i32 {
  const kind = isParam ? Kind.PLAIN : Kind.REST
  const rank = i32(isParam) * Rank.PARAM + Rank.CHARACTER
  let before = node + Node.FORKS * 4
  for (let next = follow(before, 0); next !== base; next = follow(before, 0)) {
    if (get(next, Node.KIND) === kind) return next
    const lead = get(next, Fork.LEAD)
    if (lead < 1 || (lead === 1 && get(next, Fork.RANK) < rank)) break
    before = next + Fork.NEXT * 4
  }
  const fork = allocate(Fork.PIECES + 2 * Piece.SIZE)
  set(fork, Node.KIND, kind)
  set(fork, Fork.NEXT, get(before, 0))
  set(fork, Fork.LEAD, 1)
  set(fork, Fork.RANK, rank)
  set(fork, Fork.PIECE_COUNT, 2)
  set(fork, Fork.PIECES + Piece.DATA, Char.SLASH)
  set(fork, Fork.PIECES + Piece.SIZE, isParam ? PieceKind.PARAM : PieceKind.WILDCARD)
  link(before, 0, fork)
  return fork
}

/** Makes an endpoint the answer for each method that it suits best, unless it may conflict. */
function settle(leaf: i32): bool {
  const column = get(Memory.SPANS, Span.COLUMN)
  const id = get(Memory.SPANS, Span.ENDPOINT)
  // The last column has the route for any method, which also fills those that no other route has.
  const vacant = get(leaf, ANY)
  const free = column === ANY ? Answer.MISS : column === HEAD ? get(leaf, GET) : vacant
  if (get(leaf, column) !== free || vacant & Answer.UNDECIDED) return false
  const last = column === GET ? HEAD : column
  for (let other = column === ANY ? GET : column; other <= last; other++) {
    if (get(leaf, other) === free) set(leaf, other, id << Answer.FLAG_BITS)
  }
  set(Memory.SPANS, Span.ENDPOINT, get(leaf, Leaf.FIRST_ENDPOINT))
  set(leaf, Leaf.FIRST_ENDPOINT, id)
  return true
}

function allocate(size: i32): i32 {
  const record = follow(Memory.SPANS, Span.TOP)
  set(Memory.SPANS, Span.TOP, get(Memory.SPANS, Span.TOP) + size)
  return record
}

function get(record: i32, field: i32): i32 {
  return load<i32>(record + (field << 2))
}

function set(record: i32, field: i32, value: i32): void {
  store<i32>(record + (field << 2), value)
}

/** The record whose address is in a field. */
function follow(record: i32, field: i32): i32 {
  return base + (get(record, field) << 2)
}

function link(record: i32, field: i32, to: i32): void {
  set(record, field, (to - base) >> 2)
}
