/**
 * Forks: the ways on from a node that capture values.
 *
 * A node lists its forks by rank. Parameters come before wildcards; within each, more literal text
 * comes first, then more constraints. A walker that tries text and then the list obeys precedence.
 */
import { ASCII_END } from '../chars.ts'
import { SPELT_LENGTH } from '../key.ts'
import type { Arena } from './arena.ts'
import {
  CHECKED,
  KIND,
  MIXED,
  MIXED_REST,
  NEXT_FORK,
  NONE,
  PARAM,
  PIECE_COUNT,
  PIECE_DATA,
  PIECE_KIND,
  PIECE_SIZE,
  PIECES,
  PLAIN,
  RANK,
  REST,
  TEXT,
} from './layout.ts'

const RANK_OF_CONSTRAINT = 1
const RANK_OF_CHARACTER = 64 * SPELT_LENGTH
const RANK_OF_PARAM = 1 << 24

/** Returns the link to the fork with these pieces in a list, adding the fork if it is missing. */
export function reachFork(arena: Arena, list: number, pieces: number[]): number {
  const rank = rankOf(pieces)
  let link = list
  for (let fork = arena.words[link]; fork !== NONE; fork = arena.words[link]) {
    if (arena.words[fork + RANK] < rank) break
    if (hasPieces(arena, fork, pieces)) return link
    link = fork + NEXT_FORK
  }
  const fork = arena.allocate(PIECES + pieces.length)
  const { words } = arena
  words[fork + KIND] = kindOf(pieces)
  words[fork + RANK] = rank
  words[fork + PIECE_COUNT] = pieces.length / PIECE_SIZE
  words.set(pieces, fork + PIECES)
  words[fork + NEXT_FORK] = words[link]
  words[link] = fork
  return link
}

function hasPieces({ words }: Arena, fork: number, pieces: number[]): boolean {
  return (
    words[fork + PIECE_COUNT] * PIECE_SIZE === pieces.length &&
    pieces.every((word, index) => word === words[fork + PIECES + index])
  )
}

function rankOf(pieces: number[]): number {
  let rank = pieces[PIECE_KIND] === PARAM ? RANK_OF_PARAM : 0
  for (let piece = 0; piece < pieces.length; piece += PIECE_SIZE) {
    const data = pieces[piece + PIECE_DATA]
    if (pieces[piece + PIECE_KIND] !== TEXT) rank += data === NONE ? 0 : RANK_OF_CONSTRAINT
    else rank += data < ASCII_END ? RANK_OF_CHARACTER : RANK_OF_CHARACTER / SPELT_LENGTH
  }
  return rank
}

function kindOf(pieces: number[]): number {
  const alone = pieces.length === PIECE_SIZE
  const free = pieces[PIECE_DATA] === NONE
  if (pieces[PIECE_KIND] !== PARAM) return alone && free ? REST : MIXED_REST
  return !alone ? MIXED : free ? PLAIN : CHECKED
}

/** The address just past a fork's last piece. */
export function endOfPieces(words: Int32Array, fork: number): number {
  return fork + PIECES + words[fork + PIECE_COUNT] * PIECE_SIZE
}

/** Whether the next fork has the same rank, so that only the order of adding can part them. */
export function tiesWithNext(words: Int32Array, fork: number): boolean {
  const next = words[fork + NEXT_FORK]
  return next !== NONE && words[next + RANK] === words[fork + RANK]
}

export function freeFork(arena: Arena, fork: number): void {
  arena.free(fork, endOfPieces(arena.words, fork) - fork)
}
