// The parts of the job that some peers leave to their framework, done as cheaply as we know how.
import type { Route } from '../tables.ts'
import type { Params } from '../workloads/workload.ts'

/** Does not look for a fragment: clients send none. */
export function cutQuery(target: string): string {
  const end = target.indexOf('?')
  return end === -1 ? target : target.slice(0, end)
}

/** Decodes in place. A path without escapes costs one native scan, however many params it has. */
export function decodeParams(params: Params, path: string): void {
  if (path.indexOf('%') === -1) return
  for (const key in params) {
    if (params[key].indexOf('%') !== -1) params[key] = decodeURIComponent(params[key])
  }
}

/** Puts text before a parameter before a wildcard, for routers that prefer the first route added. */
export function mostSpecificFirst(routes: readonly Route[]): Route[] {
  const rankOf = (segment: string): number => (segment === '*' ? 2 : segment[0] === ':' ? 1 : 0)
  const ranks = (route: Route): string => route.pattern.split('/').map(rankOf).join('')
  return routes.toSorted((a, b) => ranks(a).localeCompare(ranks(b)))
}

/** Hono writes a regex in braces, and its own `*` captures nothing. */
export function toHonoPattern(pattern: string): string {
  const braced = pattern.includes('(') ? pattern.replace(/\(([^/]+)\)/g, '{$1}') : pattern
  return renameWildcard(braced, ':rest{.+}')
}

/** Uses no regex, which a new process would have to compile while the clock runs. */
export function renameWildcard(pattern: string, wildcard: string): string {
  return pattern.endsWith('*') ? pattern.slice(0, -1) + wildcard : pattern
}

/** Gives the key `*` back to a wildcard that had to be named `rest`. */
export function restoreWildcard(route: Route, params: Params): Params {
  if (!route.pattern.endsWith('*')) return params
  const { rest, ...others } = params
  return { ...others, '*': rest }
}
