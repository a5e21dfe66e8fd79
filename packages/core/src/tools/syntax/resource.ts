import { escapePattern } from '../../engine/pattern/write.ts'
import { checkString, refuse } from './errors.ts'

/** One of the seven routes of a resource. */
export interface ResourceRoute {
  /** The HTTP method. */
  method: 'GET' | 'POST' | 'PUT' | 'DELETE'
  /** Such as `/products/:id{.:format}`. */
  pattern: string
  /** The resource and the action, as in `products.show`. */
  name: string
  /** What the route is for, such as `show`. */
  action: 'index' | 'add' | 'show' | 'edit' | 'create' | 'update' | 'destroy'
}

const ACTIONS: [action: ResourceRoute['action'], method: ResourceRoute['method'], path: string][] =
  [
    ['index', 'GET', ''],
    ['add', 'GET', '/add'],
    ['show', 'GET', '/:id'],
    ['edit', 'GET', '/:id/edit'],
    ['create', 'POST', ''],
    ['update', 'PUT', '/:id'],
    ['destroy', 'DELETE', '/:id'],
  ]

const EMPTY_OR_DOT_SEGMENT = /(?<=^|\/)\.{0,2}(?=\/|$)/

/** The seven routes of a Rails-style resource, as data. `resource` is text, not a pattern. */
export function resourceRoutes(resource: string): ResourceRoute[] {
  checkString(resource, 'The name of a resource')
  const fault = resource.search(EMPTY_OR_DOT_SEGMENT)
  if (fault >= 0) {
    const advice = 'Write it as in "products" or "admin/products".'
    refuse(resource, fault, `A resource has no empty, "." or ".." segment. ${advice}`)
  }
  return ACTIONS.map(([action, method, path]) => ({
    method,
    pattern: `/${escapePattern(resource)}${path}{.:format}`,
    name: `${resource}.${action}`,
    action,
  }))
}
