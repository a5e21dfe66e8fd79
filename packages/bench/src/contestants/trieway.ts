import { type RouteOptions, Router, type RouterOptions } from '@trieway/core'
import type { Route } from '../tables.ts'
import type { Build, Feature, Matcher } from './contestant.ts'

type Walker = keyof typeof WALKERS
type Found<Verb extends 'find' | 'findRoute'> = NonNullable<ReturnType<Router<Route>[Verb]>>

const WALKERS = { compiled: 'compiled', simd: 'SIMD', typescript: 'TypeScript' }

function optionsOf(value: string, needs?: Feature): RouteOptions<{ version?: string }> {
  if (needs !== 'version') return { constraints: { host: value } }
  return { constraints: { version: { value, test: (request) => request.version === value } } }
}

function routerOf(routes: readonly Route[], needs?: Feature, walker?: Walker): Router<Route> {
  const options = { walker: walker ?? 'auto', caseSensitive: needs !== 'anyCase' }
  const router = new Router<Route>(options as RouterOptions)
  for (const route of routes) {
    const { method, pattern, constraint, regExp } = route
    if (constraint !== undefined) router.add(method, pattern, route, optionsOf(constraint, needs))
    else router.add(method, regExp === undefined ? pattern : new RegExp(regExp), route)
  }
  if (walker && router.walker !== walker) throw new Error(`The ${walker} walker is not available.`)
  return router
}

function lookupOf(router: Router<Route>, needs?: Feature): Matcher<Found<'find'>>['lookup'] {
  if (needs === 'version')
    return (method, target, version) => router.find(method, target, { version })
  if (needs === 'host' || needs === 'hostPattern')
    return (method, target, host) => router.find(method, target, { host })
  return (method, target) => router.find(method, target)
}

function findWith(walker?: Walker): Build<Found<'find'>> {
  return (routes, needs) => {
    const router = routerOf(routes, needs, walker)
    return {
      lookup: lookupOf(router, needs),
      read: ({ value, params }) => ({ route: value, params }),
      note: walker ? undefined : () => WALKERS[router.walker],
    }
  }
}

export const find = findWith()
export const findCompiled = findWith('compiled')
export const findSimd = findWith('simd')
export const findTypeScript = findWith('typescript')

export const findRoute: Build<Found<'findRoute'>> = (routes, needs) => {
  const router = routerOf(routes, needs)
  return {
    lookup: (method, target) => router.findRoute(method, target),
    read: ({ value }) => ({ route: value, params: {} }),
    note: () => WALKERS[router.walker],
  }
}
