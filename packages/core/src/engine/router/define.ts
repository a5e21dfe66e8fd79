/** Reads the arguments of `add` into routes. Options are copied, so later edits change nothing. */

import { checkKeys, type Settings } from '../base/settings.ts'
import type { Constraints, Matcher, Route, RouteOptions, Where } from '../base/types.ts'
import { hostOf, isConstraint } from '../lookup/constraints.ts'
import { readMethods } from '../lookup/methods.ts'
import { fail, type Parameter, parsePattern } from '../pattern/parse.ts'
import { labelOf, withoutLabel } from '../table/compile-matcher.ts'
import { planHost } from '../table/plan-host.ts'
import { joinPrefix } from '../table/prefix.ts'

export type Methods = string | readonly string[]

/** A route has a key for what it uses, and no others. */
export type Terms = Pick<Route<unknown>, 'pattern' | 'name' | 'where' | 'constraints' | 'matcher'>

export function defineRoutes<T>(
  methods: Methods,
  terms: Terms,
  value: T,
  settings: Settings,
): Route<T>[] {
  const { pattern, name, where, constraints, matcher } = terms
  const routes = readMethods(methods).map((method) => ({ method, pattern, name, value }))
  if (where || constraints || matcher) for (const route of routes) Object.assign(route, terms)
  if (where || constraints) checkNames(routes[0], settings)
  return routes
}

export function readTerms(prefix: string, path: string | Matcher, options?: RouteOptions): Terms {
  if (typeof path === 'string' && path[0] === '/' && options === undefined) {
    return { pattern: joinPrefix(prefix, path), name: undefined }
  }
  options ??= {}
  checkKeys(options, ['name', 'where', 'constraints'], 'route option')
  const { name } = options
  if (name !== undefined && typeof name !== 'string') {
    throw new TypeError(`A route's name is a string, not ${String(name)}.`)
  }
  const isMatcher = typeof path === 'function' || path instanceof RegExp
  // What is no pattern on its own must not become one by joining: `/api` and `users`.
  if (!isMatcher && (typeof path !== 'string' || path[0] !== '/')) parsePattern(path)
  const terms: Terms = isMatcher
    ? { pattern: prefix + labelOf(path), name, matcher: path }
    : { pattern: joinPrefix(prefix, path), name }
  const where = copy(options.where, 'where', readWhere)
  const constraints = copy(options.constraints, 'constraints', readConstraint)
  return { ...terms, ...(where && { where }), ...(constraints && { constraints }) }
}

function copy<V>(
  given: Readonly<Record<string, V>> | undefined,
  option: string,
  read: (name: string, value: V) => V,
): Record<string, V> | undefined {
  if (given === undefined) return undefined
  // A function, a RegExp or a Map has no entries, and the route would be left unguarded.
  if (Object.prototype.toString.call(given) !== '[object Object]') {
    throw new TypeError(`The option "${option}" is an object with a key for each condition.`)
  }
  const entries = Object.entries(given).map(([name, value]) => [name, read(name, value)])
  return entries.length > 0 ? Object.freeze(Object.fromEntries(entries)) : undefined
}

function readWhere(name: string, given: Where[string]): Where[string] {
  if (given instanceof RegExp) return given
  const isItem = (item: unknown): boolean => typeof item === 'string' || item instanceof RegExp
  if (Array.isArray(given) && given.length > 0 && given.every(isItem)) {
    return Object.freeze([...given])
  }
  throw new TypeError(`where.${name} must be a RegExp, or a list of words and RegExps.`)
}

function readConstraint(name: string, given: Constraints[string]): Constraints[string] {
  if (isConstraint(given) || (name === 'host' && typeof given === 'string')) return given
  const pattern = name === 'host' ? 'a pattern, ' : ''
  throw new TypeError(
    `constraints.${name} must be ${pattern}a function of the request, or an object with a test.`,
  )
}

/** The host and the path share `params`, and `where` speaks of both. */
export function checkNames(route: Route<unknown>, settings: Settings): void {
  const source = withoutLabel(route)
  const parameters: Parameter[] = source ? parsePattern(source).parameters : []
  const host = hostOf(route)
  const names = host === undefined ? [] : planHost(host, settings).names
  for (const { name, index } of parameters) {
    if (names.includes(name)) {
      fail({ source }, 'DUPLICATE_PARAM', `The host has a "${name}" too. Rename one.`, index)
    }
    names.push(name)
  }
  for (const name in route.where) {
    if (names.includes(name)) continue
    const reason = `"where" names "${name}", which is not a parameter of this route.`
    fail({ source: route.pattern }, 'SYNTAX', reason, 0)
  }
}
