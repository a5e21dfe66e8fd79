import { Router } from '@trieway/core'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { freeze, WALKERS } from '../support/routers.ts'

function hostRouter(hosts, options) {
  const router = new Router(options)
  for (const host of hosts) router.get('/', host, host ? { constraints: { host } } : {})
  return router
}

const version = (value) => ({
  value,
  test: (request) => value <= request.upTo,
  compare: (a, b) => b - a,
})

for (const walker of WALKERS) {
  test(`where takes a regex, words or both, and a failure falls through (${walker})`, () => {
    const router = new Router({ walker })
      .get('/:x', 'any')
      .get('/:x', 'zip', { where: { x: /\d{5}/ } })
      .get('/:x', 'drink', { where: { x: ['tea', 'c++', 'a|b', /caf[eé]/i] } })
      .get('/f/*x', 'image', { where: { x: /.+\.png/ } })
    const rows = {
      zip: ['/12345'],
      drink: ['/tea', '/c++', '/a%7Cb', '/CAF%C3%89'],
      any: ['/123456', '/teapot', '/cc', '/a', '/TEA'],
      image: ['/f/a/b.png'],
      undefined: ['/f/a.gif'],
    }
    for (const [value, urls] of Object.entries(rows)) {
      for (const url of urls) assert.is(String(router.find('GET', url)?.value), value, url)
    }
  })

  test(`the most exact host wins, in any case and on any port (${walker})`, () => {
    const hosts = [
      '',
      '*.example.com',
      ':tenant.example.com',
      'API.example.com',
      '[::1]',
      '*sub.:n(\\d+).test',
    ]
    const router = hostRouter(hosts, { walker })
    const rows = [
      ['api.EXAMPLE.com:8080', 'API.example.com', {}],
      ['api.example.com.', 'API.example.com', {}],
      ['Acme.example.com', ':tenant.example.com', { tenant: 'acme' }],
      ['a.b.example.com', '*.example.com', {}],
      ['a.b.7.test', '*sub.:n(\\d+).test', { sub: 'a.b', n: '7' }],
      ['[::1]:80', '[::1]', {}],
      ...['example.com', 'api.example.com.evil.test', 'api/example/com', 'apixexample.com'].map(
        (host) => [host, '', {}],
      ),
      ...['x@api.example.com', '.example.com', '%61pi.example.com', '', undefined].map((host) => [
        host,
        '',
        {},
      ]),
    ]
    for (const [host, value, params] of rows) {
      const match = router.find('GET', '/', { host })
      assert.equal([match.value, match.params], [value, params], String(host))
      assert.is(router.findRoute('GET', '/', { host }).value, value)
    }
    assert.is(router.find('GET', 'http://u@api.example.com:1/').value, 'API.example.com')
  })

  test(`a failed constraint falls through to the next path (${walker})`, () => {
    const router = new Router({ walker })
      .get('/a/b', 'secure', { constraints: { https: (request) => request.https } })
      .get('/a/:x', 'open')
    assert.is(router.find('GET', '/a/b', { https: true }).value, 'secure')
    assert.is(router.find('GET', '/a/b').value, 'open')
  })
}

test('one path holds thousands of hosts, as they come and go', () => {
  const hosts = Array.from({ length: 5000 }, (_, i) => `shop-${i}.example.com`)
  const router = hostRouter(hosts)
  for (const host of hosts.slice(0, 100))
    assert.ok(router.remove('GET', '/', { constraints: { host } }))
  for (const [i, host] of hosts.entries()) {
    assert.is(router.find('GET', '/', { host })?.value, i < 100 ? undefined : host)
  }
})

test('of one shape: the method, then more constraints, then the host, then compare', () => {
  const router = new Router()
  const rows = [
    ['GET', 'host and 1', { host: 'h.test', version: version(1) }],
    ['GET', 'host', { host: 'h.test' }],
    ['GET', 'wild host', { host: '*.test' }],
    ['GET', '2', { version: version(2) }],
    ['GET', '1', { version: version(1) }],
    ['GET', 'plain', {}],
    ['*', 'any', { host: 'h.test', version: version(2) }],
  ]
  for (const [method, value, constraints] of rows.toReversed())
    router.add(method, '/', value, { constraints })
  router.get('/', '3', { constraints: { version: version(3) } })
  const found = router.findAll('GET', '/', { host: 'h.test', upTo: 2 }).map((match) => match.value)
  assert.equal(
    found,
    rows.map((row) => row[1]),
  )
})

test('Allow names only the routes that the request passes', () => {
  const router = new Router()
    .post('/', 0, { constraints: { host: 'a' } })
    .put('/', 0, { constraints: { host: 'b' } })
  assert.equal(router.explainMiss('GET', '/', { host: 'a' }), { status: 405, allow: ['POST'] })
  assert.equal(router.explainMiss('POST', '/', { host: 'c' }), { status: 404 })
})

test('routes conflict when their constraints are the same', () => {
  const check = () => true
  const rows = [
    [{ host: 'A.test' }, { host: 'a.test.' }, true],
    [{ host: ':a.test' }, { host: ':b.test' }, true],
    [{ v: version(1), check }, { check, v: version(1) }, true],
    [{ host: 'a.test' }, { host: 'b.test' }, false],
    [{ v: version(1) }, { v: version(2) }, false],
    [{ check }, { check: () => true }, false],
    [{ check }, { check, host: 'a' }, false],
  ]
  for (const [first, second, conflicts] of rows) {
    const router = new Router().get('/', 1, { constraints: first })
    const add = () => router.get('/', 2, { constraints: second })
    if (conflicts) assert.throws(add, (error) => error.code === 'CONFLICT')
    else add()
    assert.is(router.routes.length, conflicts ? 1 : 2)
  }
  assert.throws(
    () => new Router().get('/:a(x|y)', 0).get('/:b', 0, { where: { b: ['x', 'y'] } }),
    /conflicts/,
  )
})

