/**
 * Decides where each value of a fork such as `:name.:ext` ends. A plain parameter tries its ends
 * from the nearest, a constrained one or a wildcard from the farthest, until the rest fits.
 *
 * Trying is exponential, so a long job starts to note where it has been. To be at one position, in
 * one hole, in one state of its automaton, can only fail again. That makes the time linear.
 * Where a limit on values makes the notes untrue, viable.ts takes their place.
 */
import { Char } from '../chars.ts'
import { foldAscii, fromKey, SPELT_LENGTH, speltPoint } from '../key.ts'
import { step } from '../regex/run.ts'
import { endOfFork } from '../tree/forks.ts'
import { Address, Automaton, Fork, Piece, PieceKind, Row } from '../tree/layout.ts'
import type { Tree } from '../tree/tree.ts'
import { spans } from './spans.ts'
import { viableStarts } from './viable.ts'

export const NO_FIT = -1

/** Below this many steps, repeating some is cheaper than allocating the notes. */
const STEPS_WITHOUT_NOTES = 2000
/** The same for the sweeps of viable.ts, in steps for each character. */
const STEPS_WITHOUT_SWEEPS = 8
/** The one state of a hole that has no automaton. */
const ANY = 1

// The job at hand. It runs no user's code, so one at a time is enough, and none allocates.
let tree: Tree
let fork: number
let start: number
let path: string
let folded: string
let end: number
let lastPiece: number
let paramLimit: number
let steps: number
/** By piece and then by state, a bit for each position. The state `NONE` is for starting there. */
let notes: Uint8Array[][] | undefined
let viable: Map<number, Uint8Array> | undefined
/** A stack of ends that are yet to be tried. */
const ends: number[] = []
let top = 0

/** A key in its own case, the same without case where that is ignored, and the limit on values. */
export interface Subject {
  path: string
  folded: string
  paramLimit: number
}

/** Writes the spans from `span` on, and returns the next free one, or `NO_FIT`. */
export function fitFork(
  within: Tree,
  node: number,
  subject: Subject,
  from: number,
  to: number,
  span: number,
): number {
  tree = within
  fork = node
  start = from
  ;({ path, folded, paramLimit } = subject)
  end = to
  lastPiece = endOfFork(tree.arena.words, fork)
  steps = top = 0
  const next = fit(fork + Fork.PIECES, from, span)
  notes = viable = undefined
  return next
}

function fit(firstPiece: number, from: number, span: number): number {
  const { words } = tree.arena
  let piece = firstPiece
  let at = from
  for (; piece < lastPiece && words[piece + Piece.KIND] === PieceKind.TEXT; piece += Piece.SIZE) {
    if (at === end) return NO_FIT
    const byte = folded.charCodeAt(at++)
    const wanted = words[piece + Piece.DATA]
    if (byte !== wanted && (tree.settings.caseSensitive || foldAscii(byte) !== wanted))
      return NO_FIT
  }
  if (piece === lastPiece) return at === end ? span : NO_FIT
  if (steps < STEPS_WITHOUT_NOTES) return fitHole(piece, at, span)
  return isHopeless(piece, at) || beenHere(piece, Address.NONE, at)
    ? NO_FIT
    : fitHole(piece, at, span)
}

function isHopeless(piece: number, at: number): boolean {
  if (end - start <= paramLimit || steps < (end - start) * STEPS_WITHOUT_SWEEPS) return false
  viable ??= viableStarts(tree, fork, { path, folded, paramLimit }, start, end)
  return !viable.get(piece)?.[at]
}

function fitHole(piece: number, from: number, span: number): number {
  const { arena } = tree
  const isParam = arena.words[piece + Piece.KIND] === PieceKind.PARAM
  const check = arena.words[piece + Piece.DATA]
  const automaton =
    check !== Address.NONE && arena.words[check + Automaton.START] !== Address.NONE
      ? check
      : Address.NONE
  const limit = isParam ? paramLimit : end
  // Where the limit can cut a value short, what follows a position depends on the start as well.
  const startMatters = end - from > limit || check !== automaton
  const bottom = top
  let state = automaton === Address.NONE ? ANY : arena.words[automaton + Automaton.START]
  let length = 0

  for (let at = from; ; ) {
    const accepted =
      automaton === Address.NONE || arena.words[automaton + state + Row.ACCEPTS] !== 0
    if (accepted && (at > from || !isParam || tree.settings.allowEmptyParams)) {
      if (check !== Address.NONE || !isParam) ends[top++] = at
      else {
        const next = fitAfter(piece, from, at, span)
        if (next !== NO_FIT) return next
      }
    }
    if (at === end) break
    const byte = path.charCodeAt(at)
    const point = byte < Char.ASCII_END ? byte : speltPoint(path, at)
    at += byte < Char.ASCII_END ? 1 : SPELT_LENGTH
    length += point > 0xffff ? 2 : 1
    if (length > limit || (isParam && byte === Char.SLASH)) break
    if (automaton !== Address.NONE) state = step(arena, automaton, state, point)
    steps++
    if (state === Address.NONE || (!startMatters && beenHere(piece, state, at))) break
  }

  const unsafe = check === automaton ? undefined : tree.checks.get(check)?.unsafe
  while (top > bottom) {
    const to = ends[--top]
    if (to < end && piece + Piece.SIZE === lastPiece) continue
    if (unsafe && !unsafe.test(fromKey(path.slice(from, to)))) continue
    const next = fitAfter(piece, from, to, span)
    if (next !== NO_FIT) return next
  }
  return NO_FIT
}

function fitAfter(piece: number, from: number, to: number, span: number): number {
  spans[span] = from
  spans[span + 1] = to
  return fit(piece + Piece.SIZE, to, span + 2)
}

function beenHere(piece: number, state: number, at: number): boolean {
  if (steps < STEPS_WITHOUT_NOTES) return false
  notes ??= []
  notes[lastPiece - piece] ??= []
  const byState = notes[lastPiece - piece]
  byState[state] ??= new Uint8Array((end >> 3) + 1)
  const bits = byState[state]
  const before = bits[at >> 3]
  bits[at >> 3] |= 1 << (at & 7)
  return bits[at >> 3] === before
}
