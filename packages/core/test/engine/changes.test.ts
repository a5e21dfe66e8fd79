import { Router } from '@trieway/core'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { readSettings } from '../../src/engine/base/settings.ts'
import { readTerms } from '../../src/engine/router/define.ts'
import { Registry } from '../../src/engine/router/registry.ts'
import { answer, makeBusy, routerOf, WALKERS } from '../support/routers.ts'

for (const walker of WALKERS) {
  test(`a removed route uncovers the next best (${walker})`, () => {
    const router = routerOf(['GET /a/b', 'HEAD /a/b', '* /a/b', 'GET /a/:x', 'GET /*'], { walker })
    const order = ['HEAD /a/b', 'GET /a/b', '* /a/b', 'GET /a/:x', 'GET /*']
    assert.equal(
      router.findAll('HEAD', '/a/b').map((match) => match.value),
      order,
    )
    for (const line of order) {
      assert.is(router.find('HEAD', '/a/b').value, line)
      assert.is(router.remove(...line.split(' ')), true)
      assert.is(router.remove(...line.split(' ')), false)
    }
    assert.equal(answer(router, 'HEAD', '/a/b'), { status: 404 })
  })

  test(`methods of one's own come and go like the others (${walker})`, () => {
    const router = routerOf(['OBSERVE /t', 'PUB /t', '* /t'], { walker })
    router.remove('OBSERVE', '/t')
    assert.equal(
      ['OBSERVE', 'PUB'].map((method) => router.find(method, '/t').value),
      ['* /t', 'PUB /t'],
    )
    router.remove(['PUB', '*'], '/t')
    assert.is(router.find('PUB', '/t'), null)
  })
}

test('findAll lists a route once, whichever of its forms and methods match', () => {
  const router = new Router().add(['GET', 'HEAD', '*'], '/:a?/:b?{/*}', 'one').get('/x', 'two')
  const found = router.findAll('HEAD', '/x').map(({ value, params }) => [value, params])
  assert.equal(found, [
    ['two', {}],
    ['one', { a: 'x' }],
  ])
  assert.equal(router.findAll('GET', '/%zz'), [])
})

test('has and remove take a name, or a method and the pattern as written', () => {
  const router = new Router().add(['PUT', 'PATCH'], '/u/:id{.:f}', 1, { name: 'update' })
  assert.ok(router.has('update') && router.has('PUT', '/u/:id{.:f}'))
  assert.not(router.has('show') || router.has('GET', '/u/:id{.:f}') || router.has('PUT', '/u/:id'))
  router.get('/later', 2)
  assert.ok(router.has('GET', '/later'))
  assert.is(router.remove('update'), true)
  assert.equal(router.routes, [{ method: 'GET', pattern: '/later', name: undefined, value: 2 }])
  assert.is(router.find('PUT', '/u/1.json'), null)
  router.get('/other', 3, { name: 'update' })
  assert.is(router.url('update'), '/other')
})

test('options choose among the routes of one pattern, and without them all go', () => {
  const router = new Router().get('/:x', 'plain')
  const variants = [
    { where: { x: /\d+/ } },
    { where: { x: ['a'] } },
    { constraints: { host: 'h' } },
  ]
  for (const options of variants) router.get('/:x', options, options)
  assert.is(router.remove('GET', '/:x', { where: { x: /\d+/ } }), true)
  assert.is(router.has('GET', '/:x', { constraints: { host: 'other' } }), false)
  assert.is(router.remove('GET', '/:x', {}), true)
  assert.equal(
    router.routes.map((route) => route.value),
    variants.slice(1),
  )
  assert.is(router.remove('GET', '/:x'), true)
  assert.equal(router.routes, [])
})

test('a replaced route keeps its name and its place among equals', () => {
  const router = new Router().get('/:a(\\d+)', 'old', { name: 'n' }).get('/:b(\\w+)', 'rival')
  assert.is(router.replace('GET', '/:a(\\d+)', 'new').find('GET', '/1').value, 'new')
  assert.is(router.replace('n', 'newer').findRoute('GET', '/1').value, 'newer')
  assert.throws(() => router.replace('POST', '/:a(\\d+)', 1), /no route POST/)
  router.get('/:a(\\d+)', 'hosted', { constraints: { host: 'h' } })
  assert.throws(() => router.replace('GET', '/:a(\\d+)', 1), /Several routes/)
  router.replace('GET', '/:a(\\d+)', 'plain', {})
  assert.equal(
    router.routes.map((route) => route.value),
    ['plain', 'rival', 'hosted'],
  )
})

test('a refused list of methods leaves no trace', () => {
  const router = new Router().post('/a{.json}', 1, { name: 'a' })
  assert.throws(() => router.add(['GET', 'POST'], '/a{/b}', 2, { name: 'b' }), /conflicts/)
  assert.throws(() => router.get('/c', 3, { name: 'a' }), /"a" belongs to POST \/a/)
  assert.equal([router.has('b'), router.routes.length], [false, 1])
  assert.equal(answer(router, 'POST', '/a/b'), { status: 404 })
})

test('changing to SIMD keeps every kind of route', () => {
  const router = new Router().get('/gone', 0).get(/\/re/, 'regex')
  router
    .get('/h', 'host', { constraints: { host: 'h' } })
    .get('/:w', 'where', { where: { w: ['w'] } })
  router.remove('GET', '/gone')
  for (let i = 0; i < 400; i++) router.get(`/${i}`, i)
  makeBusy(router)
  const values = ['/re', '/h', '/w', '/7', '/gone'].map(
    (url) => router.find('GET', url, { host: 'h' })?.value,
  )
  assert.equal([router.walker, ...values], ['simd', 'regex', 'host', 'where', 7, undefined])
})

test('routes that come and go leave the table no larger', () => {
  const registry = new Registry(readSettings({}))
  const { table } = registry
  const sizes = () => [
    table.tree.arena.top,
    table.endpoints.length,
    table.variants.counts.size,
    table.tree.checks.size,
  ]
  function churn(from, to) {
    for (let i = from; i < to; i++) {
      const constraints = i % 2 ? { host: `h${i}.test` } : undefined
      const terms = readTerms('', `/r${i}/:n(\\d+){.:f}`, { name: `n${i}`, constraints })
      const route = { method: 'GET', value: i, ...terms }
      registry.add([[route]])
      registry.remove(route)
    }
  }
  churn(10_000, 10_010)
  const before = sizes()
  churn(10_010, 13_000)
  assert.equal(sizes(), before)
})

test('print draws each route under its segments', () => {
  const router = new Router()
    .get('/', 0)
    .add(['GET', 'POST'], '/api/users', 0)
    .get('/api/users/:id([^/]+){/:tab}', 0, { name: 'user', where: { tab: ['a', /b/] } })
    .get('/api/teams/*', 0, { constraints: { host: 'h.test', secure: () => true } })
    .all(/\/v(\d)/, 0)
  const expected = [
    '├─ /  GET',
    '├─ /api',
    '│  ├─ /users  GET, POST',
    '│  │  └─ /:id([^/]+){/:tab}  GET ("user" :tab=a|/b/)',
    '│  └─ /teams/*  GET (host=h.test secure)',
    '└─ </\\/v(\\d)/>  *',
  ]
  assert.is(router.print(), expected.join('\n'))
  assert.is(new Router().print(), '')
})

test.run()
