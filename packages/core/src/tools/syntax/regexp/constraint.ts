/**
 * Rewrites a parameter's regex to stand inside a larger one. On its own it sees only the value, so
 * here it must not capture, or anchor itself to the ends of the path. Unless it is a wildcard's, it
 * must not take a slash or match nothing either.
 *
 *   ^(\d*)$   \d\d*
 */
import { Char } from '../../../engine/base/chars.ts'
import type { Fail } from '../../../engine/pattern/error.ts'
import type { Parameter } from '../../../engine/pattern/parse.ts'
import { alphabetOf } from '../../../engine/regex/alphabet.ts'
import { compileCheck, toRegex } from '../../../engine/regex/check.ts'
import { type Anchor, type Expression, parseRegex } from '../../../engine/regex/parse.ts'

export interface Constraint {
  /** Equal for constraints that the router takes to be the same. */
  id: string
  /** For a `RegExp` with the flag `u`. */
  source: string
}

const NOTHING: Expression = { kind: 'sequence', items: [] }
const NO_SLASH = '(?!\\/)'
const LAST_POINT = 0x10ffff

/** For a value that fills its segment. */
const ANCHORS: Record<Anchor, string> = {
  '^': '(?<=\\/)',
  $: '(?![^/])',
  '\\b': '\\b',
  '\\B': '\\B',
}

export function embedConstraint(
  { kind, regex = '' }: Parameter,
  fillsSegment: boolean,
  fail: Fail,
): Constraint {
  const { id } = compileCheck([regex], true, fail)
  const literal = toRegex(regex, fail)
  const parsed = parseRegex(literal, (source, flags) => new RegExp(source, flags), fail)
  if (typeof parsed === 'string') {
    fail('UNSAFE_REGEX', `${parsed} would see past its value in one RegExp. Rewrite the regex.`)
  }
  const expression = withoutEnds(parsed, true, true)
  if (!hasAnchor(expression)) {
    const source =
      kind === 'param' ? print(nonEmpty(expression)) : print(expression).replaceAll(NO_SLASH, '')
    return { id, source }
  }
  if (!fillsSegment || kind === 'wildcard') {
    const advice = 'Remove it, or give the parameter a segment of its own.'
    fail('SYNTAX', `In one RegExp, a "\\b" or an inner anchor would see past its value. ${advice}`)
  }
  return { id, source: `(?=[^/])${print(expression)}` }
}

function withoutEnds(expression: Expression, atStart: boolean, atEnd: boolean): Expression {
  if (expression.kind === 'anchor') {
    const holds = expression.anchor === '^' ? atStart : expression.anchor === '$' && atEnd
    return holds ? NOTHING : expression
  }
  if (expression.kind === 'atom' || expression.kind === 'repeat') return expression
  const { kind, items } = expression
  const isEnd = (at: number, end: number): boolean => kind === 'choice' || at === end
  return {
    kind,
    items: items.map((item, at) =>
      withoutEnds(item, atStart && isEnd(at, 0), atEnd && isEnd(at, items.length - 1)),
    ),
  }
}

function hasAnchor(expression: Expression): boolean {
  if (expression.kind === 'repeat') return hasAnchor(expression.item)
  return 'items' in expression ? expression.items.some(hasAnchor) : expression.kind === 'anchor'
}

function mayBeEmpty(expression: Expression): boolean {
  if (expression.kind === 'repeat') return expression.min === 0 || mayBeEmpty(expression.item)
  if (expression.kind === 'sequence') return expression.items.every(mayBeEmpty)
  return expression.kind === 'choice' && expression.items.some(mayBeEmpty)
}

/** Accepts the same values but the empty one. A choice with no items accepts none. */
function nonEmpty(expression: Expression): Expression {
  if (!mayBeEmpty(expression)) return expression
  if (expression.kind === 'repeat' && expression.max > 0) {
    const rest: Expression = { ...expression, min: 0, max: expression.max - 1 }
    return { kind: 'sequence', items: [nonEmpty(expression.item), rest] }
  }
  const items = 'items' in expression ? expression.items : []
  if (expression.kind === 'choice') return { kind: 'choice', items: items.map(nonEmpty) }
  const startingAt = (item: Expression, at: number): Expression => ({
    kind: 'sequence',
    items: [nonEmpty(item), ...items.slice(at + 1)],
  })
  return { kind: 'choice', items: items.map(startingAt) }
}

function print(expression: Expression): string {
  switch (expression.kind) {
    case 'atom':
      return printAtom(expression.atom)
    case 'anchor':
      return ANCHORS[expression.anchor]
    case 'sequence':
      return expression.items.map(print).join('')
    case 'choice': {
      const options = expression.items.map(print)
      return options.length > 1 ? `(?:${options.join('|')})` : (options[0] ?? '[]')
    }
    case 'repeat': {
      const { item, min, max } = expression
      const count = max < Infinity ? `{${min},${max}}` : (['*', '+'][min] ?? `{${min},}`)
      return (item.kind === 'atom' ? print(item) : `(?:${print(item)})`) + count
    }
  }
}

function printAtom(atom: RegExp): string {
  // A digit may come next, which would make "\0" an octal escape.
  const source = atom.unicode && atom.source !== '\\0' ? atom.source : classOf(atom)
  return atom.test('/') ? `(?:${NO_SLASH}${source})` : source
}

/** Lists the members of an atom that the flag `u` would refuse, such as `[\w-.]`. */
function classOf(atom: RegExp): string {
  const { columns, ascii, ranges } = alphabetOf([atom], () => {})
  const starts = ascii.map((column, point) => ({ point, column }))
  for (let at = 0; at < ranges.length; at += 2) {
    starts.push({ point: ranges[at], column: ranges[at + 1] })
  }
  const edges = starts.filter(({ column }, at) => column !== starts[at - 1]?.column)
  const members = edges.map(({ point, column }, at) => {
    const last = at + 1 < edges.length ? edges[at + 1].point - 1 : LAST_POINT
    return columns[column].atoms.has(atom) ? `${escapePoint(point)}-${escapePoint(last)}` : ''
  })
  return `[${members.join('')}]`
}

function escapePoint(point: number): string {
  const hex = point.toString(16)
  return point < Char.ASCII_END ? `\\x${hex.padStart(2, '0')}` : `\\u{${hex}}`
}
