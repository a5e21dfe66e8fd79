/**
 * Segments with a splitter all tie in the engine, which then takes the route added first. So they
 * are added in find-my-way's order.
 */
import type { Place } from './place.ts'
import { type DynamicPart, idOf, keyOf, WILDCARD } from './shape.ts'

/**
 * At one spot, a splitter comes before a plain parameter, and `.min.js` before `.js`.
 * Unrelated endings tie, so the order is partial, and the result depends on when it is sorted.
 * Sorting after each new dynamic part gives the same one as find-my-way has.
 */
export function compareDynamicParts(a: DynamicPart, b: DynamicPart): number {
  return Number(precedes(b, a)) - Number(precedes(a, b))
}

function precedes(a: DynamicPart, b: DynamicPart): boolean {
  if (!a.splitter || !b.splitter) return Boolean(a.splitter)
  return a.splitter.ending !== b.splitter.ending && a.splitter.ending.endsWith(b.splitter.ending)
}

/** The places come in the order of their first routes. */
export function inPrecedence(places: readonly Place[]): Place[] {
  const spots = new Map<string, { serial: number; dynamicParts: DynamicPart[] }>()
  const trails = places.map(({ method, shape }) =>
    shape.dynamicParts.flatMap((dynamicPart, index) => {
      if (dynamicPart === WILDCARD) return []
      const key = method + keyOf(shape, index)
      const spot = spots.get(key) ?? { serial: spots.size, dynamicParts: [] }
      spots.set(key, spot)
      const isSame = (other: DynamicPart): boolean => idOf(other) === idOf(dynamicPart)
      if (!spot.dynamicParts.some(isSame))
        spot.dynamicParts = [...spot.dynamicParts, dynamicPart].sort(compareDynamicParts)
      return dynamicPart.splitter ? [{ spot, isSame }] : []
    }),
  )
  return trails
    .map((trail, index) => ({
      place: places[index],
      rank: trail.flatMap(({ spot, isSame }) => [spot.serial, spot.dynamicParts.findIndex(isSame)]),
    }))
    .sort((a, b) => compareRanks(a.rank, b.rank))
    .map(({ place }) => place)
}

function compareRanks(a: number[], b: number[]): number {
  const at = a.findIndex((value, index) => value !== b[index])
  return at < 0 || at >= b.length ? a.length - b.length : a[at] - b[at]
}
