// tags: heavy
import { Router } from '@trieway/core'
import { App } from '@trieway/core/app'
import { checkRoutes, diffRoutes, explain, listRoutes } from '@trieway/core/inspect'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

/** A route is a pattern for GET, or the arguments of `add` without the value. */
function routerOf(routes, options = {}) {
  const router = new Router({ warnings: 'off', ...options })
  for (const route of routes) {
    const [method, pattern, more] = Array.isArray(route) ? route : ['GET', route]
    router.add(method, pattern, 0, more)
  }
  return router
}

const on = (host, pattern = '/', where?) => ['GET', pattern, { constraints: { host }, where }]
const beta = (pattern, test = () => assert.unreachable()) => [
  'GET',
  pattern,
  { constraints: { beta: test } },
]
const digits = ['GET', '/*y', { where: { y: /\d+/ } }]
const words = (...parts) => parts.filter(Boolean).join(' ')
const found = (router) =>
  checkRoutes(router).map(({ kind, route, rival, host, example }) =>
    words(kind, route.pattern, rival?.pattern, host, example),
  )
const changed = (old, now) =>
  diffRoutes(old, now).map(({ kind, example, before, after }) =>
    words(kind, example, before?.pattern, after?.pattern),
  )

test('checkRoutes names dead routes, ties, and routes that need an escape', () => {
  const rows = [
    [
      ['/u/:slug([a-z0-9-]+)', '/u/:id(\\d+)'],
      ['unreachable /u/:id(\\d+) /u/:slug([a-z0-9-]+) /u/1'],
    ],
    [
      ['/u/:id(\\d+)', '/u/:slug([a-z0-9-]+)'],
      ['order-decides /u/:slug([a-z0-9-]+) /u/:id(\\d+) /u/1'],
    ],
    [['/a', '/b', '/:x(a|b)'], ['unreachable /:x(a|b) /a /a']],
    [['/a', '/b', ['*', '/:x(a|b)']], []],
    [['/:name(projects/[^/]+)'], ['needs-escape /:name(projects/[^/]+) /projects%2Fx']],
    [['/#Action', '/städte'], ['needs-escape /#Action /%23Action']],
    [['/:dots(\\.\\.?)'], ['unreachable /:dots(\\.\\.?)']],
    [[on('www.:domain', '/', { domain: ['example.com'] })], ['unreachable /']],
    [[on('a.test'), on(':x(a).test', '/')], ['unreachable / / a.test /']],
    [[on(':address(\\[::1\\])')], []],
    [['/*', /\/a+/], ['unreachable </\\/a+/> /* /a']],
    [['/:x', digits], ['unreachable /*y /:x /1']],
    [['/:x', digits], [], { maxParamLength: 100 }],
    [['/a', '/:x(A)'], ['unreachable /:x(A) /a /A'], { caseSensitive: false }],
  ]
  for (const [routes, expected, options] of rows)
    assert.equal(found(routerOf(routes, options)), expected)
})

test('code is never run or guessed at, and spoils only what it could take', () => {
  const rows = [
    [
      ['/a/me', beta('/a/:id'), '/a/:id'],
      ['unknown /a/:id', 'unknown /a/:id /a/:id /a/x'],
    ],
    [
      ['/a', () => assert.unreachable(), /\/b/],
      ['unknown <function>', 'unknown </\\/b/> <function> /b'],
    ],
    [
      ['/:a((?!x).)', '/:b(y)', '/z'],
      ['unknown /:a((?!x).)', 'unknown /:b(y) /:a((?!x).) /y'],
    ],
  ]
  for (const [routes, expected] of rows)
    assert.equal(found(routerOf(routes, { allowUnsafeRegex: true })), expected)
})

test('past the limit on work, the routes concerned are unknown, and the others are still decided', () => {
  const wide = [...'abcd'].map((letter) => `/n/:n([a-d]*${letter}[a-d]{10})`)
  const router = routerOf([...wide, '/:x(a)', '/a'])
  const kinds = checkRoutes(router)
    .filter(({ kind }) => kind !== 'order-decides')
    .map(({ kind }) => kind)
  assert.equal(kinds, [...Array(4).fill('unknown'), 'unreachable'])
})

test('diffRoutes tells lost, gained and moved, and minds neither names nor order that does not count', () => {
  const named = (pattern) => ['GET', pattern, { name: 'user' }]
  const where = (id) => ['GET', '/:id', { where: { id } }]
  const test = () => true
  const rows = [
    [
      ['/settings/keys', '/:org/:setting'],
      ['/:org/:setting'],
      ['moved /settings/keys /settings/keys /:org/:setting'],
    ],
    [
      ['/a', '/:id/b'],
      ['/:key/b', '/c'],
      ['lost /a /a', 'gained /c /c'],
    ],
    [[named('/:id')], [named('/:id(\\d+)')], ['lost /x /:id']],
    [[where(/\w+/)], [where(/\d+/)], ['lost /x /:id']],
    [[where(/\d+/), where(/\w+/)], [where(/\w+/), where(/\d+/)], ['moved /1 /:id /:id']],
    [[beta('/a', test), '/a'], [beta('/a', test), '/a'], []],
    [[beta('/a', test)], [beta('/a')], ['unknown /a /a /a']],
  ]
  for (const [old, now, expected] of rows)
    assert.equal(changed(routerOf(old), routerOf(now)), expected)
  assert.equal(changed(routerOf(['/a'], { ignoreTrailingSlash: true }), routerOf(['/a'])), [
    'lost /a/ /a',
  ])
  assert.equal(changed(routerOf(['/a'], { maxUrlLength: 9 }), routerOf(['/a'])), ['unknown'])
})

