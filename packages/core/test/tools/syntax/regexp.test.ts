import { PatternError, Router } from '@trieway/core'
import { toRegExp } from '@trieway/core/syntax'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll } from '../../support/fuzz.ts'
import { assertRefusals, paramsOf } from './support.ts'

function exec({ keys, pattern }, path) {
  const match = pattern.exec(path)
  if (!match) return null
  assert.is(match.length, keys.length + 1)
  const entries = keys.map((key, at) => [key, match[at + 1]])
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

function assertMatches(rows) {
  for (const [pattern, path, params] of rows) {
    assert.equal(exec(toRegExp(pattern), path), params, `${pattern} on ${path}`)
    assert.equal(paramsOf(pattern, encodeURI(path)), params, `the router, ${pattern} on ${path}`)
  }
}

test('each key is listed once, from left to right', () => {
  assert.equal(toRegExp('/:a?/:"b-c"{.:d((x)|y)}/*').keys, ['a', 'b-c', 'd', '*'])
})

test('a simple pattern gives a simple RegExp', () => {
  const { source } = toRegExp('/books/:id(\\d+)/:title?').pattern
  assert.is(source, String.raw`^\/books\/(\d+)(?:\/([^/]+?)|)$`)
})

test('text matches only itself', () => {
  assertMatches([
    ['/a.b+\\[c]|$^\\(\\*\\)', '/a.b+[c]|$^(*)', {}],
    ['/a.b', '/axb', null],
    ['/a', '/a/', null],
    ['/a', '/A', null],
    ['/a', '/a\n', null],
  ])
})

test('a plain parameter is short, and a constrained one or a wildcard is long', () => {
  assertMatches([
    ['/:name.:ext', '/a.min.js', { name: 'a', ext: 'min.js' }],
    ['/:name(.+?).:ext', '/a.min.js', { name: 'a.min', ext: 'js' }],
    ['/:a-:b(x|xy):c', '/1-xyz', { a: '1', b: 'xy', c: 'z' }],
    ['/*dir/raw/:file', '/a\n/raw/b/raw/c', { dir: 'a\n/raw/b', file: 'c' }],
    ['/:a:b', '/😀😀', { a: '😀', b: '😀' }],
  ])
})

test('the best form wins', () => {
  assertMatches([
    ['/:a?/:b?', '/x', { a: 'x' }],
    ['/:lang?/:page(\\d+)?', '/5', { page: '5' }],
    ['/:lang?{/docs}', '/docs', {}],
    ['/*path{.:format}', '/a/b.json', { path: 'a/b', format: 'json' }],
    ['/:lang?', '/', {}],
    ['/:a{/x}:b?', '/12', { a: '1', b: '2' }],
    ['/{:a-}{:b.}:c{/:d}{/x}', '/1.2/x', { b: '1', c: '2' }],
  ])
})

test('a constraint sees only its value', () => {
  assertMatches([
    ['/:"a"(.+)', '/x/y', null],
    ['/v:a(\\d*)', '/v', null],
    ['/v:a(^\\d+$|^x$).js', '/vx.js', { a: 'x' }],
    ['/:a((?<n>x)(y))/:b', '/xy/z', { a: 'xy', b: 'z' }],
    ['/:a(x?^y\\b)/b', '/y/b', { a: 'y' }],
    ['/:a([\\w-.]+)', '/a-b.c', { a: 'a-b.c' }],
    ['/:a([\\w-.]+)', '/a,b', null],
    ['/:a(\\p{L}\\-)', '/é-', { a: 'é-' }],
  ])
})

test('a pattern that one RegExp cannot express is refused', () => {
  assertRefusals(toRegExp, [
    ['/:a((?!new).+)', 3, 'see past its value'],
    ['/:a((x)\\1)', 3, 'see past its value'],
    ['/v:a(\\b\\d)', 4, 'a segment of its own'],
    ['/:a([)', 3, 'Invalid regular expression'],
    ['/{id}', 1, 'OpenAPI'],
    [`/x${[...'abcdefgh'].map((name) => `{-${name}:${name}}`).join('')}`, 0, 'too large'],
  ])
})

const CHARS = ['a', 'b', '1', '-', '.', '/', '😀']
const REGEXES = [
  '\\d+',
  'a|ab',
  '.+?',
  '[ab]*',
  '^(a|1)+$',
  '^a$|^b1$',
  '[^-]{1,2}',
  'a?b?',
  '[\\d-.]+',
]

const text = (maxLength) => fc.string({ unit: fc.constantFrom(...CHARS), maxLength })
const parameter = fc.tuple(
  fc.constantFrom('/', '/', '/', '', '-', '.'),
  fc.constant(':@'),
  fc.option(fc.constantFrom(...REGEXES.map((regex) => `(${regex})`)), { nil: '', freq: 2 }),
  fc.constantFrom('', '', '?'),
)
const { parts } = fc.letrec((tie) => ({
  parts: fc.array(tie('part'), { minLength: 1, maxLength: 3 }).map((all) => all.join('')),
  part: fc.oneof(
    { maxDepth: 2 },
    { weight: 5, arbitrary: parameter.map((pieces) => pieces.join('')) },
    { weight: 2, arbitrary: fc.constantFrom('/a', '/', '-', '.b', '1', '/*@') },
    { weight: 2, arbitrary: tie('parts').map((inner) => `{${inner}}`) },
  ),
}))

/** Each "@" becomes a name of its own. */
const patterns = fc
  .tuple(fc.constantFrom('', '/', '/a'), parts)
  .map(([start, rest]) => start + rest.replace(/@/g, (_, at) => `"p${at}"`))

/** A near miss or a hit: the pattern with values in its parameters, and some of its groups left out. */
function pathFor(pattern, values) {
  let taken = 0
  const next = () => values[taken++ % values.length]
  const filled = pattern.replace(/[:*]"\w+"(\(.*?\)(\+\$\))?)?\??/g, next)
  const kept = filled.replace(/\{[^{}]*\}/g, (group) => (next().length % 2 ? group : ''))
  return kept.replace(/[{}]/g, '').replace(/^\/?/, '/')
}

function routerFor(pattern) {
  try {
    return new Router().add('GET', pattern, 1)
  } catch (error) {
    if (error instanceof PatternError) return null
    throw error
  }
}

test('the RegExp and the router agree on plain paths', () => {
  const value = fc.oneof(fc.constantFrom('a', 'ab', '1', '11', 'b1'), text(3))
  const valueLists = fc.array(fc.array(value, { minLength: 5 }), { minLength: 20, maxLength: 20 })
  const seen = { hits: 0, misses: 0 }
  forAll(fc.tuple(patterns, valueLists), 1000, ([pattern, lists]) => {
    const router = routerFor(pattern)
    fc.pre(router !== null && pattern.split(/[{?]/).length <= 6)
    const compiled = toRegExp(pattern)
    for (const path of lists.map((values) => pathFor(pattern, values))) {
      if (/\/\.\.?(\/|$)/.test(path)) continue
      const match = router.find('GET', path)
      assert.equal(exec(compiled, path), match && { ...match.params }, `${pattern} on ${path}`)
      seen[match ? 'hits' : 'misses']++
    }
  })
  assert.ok(seen.hits > seen.misses / 2 && seen.misses > seen.hits / 10, JSON.stringify(seen))
})

test.run()
