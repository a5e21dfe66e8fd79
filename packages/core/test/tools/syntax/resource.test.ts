import { Router } from '@trieway/core'
import { resourceRoutes } from '@trieway/core/syntax'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { assertRefusals } from './support.ts'

const PRODUCTS = [
  ['index', 'GET', '/products', {}],
  ['add', 'GET', '/products/add', {}],
  ['show', 'GET', '/products/5', { id: '5' }],
  ['edit', 'GET', '/products/5/edit', { id: '5' }],
  ['create', 'POST', '/products', {}],
  ['update', 'PUT', '/products/5', { id: '5' }],
  ['destroy', 'DELETE', '/products/5', { id: '5' }],
].flatMap(([action, method, path, params]) => [
  { action, method, path, params },
  { action, method, path: `${path}.json`, params: { ...params, format: 'json' } },
])

function routerOf(resource) {
  const router = new Router()
  for (const { method, pattern, name, action } of resourceRoutes(resource)) {
    router.add(method, pattern, action, { name })
  }
  return router
}

test('a resource has seven named routes, each with an optional format', () => {
  assert.is(resourceRoutes('products').length, 7)
  const router = routerOf('products')
  for (const { action, method, path, params } of PRODUCTS) {
    const match = router.find(method, path)
    assert.equal([match.value, match.route.name], [action, `products.${action}`], path)
    assert.equal({ ...match.params }, params, path)
  }
})

test('url gives back the path of each resource route', () => {
  const router = routerOf('products')
  for (const { action, path, params } of PRODUCTS) {
    assert.is(router.url(`products.${action}`, params), path)
  }
  assert.is(router.url('products.show', { id: 5, format: 'json' }), '/products/5.json')
})

test('the name of a resource is text', () => {
  const router = routerOf('admin/:a*')
  assert.is(router.find('GET', '/admin/:a*/5').route.name, 'admin/:a*.show')
  assert.is(router.find('GET', '/admin/b/5'), null)
})

test('a resource with an empty or dot segment is refused', () => {
  assertRefusals(resourceRoutes, [
    ['', 0, 'as in "products"'],
    ['/products', 0, 'empty'],
    ['products/', 9, 'empty'],
    ['a/../b', 2, '".."'],
  ])
  assert.throws(() => resourceRoutes(7), /is a string, not 7/)
})

test.run()
