import { findRaw, Router } from '@trieway/core'
import { toSnapshot } from '@trieway/core/snapshot'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

test('findRaw gives the routed path and the values as they were sent', () => {
  const router = new Router({ caseSensitive: false })
    .get('/docs/*rest', 1)
    .get('/é/:a-:b', 2)
    .get(/\/re\/(?<id>.+)/, 3)
  router.get('/h/:id', 4, { constraints: { host: ':tenant.test' } })
  const rows = [
    ['/x/../docs/a%2Fb/c?q=%', '/docs/a%2Fb/c', { rest: 'a%2Fb/c' }],
    ['/x/%2E%2e/%44ocs/a/b%2fc/.', '/%44ocs/a/b%2fc/', { rest: 'a/b%2fc/' }],
    ['/docs/%2e%2E.%252F', '/docs/%2e%2E.%252F', { rest: '%2e%2E.%252F' }],
    ['/docs/..\\a\tb é', '/docs/..%5Ca%09b%20%C3%A9', { rest: '..%5Ca%09b%20%C3%A9' }],
    ['/%c3%89/%F0%9F%98%80%2D%41', '/%c3%89/%F0%9F%98%80%2D%41', { a: '%F0%9F%98%80', b: '%41' }],
    ['/re/a%2Fb/c', '/re/a%2Fb/c', { id: 'a%2Fb/c' }],
    ['http://a.test/h/%61', '/h/%61', { id: '%61', tenant: 'a' }],
  ]
  for (const [url, path, rawParams] of rows) {
    assert.equal(findRaw(router, 'GET', url), { ...router.find('GET', url), path, rawParams })
  }
  assert.is(findRaw(router, 'GET', '/docs/%'), null)
})

test('unmount takes a router out of every place, and its later changes no longer count', () => {
  const child = new Router().get('/a', 1, { name: 'a' })
  const middle = new Router()
    .get('/own', 2)
    .mount('/x', child)
    .mount('/y', child, { namePrefix: 'y.' })
  const [top, other] = [new Router().mount('/top', middle), new Router().mount('/z', child)]
  assert.equal(
    [top.unmount(child), middle.unmount(child), middle.unmount(child)],
    [false, true, false],
  )
  child.get('/b', 3)
  assert.equal(
    [top, other].map(({ routes }) => routes.map(({ pattern }) => pattern)),
    [['/top/own'], ['/z/a', '/z/b']],
  )
  assert.not(middle.has('a'))
  assert.throws(() => middle.unmount({}), /Expected a Router/)
})

test('mount with replace swaps the router at that prefix, names and all', () => {
  const [old, next] = [1, 2].map((value) =>
    new Router().get('/a', value, { name: 'a' }).get(`/v${value}`, value),
  )
  const router = new Router().mount('/pay', old).mount('/old', old, { namePrefix: 'old.' })
  router.mount('/pay/', next, { replace: old })
  const values = ['/pay/a', '/pay/v1', '/pay/v2', '/old/a'].map(
    (url) => router.find('GET', url)?.value,
  )
  assert.equal([values, router.url('a')], [[2, undefined, 2, 1], '/pay/a'])
  assert.throws(
    () => router.mount('/other', new Router(), { replace: old }),
    /not mounted at "\/other"/,
  )
})

test('if the new router is refused anywhere, every table is as it was, in its order too', () => {
  const old = new Router().get('/:a(\\d+)', 'old', { name: 'n' }).get(/\/x\/y/, 'old')
  const middle = new Router().mount('/pay', old).get('/pay/:b(\\w+)', 'own').get('/pay/near', 'own')
  const top = new Router()
    .mount('', middle)
    .get('/pay/far', 'top')
    .mount('/again', middle, { namePrefix: 'b' })
  const state = () =>
    [middle, top].map((router) => [toSnapshot(router), router.findRoute('GET', '/pay/1')])
  const before = state()
  const refused = ['/near', '/far'].map((pattern) =>
    new Router().get('/fine', 'new').get(pattern, 'new'),
  )
  for (const next of [...refused, top, {}]) {
    assert.throws(() => middle.mount('/pay', next, { replace: old }))
    assert.equal(state(), before)
  }
  refused[0].get('/unseen', 'new')
  old.get('/later', 'old').remove('n')
  assert.equal(
    ['/pay/later', '/pay/1', '/pay/unseen'].map((url) => top.find('GET', url).value),
    ['old', 'own', 'own'],
  )
})

test.run()
