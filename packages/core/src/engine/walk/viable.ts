/**
 * Works out every position from which each parameter of a fork, and all after it, can fit.
 *
 * It goes from the last piece to the first, and sweeps the text once for each. Values that reach one
 * state of an automaton at one position share their future, and the latest stands for them all,
 * since it has the most room left under a limit on values.
 */
import { Char } from '../base/chars.ts'
import { Automaton, Fork, Piece, PieceKind, Row } from '../base/layout.ts'
import { step } from '../regex/run.ts'
import type { ReadonlyTree } from '../tree/read.ts'
import { endOfFork } from '../tree/read.ts'
import { foldAscii, SPELT_LENGTH, speltPoint } from '../url/key.ts'
import type { Subject } from './pieces.ts'

/** For each parameter, a flag for each position. An unsafe regex is taken to accept anything. */
export function viableStarts(
  tree: ReadonlyTree,
  fork: number,
  { path, folded, paramLimit }: Subject,
  from: number,
  end: number,
): Map<number, Uint8Array> {
  const { arena, settings } = tree
  const { words } = arena

  /** `rest` flags the positions from which the pieces after this parameter fit. */
  function sweep(piece: number, rest: Uint8Array): Uint8Array {
    const isParam = words[piece + Piece.KIND] === PieceKind.PARAM
    const limit = isParam ? paramLimit : end
    const automaton = words[piece + Piece.DATA]
    const initial = automaton && words[automaton + Automaton.START]
    const mayBeEmpty = !isParam || settings.allowEmptyParams
    /** By start: the later start that stands for it, and the nearest end that lets the rest fit. */
    const leaders = new Int32Array(end + 1)
    const nearestEnds = new Int32Array(end + 1).fill(-1)
    /** By position: how many UTF-16 units lie before it. */
    const units = new Int32Array(end + 1)
    /** The latest start that is in each state. */
    let open = new Map<number, number>()

    function enter(state: number, start: number): void {
      const other = open.get(state) ?? start
      if (other !== start) leaders[Math.min(start, other)] = Math.max(start, other)
      open.set(state, Math.max(start, other))
    }

    for (let at = from; ; ) {
      if (mayBeEmpty) enter(initial, at)
      for (const [state, start] of rest[at] ? open : []) {
        if (initial && !words[automaton + state + Row.ACCEPTS]) continue
        nearestEnds[start] = at
        open.delete(state)
      }
      if (at === end) break
      if (!mayBeEmpty) enter(initial, at)
      const byte = path.charCodeAt(at)
      const point = byte < Char.ASCII_END ? byte : speltPoint(path, at)
      const length = units[at] + (point > 0xffff ? 2 : 1)
      at += byte < Char.ASCII_END ? 1 : SPELT_LENGTH
      units[at] = length
      const before = open
      open = new Map()
      if (isParam && byte === Char.SLASH) continue
      for (const [state, start] of before) {
        const next = initial && step(words, automaton, state, point)
        if ((next || !initial) && length - units[start] <= limit) enter(next, start)
      }
    }

    const viable = new Uint8Array(end + 1)
    for (let at = end; at >= from; at--) {
      if (leaders[at]) nearestEnds[at] = nearestEnds[leaders[at]]
      viable[at] = Number(nearestEnds[at] >= 0 && units[nearestEnds[at]] - units[at] <= limit)
    }
    return viable
  }

  const byParameter = new Map<number, Uint8Array>()
  let rest: Uint8Array = new Uint8Array(end + 1).fill(1, end)
  for (
    let piece = endOfFork(words, fork) - Piece.SIZE;
    piece >= fork + Fork.PIECES;
    piece -= Piece.SIZE
  ) {
    if (words[piece + Piece.KIND] === PieceKind.TEXT) {
      const wanted = words[piece + Piece.DATA]
      rest = rest.map((_, at, after) => {
        if (!after[at + 1]) return 0
        const byte = folded.charCodeAt(at)
        return Number(wanted === (settings.caseSensitive ? byte : foldAscii(byte)))
      })
    } else {
      rest = sweep(piece, rest)
      byParameter.set(piece, rest)
    }
  }
  return byParameter
}
