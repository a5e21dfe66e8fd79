import type { ParamIndexMap, ParamStash } from 'hono/router'
import { RegExpRouter } from 'hono/router/reg-exp-router'
import { keysOf, type Route } from '../tables.ts'
import type { Params } from '../workloads/workload.ts'
import { cutQuery, decodeParams, renameWildcard, restoreWildcard, toHonoPattern } from './assist.ts'
import type { Answer, Build } from './contestant.ts'

/** Listing a route's keys once spares each lookup the `Object.keys` that Hono's request runs. */
interface Handled {
  readonly route: Route
  readonly keys: readonly string[]
}

type Matched = [handlers: [Handled, ParamIndexMap][], captures: ParamStash]

export const hono: Build<Answer> = (routes) => {
  const router = new RegExpRouter<Handled>()
  for (const route of routes) {
    const keys = keysOf(renameWildcard(route.pattern, ':rest'))
    router.add(route.method, toHonoPattern(route.pattern), { route, keys })
  }
  // The first match builds the regexes, and may yet refuse the table.
  router.match('GET', '/')
  return {
    lookup(method, target) {
      const path = cutQuery(target)
      // Indexing, since array destructuring goes through the iterator protocol.
      const matched = router.match(method, path) as Matched
      if (matched[0].length === 0) return null
      const best = matched[0][0]
      const { route, keys } = best[0]
      const params: Params = {}
      for (const key of keys) params[key] = matched[1][best[1][key]]
      if (keys.length > 0) decodeParams(params, path)
      return { route, params }
    },
    read: ({ route, params }) => ({ route, params: restoreWildcard(route, params) }),
  }
}
