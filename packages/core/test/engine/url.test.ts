import { href, Router } from '@trieway/core'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

const urlOf = (pattern, params, options) =>
  new Router().get('/users/me', 0).get(pattern, 0, { name: 'n' }).url('n', params, options)

test('values are encoded, and an optional part appears when its values are given', () => {
  const rows = [
    ['/städte/:n', { n: 'a/b ?#%é' }, '/st%C3%A4dte/a%2Fb%20%3F%23%25%C3%A9'],
    ['/:a/:b/:c', { a: 0, b: false, c: 10n }, '/0/false/10'],
    ['/p/:id{.:format}', { id: 5, format: 'json' }, '/p/5.json'],
    ['/p/:id{.:format}', { id: 5, format: null }, '/p/5'],
    ['/:lang?/docs{/index}', {}, '/docs'],
    ['/a{/:y{/:m}}', { y: 2020 }, '/a/2020'],
    ['/f/*path', { path: 'a b/c' }, '/f/a%20b/c'],
    ['/f/*', { '*': '' }, '/f/'],
    ['/*path', { path: '/evil.test' }, '/%2Fevil.test'],
    ['/:a', { a: '\\evil.test' }, '/%5Cevil.test'],
    ['/:a', { a: '...', left: 'over' }, '/...'],
    ['/x/:constructor?', {}, '/x'],
  ]
  for (const [pattern, params, url] of rows) assert.is(urlOf(pattern, params), url)
})

test('a value that is missing, unfit or could not come back is refused with the reason', () => {
  const rows = [
    ['/:a/:b', { a: 1 }, 'MISSING_VALUE', 'Give a value for "b"'],
    ['/a{/:y{/:m}}', { m: 1 }, 'MISSING_VALUE', 'Give a value for "y"'],
    ['/:n(\\d+)', { n: 'x' }, 'BAD_VALUE', '"x", which breaks its constraint'],
    ['/:a', { a: '' }, 'BAD_VALUE', 'cannot be empty'],
    ['/:a', { a: {} }, 'BAD_VALUE', 'must be a string'],
    ['/:a', { a: Number.NaN }, 'BAD_VALUE', 'a finite number'],
    ['/:a', { a: '\ud800' }, 'BAD_VALUE', 'lone surrogate'],
    ['/x/:a', { a: '..' }, 'BAD_VALUE', 'dot segment'],
    ['/x/*a', { a: 'b/./c' }, 'BAD_VALUE', 'dot segment'],
    ['/:a-:b', { a: 'x-y', b: 'z' }, 'BAD_VALUE', 'read as {"a":"x","b":"y-z"}'],
    ['/:a?/:b?', { b: 'x' }, 'BAD_VALUE', 'read as {"a":"x"}'],
    ['/users/:id', { id: 'me' }, 'BAD_VALUE', 'would match GET /users/me'],
    ['*', { '*': 'http://evil.test/x' }, 'BAD_VALUE', 'no route'],
  ]
  for (const [pattern, params, code, reason] of rows) {
    const fits = (error) => error.code === code && error.message.includes(reason)
    assert.throws(() => urlOf(pattern, params), fits, `${pattern}: ${reason}`)
  }
})

test('leftover params go in a query when asked', () => {
  const params = { id: 1, q: 'a&b=c', tag: ['x', 2], none: undefined }
  assert.is(urlOf('/p/:id', params, { query: true }), '/p/1?q=a%26b%3Dc&tag=x&tag=2')
  assert.is(urlOf('/p/:id', { id: 1 }, { query: true }), '/p/1')
  assert.throws(() => urlOf('/p', { deep: {} }, { query: true }), /"deep" has no form/)
})

test('a constrained route has a URL, and its host values are not leftovers', () => {
  const options = { name: 'n', where: { p: ['a'] }, constraints: { host: ':t.test' } }
  const router = new Router().get('/:p', 0, options)
  assert.is(router.url('n', { p: 'a', t: 'x' }, { query: true }), '/a')
  assert.throws(() => router.url('n', { p: 'b' }), /breaks its constraint/)
})

test('an unknown name and a RegExp route have no URL', () => {
  const router = new Router().get(/\/x/, 0, { name: 'x' })
  assert.throws(() => router.url('y'), /No route is named "y"/)
  assert.throws(() => router.url('x'), /No URL can be made/)
})

