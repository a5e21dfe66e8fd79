import type { Match } from '@trieway/core'
import { FrozenRouter } from '@trieway/core/frozen'
import type { Route } from '../tables.ts'
import type { Matcher } from './contestant.ts'

/** Each value is its route's index. */
export function matcherOf(bytes: Uint8Array, routes: readonly Route[]): Matcher<Match<number>> {
  const router = new FrozenRouter<number>(bytes)
  return {
    lookup: (method, target) => router.find(method, target),
    read: ({ value, params }) => ({ route: routes[value], params }),
  }
}
