// Other routers' spellings mean here what they mean there, or the user is told ours.
import { href, PatternError, Router } from '@trieway/core'
import { App } from '@trieway/core/app'
import { fromSnapshot, toSnapshot } from '@trieway/core/snapshot'
import { createRewriter, fromGlob, fromOpenApi, fromRails, toRegExp } from '@trieway/core/syntax'
import fc from 'fast-check'
import { match } from 'path-to-regexp'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll } from '../support/fuzz.ts'
import { readTable, routerOf } from '../support/routers.ts'
import { warningsOf } from '../support/warnings.ts'

const adding = (pattern, options) => () => new Router(options).get(pattern, 1)

/** The message with which another router's spelling is refused. */
function refusalOf(add) {
  try {
    add()
  } catch (error) {
    assert.equal([error instanceof PatternError, error.code], [true, 'AMBIGUOUS'], error.message)
    return error.message
  }
  return assert.unreachable(`${add} loads`)
}

test('a pattern that would load as something else is refused, with the spelling to use', () => {
  const rows = {
    '/:id{[0-9]+}': ':id([0-9]+)',
    '/:d{\\d{4}}/x': ':d(\\d{4})',
    '/:lang{en|de}?': ':lang(en|de)',
    '/a/:path+': '*path',
    '/:p(\\d+)+': '*p',
    '/:p([^/]+)+': '*p',
    '/:a(x)/:p((?:y|z))+': '*p',
    '/:p(.*)': '*p',
    '/:p(.+)/x': '*p',
    '/[...slug]': '*slug',
    '/docs/[[...slug]]': '{/*slug}',
    '/[[lang]]/about': ':lang?',
    '/{proxy+}': '*proxy',
    '/{+path}': '*path',
    '/a/{user.id}/b': ':"user.id"',
    '/:file{.+\\.png}': '*file',
    '/:dir{[a-z/]+}': '*dir',
    '/:one{[^/]+}': ':one([^/]+)',
    '/<path:rest>': '*rest',
    '/{rest...}': '*rest',
    '/a/[slug]/b': ':slug',
    '/<name>': ':name',
    '/<int:id>': ':id',
    '/{id:int}': ':id',
    '/:team-id/x': ':"team-id"',
    '/:städte': ':"städte"',
    '/st%C3%A4dte/:a': 'städte',
    '/:id<\\d+>': ':name(regex)',
    '/[a|b]/:c': ':name(regex)',
    '/ab+cd': ':name(regex)',
    '/a{/:b}+': ':name(regex)',
    '/docs{/old}*': ':name(regex)',
    '/#/home': undefined,
    '/docs#intro': undefined,
    '/:q?page=1': undefined,
    '/a ': undefined,
  }
  for (const [pattern, ours] of Object.entries(rows)) {
    const message = refusalOf(adding(pattern))
    assert.equal(
      [refusalOf(() => href(pattern)), refusalOf(() => toRegExp(pattern))],
      [message, message],
    )
    assert.match(message, ours ? `Write ${ours},` : 'Remove it', pattern)
    assert.match(message, `\n  ${pattern}\n`)
  }
  assert.match(refusalOf(adding('/a%2Fb')), 'Use a parameter')
})

test('a pattern that is no syntax of ours is told the spelling too', () => {
  const rows = {
    '/:path*': '{/*path}',
    '/(.*)': '*path',
    '/**': '*path',
    '/**:rest': '*path',
    '/{id}': ':id',
  }
  for (const [pattern, ours] of Object.entries(rows)) {
    assert.throws(
      adding(pattern),
      (error) => error instanceof PatternError && error.message.includes(`"${ours}"`),
      pattern,
    )
  }
})

test('our own syntax, escaped text and real tables load', () => {
  const patterns = String.raw`/:lat-:lng /:a.:b /:id-1 /:"id"-raw /:id\-raw /:id([0-9]+) /:id((?<n>\d+)%20#) /:n(\d+)-x
    /:id{.:format} /:id{.:ext(\w+)} /:id{/*rest} /{*splat} /:"a[0]" /100% /c++ /$metadata /a\%20b /\[id] /:age\+ /%E9
    /:q((x+)+y) /:q((?:\d{2})+) /:name(.+).:ext /:a+:b /c# /c#/intro /a{/b}*rest`
  for (const pattern of patterns.split(/\s+/)) assert.not.throws(adding(pattern), pattern)
  for (const name of ['small', 'calendar', 'gmail', 'stripe', 'github']) routerOf(readTable(name))
})

test('a rewrite rule that a glob would take as text is refused, unless it is escaped', () => {
  for (const glob of ['/a%20b', '/old/:id', '/{id}', '/[id]', '/<int:id>', '/old/(.*)', '^/old'])
    assert.match(
      refusalOf(() => createRewriter(`\n${glob} = /new`)),
      /^Line 2: .*, or escape it/,
    )
  const rewrite = createRewriter({ '/a\\%20b/\\:c/100%/d:e/(f)': '/new' })
  assert.is(rewrite('/a%2520b/:c/100%25/d:e/(f)'), '/new')
})

