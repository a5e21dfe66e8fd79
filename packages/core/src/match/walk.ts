/**
 * The TypeScript walker: one pass over the raw target, with nothing allocated.
 *
 * At each node it tries text, then the forks in their order, and a dead end goes back to the last
 * choice it made. So the first route it reaches is the best one.
 *
 * It does not decode. It answers UNUSUAL wherever decoding or resolving could change its way: text
 * fails at an escape, a value looks like a dot segment, or a constraint would see an escape.
 * search.ts then answers. assembly/walk.ts is this same walk, 16 bytes at a time.
 */
import { ASCII_END, DOT, HASH, PERCENT, QUESTION, SLASH } from '../chars.ts'
import { foldAscii } from '../key.ts'
import { MAX_PARAMS, MAX_PATTERN_LENGTH } from '../limits.ts'
import { tiesWithNext } from '../tree/forks.ts'
import {
  ANSWERS,
  CHILD,
  ESCAPED,
  FORKS,
  KIND,
  LABEL,
  LEAF,
  LENGTH_BYTE,
  MASK_BYTE,
  MISS,
  NEXT_FORK,
  NONE,
  PLAIN,
  REST,
  ROOT,
  SHAPE,
  SLOTS,
  UNUSUAL,
} from '../tree/layout.ts'
import type { Tree } from '../tree/tree.ts'
import { fitFork, NO_FIT, type Subject } from './pieces.ts'
import { spans } from './spans.ts'

/** The choices not yet tried: a fork, the position it starts at, and the next free span. */
const stack = new Int32Array((MAX_PATTERN_LENGTH + MAX_PARAMS) * 3)
const subject: Subject = { path: '', folded: '', paramLimit: 0 }

/** The target starts with a slash. Its path ends at `end`, or at a `?` or `#` before that. */
export function walk(tree: Tree, url: string, end: number, column: number): number {
  const { words, bytes } = tree.arena
  const { caseSensitive, maxParamLength } = tree.settings
  let node = words[tree.header + ROOT]
  let at = 0
  let known = 0 // label bytes that choosing the node has already compared
  let span = 0
  let depth = 0
  let escaped = 0

  while (node !== NONE) {
    const shape = words[node + SHAPE]
    const label = (node + LABEL) * 4 - at
    const labelEnd = at + ((shape >> (LENGTH_BYTE * 8)) & 0xff)
    let fork = NONE
    let char = 0
    for (at += known; at < labelEnd; at++) {
      char = at < end ? url.charCodeAt(at) : QUESTION
      const wanted = bytes[label + at]
      if (char !== wanted && (caseSensitive || foldAscii(char) !== wanted)) break
    }

    if (at < labelEnd) {
      if (char === PERCENT || char >= ASCII_END) return UNUSUAL
    } else {
      fork = words[node + FORKS]
      char = at < end ? url.charCodeAt(at) : QUESTION
      if (char === QUESTION || char === HASH) {
        const leaf = words[node + LEAF]
        const answer = leaf === NONE ? MISS : words[leaf + ANSWERS + column]
        if (answer !== MISS) return answer | escaped
      } else {
        if (!caseSensitive) char = foldAscii(char)
        // A shift reads only the low bits of its count, which is where the shape keeps it.
        const mask = (shape >> (MASK_BYTE * 8)) & 0xff
        const child = words[node + SLOTS + ((char >> shape) & mask)]
        if (child !== NONE && bytes[(child + LABEL) * 4] === char) {
          if (fork !== NONE) depth = push(depth, fork, at, span)
          node = child
          known = 1
          continue
        }
        if ((char === PERCENT || char >= ASCII_END) && (mask | child) !== 0) return UNUSUAL
      }
    }

    for (known = 0; ; fork = words[fork + NEXT_FORK]) {
      if (fork === NONE) {
        if (depth === 0) return MISS
        span = stack[--depth]
        at = stack[--depth]
        fork = stack[--depth]
      }
      const kind = words[fork + KIND]
      let to = at
      let odd = 0
      if (kind < REST) {
        for (; to < end; to++) {
          char = url.charCodeAt(to)
          if (char > QUESTION) continue
          if (char === SLASH || char === QUESTION || char === HASH) break
          if (char === PERCENT) odd = ESCAPED
        }
        if (to === at) continue
        if (to - at > maxParamLength) return UNUSUAL
        if (to - at <= 2 && url.charCodeAt(at) === DOT) return UNUSUAL
      } else {
        // The text before a wildcard can hold the start of a dot segment, so look back as well.
        let previous = 0
        for (to = Math.max(at - 3, 0); to < end; to++) {
          char = url.charCodeAt(to)
          if (char === QUESTION || char === HASH) break
          if (char === PERCENT) odd = ESCAPED
          if (previous === SLASH && (char === DOT || char === SLASH)) return UNUSUAL
          previous = char
        }
      }

      let nextSpan = span + 2
      if (kind === PLAIN || kind === REST) {
        spans[span] = at
        spans[span + 1] = to
        escaped |= odd
      } else {
        if (odd !== 0 || !isAscii(url, at, to)) return UNUSUAL
        nextSpan = fitRaw(tree, fork, url, at, to, span)
        if (nextSpan === NO_FIT) continue
      }

      const next = words[fork + NEXT_FORK]
      if (next !== NONE) {
        if (tiesWithNext(words, fork) && rivalFits(tree, fork, url, at, to)) return UNUSUAL
        depth = push(depth, next, at, span)
      }
      node = words[fork + CHILD]
      at = to
      span = nextSpan
      break
    }
  }
  return MISS
}

function push(depth: number, fork: number, at: number, span: number): number {
  stack[depth] = fork
  stack[depth + 1] = at
  stack[depth + 2] = span
  return depth + 3
}

function isAscii(url: string, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (url.charCodeAt(at) >= ASCII_END) return false
  return true
}

/** ASCII with no escapes is its own key. */
function fitRaw(
  tree: Tree,
  fork: number,
  url: string,
  at: number,
  to: number,
  span: number,
): number {
  subject.path = subject.folded = url
  subject.paramLimit = tree.settings.maxParamLength
  return fitFork(tree, fork, subject, at, to, span)
}

/** Whether a later fork of the same rank may fit too. Its spans go where nothing reads them. */
function rivalFits(tree: Tree, fork: number, url: string, at: number, to: number): boolean {
  const { words } = tree.arena
  if (words[fork + KIND] === PLAIN || words[fork + KIND] === REST) return true
  for (let rival = fork; tiesWithNext(words, rival); ) {
    rival = words[rival + NEXT_FORK]
    if (fitRaw(tree, rival, url, at, to, MAX_PARAMS * 2) !== NO_FIT) return true
  }
  return false
}
