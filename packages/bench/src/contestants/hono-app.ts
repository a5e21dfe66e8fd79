// Routers as a Hono app calls them: they list every handler that matches, and the first one answers.
import type { ParamIndexMap, Router } from 'hono/router'
import type { Route } from '../tables.ts'
import type { Params } from '../workloads/workload.ts'
import { cutQuery, decodeParams, restoreWildcard, toHonoPattern } from './assist.ts'
import type { Answer, Matcher } from './contestant.ts'

export function asHonoCalls(router: Router<Route>, routes: readonly Route[]): Matcher<Answer> {
  for (const route of routes) router.add(route.method, toHonoPattern(route.pattern), route)
  return {
    lookup(method, target) {
      const path = cutQuery(target)
      const matched = router.match(method, path)
      if (matched[0].length === 0) return null
      const first = matched[0][0]
      const params = matched[1] ? fromStash(first[1] as ParamIndexMap, matched[1]) : first[1]
      decodeParams(params as Params, path)
      return { route: first[0], params: params as Params }
    },
    read: ({ route, params }) => ({ route, params: restoreWildcard(route, params) }),
  }
}

function fromStash(indexes: ParamIndexMap, stash: string[]): Params {
  const params: Params = {}
  for (const key in indexes) params[key] = stash[indexes[key]]
  return params
}
