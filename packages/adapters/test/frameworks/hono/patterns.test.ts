import { TriewayRouter } from '@trieway/adapters/hono'
import { PatternError } from '@trieway/core'
import { RegExpRouter } from 'hono/router/reg-exp-router'
import { TrieRouter } from 'hono/router/trie-router'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { answerOf, filled } from './support.ts'

/** Each row is a pattern, a path, and the params of each time that the handler is listed. */
function assertRows(rows, routers) {
  for (const [pattern, path, ...expected] of rows) {
    for (const Router of routers) {
      const answer = answerOf(filled([['GET', pattern]], new Router()), 'GET', path)
      const actual = answer.map(([, params]) => params)
      const title = `${Router.name} ${pattern} on ${path.slice(0, 80)}`
      assert.equal(actual, expected, `${title} gave ${JSON.stringify(actual)}`)
    }
  }
}

test('a star is one segment in the middle, and anything at the end', () => {
  const rows = [
    ['*', '/', {}],
    ['/a/*', '/a', {}],
    ['/a/*', '/a/', {}],
    ['/a/*', '/a/b/\n', {}],
    ['/a/*', '/ab'],
    ['/a*', '/a', {}],
    ['/a*', '/ab/c', {}],
    ['/a/*/b', '/a/x/b', {}],
    ['/a/*/b', '/a//b'],
    ['/a/*/b', '/a/x/y/b'],
  ]
  assertRows(rows, [TriewayRouter, TrieRouter, RegExpRouter])
})

test('a final "**" is one segment and whatever follows, as on the default router', () => {
  const misses = ['/a', '/a/', '/ab', '/a//c'].map((path) => ['/a/**', path])
  const hits = ['/a/b', '/a/b/', '/a/b/c'].map((path) => ['/a/**', path, {}])
  assertRows([...misses, ...hits, ['/:x/**', '/a/b', { x: 'a' }]], [TriewayRouter, RegExpRouter])
})

test('a name runs to the end of its segment, and only the last parameters are optional', () => {
  const rows = [
    ['/:a.png', '/x', { 'a.png': 'x' }],
    ['/:a/:a', '/x/y', { a: 'x' }],
    ['/x:a', '/xy'],
    ['/:', '/:', {}],
    ['/{id}', '/{id}', {}],
    ['/:a?', '/', {}],
    ['/x/:a?', '/x/'],
    ['/x/:a?/:b?', '/x/1', { a: '1' }],
    ['/x/:a{\\d+}?', '/x/y'],
    ['/x/:a?/y', '/x/y'],
    ['/x/:a?/y', '/x/1/y', { 'a?': '1' }],
    ['/*/:a?', '/x/y', {}, { a: 'y' }],
  ]
  assertRows(rows, [TriewayRouter, TrieRouter, RegExpRouter])
})

test('nothing in a path is decoded, cut or resolved', () => {
  const long = 'x'.repeat(100_000)
  const rows = [
    ['/:a', '/%2541', { a: '%2541' }],
    ['/:a', '/100%', { a: '100%' }],
    ['/:a/b', '/x?y#z/b', { a: 'x?y#z' }],
    ['/a', '/%61'],
    ['/a%2Fb', '/a%2Fb', {}],
    ['/:a{%..}', '/%2F', { a: '%2F' }],
    ['/:a{.+}/x/:b{.+}', '/%25/x/%2F?', { a: '%25', b: '%2F?' }],
    ['/admin/*', '/admin/../x', {}],
    ['/b', '/a/../b'],
    ['/b', 'http://a/b'],
    ['/:a', '/\ud800', { a: '\ud800' }],
    ['/:a', `/${long}`, { a: long }],
  ]
  assertRows(rows, [TriewayRouter, TrieRouter])
})

test('a regex reads as it does without flags', () => {
  const rows = [
    ['/:a{.}', '/😀'],
    ['/:a{..}', '/😀', { a: '😀' }],
    ['/:a{.+.+}', '/😀', { a: '😀' }],
    ['/:a{(?:.+){2}}', '/😀', { a: '😀' }],
    ['/:a{\\p{L}}', '/a'],
    ['/:a{[\\x80-\\uffff]+}', '/😀', { a: '😀' }],
    ['/:a{[^\\w-.]+}', '/😀', { a: '😀' }],
    ['/:a{.+}', '/x\ny'],
    ['/:a{^\\d+$}', '/12', { a: '12' }],
    ['/:a{x\\x2fy}', '/x/y', { a: 'x/y' }],
    ['/:a{x\\57y}', '/x/y', { a: 'x/y' }],
    ['/:a{[+-9]+}', '/1/2', { a: '1/2' }],
    ['/:a{\\d*}/b', '//b', { a: '' }],
    ['/:a{(x)\\1}', '/xx', { a: 'xx' }],
    ['/:a{(?!.*x).+}', '/a/b', { a: 'a/b' }],
    ['/:a{(?!.*x).+}', '/a/x'],
    ['/:a{(x|/)+}/b/:c{.+}', '/x/x/b/y/z', { a: 'x/x', c: 'y/z' }],
  ]
  assertRows(rows, [TriewayRouter, TrieRouter])
})

