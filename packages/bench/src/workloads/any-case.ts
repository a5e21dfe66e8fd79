import { Random } from '../random.ts'
import { keyOf, type Route, shapeOf } from '../tables.ts'
import { editPath } from './requests.ts'
import { uniform } from './uniform.ts'
import type { Workload } from './workload.ts'

const asWritten = (text: string): string => text
const capitalized = (text: string): string => text.replace(/\b[a-z]/g, (char) => char.toUpperCase())
const upper = (text: string): string => text.toUpperCase()

/** Routes that differ only in case cannot share such a table. */
export function distinctInAnyCase(routes: readonly Route[]): Route[] {
  return [...new Map(routes.map((route) => [shapeOf(route).toLowerCase(), route])).values()]
}

/** Half the requests write the route's text in another case. Values must keep theirs. */
export const anyCase: Workload = (routes, count, seed) => {
  const random = new Random(seed)
  return uniform(routes, count, seed).map((hit) => {
    const recase = random.pick([asWritten, asWritten, capitalized, upper])
    const parts = routes[Number(hit.route)].pattern.split('/')
    const isText = (at: number): boolean => at < parts.length && keyOf(parts[at]) === undefined
    const target = editPath(hit.target, (segments) =>
      segments.map((segment, at) => (isText(at) ? recase(segment) : segment)),
    )
    return { ...hit, target }
  })
}
