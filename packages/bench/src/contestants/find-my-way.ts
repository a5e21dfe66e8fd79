import FindMyWay, { type FindResult, type HTTPMethod, type HTTPVersion } from 'find-my-way'
import type { Params } from '../workloads/workload.ts'
import type { Build } from './contestant.ts'
import { lookupWith } from './lookup.ts'

const NO_QUERY = {}
const handler = (): void => {}

/** find-my-way cuts the query and decodes by itself. Nobody else parses the query, so nor does it. */
function findMyWay({ compile }: { compile: boolean }): Build<FindResult<HTTPVersion.V1>> {
  return (routes, needs) => {
    const router = FindMyWay({
      querystringParser: () => NO_QUERY,
      caseSensitive: needs !== 'anyCase',
    })
    for (const route of routes) router.on(route.method as HTTPMethod, route.pattern, handler, route)
    if (compile) router.compile()
    return {
      lookup: (method, target) => router.find(method as HTTPMethod, target),
      read: ({ store, params }) => ({ route: store, params: params as Params }),
    }
  }
}

export const plain = findMyWay({ compile: false })
export const compiled = findMyWay({ compile: true })
export const lookup = lookupWith(FindMyWay, false)
export const compiledLookup = lookupWith(FindMyWay, true)
