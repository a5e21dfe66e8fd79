/**
 * The one reader of find-my-way's path syntax. A dynamic part runs from a colon to the end of its
 * segment, however many parameters that holds.
 *
 *   /map/v:zoom/:lat-:lng/*   texts ["/map/v", "/", "/", ""] around [:zoom, :lat-:lng, *]
 */
import assert from 'node:assert'
import isSafeRegex from 'safe-regex2'
import type { Rules } from './rules.ts'
import { type Piece, type Splitter, splitterOf } from './splitter.ts'

export interface DynamicPart {
  /** As it was written. */
  readonly label: string
  /** As `pattern` has it: without names, and with its regexes left empty. */
  readonly outline: string
  readonly names: readonly string[]
  /** Unless the dynamic part is one plain parameter, or the wildcard. */
  readonly splitter?: Splitter
}

/** Laid out like a template literal: there is one more text than there are dynamic parts. */
export interface PathShape {
  readonly texts: readonly string[]
  /** The texts again, in lower case if case is ignored. The engine folds in a way of its own. */
  readonly folded: readonly string[]
  readonly dynamicParts: readonly DynamicPart[]
  /** Two routes with one pattern and the same constraints are refused as duplicates. */
  readonly pattern: string
}

export const WILDCARD: DynamicPart = { label: '*', outline: '*', names: ['*'] }

const TEXT = /(?:[^:*]|::)*/y
const NAME = /:[^(./-]*/y
const TEXT_IN_HOLE = /(?:[^:/]|::)*/y
const OPTIONAL = /(\/:[^/()?]*)\?/

/** A path whose last segment is optional stands for two. */
export function formsOf(path: string): string[] {
  const found = OPTIONAL.exec(path)
  if (!found) return [path]
  const before = path.slice(0, found.index)
  const after = path.slice(found.index + found[0].length)
  assert(/^\/?$/.test(after), 'Optional Parameter needs to be the last parameter of the path')
  return [before + found[1] + after, before + after || '/']
}

export function readShape(path: string, rules: Rules): PathShape {
  const texts: string[] = []
  const dynamicParts: DynamicPart[] = []
  let pattern = ''
  for (let at = 0; ; ) {
    const written = take(TEXT, path, at)
    texts.push(written.replaceAll('::', ':'))
    pattern += written
    at += written.length
    if (at === path.length) break
    if (path[at] === '*' && at < path.length - 1) {
      throw new Error('Wildcard must be the last character in the route')
    }
    const dynamicPart = path[at] === '*' ? WILDCARD : readDynamicPart(path, at, rules)
    dynamicParts.push(dynamicPart)
    pattern += dynamicPart.outline
    at += dynamicPart.label.length
  }
  const fold = (text: string): string => (rules.caseSensitive ? text : text.toLowerCase())
  return {
    texts,
    folded: texts.map(fold),
    dynamicParts,
    pattern: pattern === '*' ? '/*' : fold(pattern),
  }
}

function readDynamicPart(path: string, from: number, rules: Rules): DynamicPart {
  const names: string[] = []
  const pieces: Piece[] = []
  let outline = ':'
  let at = from
  while (path[at] === ':') {
    const name = take(NAME, path, at)
    at += name.length
    const regex = path[at] === '(' ? readRegex(path, at, rules) : ''
    at += regex.length
    const written = take(TEXT_IN_HOLE, path, at)
    at += written.length
    // In find-my-way, a percent sign here matches only one that was encoded twice.
    const text = written.replaceAll('::', ':').replaceAll('%', '%25')
    names.push(name.slice(1))
    pieces.push({ regex, text })
    outline += `()${text}`
  }
  const label = path.slice(from, at)
  if (outline === ':()' && !pieces[0].regex) return { label, outline: ':', names }
  return { label, outline, names, splitter: splitterOf(pieces, rules.maxParamLength) }
}

/** With its parentheses. Those in a character class count, unless they are escaped. */
function readRegex(path: string, from: number, rules: Rules): string {
  let depth = 0
  for (let at = from; at < path.length; at++) {
    if (path[at] === '\\') at++
    else if (path[at] === '(') depth++
    else if (path[at] === ')' && --depth === 0) {
      const regex = path.slice(from, at + 1)
      const allowed = rules.allowUnsafeRegex || isSafeRegex(new RegExp(regex))
      assert(allowed, `The regex '${regex}' is not safe!`)
      return regex
    }
  }
  throw new TypeError(`Invalid regexp expression in "${path}"`)
}

function take(sticky: RegExp, path: string, at: number): string {
  sticky.lastIndex = at
  return (sticky.exec(path) as RegExpExecArray)[0]
}

/** What a dynamic part matches. The names of its parameters are no part of that. */
export function idOf(dynamicPart: DynamicPart): string {
  return dynamicPart.splitter?.regex.source ?? dynamicPart.outline
}

/** Equal for two shapes that match alike up to the dynamic part at `index`, or to their end. */
export function keyOf(
  { folded, dynamicParts }: PathShape,
  index: number = dynamicParts.length,
): string {
  return JSON.stringify([folded.slice(0, index + 1), dynamicParts.slice(0, index).map(idOf)])
}

/** A raw `?` or `#` ends a path, and to find-my-way an escaped one is never text. */
export function isReachable(text: string): boolean {
  return !/[?#]/.test(text)
}
