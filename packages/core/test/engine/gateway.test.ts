import { findRaw, Router } from '@trieway/core'
import { toSnapshot } from '@trieway/core/snapshot'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll } from '../support/fuzz.ts'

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

test('the raw value of a RegExp is what its own group took, also under a prefix', () => {
  for (const allowUnsafeRegex of [false, true]) {
    const router = new Router({ allowUnsafeRegex }).get(/\/(?<project>[^/]+)\/raw(x)?\/.*/, 1)
    router.group('/in/:org{/v2}').get(/\/(.)(?<rest>.*)\/end/, 2)
    router.group('/fn').get((path) => ({ first: decodeURIComponent(path.split('/')[1]) }), 3)
    const rows = {
      '/docs%2fapi/raw/docs/api': { project: 'docs%2fapi' },
      '/%C3%A9%25/r%61w/é%25': { project: '%C3%A9%25' },
      '/in/%61/v2/a%61/end': { org: '%61', 0: 'a', rest: '%61' },
      '/in/a/%61a%2F/end': { org: 'a', 0: '%61', rest: 'a%2F' },
      '/fn/%61%2fb/c': { first: '%61%2fb' },
      '/fn/a%2fb/a/b': { first: 'a%2Fb' },
    }
    for (const [url, expected] of Object.entries(rows))
      assert.equal(findRaw(router, 'GET', url).rawParams, expected, url)
  }
})

test("findRaw's path routes to the same match, and its values decode to the same", () => {
  const piece = fc.constantFrom(
    '/',
    '/',
    '/a',
    '/%61',
    '/A',
    '.',
    '%2e',
    '%2F',
    '%25',
    '%40',
    '@',
    '\\',
    'é',
    '%C3%A9',
    '-',
    '?q',
  )
  const flag = fc.boolean()
  const options = fc.record({
    caseSensitive: flag,
    ignoreTrailingSlash: flag,
    ignoreDuplicateSlashes: flag,
    resolveDots: flag,
    escapesMatchReserved: flag,
  })
  forAll(fc.tuple(options, fc.array(piece, { maxLength: 7 })), 4000, ([options, pieces]) => {
    const router = new Router(options)
      .get('/a', 1)
      .get('/a/:x-:y', 2)
      .get('/a/*rest', 3)
      .get('/:x@', 4)
    router.get(/\/([^/]*)(.*)/, 5)
    const found = findRaw(router, 'GET', `/${pieces.join('')}`)
    if (!found) return
    const { path, rawParams, ...match } = found
    assert.equal(router.find('GET', path), match, path)
    for (const name in match.params)
      assert.is(decodeURIComponent(rawParams[name]), match.params[name])
  })
})

test("a group's unmount keeps to its own prefix", () => {
  const users = new Router().get('/', 1)
  const router = new Router()
  for (const prefix of ['/v1', '/v1/more', '/v10', '/v2']) router.mount(prefix, users)
  assert.equal(
    [router.group('/v1').unmount(users), router.group('/v3').unmount(users)],
    [true, false],
  )
  assert.equal(
    router.routes.map(({ pattern }) => pattern),
    ['/v10', '/v2'],
  )
})

test("if a mount's map refuses a value, replace changes no router", () => {
  const child = new Router().add(['GET', 'PUT'], '/a', 'old')
  const first = new Router().mount('/m', child)
  const second = new Router().mount('/m', first, { map: (value) => value.toUpperCase() })
  const values = () =>
    [child, first, second].flatMap(({ routes }) => routes.map(({ value }) => value))
  const before = values()
  assert.throws(() => child.replace(['GET', 'PUT'], '/a', null), /null/)
  assert.equal(values(), before)
  child.replace('GET', '/a', 'new')
  assert.is(second.find('GET', '/m/m/a').value, 'NEW')
})

test.run()
