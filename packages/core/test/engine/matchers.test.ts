import { Router } from '@trieway/core'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { answer, WALKERS } from '../support/routers.ts'

test('a RegExp takes the whole path, and numbers the groups that have no name', () => {
  const rows = [
    [/\/(\w+)\/(?<year>\d{4})(?:-(\d\d))?/, '/a/2020-01?q', { 0: 'a', year: '2020', 1: '01' }],
    [/\/[(](a)?\((b)/, '/((b', { 1: 'b' }],
    [/^\/städte\/(.+)$/i, '/x/../ST%C3%84DTE/a%20b', { 0: 'a b' }],
    [/\/([^/]+)/g, '/a%2Fb%2525', { 0: 'a/b%25' }],
    [/\/a\/b/, '/a%2Fb', undefined],
    [/\/a|\/b/, '/a/b', undefined],
    [/^\/a$/m, '/a%0A/b', undefined],
  ]
  for (const [regex, url, params] of rows) {
    const router = new Router().get(regex, 0)
    for (let time = 0; time < 2; time++) assert.equal(router.find('GET', url)?.params, params, url)
  }
})

for (const walker of WALKERS) {
  test(`matchers are tried in order, once the tree has missed (${walker})`, () => {
    const calls = []
    const router = new Router({ walker })
      .post(/\/.*/, 'post')
      .get(/\/\d+/, 'digits')
      .get((path) => void calls.push(path) || (path.length === 3 && { short: path }), 'function')
      .get(/\/.*/, 'rest')
      .get('/12', 'tree')
    const valueAt = (url) => router.find('GET', url).value
    assert.equal(['/12', '/13', '/ab', '/abc'].map(valueAt), ['tree', 'digits', 'function', 'rest'])
    assert.equal(calls, ['/ab', '/abc'])
    const all = router.findAll('GET', '/12').map((match) => match.value)
    assert.equal(all, ['tree', 'digits', 'function', 'rest'])
    assert.equal(answer(router, 'PUT', '/x'), { status: 405, allow: ['GET', 'HEAD', 'POST'] })
    assert.equal(answer(router, 'GET', '/%'), { status: 400 })
  })
}

test('routes of one matcher are chosen by method and constraints, and can be removed', () => {
  const router = new Router().all(/\/x/, 'any').get(/\/x/, 'get').head(/\/x/, 'head')
  router.get(/\/x/, 'host', { constraints: { host: ':h' } })
  assert.equal(
    ['HEAD', 'GET', 'PUT'].map((method) => router.find(method, '/x').value),
    ['head', 'get', 'any'],
  )
  assert.equal(router.find('GET', '/x', { host: 'a' }).params, { h: 'a' })
  assert.throws(() => router.get(/\/x/, 0), /there already/)
  assert.is(router.remove(['GET', 'HEAD', '*'], /\/x/), true)
  assert.is(router.find('GET', '/x'), null)
})

test('functions of one name stay apart', () => {
  const [a, b] = ['/a', '/b'].map((wanted) => (path) => path === wanted && {})
  const router = new Router().get(a, 'a').get(b, 'b')
  router.remove('GET', a)
  assert.equal([router.find('GET', '/a'), router.find('GET', '/b').value], [null, 'b'])
})

test('under a prefix, a matcher sees the rest of the path', () => {
  const child = new Router().get(/\/(\d*)/, 0)
  const router = new Router({ caseSensitive: false }).mount('/:lang?/orgs/:org', child)
  assert.equal(answer(router, 'GET', '/en/ORGS/a%2Fb/7').params, { 0: '7', lang: 'en', org: 'a/b' })
  assert.equal(answer(router, 'GET', '/orgs/a').params, { 0: '', org: 'a' })
  for (const url of ['/7', '/orgs', '/orgs/a/x']) assert.is(router.find('GET', url), null, url)
})

test('a near miss cannot make a RegExp backtrack', () => {
  const router = new Router().get(/\/(x+)+y/, 0)
  assert.is(router.find('GET', `/${'x'.repeat(60_000)}`), null)
  assert.throws(
    () => router.get(/\/(a)\1/, 0),
    (error) => error.code === 'UNSAFE_REGEX',
  )
  assert.ok(new Router({ allowUnsafeRegex: true }).get(/\/(a)\1/, 0).find('GET', '/aa'))
})

test('what cannot be params is refused', () => {
  const find = (matcher) => () => new Router().get(matcher, 0).find('GET', '/')
  assert.throws(
    find(async () => undefined),
    /returned a promise/,
  )
  assert.throws(
    find(() => true),
    /must return params or nothing/,
  )
  assert.throws(find(/(?<__proto__>.)/), /cannot be a key/)
})

test('routes of one matcher each keep their own where', () => {
  const router = new Router()
  router
    .group('/:id')
    .get(/\/x/, 'read')
    .delete(/\/x/, 'delete', { where: { id: /\d+/ } })
    .put(/\/x/, 'put')
  assert.equal(
    ['GET', 'DELETE', 'PUT'].map((method) => router.find(method, '/a/x')?.value),
    ['read', undefined, 'put'],
  )
})

test.run()
