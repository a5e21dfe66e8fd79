import type { Random } from '../random.ts'
import { keyOf, keysOf, type Route, regexOf } from '../tables.ts'
import { drawAwkwardValue, drawQuery, drawValue } from './values.ts'
import type { Params, Probe } from './workload.ts'

const QUERY_ODDS = 4
const ESCAPE_ODDS = 50

/** Makes a new request for the route with this index. */
export type DrawHit = (route: number) => Probe

/** Of the requests with an unconstrained value, one in `escapeOdds` has it escaped. */
export function hitsOn(
  routes: readonly Route[],
  random: Random,
  escapeOdds = ESCAPE_ODDS,
): DrawHit {
  const texts = new Set(routes.flatMap(({ pattern }) => pattern.split('/')))

  /** A value that spelled one of the table's segments could belong to another route. */
  function drawUnambiguous(key: string, regex?: string): string {
    const value = drawValue(random, key, regex)
    return texts.has(value) ? drawUnambiguous(key, regex) : value
  }

  return (route) => {
    const { method, pattern } = routes[route]
    const segments = pattern.split('/')
    const params: Params = {}
    const free: string[] = []
    for (const segment of segments) {
      const key = keyOf(segment)
      if (key === undefined) continue
      params[key] = drawUnambiguous(key, regexOf(segment))
      if (regexOf(segment) === undefined) free.push(key)
    }
    const written = { ...params }
    if (free.length > 0 && random.oneIn(escapeOdds)) {
      const key = random.pick(free)
      params[key] = drawAwkwardValue(random)
      written[key] = encodeURIComponent(params[key])
    }
    const query = random.oneIn(QUERY_ODDS) ? `?${drawQuery(random)}` : ''
    const path = segments.map((segment) => {
      const key = keyOf(segment)
      return key === undefined ? segment : written[key]
    })
    return { method, target: path.join('/') + query, route, params }
  }
}

/** The indexes of the routes that fit, each equally often, and `count` or more in all. */
export function evenly(
  routes: readonly Route[],
  count: number,
  fits: (route: Route) => boolean = () => true,
): number[] {
  const indexes = [...routes.keys()].filter((index) => fits(routes[index]))
  if (indexes.length === 0) return []
  return Array.from({ length: Math.ceil(count / indexes.length) }, () => indexes).flat()
}

export function hasParams({ pattern }: Route): boolean {
  return keysOf(pattern).length > 0
}

/** Rewrites the segments of a target's path. The first is the empty one before the first slash. */
export function editPath(target: string, edit: (segments: string[]) => string[]): string {
  return target.replace(/^[^?]*/, (path) => edit(path.split('/')).join('/'))
}

export function missOf(method: string, target: string): Probe {
  return { method, target, route: null, params: {} }
}
