import { Random } from '../random.ts'
import { word } from './values.ts'
import type { Params, Workload } from './workload.ts'

const REQUESTS = 6

/** The same few requests over and over, for routes spread evenly through the table. */
export const constant: Workload = (routes, _count, seed) => {
  const random = new Random(seed)
  const count = Math.min(REQUESTS, routes.length)
  return Array.from({ length: count }, (_, nth) => {
    const route = Math.floor((nth * routes.length) / count)
    const { method, pattern } = routes[route]
    const params: Params = {}
    const target = pattern.replace(/:(\w+)|\*$/g, (_param, key: string = '*') => {
      params[key] = key === '*' ? 'index.html' : word(random)
      return params[key]
    })
    return { method, target, route, params, interned: true }
  })
}
