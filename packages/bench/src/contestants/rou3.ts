import { addRoute, createRouter, findRoute, type MatchedRoute, type RouterContext } from 'rou3'
import { compileRouter } from 'rou3/compiler'
import type { Route } from '../tables.ts'
import { cutQuery, decodeParams, renameWildcard, restoreWildcard } from './assist.ts'
import type { Build, Matcher } from './contestant.ts'

type Found = MatchedRoute<Route>

function routerOf(routes: readonly Route[]): RouterContext<Route> {
  const router = createRouter<Route>()
  for (const route of routes) {
    addRoute(router, route.method, renameWildcard(route.pattern, '**:rest'), route)
  }
  return router
}

function matcherOf(find: (method: string, path: string) => Found | undefined): Matcher<Found> {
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

export const rou3: Build<Found> = (routes) => matcherOf(compileRouter(routerOf(routes)))

export const plain: Build<Found> = (routes) => {
  const router = routerOf(routes)
  return matcherOf((method, path) => findRoute(router, method, path))
}