test('a condition that would be ignored or misread is refused', () => {
  const rows = [
    [{ where: { y: /a/ } }, /"y", which is not a parameter/],
    [{ where: { n: /a/ } }, /a regex here and one in "where"/],
    [{ where: { x: 'tea' } }, /must be a RegExp/],
    [{ where: { x: [] } }, /must be a RegExp/],
    [{ where: { x: /(a)\1/ } }, /backtracking/],
    [{ constraints: () => false }, /is an object/],
    [{ constraints: { host: undefined } }, /must be a pattern/],
    [{ constraints: { host: /a/ } }, /must be a pattern/],
    [{ constraints: { version: '1.0.0' } }, /must be a function/],
    [{ constraints: { host: 'a.test:80' } }, /any port. Remove this.\n {2}a.test:80\n {8}\^/],
    [{ constraints: { host: 'https://a.test' } }, /name must follow/],
    [{ constraints: { host: 'bücher.test' } }, /ASCII/],
    [{ constraints: { host: '{www.}a.test' } }, /no optional parts/],
    [{ constraints: { host: ':x.test' } }, /host has a "x" too/],
    [{ name: 7 }, /name is a string/],
  ]
  for (const [options, message] of rows) {
    const router = new Router()
    assert.throws(() => router.get('/:x/:n(\\d)', 0, options), message)
    assert.equal(router.routes, [])
  }
})

test('where speaks of the host too, and is copied', () => {
  const where = { t: ['a'] }
  const router = new Router().get('/', 0, { where, constraints: { host: ':t.test' } })
  where.t.push('b')
  assert.equal(
    ['a.test', 'b.test'].map((host) => router.find('GET', '/', { host })?.params),
    [{ t: 'a' }, undefined],
  )
  assert.is(router.remove('GET', '/'), true)
})

test('a test may route, but may neither await nor change the router', () => {
  const router = new Router().get('/inner/:x', 0)
  const add = (pattern, check) => router.get(pattern, pattern, { constraints: { check } })
  add('/routes/:a-:b', () => router.find('GET', '/inner/long-value'))
  add('/awaits', async () => false)
  add('/changes', () => router.remove('GET', '/inner/:x'))
  assert.equal(router.find('GET', '/routes/1-2').params, { a: '1', b: '2' })
  assert.throws(() => router.find('GET', '/awaits'), /returned a promise/)
  assert.throws(() => router.find('GET', '/changes'), /cannot change the router/)
  assert.is(router.remove('GET', '/inner/:x'), true)
})

test('where sees the dots of a host wildcard, as params gives it', () => {
  for (const site of [/[a-z]+\.[a-z]+/, ['a.b'], /(?=a\.).+/]) {
    const options = { where: { site }, constraints: { host: '*"site".test' } }
    const router = new Router({ allowUnsafeRegex: true }).get('/', 1, options)
    for (const one of [router, freeze(router)]) {
      assert.equal(
        ['a.b.test', 'a.test'].map((host) => one.find('GET', '/', { host })?.params),
        [{ site: 'a.b' }, undefined],
      )
    }
  }
})

test("case does not count in the check of a host's value", () => {
  const rows = [
    [{ where: { t: ['Acme', 'globex'] } }, ['Acme', 'acme', 'GLOBEX'], ['other']],
    [{ where: { t: /[A-C]+/ } }, ['ABC', 'abc'], ['abd']],
    [{ where: { t: /[^A-Z\d]+/ } }, ['abc'], ['a1']],
    [{ where: { t: /\P{L}+/u } }, ['12'], ['p']],
  ]
  for (const [options, passing, failing] of rows) {
    const router = new Router().get('/', 1, { ...options, constraints: { host: ':t.test' } })
    const passes = (label) => router.find('GET', '/', { host: `${label}.test` }) !== null
    assert.equal([...passing, ...failing].filter(passes), passing)
  }
  const inline = hostRouter([':t(Acme).test'])
  assert.equal(inline.find('GET', '/', { host: 'ACME.test' }).params, { t: 'acme' })
})

test("a host is read from a server's own request, if nothing else names one", () => {
  const router = hostRouter(['', 'a.test', 'b.test'])
  const rows = [
    ['/', { headers: { host: 'A.test:80' }, url: '/' }, 'a.test'],
    ['/', { headers: { ':authority': 'a.test' } }, 'a.test'],
    ['/', new Request('http://a.test/'), 'a.test'],
    ['/', { host: 'b.test', headers: { host: 'a.test' } }, 'b.test'],
    ['http://b.test/', { headers: { host: 'a.test' } }, 'b.test'],
    ['/', { headers: {} }, ''],
  ]
  for (const [target, request, host] of rows) {
    for (const one of [router, freeze(router)])
      assert.is(one.find('GET', target, request).value, host)
  }
})

test('a route of another method has no say in the order of constraints', () => {
  const router = new Router()
    .post('/', 'post', { constraints: { version: version(1) } })
    .get('/', 'beta', { constraints: { beta: () => true } })
    .get('/', 'v2', { constraints: { version: version(2) } })
  assert.is(router.find('GET', '/', { upTo: 2 }).value, 'beta')
})

test.run()
