/**
 * Adds a plain pattern, in AssemblyScript: checks it, puts it into the tree, and settles its leaf.
 *
 * In a plain pattern each segment is text or one `:name`, and the last may be `*` or `*name`.
 * src/engine/tree defines the tree. This makes the same records in the same order, and wherever it
 * stops, the tree is whole.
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
  Recent,
  Root,
  Slots,
  Span,
  Text,
} from '../src/engine/base/layout'
import { bitsOf, firstOf, hashChunk, LANES } from './lanes'

const LETTERS: u32 = 26
const MAX_PARAMS = 32
const GET = 0
const HEAD = 1
const ANY = 7
/** Words for a text node with its slots, a fork and a leaf. */
const STEP = 64

/** A name of the pattern, in bytes. They are listed at `Memory.STACK`. */
const enum Name {
  HASH = 0,
  START = 4,
  END = 8,
  SIZE = 12,
}

/** Where the arena starts, in bytes, and how many words it has. */
let base = 0
let capacity = 0
/** The address after the last `Name`. */
let lastName = 0
/** The text of the names is copied to `Memory.FOLDED`. */
let namesLength = 0
let namesHash = 0

/** The pattern is at `Memory.TARGET`, and the arena's top in `Span.TOP`. The answer is an `Added`. */
export function add(
  arena: i32,
  words: i32,
  root: i32,
  length: i32,
  dropsSlash: bool,
  column: i32,
  id: i32,
  owner: i32,
): i32 {
  base = arena
  capacity = words
  let end = Memory.TARGET + length
  const added = check(end, get(root + Root.FOLDS_CASE))
  if (added === Added.NO) return added
  if (dropsSlash && length > 1 && byteAt(end - 1) === Char.SLASH) end--

  let node = root
  let text: i32 = Memory.TARGET
  for (let name: i32 = Memory.STACK; ; name += Name.SIZE) {
    const at = name < lastName ? load<i32>(name, Name.START) : end + 1
    node = reachText(node, text, at - 1)
    if (node === Address.NONE) return Added.FULL
    if (at > end) break
    node = reachFork(node, byteAt(at) === Char.COLON)
    text = load<i32>(name, Name.END)
  }
  if (get(node + Node.LEAF) === Address.NONE) set(node + Node.LEAF, allocate(Leaf.SIZE))
  return settle(get(node + Node.LEAF), column, id) ? added | recallNames(owner) : Added.NO
}

/** Tells whether the pattern is plain, lists its names, ends it with a slash, and may fold its case. */
function check(end: i32, foldsCase: i32): i32 {
  store<u8>(end, Char.SLASH)
  if (byteAt(Memory.TARGET) !== Char.SLASH || end === Memory.TARGET) return Added.NO
  let added: i32 = Added.YES
  lastName = Memory.STACK
  namesLength = namesHash = 0
  for (let at: i32 = Memory.TARGET + 1; at < end; at++) {
    const start = at
    const first = i32(load<u8>(at))
    const second = i32(load<u8>(at, 1))
    const isName = first === Char.COLON || first === Char.STAR
    if (first === Char.SLASH) return Added.NO
    if (first === Char.DOT && (second === Char.DOT || second === Char.SLASH)) return Added.NO
    if (isName && !isLetter(second) && (first === Char.COLON || second !== Char.SLASH))
      return Added.NO
    let hash = 0
    for (let char = first; char !== Char.SLASH; char = load<u8>(++at)) {
      if (isName) {
        hash = hash * 31 + (at > start ? char : 0)
        store<u8>(namesLength++, char, Memory.FOLDED)
      }
      if (u32(char - Char.LOWER_A) < LETTERS || (isName && at === start)) continue
      if (isLetter(char)) store<u8>(at, char | (foldsCase * Char.LOWER_CASE_BIT))
      else if (u32(char - Char.ZERO) < 10 || char === Char.UNDERSCORE) continue
      else if (isName) return Added.NO
      else if (char === Char.DOLLAR || char === Char.AT || char === Char.TILDE)
        added |= Added.UNCOMMON
      else if (char !== Char.HYPHEN && char !== Char.DOT) return Added.NO
    }
    if (!isName) continue
    if (lastName === Memory.STACK + MAX_PARAMS * Name.SIZE) return Added.NO
    if (first === Char.STAR && at < end) return Added.NO
    // Two names with one hash may be one name twice.
    for (let name: i32 = Memory.STACK; name < lastName; name += Name.SIZE) {
      if (load<i32>(name, Name.HASH) === hash) return Added.NO
    }
    store<i32>(lastName, hash, Name.HASH)
    store<i32>(lastName, start, Name.START)
    store<i32>(lastName, at, Name.END)
    lastName += Name.SIZE
    namesHash += hash
  }
  return added
}

