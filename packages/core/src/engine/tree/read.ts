/** Reads a tree. A lookup needs this, and none of the code that builds one. */
import { Char } from '../base/chars.ts'
import { Address, Fork, Node, Piece, Text } from '../base/layout.ts'
import type { Settings } from '../base/settings.ts'
import type { Runnable } from '../regex/run.ts'

/** The memory that a tree's records are in. */
export interface Records {
  words: Int32Array
  /** The same memory. */
  bytes: Uint8Array
  /** Where `words` starts in the SIMD walker's memory, in bytes, or 0 if it lies elsewhere. */
  simdBase: number
  /** The first word that has never been handed out. */
  top: number
}

export interface ReadonlyTree {
  readonly arena: Records
  readonly settings: Settings
  /** Whether the tree's paths are host names, with a slash for each dot. */
  readonly holdsHosts: boolean
  /** By the address of its automaton. Only a check that needs the runtime's `RegExp` is read here. */
  readonly checks: ReadonlyMap<number, Runnable>
  /** The uncommon characters that text has ever had. `ASCII_END` stands for all beyond ASCII. */
  readonly uncommon: ReadonlySet<number>
}

/** Every table is taken to have these characters in its text. */
export const COMMON_TEXT: RegExp = /^[\w./-]*$/

/** Takes over memory that holds a copy of the records. Addresses are relative, so they stand. */
export function view(arena: Records, buffer: ArrayBuffer, base: number, length: number): void {
  arena.words = new Int32Array(buffer, base, length)
  arena.bytes = new Uint8Array(buffer, base, length * 4)
  arena.simdBase = base
}

/** Whether a character within a segment could be part of some route's text. */
export function mayBeText({ uncommon }: ReadonlyTree, point: number): boolean {
  if (point >= Char.ASCII_END) return uncommon.has(Char.ASCII_END)
  if (point === Char.SLASH) return false
  return COMMON_TEXT.test(String.fromCharCode(point)) || uncommon.has(point)
}

export function labelOf({ words, bytes }: Records, node: number): string {
  const start = (node + Text.LABEL) * 4
  return String.fromCharCode(...bytes.subarray(start, start + words[node + Text.LENGTH]))
}

export function slotCount(words: Int32Array, node: number): number {
  return words[node + Node.SLOTS] === Address.NONE ? 0 : 1 << (32 - words[node + Node.SHIFT])
}

export function childrenOf({ words }: Records, node: number): number[] {
  const slots = words[node + Node.SLOTS]
  return [...words.subarray(slots, slots + slotCount(words, node))].filter(Boolean)
}

export function forksOf(words: Int32Array, node: number): number[] {
  const forks: number[] = []
  for (let fork = words[node + Node.FORKS]; fork !== Address.NONE; fork = words[fork + Fork.NEXT]) {
    forks.push(fork)
  }
  return forks
}

export function compareForks(words: Int32Array, a: number, b: number): number {
  return words[a + Fork.LEAD] - words[b + Fork.LEAD] || words[a + Fork.RANK] - words[b + Fork.RANK]
}

/** Whether only the order of adding can decide between this fork and the next. */
export function tiesWithNext(words: Int32Array, fork: number): boolean {
  const next = words[fork + Fork.NEXT]
  return next !== Address.NONE && compareForks(words, fork, next) === 0
}

/** The address just past a fork's last piece. */
export function endOfFork(words: Int32Array, fork: number): number {
  return fork + Fork.PIECES + words[fork + Fork.PIECE_COUNT] * Piece.SIZE
}
