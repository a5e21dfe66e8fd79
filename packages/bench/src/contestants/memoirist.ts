import { type FindResult, Memoirist } from 'memoirist'
import type { Route } from '../tables.ts'
import { cutQuery, decodeParams } from './assist.ts'
import type { Build } from './contestant.ts'

/** Its `onParam` hook could decode, but would cost a call and a scan for every value. */
export const memoirist: Build<FindResult<Route>> = (routes) => {
  const router = new Memoirist<Route>()
  for (const route of routes) router.add(route.method, route.pattern, route)
  return {
    lookup(method, target) {
      const path = cutQuery(target)
      const found = router.find(method, path)
      if (found !== null) decodeParams(found.params, path)
      return found
    },
    read: ({ store, params }) => ({ route: store, params }),
  }
}
