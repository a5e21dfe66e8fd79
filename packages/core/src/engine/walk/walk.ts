/**
 * The TypeScript walker: one pass over the raw target, with nothing allocated.
 *
 * At each node it tries text, then the forks in their order, and a dead end goes back to the last
 * choice it made. So the first route it reaches is the best one.
 *
 * It does not decode. It flags an answer whose values have escapes, and says UNUSUAL where a value
 * may be a dot segment or a constraint would see an escape. search.ts then answers.
 * assembly/walk.ts is this same walk, 16 bytes at a time.
 */
import { Char } from '../base/chars.ts'
import { Address, Answer, Fork, Kind, Leaf, Node, Span, Text } from '../base/layout.ts'
import { MAX_PATTERN_LENGTH } from '../base/limits.ts'
import { childAt, Reading, sharedLength } from '../tree/child.ts'
import type { ReadonlyTree } from '../tree/read.ts'
import { tiesWithNext } from '../tree/read.ts'
import { spans } from '../tree/spans.ts'
import { fitFork, NO_FIT, type Subject } from './pieces.ts'

/** The choices not yet tried: a fork, the position it starts at, and the next free span. */
const stack = new Int32Array(MAX_PATTERN_LENGTH * 3)
const subject: Subject = { path: '', folded: '', paramLimit: 0 }

/**
 * The target starts with a slash. Its path ends at `end`, or at a `?` or `#` before that.
 * Given `visit`, the walk calls it for each node that has a leaf, best first, and ends in a MISS.
 */
export function walk(
  tree: ReadonlyTree,
  url: string,
  end: number,
  column: number,
  visit?: (node: number) => void,
): number {
  const { words } = tree.arena
  const reading = tree.settings.caseSensitive ? Reading.RAW : Reading.RAW_IN_ANY_CASE
  let node: number = Address.ROOT
  let at = 0
  let span = 0
  let depth = 0
  let escaped = 0

  for (;;) {
    let char = at < end ? url.charCodeAt(at) : Char.QUESTION
    let fork = char === Char.SLASH ? words[node + Node.FORKS] : Address.NONE
    if (char === Char.QUESTION || char === Char.HASH) {
      const leaf = words[node + Node.LEAF]
      if (leaf !== Address.NONE) {
        const answer = words[leaf + Leaf.ANSWERS + column]
        spans[Span.COUNT] = span >> 1
        if (visit !== undefined) visit(node)
        else if (answer !== Answer.MISS) return answer | escaped
      }
    } else if (words[node + Node.SLOTS] !== Address.NONE) {
      const child = childAt(tree.arena, node, url, at, end, reading)
      if (child !== Address.NONE && sharedLength === words[child + Text.LENGTH]) {
        if (fork !== Address.NONE) depth = push(depth, fork, at, span)
        node = child
        at += sharedLength
        continue
      }
    }

    for (; ; fork = words[fork + Fork.NEXT]) {
      if (fork === Address.NONE) {
        if (depth === 0) return Answer.MISS
        span = stack[--depth]
        at = stack[--depth]
        fork = stack[--depth]
      }
      const kind = words[fork + Node.KIND]
      let to = at + 1
      let seen = 0
      for (; to < end; to++) {
        char = url.charCodeAt(to)
        seen |= char
        // No range test first: digits and letters would mispredict it, at a cost of 12%.
        if (char === Char.QUESTION || char === Char.HASH) break
        if (char === Char.SLASH && kind < Kind.REST) break
        if (char === Char.PERCENT) seen |= Char.ASCII_END
        else if (kind >= Kind.REST && (char === Char.DOT || char === Char.SLASH)) {
          if (url.charCodeAt(to - 1) === Char.SLASH) return Answer.UNUSUAL
        }
      }
      if (kind < Kind.REST) {
        const length = to - at - 1
        if (length === 0) {
          // An empty segment may be a run of slashes that is to count as one.
          if (tree.settings.allowEmptyParams) return Answer.UNUSUAL
          continue
        }
        if (length > tree.settings.maxParamLength) return Answer.UNUSUAL
        if (length <= 2 && url.charCodeAt(at + 1) === Char.DOT) return Answer.UNUSUAL
      }

      let nextSpan = span + 2
      if (kind === Kind.PLAIN || kind === Kind.REST) {
        spans[span] = at + 1
        spans[span + 1] = to
        if (seen >= Char.ASCII_END) escaped = Answer.ESCAPED
      } else {
        if (seen >= Char.ASCII_END) return Answer.UNUSUAL
        nextSpan = fitRaw(tree, fork, url, at, to, span)
        if (nextSpan === NO_FIT) continue
      }

      const next = words[fork + Fork.NEXT]
      if (next !== Address.NONE) {
        if (rivalMayFit(tree, fork, url, at, to)) return Answer.UNUSUAL
        depth = push(depth, next, at, span)
      }
      node = fork
      at = to
      span = nextSpan
      break
    }
  }
}

function push(depth: number, fork: number, at: number, span: number): number {
  stack[depth] = fork
  stack[depth + 1] = at
  stack[depth + 2] = span
  return depth + 3
}

/** ASCII with no escapes is its own key. */
function fitRaw(
  tree: ReadonlyTree,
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

/** Whether a fork that ties with this one fits too, or would need decoding to tell. */
function rivalMayFit(
  tree: ReadonlyTree,
  fork: number,
  url: string,
  at: number,
  to: number,
): boolean {
  const { words } = tree.arena
  const kind = words[fork + Node.KIND]
  for (let rival = fork; tiesWithNext(words, rival); ) {
    if (kind === Kind.PLAIN || kind === Kind.REST) return true
    rival = words[rival + Fork.NEXT]
    if (fitRaw(tree, rival, url, at, to, Span.SPARE) !== NO_FIT) return true
  }
  return false
}
