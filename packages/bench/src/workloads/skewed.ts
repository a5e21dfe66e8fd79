import { Random } from '../random.ts'
import { hitsOn } from './requests.ts'
import type { Workload } from './workload.ts'

/** Zipf's law: the nth most popular route gets 1/n of the first one's traffic. */
export const skewed: Workload = (routes, count, seed) => {
  const random = new Random(seed)
  const byPopularity = random.shuffled([...routes.keys()])
  const total = byPopularity.reduce((sum, _, rank) => sum + 1 / (rank + 1), 0)
  const asked: number[] = []
  let due = 0
  for (const [rank, route] of byPopularity.entries()) {
    due += count / total / (rank + 1)
    while (asked.length < Math.round(due)) asked.push(route)
  }
  return random.shuffled(asked.map(hitsOn(routes, random)))
}
