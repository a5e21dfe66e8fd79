/**
 * Forks: the nodes that capture values.
 *
 * A node lists its forks in the order of precedence, which segments.ts defines. So a walker that tries
 * the text child, and then this list, meets the best route first.
 */
import { Char } from '../base/chars.ts'
import { Address, Fork, Kind, Node, Piece, PieceKind } from '../base/layout.ts'
import type { Arena } from './arena.ts'
import { compareForks } from './read.ts'
import { type Segment, type Standing, standingOf } from './segments.ts'

/** A fork's rank packs the measures after its leading text into one word. */
const enum Rank {
  REGEX = 1,
  CHARACTER = 192,
  PARAM = 1 << 24,
}

const PLAIN: Standing = [1, 1, 1, 0]
const PLAIN_PIECES = [PieceKind.TEXT, Char.SLASH, PieceKind.PARAM, Address.NONE]

/** A fork by its node and pieces, and the last of each node, lead and rank. A node may have thousands. */
export type KnownForks = Map<string, number>

/** The node's fork with these pieces, which is added if need be. */
export function reachFork(
  arena: Arena,
  node: number,
  segment: Segment,
  pieces: number[],
  known: KnownForks,
): number {
  if (`${pieces}` === `${PLAIN_PIECES}`) return reachPlainFork(arena, node)
  const key = `${node} ${pieces}`
  const fork = known.get(key) ?? addFork(arena, node, pieces, standingOf(segment), known)
  known.set(key, fork)
  return fork
}

/** The fork of a parameter that fills its segment. These are most forks, and are not worth a key each. */
export function reachPlainFork(arena: Arena, node: number): number {
  const { words } = arena
  let fork = words[node + Node.FORKS]
  while (fork !== Address.NONE && words[fork + Node.KIND] !== Kind.PLAIN)
    fork = words[fork + Fork.NEXT]
  return fork || addFork(arena, node, PLAIN_PIECES, PLAIN)
}

function addFork(
  arena: Arena,
  node: number,
  pieces: number[],
  standing: Standing,
  known?: KnownForks,
): number {
  const fork = arena.allocate(Fork.PIECES + pieces.length)
  const { words } = arena
  words.set(pieces, fork + Fork.PIECES)
  words[fork + Fork.PIECE_COUNT] = pieces.length / Piece.SIZE
  classify(words, fork, pieces, standing)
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

function classify(
  words: Int32Array,
  fork: number,
  pieces: number[],
  [, isParam, text, regexes]: Standing,
): void {
  const isValue = pieces
    .filter((_, at) => at % Piece.SIZE === Piece.KIND)
    .map((kind) => kind !== PieceKind.TEXT)
  const lead = isValue.indexOf(true)
  const isSingle = lead === isValue.lastIndexOf(true)
  const isBare = isSingle && lead === 1 && text === 1 && regexes === 0
  const paramKind = isBare ? Kind.PLAIN : isSingle ? Kind.SINGLE : Kind.MIXED
  words[fork + Node.KIND] = isParam ? paramKind : isBare ? Kind.REST : Kind.MIXED_REST
  words[fork + Fork.LEAD] = lead
  words[fork + Fork.RANK] = isParam * Rank.PARAM + text * Rank.CHARACTER + regexes * Rank.REGEX
}