test('explain gives the rule by which a route lost, or the reason that it missed', () => {
  const rows = [
    [['/u/me', '/u/:id'], '/u/me', 'Between "/me" and "/:id", text beats a parameter'],
    [['/:a', '/*b'], '/x', 'a parameter beats a wildcard'],
    [['/:a', '/:a.png'], '/x.png', 'more text wins'],
    [['/:a', '/:a(\\d)'], '/1', 'more regexes win'],
    [['/:a(\\w)', '/:a(\\d)'], '/1', 'the winner was added first'],
    [['/a', ['*', '/a']], '/a', 'a route for GET beats one for any method'],
    [['/', on('a.test')], 'http://a.test/', 'more constraints'],
    [[on('*.test'), on('a.test')], 'http://a.test/', 'a.test comes first'],
    [['/a', /\/a/], '/a', 'tried only if no pattern matches'],
    [['/u/:id(\\d+)'], '/u/ad%61', '"ada" does not fit the regex of :id, which is /\\d+/.'],
    [[on('a.test')], 'http://b.test/', 'It needs the host a.test, and the request has "b.test"'],
    [[on(':sub.test', '/:id', { sub: ['a'], id: /x/ })], 'http://b.test/x', 'It needs the host'],
    [['/users'], '/users/', 'The path ends in a slash'],
    [['/users/'], '/users', 'needs a final slash'],
    [['/a/b'], '/a//b', 'doubled slash'],
    [['/users/:id'], '/Users/7', '"/Users" differs from "/users" in upper and lower case'],
    [['/users', '/orders'], '/usres', 'The path has "/usres" where the route has "/users"'],
    [['/users/:id'], '/users', 'The path ends before "/:id"'],
    [[['PUT', '/a']], '/a', 'It takes PUT, not GET'],
    [[beta('/a', () => false)], '/a', 'does not pass its constraint "beta"'],
    [['/:a'], '/abc', 'longer than maxParamLength', { maxParamLength: 2 }],
  ]
  for (const [routes, url, reason, options] of rows) {
    const { others } = explain(routerOf(routes, options), 'GET', url)
    assert.is(others.length, 1, url)
    assert.match(others[0].reason, reason)
  }
  assert.equal(explain(routerOf(['/a']), 'GET', '/%'), {
    match: null,
    miss: { status: 400 },
    others: [],
  })
})

test('an App is inspected through its mounts, and its constraints get a context', () => {
  const handler = () => 'ok'
  const inner = new App().get('/:id(\\w+)', { name: 'one' }, handler).get('/:id(\\d+)', handler)
  const app = new App()
    .mount('/u', inner)
    .get('/b', { constraints: { beta: (c) => c.header('x-beta') && c.path } }, handler)
  assert.equal(found(app), ['unreachable /u/:id(\\d+) /u/:id(\\w+) /u/1', 'unknown /b'])
  assert.equal(listRoutes(app)[0], {
    method: 'GET',
    pattern: '/u/:id(\\w+)',
    name: 'one',
    value: handler,
  })
  assert.equal(explain(app, 'GET', '/u/7').match.params, { id: '7' })
  assert.equal(
    [{}, { headers: { 'x-beta': '1' } }].map(
      (request) => explain(app, 'GET', '/b', request).match?.value,
    ),
    [undefined, handler],
  )
  assert.throws(() => checkRoutes({}), /takes a Router or an App/)
})

test('a value that goes to another parameter is a change, and a new name for it is none', () => {
  const kinds = (...patterns) =>
    diffRoutes(...patterns.map((pattern) => new Router().get(pattern, 0, { name: 'a' }))).map(
      ({ kind }) => kind,
    )
  assert.equal(kinds('/:lang?/:page', '/:lang/:page?'), ['moved'])
  assert.equal(kinds('/:a/:b', '/:b/:a'), ['moved'])
  assert.equal(kinds('/:a?/:b', '/:x?/:y'), [])
})

test('lists and items under an optional locale are all decided, and so are tenants', () => {
  const [localised, tenants] = [new Router(), new Router()]
  for (let n = 0; n < 600; n++) {
    localised.get(`{/:locale}/things${n}`, n).get(`{/:locale}/things${n}/:id{.:format}`, n)
    const options = { constraints: { host: `t${n}.test` } }
    tenants.get(`/page${n}`, n, options).get('/*', n, options)
  }
  for (const router of [localised, tenants]) {
    router.get('/things7/:id/:step(\\d+)/x', 0).get('/things7/:id/:step([0-9]{2})/x', 'dead')
    assert.equal(
      checkRoutes(router).map(({ kind, route }) => [kind, route.value]),
      [['unreachable', 'dead']],
    )
    assert.equal(diffRoutes(router, router), [])
  }
})

test.run()
