/** Turns a route's RegExp or function, and the prefix that it lies under, into one function. */
import { pathOfKey } from '../key.ts'
import type { Fail } from '../pattern/error.ts'
import { fail } from '../pattern/parse.ts'
import { compileCheck, toRegex } from '../regex/check.ts'
import { passes } from '../regex/run.ts'
import type { Settings } from '../settings.ts'
import type { Matcher, Params, Route } from '../types.ts'
import { refusePromise } from './constraints.ts'
import { compilePrefix } from './heads.ts'
import { type Plan, planRoute } from './plan.ts'

/** Takes a path as a key. See key.ts. */
export type ReadPath = (path: string, request: unknown) => Params | undefined

const REGEX_TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?<?[=!:]?)?/gs

/** How a matcher is shown in its route's pattern. */
export function labelOf(matcher: Matcher): string {
  return `<${typeof matcher === 'function' ? matcher.name || 'function' : matcher}>`
}

/** The part of a route's pattern that is in our syntax. */
export function withoutLabel({ pattern, matcher }: Route<unknown>): string {
  return matcher ? pattern.slice(0, -labelOf(matcher).length) : pattern
}

export function compileMatcher(route: Route<unknown>, settings: Settings): ReadPath {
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
  return prefix ? underPrefix(read, planRoute(prefix, settings, where), settings) : read
}

function capturer(given: RegExp, settings: Settings, refuse: Fail): Exclude<Matcher, RegExp> {
  // The automaton turns a miss away in linear time. Only the runtime's engine can capture.
  const gate = settings.allowUnsafeRegex ? undefined : compileCheck([given], false, refuse)
  const { source, flags } = toRegex(given, refuse)
  const whole = new RegExp(`^(?:${source})$`, flags)
  if (source.includes('(?<__proto__>')) {
    refuse('RESERVED_NAME', '"__proto__" cannot be a key of params. Rename it.')
  }
  const groups = (source.match(REGEX_TOKEN) ?? []).filter((open) => open === '(' || open === '(?<')

  return (path) => {
    const found = (!gate || passes(gate, path)) && whole.exec(path)
    if (!found) return undefined
    const numbered = found.slice(1).filter((_, index) => groups[index] === '(')
    const params: Params = {}
    for (const [name, value] of Object.entries<unknown>({ ...numbered, ...found.groups })) {
      if (typeof value === 'string') params[name] = value.replace(/%2[F5]/g, decodeURIComponent)
    }
    return params
  }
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