test('a converter escapes text that looks like such a spelling', () => {
  const rows = [
    [fromOpenApi('/{id}-raw/a%2520b'), '/7-raw/a%2520b'],
    [fromRails('/:id-raw/[x]'), '/7-raw/[x]'],
    [fromGlob('/*+/a+b/<c>'), '/7+/a+b/<c>'],
  ]
  for (const [pattern, target] of rows) assert.ok(adding(pattern)().find('GET', target))
})

test('a method in lower case, or ALL, is refused', () => {
  for (const [method, ours] of Object.entries({ get: 'GET', Patch: 'PATCH', ALL: '*' }))
    assert.match(
      refusalOf(() => new Router().add(['M-SEARCH', 'iPATCH', method], '/', 1)),
      `Write "${ours}"`,
    )
})

test("a host in which a domain has become a wildcard's name is refused", () => {
  const on = (host) => () => new Router().get('/', 1, { constraints: { host } })
  for (const domain of ['example.com', 'my-shop.org', 'example.co.uk', 'example.gov.au'])
    assert.match(refusalOf(on(`*${domain}`)), `Write *.${domain},`)
  for (const ours of [
    '*.example.com',
    '*site.example.com',
    '*"site".com',
    '*.com',
    ':env-shop.test',
  ])
    assert.not.throws(on(ours))
})

test('a router remembers only so many warnings', () => {
  const router = new Router({ warnings: 'warn' })
  const churn = (n) => router.get(`/${n}/a%20b`, n).remove('GET', `/${n}/a%20b`)
  assert.is(warningsOf(() => [0, 0].map(churn)).length, 1)
  warningsOf(() => Array.from({ length: 2000 }, (_, n) => churn(n + 1)))
  assert.is(warningsOf(() => churn(0)).length, 1)
})

test('a refusal leaves the table as it was, and can be turned off', () => {
  const strict = new Router()
  for (const add of [
    () => strict.get('/[id]', 1),
    () => strict.add('get', '/', 1),
    () => strict.group('/<a>'),
  ]) {
    assert.throws(add, (error) => error.code === 'AMBIGUOUS')
  }
  assert.equal([strict.routes, warningsOf(adding('/[id]', { warnings: 'off' }))], [[], []])
  assert.throws(() => new Router({ warnings: false }), /one of "error", "warn", "off"/)
})

test('a doubtful pattern keeps its meaning, and is not reported again by a mount or a snapshot', () => {
  const warnings = warningsOf(() => {
    const router = new Router().mount('/a', new Router({ warnings: 'warn' }).get('/:age+', 1))
    assert.equal(fromSnapshot(toSnapshot(router)).find('GET', '/a/18+').params, { age: '18' })
  })
  assert.is(warnings.length, 1)
})

test("the prefix of a guard or a mount is refused in another router's spelling", async () => {
  const app = new App()
  const refuse = () => new Response(null, { status: 401 })
  for (const prefix of ['/team%20notes', '/teams/:team-id', '/[org]']) {
    refusalOf(() => app.use(prefix, refuse))
    refusalOf(() => app.mount(prefix, new App().use(refuse)))
  }
  app.use('/only\\%20this', refuse)
  const statuses = { '/team%20notes': 404, '/only%20this': 404, '/only%2520this': 401 }
  for (const [path, status] of Object.entries(statuses))
    assert.is((await app.request(path)).status, status, path)
})

test("Express 5's patterns match what path-to-regexp does", () => {
  const piece = fc.constantFrom('/a', '/:p', '/:"p"', '{/:p}', '/a{.:p}', '/v:p', '/a\\:b')
  const end = fc.constantFrom('', '/*rest', '{/*rest}')
  const path = fc.array(fc.constantFrom('/a', '/b', '/a.b', '/v1', '/a:b'), {
    minLength: 1,
    maxLength: 4,
  })
  forAll(
    fc.tuple(fc.array(piece, { minLength: 1, maxLength: 3 }), end, path),
    1000,
    ([pieces, end, segments]) => {
      const pattern = pieces.map((text, index) => text.replace('p', `p${index}`)).join('') + end
      const target = segments.join('')
      const theirs = match(pattern, { sensitive: true })(target)
      assert.is(adding(pattern)().find('GET', target) !== null, theirs !== false, pattern)
    },
  )
})

test('a method or a target that is no string is a TypeError that asks for one', () => {
  for (const walker of ['typescript', 'compiled']) {
    const router = new Router({ walker }).get('/', 1)
    router.find('GET', '/')
    for (const verb of ['find', 'findRoute', 'findAll', 'explainMiss']) {
      for (const target of [new URL('http://h/'), undefined, ['/']]) {
        assert.throws(
          () => router[verb]('GET', target),
          (error) => error instanceof TypeError && /string/.test(error.message),
        )
      }
    }
    assert.throws(() => router.find(undefined, '/'), /string/)
  }
})

test.run()
