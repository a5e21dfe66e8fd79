/** The walkers read a target undecoded. These tell whether decoding could change what they found. */
import { Char } from '../base/chars.ts'
import { mayBeText, type ReadonlyTree } from '../tree/read.ts'
import { Escape, escapedLength, escapedPoint } from '../url/escapes.ts'
import { endOfPath } from '../url/target.ts'
import { MAY_CHANGE } from '../walk/quick-search.ts'

/** Whether the path's escapes are valid, and decoding them could not make text or a dot segment. */
export function escapesAreData(tree: ReadonlyTree, url: string, end: number): boolean {
  if (mayBeText(tree, Char.ASCII_END) && /^[^?#]*?[\x80-\uffff]/.test(url)) return false
  for (let at = url.indexOf('%'); at >= 0 && at < end; ) {
    const point = escapedPoint(url, at)
    if (point === Escape.BAD || mayBeText(tree, point)) return false
    at = url.indexOf('%', at + escapedLength(point))
  }
  return true
}

/** A walk stops at a miss, so it has not seen whether reading the path in full would undo it. */
export function missStands(tree: ReadonlyTree, url: string): boolean {
  if (!MAY_CHANGE.test(url)) return true
  const mayLoseSegments = /^[^?#]*?\/[./]/.test(url)
  return !mayLoseSegments && escapesAreData(tree, url, endOfPath(url))
}
