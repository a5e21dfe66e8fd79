import { Random } from '../random.ts'
import { keyOf, keysOf } from '../tables.ts'
import { drawAwkwardValue, drawQuery, drawValue } from './values.ts'
import type { Params, Probe, Workload } from './workload.ts'

const QUERY_ODDS = 4
const ESCAPE_ODDS = 50

/** Hits every route equally often, in shuffled order. */
export const uniform: Workload = (routes, count, seed) => {
  const random = new Random(seed)
  const segments = new Set(routes.flatMap(({ pattern }) => pattern.split('/')))

  /** A value that spelled one of the table's segments could belong to another route. */
  function drawUnambiguous(key: string): string {
    const value = drawValue(random, key)
    return segments.has(value) ? drawUnambiguous(key) : value
  }

  function probe(route: number): Probe {
    const { method, pattern } = routes[route]
    const keys = keysOf(pattern)
    const params: Params = Object.fromEntries(keys.map((key) => [key, drawUnambiguous(key)]))
    const written = { ...params }
    if (keys.length > 0 && random.oneIn(ESCAPE_ODDS)) {
      const key = random.pick(keys)
      params[key] = drawAwkwardValue(random)
      written[key] = encodeURIComponent(params[key])
    }
    const query = random.oneIn(QUERY_ODDS) ? `?${drawQuery(random)}` : ''
    return { method, target: fill(pattern, written) + query, route, params }
  }

  const length = Math.ceil(count / routes.length) * routes.length
  return random.shuffled(Array.from({ length }, (_, index) => probe(index % routes.length)))
}

function fill(pattern: string, values: Params): string {
  const segments = pattern.split('/').map((segment) => {
    const key = keyOf(segment)
    return key === undefined ? segment : values[key]
  })
  return segments.join('/')
}
