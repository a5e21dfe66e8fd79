import { type Methods, Trouter } from 'trouter'
import { keysOf, type Route } from '../tables.ts'
import { cutQuery, decodeParams, mostSpecificFirst } from './assist.ts'
import type { Build } from './contestant.ts'

export const trouter: Build<ReturnType<Trouter<Route>['find']>> = (routes) => {
  const router = new Trouter<Route>()
  for (const route of mostSpecificFirst(routes)) {
    router.add(route.method as Methods, route.pattern, route)
  }
  return {
    lookup(method, target) {
      const path = cutQuery(target)
      const found = router.find(method as Methods, path)
      if (found.handlers.length === 0) return null
      decodeParams(found.params, path)
      return found
    },
    // By design it merges the params of every route that matches. Only the winner's are judged.
    read: ({ handlers: [route], params }) => ({
      route,
      params: Object.fromEntries(keysOf(route.pattern).map((key) => [key, params[key]])),
    }),
  }
}
