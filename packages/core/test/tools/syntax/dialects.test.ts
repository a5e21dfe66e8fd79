import { fromGlob, fromOpenApi, fromRails } from '@trieway/core/syntax'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll } from '../../support/fuzz.ts'
import { readTable, splitLine } from '../../support/routers.ts'
import { assertRefusals, paramsOf } from './support.ts'

function assertConversions(convert, rows) {
  for (const [source, pattern, path, params] of rows) {
    assert.is(convert(source), pattern, source)
    assert.equal(paramsOf(pattern, path), params, `${source} on ${path}`)
  }
}

test('an OpenAPI parameter keeps its name, and the text around it stays text', () => {
  assertConversions(fromOpenApi, [
    ['/', '/', '/', {}],
    ['/users/{id}', '/users/:id', '/users/7', { id: '7' }],
    ['/{x}x{y}', '/:"x"x:y', '/20x30', { x: '20', y: '30' }],
    ['/{enterprise-team}', '/:"enterprise-team"', '/a', { 'enterprise-team': 'a' }],
    ['/{name}:cancel', '/:name\\:cancel', '/job:cancel', { name: 'job' }],
    ['/{id}abc', '/:"id"abc', '/7abc', { id: '7' }],
    ['/{a"\\b}', '/:"a\\"\\\\b"', '/7', { 'a"\\b': '7' }],
    ["/find(q='{q}')", "/find\\(q=':q'\\)", "/find(q='tea')", { q: 'tea' }],
    ['/files/*', '/files/\\*', '/files/a', null],
  ])
})

test('an OpenAPI path is decoded', () => {
  assertConversions(fromOpenApi, [
    ['/caf%C3%A9%20noir', '/café noir', '/caf%C3%A9%20noir', {}],
    ['/{id}%28a%29', '/:id\\(a\\)', '/7(a)', { id: '7' }],
    ['/{id}%41', '/:"id"A', '/7A', { id: '7' }],
    ['/100%', '/100%', '/100%25', {}],
  ])
})

test('a regex and a question mark after braces belong to the parameter', () => {
  assertConversions(fromOpenApi, [
    ['/{prefix}?/{top}', '/:prefix?/:top', '/b', { top: 'b' }],
    ['/{n}([0-9]+)', '/:n([0-9]+)', '/x', null],
    ['/{n}(\\d{2}(\\)|[)]))?px', '/:n(\\d{2}(\\)|[)]))?px', '/12)px', { n: '12)' }],
  ])
})

test('real API tables, spelt as OpenAPI, convert back to themselves', () => {
  const lines = ['gmail', 'stripe', 'github'].flatMap(readTable)
  assert.ok(lines.length > 1900)
  for (const [, pattern] of lines.map(splitLine)) {
    const path = pattern.replace(
      /\\(.)|:"([^"]+)"|:(\w+)/g,
      (_, escaped, quoted, bare) => escaped ?? `{${quoted ?? bare}}`,
    )
    assert.is(fromOpenApi(path), pattern)
  }
})

test('a bad OpenAPI path is refused at its fault', () => {
  assertRefusals(fromOpenApi, [
    ['users', 0, 'starts with "/"'],
    ['/a/{id/b}', 3, 'not closed'],
    ['/a/id}', 5, 'No "{" opens'],
    ['/a/{}', 3, 'no name'],
    ['/{+path}', 1, 'URI template'],
    ['/{proxy+}', 1, 'URI template'],
    ['/{n}([0-9]+', 4, 'regex is not closed'],
    ['/a/{n}()', 3, 'No value fits'],
    ['/a/{n}(+)', 3, 'regular expression'],
    ['/a%2Fb', 2, 'encoded slash'],
    ['/a%FF', 2, 'not UTF-8'],
    ['/a:b/{id}/{id}', 10, 'used twice'],
    ['/{__proto__}', 1, 'Rename it'],
  ])
})

