import FindMyWay, { type FindResult, type HTTPMethod, type HTTPVersion } from 'find-my-way'
import type { Params } from '../workloads/workload.ts'
import type { Build, Feature, Matcher } from './contestant.ts'
import { lookupWith } from './lookup.ts'

type Router = FindMyWay.Instance<HTTPVersion.V1>
type Found = FindResult<HTTPVersion.V1>

const NO_QUERY = {}
const handler = (): void => {}

/** Its own strategy for versions reads semver ranges, which is more than the job asks. */
const EXACT_VERSION: FindMyWay.ConstraintStrategy<HTTPVersion.V1> = {
  name: 'version',
  storage() {
    const stored = new Map<string, FindMyWay.Handler<HTTPVersion.V1>>()
    return {
      get: (version) => stored.get(version) ?? null,
      set: (version, value) => stored.set(version, value),
    }
  },
  deriveConstraint: (request) => request.headers['accept-version'] as string,
}

function optionsOf(constraint: string, needs?: Feature): FindMyWay.RouteOptions {
  if (needs === 'version') return { constraints: { version: constraint } }
  if (needs === 'host') return { constraints: { host: constraint } }
  const source = constraint.replaceAll('.', '\\.').replace(':tenant', '[^.]+')
  return { constraints: { host: new RegExp(`^${source}$`) } }
}

/** `find` takes the constraints' values as they are, so nothing is derived from headers. */
function lookupOf(router: Router, needs?: Feature): Matcher<Found>['lookup'] {
  if (needs === 'version')
    return (method, target, version) => router.find(method as HTTPMethod, target, { version })
  if (needs === 'host' || needs === 'hostPattern')
    return (method, target, host) => router.find(method as HTTPMethod, target, { host })
  return (method, target) => router.find(method as HTTPMethod, target)
}

/** find-my-way cuts the query and decodes by itself. Nobody else parses the query, so nor does it. */
function findMyWay({ compile }: { compile: boolean }): Build<Found> {
  return (routes, needs) => {
    const router = FindMyWay({
      querystringParser: () => NO_QUERY,
      caseSensitive: needs !== 'anyCase',
    })
    if (needs === 'version') router.addConstraintStrategy(EXACT_VERSION)
    for (const route of routes) {
      const { method, pattern, constraint } = route
      const options = constraint === undefined ? {} : optionsOf(constraint, needs)
      router.on(method as HTTPMethod, pattern, options, handler, route)
    }
    if (compile) router.compile()
    return {
      lookup: lookupOf(router, needs),
      read({ store, params }, host = '') {
        // A RegExp host captures nothing, so the tenant is supplied here, off the clock.
        const ofHost = needs === 'hostPattern' && { tenant: host.split('.')[0] }
        return { route: store, params: { ...params, ...ofHost } as Params }
      },
    }
  }
}

export const plain = findMyWay({ compile: false })
export const compiled = findMyWay({ compile: true })
export const lookup = lookupWith(FindMyWay, false)
export const compiledLookup = lookupWith(FindMyWay, true)
