// tags: heavy
// The finer rules, with answers written out. They hold the brute-force matcher's reading in place:
// the properties show only that it and the engine agree.
import { Router } from '@trieway/core'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ALL_WALKERS, answer, routerOf, splitLine } from '../support/routers.ts'

/** Each row is a GET pattern, a target, and the params or the status of the miss. */
function matching(name, options, rows) {
  test(name, () => {
    for (const walker of ALL_WALKERS) {
      for (const [pattern, target, expected] of rows) {
        const actual = answer(routerOf([`GET ${pattern}`], { ...options, walker }), 'GET', target)
        assert.equal(
          actual.params ?? actual.status,
          expected,
          `${pattern} on ${target} (${walker})`,
        )
      }
    }
  })
}

/** Each row is a target and two GET patterns that match it. `winner` picks from them as added. */
function ranking(name, winner, rows) {
  test(name, () => {
    for (const walker of ALL_WALKERS) {
      for (const [target, ...patterns] of rows) {
        const lines = patterns.map((pattern) => `GET ${pattern}`)
        for (const line of lines) assert.ok(routerOf([line], { walker }).find('GET', target), line)
        for (const added of [lines, lines.toReversed()]) {
          assert.is(routerOf(added, { walker }).find('GET', target).value, winner(lines, added))
        }
      }
    }
  })
}

const firstListed = (lines) => lines[0]
const firstAdded = (_, added) => added[0]

ranking('the first difference decides, whatever follows', firstListed, [
  ['/a/b/c', '/a/*', '/:x/b/c'],
  ['/a/b/c', '/:x/*', '/*/b/c'],
  ['/ab.png', '/a:x', '/:x.png'],
  ['/a/', '/a/', '/a/*'],
])

ranking('more text wins, then more constraints', firstListed, [
  ['/1.tar.gz', '/:a.tar.gz', '/:a.gz'],
  ['/1.gz', '/:a.gz', '/:a(\\d\\.gz)'],
  ['/1/b', '/:a(\\d+)/:b', '/:a/b'],
  ['/a/b/c', '/*/b/c', '/*/c'],
  ['/a/1', '/*/:n(\\d)', '/*/:n'],
  ['/xab😀', '/:a(x)ab:b', '/:a(xab)😀'],
])

ranking('a tie at the first difference goes by the order of adding', firstAdded, [
  ['/1', '/:a(\\d+)', '/:a(\\w+)'],
  ['/a-b.c', '/:a-:b', '/:a.:b'],
  ['/1/b', '/:a(\\d+)/b', '/:a(\\w+)/:b'],
])

matching('a plain parameter takes the least, a constraint and a wildcard the most', {}, [
  ['/:a-:b', '/1-2-3', { a: '1', b: '2-3' }],
  ['/:a(.+)-:b', '/1-2-3', { a: '1-2', b: '3' }],
  ['/:a(.+?)-:b', '/1-2-3', { a: '1-2', b: '3' }],
  ['/:a-:b(\\d)', '/1-2-3', { a: '1-2', b: '3' }],
  ['/*a/x/:b', '/1/x/2/x/3', { a: '1/x/2', b: '3' }],
])

matching('a value never splits a surrogate pair', {}, [
  ['/:a:b', '/😀😁', { a: '😀', b: '😁' }],
  ['/:a:b', '/😀', 404],
  ['/*a:b', '/x😀', { a: 'x', b: '😀' }],
  ['/:a', '/\ud83d', { a: '\ud83d' }],
])

matching('an absent parameter takes its slash only if it filled its segment', {}, [
  ['/:lang?/docs', '/docs', {}],
  ['/:lang?/docs', '//docs', 404],
  ['/a/:b?', '/a/', 404],
  ['/v:n?/docs', '/v/docs', {}],
  ['/a/:b?.json', '/a/.json', {}],
  ['{/a}', '/', {}],
])

matching('of two forms that tie, the leftmost part is present', {}, [
  ['/:a?/:b?', '/x', { a: 'x' }],
  ['/:a(\\w)?/:b(\\d)?', '/1', { a: '1' }],
])

matching('a leading wildcard takes the leading slash', {}, [
  ['*', '/a/b', { '*': '/a/b' }],
  ['*', '*', 404],
])

matching('a segment is decoded once, and only the path is read', {}, [
  ['/:a', '/%2541', { a: '%41' }],
  ['/:a', '/a+b;c\\d%3F%23', { a: 'a+b;c\\d?#' }],
  ['/\\%41', '/%41', 404],
  ['/\\%41', '/%2541', {}],
  ['/a\\?b', '/a?b', 404],
  ['/a\\#b', '/a#b', 404],
  ['/*/b', '/a%2Fb', 404],
  ['/:a', '/%C0%AF', 400],
  ['/:a', '/%ED%A0%80', 400],
  ['/a', '/%zz/../a', 400],
])

matching('dot segments are resolved, and never become values', {}, [
  ['/a/:b', '/a/..', 404],
  ['/a/*', '/a/b/..', { '*': '' }],
  ['/a/*', '/a/b/../../c', 404],
  ['/a/*', '/../a/./b//../c', { '*': 'b/c' }],
  ['/a/*', '/a/..%2Fb/...', { '*': '../b/...' }],
  ['/a/.:b', '/a/..', 404],
])

matching('an absolute target is routed by its path', {}, [
  ['/', 'http://example.test?/a', {}],
  ['/:a', 'HTTPS://example.test:8443/b', { a: 'b' }],
  ['/:a', 'ftp://example.test/b', 400],
  ['/:a', '//example.test/b', 404],
  ['/', '', 400],
])