test('Rails parameters, globs and nested groups convert', () => {
  assertConversions(fromRails, [
    ['/:id(.:format)', '/:id{.:format}', '/5.json', { id: '5', format: 'json' }],
    ['/*path', '/*path', '/a/b', { path: 'a/b' }],
    ['*path(.:format)', '/*path{.:format}', '/a.b/c.js', { path: 'a.b/c', format: 'js' }],
    [':c(/:a(/:id))', '/:c{/:a{/:id}}', '/x/y', { c: 'x', a: 'y' }],
    ['/post(s)', '/post{\\s}', '/posts', {}],
    ['/:1st', '/:"1st"', '/a', { '1st': 'a' }],
    ['/:id$x', '/:"id"$x', '/7$x', { id: '7' }],
    ['/{a}\\(b\\)\\:c:/d|e', '/\\{a\\}\\(b\\)\\:c\\:/d|e', '/{a}(b):c:/d|e', {}],
    ['', '/', '/', {}],
  ])
})

test('a Rails group that fills its segment takes the slash with it', () => {
  assertConversions(fromRails, [
    ['(/:locale)/books', '{/:locale}/books', '/books', {}],
    ['/(:locale)/books', '{/:locale}/books', '/books', {}],
    ['(:locale)', '{/:locale}', '/', {}],
    ['/books/(:page)(.:format)', '/books{/:page}{.:format}', '/books.xml', { format: 'xml' }],
    ['/(:page)(.:format)', '/{:page}{.:format}', '/', {}],
    ['/((:a)/b)', '{{/:a}/b}', '/b', {}],
    ['/(page-):n', '/{\\page-}:n', '/2', { n: '2' }],
  ])
})

test('a bad Rails route is refused at its fault', () => {
  assertRefusals(fromRails, [
    ['/:id(.:format', 4, 'Add a ")"'],
    ['/a)', 2, 'No "(" opens'],
    ['/a()', 2, 'empty'],
    ['/a/*', 3, 'A name must follow'],
    ['/a(b|c)', 4, 'choice'],
    ['/a\\', 2, 'Nothing follows'],
    ['*a/*b', 3, 'one wildcard'],
  ])
})

test('the captures of a glob are numbered from 0', () => {
  assertConversions(fromGlob, [
    ['articles/*/#', '/articles/:"0"/:"1"(\\d+)', '/articles/tea/2', { 0: 'tea', 1: '2' }],
    ['/#', '/:"0"(\\d+)', '/x', null],
    ['/*', '/:"0"', '/a/b', null],
    ['/*/**/raw', '/:"0"{/*"1"}/raw', '/a/b/c/raw', { 0: 'a', 1: 'b/c' }],
    ['/*.*', '/:"0".:"1"', '/a.png', { 0: 'a', 1: 'png' }],
    ['/\\*:a\\#(b)', '/\\*\\:a\\#\\(b\\)', '/*:a%23(b)', {}],
  ])
})

test('a bad glob is refused at its fault', () => {
  assertRefusals(fromGlob, [
    ['a/***', 2, '"**" for the rest'],
    ['**/a/**', 5, 'one "**"'],
    ['/*-**', 3, 'Only text may precede'],
    ['/a\\', 2, 'Nothing follows'],
    ['a:b/../c', 4, '".." segment'],
  ])
})

test('any text after a parameter stays text in every dialect', () => {
  const texts = fc.string({ unit: fc.constantFrom(...':*(){}?\\"#%a1$é😀 |'), minLength: 1 })
  forAll(texts, 300, (text) => {
    const path = `/7${encodeURIComponent(text)}`
    const escaped = text.replace(/./gu, '\\$&')
    const encoded = encodeURIComponent(text).replace('(', '%28')
    assert.equal(paramsOf(fromOpenApi(`/{id}${encoded}`), path), { id: '7' })
    assert.equal(paramsOf(fromRails(`/:id${escaped}`), path), { id: '7' })
    assert.equal(paramsOf(fromGlob(`/*${escaped}`), path), { 0: '7' })
  })
})

test('only a string is converted', () => {
  for (const convert of [fromOpenApi, fromRails, fromGlob]) {
    assert.throws(() => convert(undefined), /is a string, not undefined/)
  }
})

test.run()
