/**
 * A segment such as `:name.:ext` is one constrained parameter to the engine, which decides whether
 * it fits. Its values are then cut out here, since find-my-way cuts them as a backtracking regex
 * does, and not as our patterns do.
 */

import { countsUnits } from '../regex-source.ts'

/** Outside a class and before no quantifier, a character of two units reads alike either way. */
const WHOLE_PAIR = /(\[(?:\\.|[^\]\\])*\])|[\u{10000}-\u{10ffff}](?![?*+{])/gu

/** A parameter, and the text that follows it. */
export interface Piece {
  /** With its parentheses, or empty for a plain parameter. */
  readonly regex: string
  readonly text: string
}

export interface Splitter {
  readonly regex: RegExp
  /** The same without its anchors, for the engine. */
  readonly source: string
  /** The number of the group that holds each parameter. */
  readonly groups: readonly number[]
  /** A longer segment must have a value that is over the limit. */
  readonly maxLength: number
  /** The text after the last parameter. */
  readonly ending: string
  /** Whether the route's own regexes may take half of an emoji, which the engine never does. */
  readonly countsUnits: boolean
}

export function splitterOf(pieces: readonly Piece[], maxParamLength: number): Splitter {
  const groups: number[] = []
  let source = ''
  let maxLength = 0
  for (const [index, { regex, text }] of pieces.entries()) {
    groups.push(countGroups(source) + 1)
    source += (regex ? groupOf(regex) : plainAfter(pieces[index - 1])) + escapeText(text)
    maxLength += maxParamLength + text.length
  }
  const ending = pieces[pieces.length - 1].text
  const own = pieces.map(({ regex }) => regex.replace(WHOLE_PAIR, '$1')).join('')
  const regex = new RegExp(`^${source}$`)
  return { regex, source, groups, maxLength, ending, countsUnits: countsUnits(own) }
}

function groupOf(regex: string): string {
  const inner = regex.slice(1, -1).replace(/^\^|(?<!\\)\$$/g, '')
  return inner[0] === '?' ? `((${inner}))` : `(${inner})`
}

/** Between plain parameters, the later may be their separator, but may not otherwise contain it. */
function plainAfter(previous: Piece | undefined): string {
  if (!previous || previous.regex) return '(.*?)'
  const separator = escapeText(previous.text)
  // With no lookahead, the engine can make an automaton of it.
  const other =
    previous.text.length === 1 ? `[^${separator}\\n\\r\\u2028\\u2029]` : `(?:(?!${separator}).)`
  return `(${separator}|${other}*)`
}

function countGroups(source: string): number {
  return (new RegExp(`|${source}`).exec('') as RegExpExecArray).length - 1
}

function escapeText(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
}

/** The values of a segment, or `undefined` if it has none. The regex never sees an overlong one. */
export function split({ regex, groups, maxLength }: Splitter, text: string): string[] | undefined {
  const found = text.length > maxLength ? null : regex.exec(text)
  return found ? groups.map((group) => found[group]) : undefined
}