matching('case folds one character at a time, and never into ASCII', { caseSensitive: false }, [
  ['/οδος', '/ΟΔΟΣ', {}],
  ['/𐐨', '/𐐀', {}],
  ['/straße', '/STRAẞE', {}],
  ['/straße', '/STRASSE', 404],
  ['/k', '/\u212a', 404],
  ['/s', '/ſ', 404],
  ['/@[', '/`{', 404],
])

matching('one trailing slash is ignored', { ignoreTrailingSlash: true }, [
  ['/a/', '/a', {}],
  ['/a', '/a/b/..', {}],
  ['/a', '/a//', 404],
  ['/a/*', '/a/b/', { '*': 'b' }],
  ['/*', '/', { '*': '' }],
])

matching(
  'slashes are collapsed after dot segments are resolved',
  { ignoreDuplicateSlashes: true },
  [
    ['/a/b', '/a//../b', {}],
    ['/a//*', '/a/b//c%2F%2F', { '*': 'b/c//' }],
  ],
)

matching('maxParamLength bounds parameters, in UTF-16 units', { maxParamLength: 3 }, [
  ['/:a', '/%61bc', { a: 'abc' }],
  ['/:a', '/abcd', 414],
  ['/:a', '/😀😀', 414],
  ['/:a/b', '/abcd/c', 404],
  ['/:a-:b', '/1-2-3-4', { a: '1-2', b: '3-4' }],
  ['/*', '/abcd', { '*': 'abcd' }],
])

const FULL = '-'.repeat(60)
matching('the one split that keeps within maxParamLength is found', { maxParamLength: 60 }, [
  ['/:a-:b-:c-:d.x', `/${'-'.repeat(243)}.x`, { a: FULL, b: FULL, c: FULL, d: FULL }],
  ['/:a-:b-:c-:d.x', `/${'-'.repeat(244)}.x`, 414],
])

matching('a target may be 65,536 long, query included', {}, [
  ['/:a', `/${'a'.repeat(65_535)}`, { a: 'a'.repeat(65_535) }],
  ['/:a', `/${'é'.repeat(65_535)}`, { a: 'é'.repeat(65_535) }],
  ['/:a', `/${'%'.repeat(65_536)}`, 414],
  ['/a', `/a?${'q'.repeat(65_534)}`, 414],
])

matching('maxUrlLength can be raised', { maxUrlLength: 300_000 }, [
  ['/:a/b', `/${'a'.repeat(299_997)}/b`, { a: 'a'.repeat(299_997) }],
])

// Trying each way to split these would outlast the time limit of the run.
matching('a long target with many ways to split is still answered', {}, [
  ['/:a-:b-:c-:d-:e.x', `/${'-'.repeat(60_000)}`, 404],
  ['/:a-:b-:c-:d(-*y)-:e', `/${'-'.repeat(60_000)}`, 404],
  ['/:a(-+):b(-+):c(-+):d(y)', `/${'-'.repeat(60_000)}`, 404],
  ['/*/:a-:b-:c(y)/:d', '/-----'.repeat(10_000), 404],
  ['/:a', `${'/a'.repeat(12_000)}${'/..'.repeat(12_000)}`, 404],
])

test('a target is read whole at every length, and nothing of it stays for the next', () => {
  const powers = Array.from({ length: 11 }, (_, i) => 2 ** (15 - i))
  const lengths = powers.flatMap((power) => Array.from({ length: 48 }, (_, i) => power + 20 - i))
  for (const walker of ALL_WALKERS) {
    const router = routerOf(['GET /:a', 'GET /:a/b', 'GET /:a/c/*'], { walker })
    for (const length of lengths) {
      for (const a of ['', 'į', '😀'].map((last) => 'a'.repeat(length) + last)) {
        assert.equal(answer(router, 'GET', `/${a}/b`), { value: 'GET /:a/b', params: { a } })
        assert.equal(answer(router, 'GET', `/${a}`), { value: 'GET /:a', params: { a } })
        assert.is(router.find('GET', `/x/c/${a}`).params['*'], a)
      }
    }
  }
})

test('allow lists, in order, the methods of every route that matches', () => {
  const lines = ['PUT /a/:x', 'GET /a/b', 'DELETE /*', 'PUT /*', 'POST /c']
  const allow = ['DELETE', 'GET', 'HEAD', 'PUT']
  for (const walker of ALL_WALKERS) {
    for (const request of ['POST /a/b', 'get /a/b', 'constructor /a/b', '__proto__ /a/b']) {
      const actual = answer(routerOf(lines, { walker }), ...splitLine(request))
      assert.equal(actual, { status: 405, allow })
    }
  }
})

test('any token is a method, however many a table has', () => {
  const methods = [
    'M-SEARCH',
    '__proto__',
    'get',
    ...Array.from({ length: 300 }, (_, i) => `M${i}`),
  ]
  const lines = methods.map((method) => `${method} /a`)
  for (const walker of ALL_WALKERS) {
    const router = routerOf(lines, { walker, warnings: 'off' })
    for (const line of lines) assert.is(router.find(...splitLine(line)).value, line)
    assert.equal(answer(router, 'GET', '/a'), { status: 405, allow: methods.toSorted() })
  }
})

test('explainMiss blames neither the method nor a length for a request that matches', () => {
  const router = new Router({ maxParamLength: 3 }).get('/docs/:a', 1).all('/any', 2)
  for (const [method, target] of [
    ['GET', '/docs/a'],
    ['HEAD', '/docs/a'],
    ['PUT', '/any'],
  ]) {
    assert.equal(router.explainMiss(method, target), { status: 404 })
  }
})

test.run()
