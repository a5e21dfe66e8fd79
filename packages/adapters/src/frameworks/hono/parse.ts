/**
 * Reads Hono's pattern syntax. A pattern has one form, and one more for each optional parameter.
 *
 *   /a/:id{\d+}/:tab?   [text a, param id]   [text a, param id, param tab]
 *   /a/*                [text a], and a tail of segments
 *   /a*                 [text a], and a tail of text
 */
import { PatternError } from '@trieway/core'
import { tokensOf } from '../regex-source.ts'
import { type Regex, readRegex } from './regex.ts'

export interface Text {
  readonly kind: 'text'
  readonly text: string
  /** Its place in the pattern. */
  readonly index: number
}

export interface Param {
  readonly kind: 'param'
  /** A `*` has none. */
  readonly name?: string
  readonly regex?: Regex
  readonly index: number
}

export type Segment = Text | Param

export interface Form {
  readonly segments: readonly Segment[]
  /** What a final `*` lets follow: any further segments, or any text at all. */
  readonly tail: 'none' | 'segments' | 'text'
}

/** A segment, and whether a `?` ends it. A name is still spelt with that `?`. */
interface Written {
  readonly segment: Segment
  readonly marked: boolean
  readonly end: number
}

export function refuse(pattern: string, index: number, reason: string): never {
  throw new PatternError('SYNTAX', reason, pattern, index)
}

/** Shortest first. */
export function formsOf(pattern: string): Form[] {
  const written: Written[] = []
  for (let at = pattern[0] === '/' ? 1 : 0; at <= pattern.length; ) {
    const next = readSegment(pattern, at)
    written.push(next)
    at = next.end + 1
  }
  const required = written.findLastIndex(({ marked }) => !marked) + 1
  checkMarks(pattern, written.slice(0, required))
  const segments = written.map(({ segment }, at) => (at < required ? segment : unmark(segment)))
  const forms: Form[] = []
  for (let length = required; length <= segments.length; length++) {
    forms.push(formOf(pattern, segments.slice(0, length)))
  }
  return forms
}

function readSegment(pattern: string, index: number): Written {
  const slash = pattern.indexOf('/', index)
  const end = slash < 0 ? pattern.length : slash
  const text = pattern.slice(index, end)
  if (text === '*') return { segment: { kind: 'param', index }, marked: false, end }
  if (text[0] !== ':' || text === ':') {
    return { segment: { kind: 'text', text, index }, marked: false, end }
  }
  const brace = text.search(/[{}]/)
  if (brace >= 0) return readConstrained(pattern, index, index + brace)
  const marked = text.length > 2 && text.endsWith('?')
  return { segment: { kind: 'param', name: text.slice(1), index }, marked, end }
}

function readConstrained(pattern: string, index: number, open: number): Written {
  const name = pattern.slice(index + 1, open)
  const close = closingBrace(pattern, open)
  if (name === '' || close <= open + 1) {
    refuse(pattern, open, 'Write a parameter with a regex as ":name{regex}".')
  }
  const marked = pattern[close + 1] === '?'
  const end = close + (marked ? 2 : 1)
  if (end < pattern.length && pattern[end] !== '/') {
    refuse(pattern, end, 'A parameter fills its segment. Move this text into the regex.')
  }
  try {
    const regex = readRegex(pattern.slice(open + 1, close))
    return { segment: { kind: 'param', name, regex, index }, marked, end }
  } catch (error) {
    return refuse(pattern, open + 1, `${(error as Error).message}.`)
  }
}

/** -1 if there is none. */
function closingBrace(pattern: string, open: number): number {
  let at = open
  let depth = 0
  for (const token of tokensOf(pattern.slice(open))) {
    if (token === '{') depth++
    if (token === '}' && --depth <= 0) return at
    at += token.length
  }
  return -1
}

/**
 * Only the last parameters can be optional. Elsewhere Hono takes the `?` of `:name?` for part of the
 * name, and so do we. What is refused here, it routes to paths that the pattern does not spell.
 */
function checkMarks(pattern: string, required: Written[]): void {
  const hasOptional = pattern.endsWith('?') && pattern.includes(':')
  for (const { segment, marked, end } of required) {
    if (marked && (hasOptional || (segment.kind === 'param' && segment.regex))) {
      const reason = 'Only the last parameters can be optional. Add a route for each form.'
      refuse(pattern, end - 1, reason)
    }
    if (!hasOptional) continue
    if (end === pattern.length) {
      refuse(pattern, end - 1, 'Only a parameter can be optional. Add a route for each form.')
    }
    if (end === segment.index) {
      refuse(pattern, end, 'An empty segment cannot precede an optional parameter. Remove it.')
    }
  }
}

function unmark(segment: Segment): Segment {
  if (segment.kind === 'text' || segment.regex) return segment
  return { ...segment, name: segment.name?.slice(0, -1) }
}

function formOf(pattern: string, given: Segment[]): Form {
  const form = withTail(given)
  for (const segment of form.segments) {
    const endsPath = form.tail === 'none' && segment === form.segments.at(-1)
    const regex = segment.kind === 'param' ? segment.regex : undefined
    if (regex?.seesPrevious || (regex?.seesNext && !endsPath)) {
      const reason =
        "Hono's routers disagree on whether this lookaround sees beyond its parameter. " +
        'Spell the other segments in the pattern, or check in the handler.'
      refuse(pattern, segment.index, reason)
    }
    if (segment.kind !== 'text' || !segment.text.includes('*')) continue
    const reason =
      'Hono\'s routers disagree on a "*" that shares its segment and does not end the pattern. ' +
      'Write a parameter with a regex, such as ":file{.+\\.js}".'
    refuse(pattern, segment.index + segment.text.indexOf('*'), reason)
  }
  return form
}

function withTail(segments: Segment[]): Form {
  const last = segments.at(-1) ?? { kind: 'text', text: '', index: 0 }
  const head = segments.slice(0, -1)
  if (last.kind === 'param') {
    return last.name === undefined
      ? { segments: head, tail: 'segments' }
      : { segments, tail: 'none' }
  }
  // Hono's default router reads a final "**" as one segment and whatever follows it.
  if (last.text === '**')
    return { segments: [...head, { kind: 'param', index: last.index }], tail: 'segments' }
  if (!last.text.endsWith('*')) return { segments: [...head, last], tail: 'none' }
  return { segments: [...head, { ...last, text: last.text.slice(0, -1) }], tail: 'text' }
}