test('a pattern past the limits of the tree is served all the same', () => {
  const names = Array.from({ length: 40 }, (_, index) => `n${index}`)
  const params = Object.fromEntries(names.map((name) => [name, name]))
  const rows = [
    [`/:${names.join('/:')}`, `/${names.join('/')}`, params],
    ['/:a{[ab]*a[ab]{13}}', `/${'a'.repeat(14)}`, { a: 'a'.repeat(14) }],
  ]
  assertRows(rows, [TriewayRouter, TrieRouter])
})

test('where only one of the two routers finds the match that a pattern spells, it is found', () => {
  const rows = [
    ['/a/*/*', '/a/x', {}],
    ['/:a{.+}/:b', '/x/y/z', { a: 'x/y', b: 'z' }],
    ['/:a{.+?}/b', '/x/b/b', { a: 'x/b' }],
    ['/:a{\\d+}/$b', '/1/$b', { a: '1' }],
    ['/:a{x/y}/*', '/x/y/z', { a: 'x/y' }],
    ['/:a{\\d{2}/\\d{2}}', '/12/31', { a: '12/31' }],
  ]
  assertRows(rows, [TriewayRouter, RegExpRouter])
  assertRows(
    rows.map((row) => row.slice(0, 2)),
    [TrieRouter],
  )
  assertRows([['/:a', '/:a', { a: ':a' }]], [TriewayRouter, RegExpRouter])
})

test('a few patterns that never match in Hono match as written', () => {
  const rows = [
    ['/x/:a{[^/]+}?', '/x/y', { a: 'y' }],
    ['/:a{\\d+}/b?c', '/1/b?c', { a: '1' }],
    ['/:a{^x$}/b', '/x/b', { a: 'x' }],
  ]
  assertRows(rows, [TriewayRouter])
  assertRows(
    rows.map((row) => row.slice(0, 2)),
    [TrieRouter, RegExpRouter],
  )
})

test('a pattern with no sure meaning is refused at its fault, and adds nothing', () => {
  const rows = [
    ['/a/*.js', 3, /routers disagree/],
    ['/a*/b', 2, /routers disagree/],
    ['/a**', 2, /routers disagree/],
    ['/a*/:b?', 2, /routers disagree/],
    ['/:a{\\d+}.png', 8, /fills its segment/],
    ['/:a{}', 3, /:name\{regex\}/],
    ['/:a{x', 3, /:name\{regex\}/],
    ['/:a{(}', 4, /regular expression/],
    ['/a/:b?/c/:d?', 5, /last parameters/],
    ['/:a{\\d}?/b', 7, /last parameters/],
    ['/:a/b?', 5, /Only a parameter/],
    ['/a//:b?', 3, /empty segment/],
    ['/:a{.+}/:b{(.)\\1}?', 8, /one RegExp/],
    ['/:a{(?!x).+}/*', 1, /one RegExp/],
    ['/:a{(?!x$).+}/*', 1, /lookaround sees beyond/],
    ['/:lang{[a-z]+(?=/docs)}/docs', 1, /lookaround sees beyond/],
    ['/:a{\\w+(?!(x|.)y)}/b', 1, /lookaround sees beyond/],
    ['/a/:b{(?<=a/)x}', 3, /lookaround sees beyond/],
  ]
  for (const [pattern, index, reason] of rows) {
    const router = new TriewayRouter()
    const isRight = (error) =>
      error instanceof PatternError &&
      error.pattern === pattern &&
      error.index === index &&
      reason.test(error.message)
    assert.throws(() => router.add('GET', pattern, 0), isRight, pattern)
    assert.equal(answerOf(router, 'GET', '/a'), [])
  }
})

test('handlers of one shape keep their own names, methods and order', () => {
  const router = filled([
    ['GET', '/u/:id'],
    ['ALL', '/u/*'],
    ['HEAD', '/u/:head'],
    ['GET', '/u/:n{\\d\\-?}'],
    ['GET', '/u/:m{\\d\\x2d?}'],
    ['GET', '/u/:name'],
  ])
  const get = [
    [0, { id: '7' }],
    [1, {}],
    [3, { n: '7' }],
    [4, { m: '7' }],
    [5, { name: '7' }],
  ]
  assert.equal(answerOf(router, 'GET', '/u/7'), get)
  assert.equal(answerOf(router, 'HEAD', '/u/7'), [get[1], [2, { head: '7' }]])
})

test('a route may be added after a match, and leaves earlier results alone', () => {
  const router = filled([['GET', '/a']])
  const [before] = router.match('GET', '/a')
  router.add('GET', '/a', 1)
  router.add('ALL', '*', 2)
  assert.equal(
    answerOf(router, 'GET', '/a').map(([handler]) => handler),
    [0, 1, 2],
  )
  assert.is(before.length, 1)
})

test('params inherit nothing, and take any name', () => {
  const [[[, params]], values] = filled([['GET', '/:__proto__']]).match('GET', '/x')
  assert.equal(
    Object.entries(params).map(([name, index]) => [name, values[index]]),
    [['__proto__', 'x']],
  )
  for (const name of ['constructor', 'toString']) assert.is(params[name], undefined)
})

test.run()
