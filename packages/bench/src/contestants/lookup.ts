import type FindMyWay from 'find-my-way'
import type { Params } from '../workloads/workload.ts'
import type { Answer, Build } from './contestant.ts'

type Router = FindMyWay.Instance<FindMyWay.HTTPVersion.V1>
type Exchange = Parameters<Router['lookup']>

const NO_QUERY = {}
const NO_RESPONSE = {} as Exchange[1]

/** find-my-way's `lookup`, whoever provides it: from a request to a call of its handler. */
export function lookupWith(create: typeof FindMyWay, compile: boolean): Build<Answer> {
  return (routes) => {
    const router = create({ querystringParser: () => NO_QUERY, defaultRoute: () => null })
    const handler: FindMyWay.Handler<FindMyWay.HTTPVersion.V1> = (_req, _res, params, route) => {
      return { route, params: params as Params }
    }
    for (const route of routes) {
      router.on(route.method as FindMyWay.HTTPMethod, route.pattern, handler, route)
    }
    if (compile) router.compile()
    return {
      lookup: (method, url) => router.lookup({ method, url } as Exchange[0], NO_RESPONSE),
      read: (answer) => answer,
    }
  }
}
