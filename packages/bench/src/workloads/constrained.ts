import { Random } from '../random.ts'
import { type Route, regexOf, shapeOf } from '../tables.ts'
import { editPath, evenly, hitsOn, missOf } from './requests.ts'
import { regexFor } from './values.ts'
import type { Workload } from './workload.ts'

const VIOLATION_ODDS = 10

/**
 * Puts a regex on ids, numbers and hashes. Parameters in one place of the tree get the same one,
 * since routers disagree on how a constrained parameter ranks against a plain one.
 */
export function constrain(routes: readonly Route[]): Route[] {
  const regexAt = new Map<string, string | undefined>()
  return routes.map(({ method, pattern }) => ({
    method,
    pattern: pattern.replace(/:(\w+)/g, (param: string, name: string, offset: number) => {
      const place = shapeOf({ method, pattern: pattern.slice(0, offset) })
      if (!regexAt.has(place)) regexAt.set(place, regexFor(name))
      const regex = regexAt.get(place)
      return regex === undefined ? param : `${param}(${regex})`
    }),
  }))
}

/** Asks only for routes with a regex. Some values break theirs, so it cannot be ignored. */
export const constrained: Workload = (routes, count, seed) => {
  const random = new Random(seed)
  const drawHit = hitsOn(routes, random)
  const probes = evenly(routes, count, ({ pattern }) => pattern.includes('(')).map((route) => {
    const hit = drawHit(route)
    if (!random.oneIn(VIOLATION_ODDS)) return hit
    const at = routes[route].pattern.split('/').findLastIndex(regexOf)
    return missOf(
      hit.method,
      editPath(hit.target, (segments) => segments.with(at, `${segments[at]}-x`)),
    )
  })
  return random.shuffled(probes)
}