/** Follows text from a node, adding what is missing. It gives `NONE` if the arena may be too small. */
function reachText(from: i32, start: i32, end: i32): i32 {
  let node = from
  let at = start
  while (load<i32>(Span.TOP * 4) + slotsToGrow(node) + STEP <= capacity) {
    if (at >= end) return node
    const slots = get(node + Node.SLOTS)
    const shift = get(node + Node.SHIFT)
    let child: i32 = Address.NONE
    let shared = 0
    for (let slot = hashAt(at, end - at) >>> shift; slots && !shared; slot++) {
      child = get(slots + (slot & (-1 >>> shift)))
      if (child === Address.NONE) break
      shared = sharedLength(child, at, end)
    }
    if (child === Address.NONE) {
      let length = min(end - at, Text.CAPACITY)
      while (length > 0 && byteAt(at + length) !== Char.SLASH) length--
      child = newText(at, length || Text.CAPACITY)
      adopt(node, child)
    } else if (shared < get(child + Text.LENGTH)) {
      const head = newText(at, shared)
      place(node, head, child)
      setLabel(child, labelAt(child) + shared, get(child + Text.LENGTH) - shared)
      adopt(head, child)
      child = head
    }
    node = child
    at += get(node + Text.LENGTH)
  }
  return Address.NONE
}

/** How many bytes of its label, in whole chunks, a node shares with the text. */
function sharedLength(node: i32, at: i32, end: i32): i32 {
  const length = get(node + Text.LENGTH)
  const chars = v128.load(at)
  const label = v128.load(labelAt(node))
  const same = ctz(~i8x16.bitmask(i8x16.eq(chars, label)) | (1 << min(length, end - at)))
  if (same === length && byteAt(at + same) === Char.SLASH) return same
  const slashes = bitsOf(chars, Char.SLASH) & bitsOf(label, Char.SLASH) & ((2 << same) - 1)
  return 31 - clz(slashes | 1) || same & Text.CAPACITY
}

function newText(from: i32, length: i32): i32 {
  const node = allocate(Text.SIZE)
  set(node + Node.KIND, Kind.TEXT)
  setLabel(node, from, length)
  return node
}

function setLabel(node: i32, from: i32, length: i32): void {
  set(node + Text.LENGTH, length)
  set(node + Text.HASH, hashAt(from, length))
  v128.store(labelAt(node), firstOf(v128.load(from), length))
}

/** Of the first chunk of some text. */
function hashAt(from: i32, length: i32): i32 {
  const chars = v128.load(from)
  return hashChunk(chars, ctz((bitsOf(chars, Char.SLASH) & ~1) | (1 << min(length, LANES))))
}

/** How many slots a node needs to take one more child, or 0 if it has enough. */
function slotsToGrow(node: i32): i32 {
  const count = get(node + Node.CHILD_COUNT)
  return count & (count - 1) ? 0 : count * 2 * Slots.A_CHILD || Slots.A_CHILD
}

function adopt(node: i32, child: i32): void {
  const grown = slotsToGrow(node)
  const old = get(node + Node.SLOTS)
  set(node + Node.CHILD_COUNT, get(node + Node.CHILD_COUNT) + 1)
  if (grown) {
    set(node + Node.SLOTS, allocate(grown))
    set(node + Node.SHIFT, clz(grown - 1))
    for (let slot = 0; old && slot < grown >> 1; slot++) {
      if (get(old + slot)) place(node, get(old + slot), Address.NONE)
    }
  }
  place(node, child, Address.NONE)
}

