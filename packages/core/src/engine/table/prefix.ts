/** Reads a prefix, joins it to patterns, and compiles it for lookup/match-prefix.ts. */
import type { Settings } from '../base/settings.ts'
import type { Route } from '../base/types.ts'
import { matchPrefix, type Prefix } from '../lookup/match-prefix.ts'
import { depthOf } from '../pattern/forms.ts'
import { fail, namesOf, parsePattern } from '../pattern/parse.ts'
import type { Segment } from '../tree/segments.ts'
import { Tree } from '../tree/tree.ts'
import type { Plan } from './plan.ts'

/** Segments that are words, or parameters whose names do not come again. The parser has no fault to find. */
const SIMPLE = /^(?:\/[\w.-]{1,64}|\/:([a-z]\w{0,64})\b(?!.*:\1\b)){0,32}$/i

/** Checks a prefix, and drops its last slash. */
export function readPrefix(given: string): string {
  const prefix = typeof given === 'string' ? given.replace(/\/$/, '') : given
  if (typeof prefix === 'string' && SIMPLE.test(prefix)) return prefix
  const pattern = parsePattern(prefix)
  const wildcard = pattern.parameters.find((parameter) => parameter.kind === 'wildcard')
  if (wildcard) {
    const reason = 'A prefix covers all that lies under it, and has no wildcard. Remove this.'
    fail(pattern, 'SYNTAX', reason, wildcard.index)
  }
  return prefix
}

/** Under `/api`, `/` is `/api` itself and `*` is `/api/*`. */
export function joinPrefix(prefix: string, pattern: string): string {
  if (prefix === '') return pattern
  if (pattern === '/') return prefix
  return pattern[0] === '*' ? `${prefix}/${pattern}` : prefix + pattern
}

export function patternUnder(prefix: string, { pattern, matcher }: Route<unknown>): string {
  return matcher ? prefix + pattern : joinPrefix(prefix, pattern)
}

export function compilePrefix(
  { forms, checks }: Pick<Plan, 'forms' | 'checks'>,
  settings: Settings,
): Prefix {
  return forms.map((form) => {
    const tree = new Tree(settings)
    tree.reach(form, checks)
    const isEmpty = form.parameters.length === 0 && form.texts[0] === '/'
    const depth = isEmpty ? 0 : depthOf(form)
    return { tree, depth, names: { names: namesOf(form.parameters) } }
  })
}

/** Gives a test of whether the engine would match a segment with a part of a path, which is a key. */
export function compileSegment(segment: Segment, settings: Settings): (key: string) => boolean {
  const [form] = compilePrefix({ forms: [segment], checks: segment.checks }, settings)
  return (key) => matchPrefix([{ ...form, depth: key.length }], key).length > 0
}