test('url() heeds a rival on the same host, and no other', () => {
  const on = (host, name) => ({ constraints: { host }, name })
  const router = new Router()
    .get('/users/me', 0, on('api.test'))
    .get('/users/:id', 0, on('api.test', 'exact'))
    .get('/users/:id', 0, on('other.test', 'other'))
    .get('/users/new', 0, on(':a.sites.test'))
    .get('/users/:id', 0, on(':site.sites.test', 'site'))
    .get('/users/:id', 0, on('admin.sites.test'))
  assert.equal(
    [router.url('other', { id: 'me' }), router.url('site', { id: 'me' })],
    ['/users/me', '/users/me'],
  )
  for (const [name, params] of [
    ['exact', { id: 'me' }],
    ['site', { id: 'new' }],
    ['site', { id: 1, site: 'admin' }],
  ]) {
    assert.throws(() => router.url(name, params), /would match GET \/users/)
  }
})

test('url() tries every route of a name', () => {
  const router = new Router()
    .get('/:key', 0, { name: 'post', where: { key: /\d+/ } })
    .get('/:key', 0, { name: 'post', where: { key: /[a-z]+/ } })
  assert.equal(
    [7, 'tea'].map((key) => router.url('post', { key })),
    ['/7', '/tea'],
  )
  assert.throws(() => router.url('post', { key: 'A' }), /breaks its constraint/)
})

test('url() and href() take the segments of a wildcard', () => {
  const router = new Router().get('/f/*path', 0, { name: 'file' })
  for (const make of [
    (path) => router.url('file', { path }),
    (path) => href('/f/*path', { path }),
  ]) {
    assert.equal(
      [make(['a b', 'c/d', 7]), make('a b/c'), make([])],
      ['/f/a%20b/c%2Fd/7', '/f/a%20b/c', '/f/'],
    )
    for (const path of [['a', '..'], [['a']], './a'])
      assert.throws(
        () => make(path),
        (error) => error.code === 'BAD_VALUE',
      )
  }
})

test('href() fills a pattern, and never gives a path that leads elsewhere', () => {
  assert.equal(
    [
      href('/users/:id/:tab?', { id: 7 }),
      href('/städte'),
      href('/:a{.:b}', { a: '?#/', b: 0 }),
      href('/*', { '*': '/h' }),
    ],
    ['/users/7', '/st%C3%A4dte', '/%3F%23%2F.0', '/%2Fh'],
  )
  assert.throws(() => href('/:id'), /Give a value for "id"/)
  for (const id of ['', '..', {}, ['a']])
    assert.throws(
      () => href('/:id', { id }),
      (error) => error.code === 'BAD_VALUE',
    )
})

test('a query that is given as the option goes into the URL', () => {
  const rows = [
    [{ limit: 10, tag: ['a', 'b c'] }, '/p/1?limit=10&tag=a&tag=b+c'],
    [new URLSearchParams('a=1&a=2'), '/p/1?a=1&a=2'],
    [new Map([['a', 1]]), '/p/1?a=1'],
    ['a=1', '/p/1?a=1'],
  ]
  for (const [query, url] of rows) assert.is(urlOf('/p/:id', { id: 1, left: 'x' }, { query }), url)
})

test('url() gives the path of a route that some host reaches', () => {
  const rows = [
    ['[::1]', undefined, '[::2]'],
    ['*.example.com', undefined, ':one.example.com'],
    [':lang.example.com', undefined, 'x.example.com'],
    [':lang.example.com', { lang: ['de', 'en'] }, 'de.example.com'],
    [':lang.example.com', { lang: /(?!x).+/ }, 'y.example.com'],
  ]
  for (const [host, where, rival] of rows) {
    const router = new Router({ allowUnsafeRegex: true })
      .get('/files/*', 0, { name: 'n', where, constraints: { host } })
      .get('/files/a b/c', 0, { constraints: { host: rival } })
    assert.is(router.url('n', { '*': 'a b/c' }), '/files/a%20b/c', host)
    router.get('/files/taken', 0, { constraints: { host: '*' } })
    assert.throws(() => router.url('n', { '*': 'taken' }), /would match GET \/files\/taken/, host)
  }
})

test("a query object is the whole query, and the record's other fields stay out", () => {
  const router = new Router().get('/users/:id', 1, { name: 'user' })
  const user = { id: 3, email: 'ada@example.test' }
  for (const query of [{ tab: 'a' }, new URLSearchParams('tab=a')])
    assert.is(router.url('user', user, { query }), '/users/3?tab=a')
  assert.is(router.url('user', user, { query: {} }), '/users/3')
})

test.run()
