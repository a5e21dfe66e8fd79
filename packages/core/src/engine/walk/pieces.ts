/**
 * Decides where each value of a fork such as `:name.:ext` ends. A plain parameter tries its ends
 * from the nearest, a constrained one or a wildcard from the farthest, until the rest fits.
 *
 * Trying is exponential, so a job that grows long asks viable.ts from where the rest can fit.
 * No later try fails, and the time is linear.
 */
import { Char } from '../base/chars.ts'
import { Address, Automaton, Fork, Piece, PieceKind, Row } from '../base/layout.ts'
import { passes, step } from '../regex/run.ts'
import type { ReadonlyTree } from '../tree/read.ts'
import { endOfFork } from '../tree/read.ts'
import { spans } from '../tree/spans.ts'
import { asName } from '../url/host.ts'
import { foldAscii, fromKey, SPELT_LENGTH, speltPoint } from '../url/key.ts'
import { viableStarts } from './viable.ts'

export const NO_FIT = -1

/** Below this many steps, and this many for each character, trying is cheaper than viable.ts. */
const enum Steps {
  FREE = 2000,
  A_CHARACTER = 8,
}

// The job at hand. It runs no user's code, so one at a time is enough, and none allocates.
let tree: ReadonlyTree
let fork: number
let start: number
let path: string
let folded: string
let end: number
let lastPiece: number
let paramLimit: number
let steps: number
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
  within: ReadonlyTree,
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
  viable = undefined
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
  if (steps > Steps.FREE + (end - start) * Steps.A_CHARACTER) {
    viable ??= viableStarts(tree, fork, { path, folded, paramLimit }, start, end)
    const starts = viable.get(piece) as Uint8Array
    if (!starts[at]) return NO_FIT
    // An unsafe regex may still refuse, and would do so again.
    starts[at] = 0
  }
  return fitValue(piece, at, span)
}

function fitValue(piece: number, from: number, span: number): number {
  const { words } = tree.arena
  const isParam = words[piece + Piece.KIND] === PieceKind.PARAM
  const check = words[piece + Piece.DATA]
  const limit = isParam ? paramLimit : end
  const bottom = top
  // Without a check, or with an unsafe one, there are no states.
  const initial = check && words[check + Automaton.START]
  let state = initial
  let length = 0

  for (let at = from; ; ) {
    const accepted = !initial || words[check + state + Row.ACCEPTS] !== 0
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
    steps++
    if (length > limit || (isParam && byte === Char.SLASH)) break
    if (!initial) continue
    state = step(words, check, state, point)
    if (state === Address.NONE) break
  }

  const unsafe = check && !initial && tree.checks.get(check)
  while (top > bottom) {
    const to = ends[--top]
    if (to < end && piece + Piece.SIZE === lastPiece) continue
    const asValue = tree.holdsHosts ? asName : fromKey
    if (unsafe && !passes(unsafe, asValue(path.slice(from, to)))) continue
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