/** Puts a child in the slot of one with the same chunk, or in an empty one. */
function place(node: i32, child: i32, replaced: i32): void {
  const slots = get(node + Node.SLOTS)
  const shift = get(node + Node.SHIFT)
  let slot = get(child + Text.HASH) >>> shift
  while (get(slots + slot) !== replaced) slot = (slot + 1) & (-1 >>> shift)
  set(slots + slot, child)
  set(child + Node.PARENT, node)
}

/** The fork of a parameter that fills its segment, or of a wildcard that takes all the rest. */
function reachFork(node: i32, isParam: bool): i32 {
  const kind = isParam ? Kind.PLAIN : Kind.REST
  const rank = i32(isParam) * Rank.PARAM + Rank.CHARACTER
  let link = node + Node.FORKS
  for (let next = get(link); next !== Address.NONE; next = get(link)) {
    if (get(next + Node.KIND) === kind) return next
    const lead = get(next + Fork.LEAD)
    if (lead < 1 || (lead === 1 && get(next + Fork.RANK) < rank)) break
    link = next + Fork.NEXT
  }
  const fork = allocate(Fork.PIECES + 2 * Piece.SIZE)
  set(fork + Node.KIND, kind)
  set(fork + Fork.NEXT, get(link))
  set(fork + Fork.LEAD, 1)
  set(fork + Fork.RANK, rank)
  set(fork + Fork.PIECE_COUNT, 2)
  set(fork + Fork.PIECES + Piece.DATA, Char.SLASH)
  set(fork + Fork.PIECES + Piece.SIZE, isParam ? PieceKind.PARAM : PieceKind.WILDCARD)
  set(link, fork)
  return fork
}

/** Makes an endpoint the answer for each method that it suits best, unless it may conflict. */
function settle(leaf: i32, column: i32, id: i32): bool {
  // The last column has the route for any method, which also fills those that no other route has.
  const vacant = get(leaf + ANY)
  const held = get(leaf + column)
  const isFree =
    column === ANY ? held === Answer.MISS : held === (column === HEAD ? get(leaf + GET) : vacant)
  if (!isFree || vacant & Answer.UNDECIDED) return false
  for (let other = 0; other <= ANY; other++) {
    const serves = column === ANY || (column === GET && other === HEAD)
    if (other === column || (serves && get(leaf + other) === vacant))
      set(leaf + other, id << Answer.FLAG_BITS)
  }
  store<i32>(Span.NEXT_ENDPOINT * 4, get(leaf + Leaf.FIRST_ENDPOINT))
  set(leaf + Leaf.FIRST_ENDPOINT, id)
  return true
}

/** Finds the names among those of recent routes of one owner, or puts them there. */
function recallNames(owner: i32): i32 {
  const slot = namesHash & (Recent.SLOTS - 1)
  const at = Memory.RECENT + slot * Recent.BYTES
  let differs = (load<i32>(at) ^ owner) | (load<i32>(at, 4) ^ namesLength)
  store<i32>(at, owner)
  store<i32>(at, namesLength, 4)
  for (let index = 0; index < namesLength; index++) {
    if (index === Recent.BYTES - 8) return (slot << Added.FLAG_BITS) | Added.NEW_NAMES
    differs |= byteAt(at + 8 + index) ^ byteAt(Memory.FOLDED + index)
    store<u8>(at + 8 + index, byteAt(Memory.FOLDED + index))
  }
  return (slot << Added.FLAG_BITS) | (differs ? Added.NEW_NAMES : 0)
}

function allocate(size: i32): i32 {
  const address = load<i32>(Span.TOP * 4)
  store<i32>(Span.TOP * 4, address + size)
  return address
}

function get(address: i32): i32 {
  return load<i32>(base + (address << 2))
}

function set(address: i32, value: i32): void {
  store<i32>(base + (address << 2), value)
}

function labelAt(node: i32): i32 {
  return base + ((node + Text.LABEL) << 2)
}

function byteAt(at: i32): i32 {
  return load<u8>(at)
}

function isLetter(char: i32): bool {
  return u32((char | Char.LOWER_CASE_BIT) - Char.LOWER_A) < LETTERS
}
