import { Random } from '../random.ts'
import { evenly, hitsOn } from './requests.ts'
import type { Workload } from './workload.ts'

/** Hits every route equally often, in shuffled order. */
export const uniform: Workload = (routes, count, seed) => {
  const random = new Random(seed)
  return random.shuffled(evenly(routes, count).map(hitsOn(routes, random)))
}
