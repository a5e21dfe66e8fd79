import { type Methods, Trouter } from 'trouter'
import { keyOf, keysOf, type Route, regexOf } from '../tables.ts'
import { cutQuery, decodeParams } from './assist.ts'
import type { Build } from './contestant.ts'

/** Its patterns have no constraints, but a route may be a RegExp with named groups. */
function toRegExp(pattern: string): RegExp {
  const parts = pattern.split('/').map((segment) => {
    const key = keyOf(segment)
    if (key === undefined) return segment.replaceAll('.', '\\.')
    return key === '*' ? '(?<rest>.*)' : `(?<${key}>${regexOf(segment) ?? '[^/]+'})`
  })
  return new RegExp(`^${parts.join('/')}$`)
}

export const trouter: Build<ReturnType<Trouter<Route>['find']>> = (routes) => {
  const router = new Trouter<Route>()
  for (const route of routes) {
    router.add(
      route.method as Methods,
      route.pattern.includes('(') ? toRegExp(route.pattern) : route.pattern,
      route,
    )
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
      params: Object.fromEntries(
        keysOf(route.pattern).map((key) => [key, params[key] ?? params.rest]),
      ),
    }),
  }
}
