/** Turns a route's RegExp or function, and the prefix that it lies under, into what a lookup runs. */

import type { Settings } from '../base/settings.ts'
import type { Matcher, Route } from '../base/types.ts'
import type { CompiledMatcher, CompiledRegExp } from '../lookup/matchers.ts'
import type { Fail } from '../pattern/error.ts'
import { fail } from '../pattern/parse.ts'
import { compileCheck, toRegex } from '../regex/check.ts'
import { type Expression, parseRegex } from '../regex/parse.ts'
import { stepsOf } from '../regex/steps.ts'
import { planRoute } from './plan.ts'
import { compilePrefix } from './prefix.ts'

/** How a matcher is shown in its route's pattern. */
export function labelOf(matcher: Matcher): string {
  return `<${typeof matcher === 'function' ? matcher.name || 'function' : matcher}>`
}

/** The part of a route's pattern that is in our syntax. */
export function withoutLabel({ pattern, matcher }: Route<unknown>): string {
  return matcher ? pattern.slice(0, -labelOf(matcher).length) : pattern
}

export function compileMatcher(
  route: Route<unknown>,
  settings: Settings,
  place: number,
): CompiledMatcher {
  const { pattern, where, matcher } = route
  const source = withoutLabel(route)
  const refuse: Fail = (code, reason) => fail({ source: pattern }, code, reason, source.length)
  const regExp = matcher instanceof RegExp ? compileRegExp(matcher, settings, refuse) : undefined
  if (!source) return { place, regExp, prefix: undefined, gate: regExp?.check }
  // Text that every path under the prefix starts with.
  const [lead] = /^(?:\/[\w-]{1,16}(?=\/))?(?:\/[\w-]{1,16})?/.exec(source) as RegExpExecArray
  const prefix = compilePrefix(planRoute(source, settings, where), settings)
  return {
    place,
    regExp,
    prefix,
    gate: compileCheck([new RegExp(`${lead}.*`, 'is')], false, refuse),
  }
}

function compileRegExp(given: RegExp, settings: Settings, refuse: Fail): CompiledRegExp {
  const regex = toRegex(given, refuse)
  let unnamed = 0
  // Escapes and classes, to pass over them, and the openings of groups.
  const tokens = regex.source.match(/\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?<[^=!][^>]*>|\?)?/gs)
  const names = (tokens ?? [])
    .filter((token) => /^\((?!\?$)/.test(token))
    .map((open) => (open === '(' ? String(unnamed++) : nameOfGroup(open)))
  if (names.includes('__proto__')) {
    refuse('RESERVED_NAME', '"__proto__" cannot be a key of params. Rename it.')
  }
  if (settings.allowUnsafeRegex)
    return { names, whole: new RegExp(`^(?:${regex.source})$`, regex.flags) }
  // The automaton refuses what has no linear match.
  const check = compileCheck([regex], false, refuse)
  return { names, check, steps: stepsOf(parseRegex(regex, RegExp, refuse) as Expression, true) }
}

/** A name may be written with escapes, which the runtime reads for us. */
function nameOfGroup(open: string): string {
  return Object.keys(new RegExp(`${open})`).exec('')?.groups as object)[0]
}
