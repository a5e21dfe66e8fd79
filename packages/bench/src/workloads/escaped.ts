import { Random } from '../random.ts'
import { evenly, hasParams, hitsOn } from './requests.ts'
import type { Workload } from './workload.ts'

/** Every request has a value with percent-escapes. */
export const escaped: Workload = (routes, count, seed) => {
  const random = new Random(seed)
  return random.shuffled(evenly(routes, count, hasParams).map(hitsOn(routes, random, 1)))
}
