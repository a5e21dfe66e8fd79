/**
 * Forks: the nodes that capture values.
 *
 * A node lists its forks in the order of precedence. More leading text comes first, since text
 * beats a parameter. Then a parameter before a wildcard, then more text in all, then more constraints.
 * So a walker that tries the text child, and then this list, meets the best route first.
 */
import { Char } from '../base/chars.ts'
import { Address, Fork, Kind, Node, Piece, PieceKind } from '../base/layout.ts'
import type { Arena } from './arena.ts'
import { compareForks, endOfFork } from './read.ts'

const enum Rank {
  CONSTRAINT = 1,
  /** A character that is spelt out has three bytes. */
  SPELT_BYTE = 64,
  CHARACTER = 192,
  PARAM = 1 << 24,
}

const PLAIN_PIECES = [PieceKind.TEXT, Char.SLASH, PieceKind.PARAM, Address.NONE]

/** A fork by its node and pieces, and the last of each node, lead and rank. A node may have thousands. */
export type KnownForks = Map<string, number>

/** The node's fork with these pieces, which is added if need be. */
export function reachFork(arena: Arena, node: number, pieces: number[], known: KnownForks): number {
  if (`${pieces}` === `${PLAIN_PIECES}`) return reachPlainFork(arena, node)
  const key = `${node} ${pieces}`
  const fork = known.get(key) ?? addFork(arena, node, pieces, known)
  known.set(key, fork)
  return fork
}

/** The fork of a parameter that fills its segment. These are most forks, and are not worth a key each. */
export function reachPlainFork(arena: Arena, node: number): number {
  const { words } = arena
  let fork = words[node + Node.FORKS]
  while (fork !== Address.NONE && words[fork + Node.KIND] !== Kind.PLAIN)
    fork = words[fork + Fork.NEXT]
  return fork || addFork(arena, node, PLAIN_PIECES)
}

function addFork(arena: Arena, node: number, pieces: number[], known?: KnownForks): number {
  const fork = arena.allocate(Fork.PIECES + pieces.length)
  const { words } = arena
  words.set(pieces, fork + Fork.PIECES)
  words[fork + Fork.PIECE_COUNT] = pieces.length / Piece.SIZE
  classify(words, fork)
  const key = `${node} ${words[fork + Fork.LEAD]} ${words[fork + Fork.RANK]}`
  const equal = known?.get(key)
  known?.set(key, fork)
  let link = equal ? equal + Fork.NEXT : node + Node.FORKS
  while (words[link] !== Address.NONE && compareForks(words, words[link], fork) >= 0) {
    link = words[link] + Fork.NEXT
  }
  words[fork + Fork.NEXT] = words[link]
  words[link] = fork
  return fork
}

/** Works out a fork's kind, lead and rank from its pieces. */
function classify(words: Int32Array, fork: number): void {
  const parameters: number[] = []
  let rank = 0
  for (let piece = fork + Fork.PIECES; piece < endOfFork(words, fork); piece += Piece.SIZE) {
    const data = words[piece + Piece.DATA]
    if (words[piece + Piece.KIND] === PieceKind.TEXT) {
      rank += data < Char.ASCII_END ? Rank.CHARACTER : Rank.SPELT_BYTE
    } else {
      parameters.push(piece)
      if (data !== Address.NONE) rank += Rank.CONSTRAINT
    }
  }
  const lead = (parameters[0] - fork - Fork.PIECES) / Piece.SIZE
  const isParam = words[parameters[0] + Piece.KIND] === PieceKind.PARAM
  const bare = parameters.length === 1 && lead === 1 && rank === Rank.CHARACTER
  const paramKind = bare ? Kind.PLAIN : parameters.length === 1 ? Kind.SINGLE : Kind.MIXED
  words[fork + Node.KIND] = isParam ? paramKind : bare ? Kind.REST : Kind.MIXED_REST
  words[fork + Fork.LEAD] = lead
  words[fork + Fork.RANK] = isParam ? rank + Rank.PARAM : rank
}
