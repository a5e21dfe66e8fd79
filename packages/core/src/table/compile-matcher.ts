/** Turns a route's RegExp or function, and the prefix that it lies under, into one function. */
import { pathOfKey } from '../key.ts'
import type { Fail } from '../pattern/error.ts'
import { fail } from '../pattern/parse.ts'
import { type Captures, compileCaptures } from '../regex/capture.ts'
import { type Check, compileCheck, toRegex } from '../regex/check.ts'
import { type Expression, parseRegex } from '../regex/parse.ts'
import { passes } from '../regex/run.ts'
import type { Settings } from '../settings.ts'
import type { Matcher, Params, Route } from '../types.ts'
import { refusePromise } from './constraints.ts'
import { compilePrefix } from './heads.ts'
import { type Plan, planRoute } from './plan.ts'

/** Takes a path as a key. See key.ts. */
type ReadPath = (path: string, request: unknown) => Params | undefined

export interface CompiledMatcher {
  read: ReadPath
  /** An automaton that accepts at least the paths that `read` does, where one is known. */
  gate: Check | undefined
}

/** How a matcher is shown in its route's pattern. */
export function labelOf(matcher: Matcher): string {
  return `<${typeof matcher === 'function' ? matcher.name || 'function' : matcher}>`
}

/** The part of a route's pattern that is in our syntax. */
export function withoutLabel({ pattern, matcher }: Route<unknown>): string {
  return matcher ? pattern.slice(0, -labelOf(matcher).length) : pattern
}

export function compileMatcher(route: Route<unknown>, settings: Settings): CompiledMatcher {
  const { pattern, where } = route
  const matcher = route.matcher as Matcher
  const prefix = withoutLabel(route)
  const refuse: Fail = (code, reason) => fail({ source: pattern }, code, reason, prefix.length)
  const match = typeof matcher === 'function' ? matcher : capturer(matcher, settings, refuse)

  const read: ReadPath = (path, request) => {
    const params = match(pathOfKey(path), request)
    refusePromise(params, `The route ${pattern}`)
    if (params && typeof params !== 'object') {
      throw new TypeError(`The route ${pattern} must return params or nothing, not ${params}.`)
    }
    return params || undefined
  }
  if (prefix) {
    // Text that every path under the prefix starts with.
    const [lead] = /^(?:\/[\w-]{1,16}(?=\/))?(?:\/[\w-]{1,16})?/.exec(prefix) as RegExpExecArray
    return {
      read: underPrefix(read, planRoute(prefix, settings, where), settings),
      gate: compileCheck([new RegExp(`${lead}.*`, 'is')], false, refuse),
    }
  }
  const isOpaque = typeof matcher === 'function' || settings.allowUnsafeRegex
  return { read, gate: isOpaque ? undefined : compileCheck([matcher], false, refuse) }
}

function capturer(given: RegExp, settings: Settings, refuse: Fail): Exclude<Matcher, RegExp> {
  const regex = toRegex(given, refuse)
  const capture = settings.allowUnsafeRegex ? nativeCaptures(regex) : linearCaptures(regex, refuse)
  let unnamed = 0
  // Escapes and classes, to pass over them, and the openings of groups.
  const tokens = regex.source.match(/\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?<[^=!][^>]*>|\?)?/gs)
  const names = (tokens ?? [])
    .filter((token) => /^\((?!\?$)/.test(token))
    .map((open) => (open === '(' ? String(unnamed++) : nameOfGroup(open)))
  if (names.includes('__proto__')) {
    refuse('RESERVED_NAME', '"__proto__" cannot be a key of params. Rename it.')
  }

  return (path) => {
    const values = capture(path)
    const params: Params = {}
    values?.forEach((value, group) => {
      if (value !== undefined) params[names[group]] = value.replace(/%2[F5]/g, decodeURIComponent)
    })
    return values && params
  }
}

/** A name may be written with escapes, which the runtime reads for us. */
function nameOfGroup(open: string): string {
  return Object.keys(new RegExp(`${open})`).exec('')?.groups as object)[0]
}

function nativeCaptures({ source, flags }: RegExp): (path: string) => Captures | undefined {
  const whole = new RegExp(`^(?:${source})$`, flags)
  return (path) => whole.exec(path)?.slice(1)
}

/** The automaton refuses what has no linear match, and is the quicker to turn a miss away. */
function linearCaptures(regex: RegExp, refuse: Fail): (path: string) => Captures | undefined {
  const gate = compileCheck([regex], false, refuse)
  const capture = compileCaptures(parseRegex(regex, RegExp, refuse) as Expression)
  return (path) => (passes(gate, path) ? capture(path) : undefined)
}

function underPrefix(read: ReadPath, plan: Plan, settings: Settings): ReadPath {
  const headsOf = compilePrefix(plan, settings)
  return (path, request) => {
    for (const { params, end } of headsOf(path)) {
      const rest = read(path.slice(end) || '/', request)
      if (rest) return { ...rest, ...params }
    }
    return undefined
  }
}
