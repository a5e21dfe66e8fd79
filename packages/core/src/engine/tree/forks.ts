/**
 * Forks: the nodes that capture values.
 *
 * A node lists its forks in the order of precedence, which segments.ts defines. So a walker that tries
 * the text child, and then this list, meets the best route first.
 */
import { Address, Fork, Kind, Node, Piece, PieceKind, Rank } from '../base/layout.ts'
import type { Arena } from './arena.ts'
import { compareForks, forksOf } from './read.ts'
import { type Segment, type Standing, standingOf } from './segments.ts'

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
  const { words } = arena
  const standing = standingOf(segment)
  // A bare `/:a` or `/*a` may have come from assembly/add.ts, and is found by its kind.
  const kind = kindOf(pieces, standing)
  if (kind === Kind.PLAIN || kind === Kind.REST) {
    const fork = forksOf(words, node).find((other) => words[other + Node.KIND] === kind)
    return fork ?? addFork(arena, node, pieces, standing)
  }
  const key = `${node} ${pieces}`
  const fork = known.get(key) ?? addFork(arena, node, pieces, standing, known)
  known.set(key, fork)
  return fork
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
  const [, isParam, text, regexes] = standing
  words[fork + Node.KIND] = kindOf(pieces, standing)
  words[fork + Fork.LEAD] = valuesOf(pieces).indexOf(true)
  words[fork + Fork.RANK] = isParam * Rank.PARAM + text * Rank.CHARACTER + regexes * Rank.REGEX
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

/** For each piece, whether it takes a value. */
function valuesOf(pieces: number[]): boolean[] {
  return pieces
    .filter((_, at) => at % Piece.SIZE === Piece.KIND)
    .map((kind) => kind !== PieceKind.TEXT)
}

function kindOf(pieces: number[], [, isParam, text, regexes]: Standing): Kind {
  const isValue = valuesOf(pieces)
  const lead = isValue.indexOf(true)
  const isSingle = lead === isValue.lastIndexOf(true)
  const isBare = isSingle && lead === 1 && text === 1 && regexes === 0
  if (!isParam) return isBare ? Kind.REST : Kind.MIXED_REST
  return isBare ? Kind.PLAIN : isSingle ? Kind.SINGLE : Kind.MIXED
}
