import { addRoute, createRouter, type MatchedRoute } from 'rou3'
import { compileRouter } from 'rou3/compiler'
import type { Route } from '../tables.ts'
import { cutQuery, decodeParams, restoreWildcard } from './assist.ts'
import type { Build } from './contestant.ts'

export const rou3: Build<MatchedRoute<Route>> = (routes) => {
  const router = createRouter<Route>()
  for (const route of routes) {
    addRoute(router, route.method, route.pattern.replace(/\*$/, '**:rest'), route)
  }
  const find = compileRouter(router)
  return {
    lookup(method, target) {
      const path = cutQuery(target)
      const found = find(method, path)
      if (found?.params !== undefined) decodeParams(found.params, path)
      return found
    },
    read: ({ data, params = {} }) => ({ route: data, params: restoreWildcard(data, params) }),
  }
}
