import { Router } from '@trieway/core'
import type { Route } from '../tables.ts'
import type { Build, Feature } from './contestant.ts'

type Walker = Router<Route>['walker']
type Found<Verb extends 'find' | 'findRoute'> = NonNullable<ReturnType<Router<Route>[Verb]>>

function routerOf(routes: readonly Route[], needs?: Feature, walker?: Walker): Router<Route> {
  const router = new Router<Route>({ walker: walker ?? 'auto', caseSensitive: needs !== 'anyCase' })
  for (const route of routes) router.add(route.method, route.pattern, route)
  if (walker && router.walker !== walker) throw new Error(`The ${walker} walker is not available.`)
  return router
}

function noteOn(router: Router<Route>): string {
  return router.walker === 'simd' ? 'SIMD' : 'TypeScript'
}

function findWith(walker?: Walker): Build<Found<'find'>> {
  return (routes, needs) => {
    const router = routerOf(routes, needs, walker)
    return {
      lookup: (method, target) => router.find(method, target),
      read: ({ value, params }) => ({ route: value, params }),
      note: walker ? undefined : noteOn(router),
    }
  }
}

export const find = findWith()
export const findSimd = findWith('simd')
export const findTypeScript = findWith('typescript')

export const findRoute: Build<Found<'findRoute'>> = (routes, needs) => {
  const router = routerOf(routes, needs)
  return {
    lookup: (method, target) => router.findRoute(method, target),
    read: ({ value }) => ({ route: value, params: {} }),
    note: noteOn(router),
  }
}
