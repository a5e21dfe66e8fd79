// Tables in which three routes share each path, and a request's host or version picks one.
import { Random } from '../random.ts'
import { keysOf, type Route } from '../tables.ts'
import { uniform } from './uniform.ts'
import { word } from './values.ts'
import type { Workload } from './workload.ts'

type Adapt = (routes: readonly Route[]) => Route[]

function eachWith(constraints: readonly string[]): Adapt {
  return (routes) =>
    routes.flatMap((route) => constraints.map((constraint) => ({ ...route, constraint })))
}

export const onHosts = eachWith(['api.example.com', 'admin.example.com', 'partners.example.org'])

export const inVersions = eachWith(['1.0.0', '1.1.0', '2.0.0'])

/** Leaves out any route whose path has a parameter of the host's name. */
export const onHostPatterns: Adapt = (routes) =>
  eachWith([':tenant.example.com', ':tenant.admin.example.com', ':tenant.example.org'])(
    routes.filter(({ pattern }) => !keysOf(pattern).includes('tenant')),
  )

/** Even traffic, in which each request carries what its route's constraint asks for. */
export const variants: Workload = (routes, count, seed) => {
  const random = new Random(seed)
  return uniform(routes, count, seed).map((hit) => {
    const { constraint } = routes[Number(hit.route)]
    if (!constraint?.startsWith(':tenant')) return { ...hit, fact: constraint }
    const tenant = word(random)
    const fact = constraint.replace(':tenant', tenant)
    return { ...hit, fact, params: { ...hit.params, tenant } }
  })
}
