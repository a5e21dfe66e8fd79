import { createRewriter } from '@trieway/core/syntax'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll } from '../../support/fuzz.ts'
import { assertRefusals, refusal } from './support.ts'

const ARTICLES = { 'articles/*/#': 'articles?name=*&page=*' }

function assertRewrites(rows) {
  for (const [glob, target, url, expected] of rows) {
    assert.is(createRewriter({ [glob]: target })(url), expected, `${glob} = ${target} on ${url}`)
  }
}

function utf16(text, littleEndian) {
  const view = new DataView(new ArrayBuffer(text.length * 2))
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), littleEndian)
  return new Uint8Array(view.buffer)
}

const utf8 = (text) => new TextEncoder().encode(text)

test('captures fill the target in order', () => {
  assertRewrites([
    ['articles/*/#', 'articles?name=*&page=*', '/articles/tea/2', '/articles?name=tea&page=2'],
    ['/old/**', '/new/**', '/old/a/b', '/new/a/b'],
    ['*/*', '*', '/a/b', '/a'],
    ['a', 'café noir/%41%\\*?x=a?b', '/a', '/caf%C3%A9%20noir/%41%25*?x=a?b'],
    ['a', 'b', 'https://example.test/a', '/b'],
  ])
})

test('a capture adds no field, segment or query', () => {
  assertRewrites([
    ['a/*', 'b?q=*', '/a/x&y=1+2', '/b?q=x%26y%3D1%2B2'],
    ['a/*', 'b/*', '/a/x%2fy%3Fz%23', '/b/x%2Fy%3Fz%23'],
    ['a/*', 'b/**', '/a/x%2Fy', '/b/x%2Fy'],
    ['a/**', 'b/*', '/a/x/y', '/b/x%2Fy'],
    ['a/**', 'b/**', '/a/x/..%2Fy/%252F', '/b/x/..%2Fy/%252F'],
    ['a/*', '*', '/a/\\host', '/%5Chost'],
    ['a/*', '*', '/a/\udc2f🀯', '/%EF%BF%BD%F0%9F%80%AF'],
  ])
})

test('a capture that would make a dot segment or a leading "//" is no match', () => {
  assertRewrites([
    ['*.txt', 'files/*/raw', '/...txt', null],
    ['v*', 'files/%2e*', '/v%2E', null],
    ['a**', 'b/**', '/a../c', null],
    ['a/**', '**', '/a//example.test', null],
    ['a/**', '**/b', '/a/', null],
    ['*.txt', 'files?name=*', '/...txt', '/files?name=..'],
  ])
})

test('any value comes back from the result as it went in', () => {
  const rewrite = createRewriter({ 'a/x*/x*': 'b/-*/c?q=*&n=1' })
  const unit = fc.constantFrom(...'/\\?#&=+%2F. é😀\n')
  forAll(fc.string({ unit, minLength: 1 }), 300, (value) => {
    const sent = encodeURIComponent(value)
    const url = new URL(rewrite(`/a/x${sent}/x${sent}`), 'http://example.test')
    assert.equal(url.pathname.split('/').map(decodeURIComponent), ['', 'b', `-${value}`, 'c'])
    assert.equal([...url.searchParams].flat(), ['q', value, 'n', '1'])
  })
})

test('the incoming query and fragment follow those of the rule', () => {
  assertRewrites([
    ['a', 'b', '/a?x=%2f&y=%', '/b?x=%2f&y=%'],
    ['a', 'b?n=1', '/a?n=2#top', '/b?n=1&n=2#top'],
    ['a', 'b?n=1', '/a?', '/b?n=1'],
    ['a', 'b?n=1', '/a?#x?y', '/b?n=1#x?y'],
  ])
})

test('an unmatched URL is null, or passes through', () => {
  for (const url of ['/articles/tea/two?x=1', '/articles/%/2', '', '*']) {
    assert.is(createRewriter(ARTICLES)(url), null)
    assert.is(createRewriter(ARTICLES, { passThrough: true })(url), url)
  }
})

test('rules are ranked and matched as routes are', () => {
  const rules = { '**': 'rest', '*': 'one', '#': 'digits', top: 'text' }
  const rewrite = createRewriter(rules, { caseSensitive: false, ignoreTrailingSlash: true })
  assert.equal(['/a/b', '/a', '/1', '/TOP/'].map(rewrite), ['/rest', '/one', '/digits', '/text'])
})

test('how an INI file is saved or laid out changes nothing', () => {
  const plain = 'articles/*/# = "articles?name=*&page=*"\ncafé = menu\n'
  const files = [
    plain,
    `\ufeff${plain}`,
    plain.replaceAll('\n', '\r\n'),
    plain.replaceAll('\n', '\r'),
    `; a = b\n# c\n\n[blog] ; d\n${plain.replaceAll('\n', ' ; e\n \t\n[more]\n')}`,
    `\t"articles/*/#"=articles?name=*&page=* # note\n'café'\t=\t'menu';note`,
    utf8(plain),
    utf8(plain).buffer,
    utf8(`\ufeff${plain}`),
    Uint8Array.of(...utf8('; caf'), 0xe9, ...utf8(`\n${plain}`)),
  ]
  files.forEach((file, row) => {
    const results = ['/articles/tea/2', '/caf%C3%A9', '/a'].map(createRewriter(file))
    assert.equal(results, ['/articles?name=tea&page=2', '/menu', null], `row ${row}`)
  })
})

test('a bad line is reported with its number', () => {
  const rows = [
    ['just words', 'Expected "="'],
    ['[section', 'Expected "="'],
    ['= b', 'The glob is missing'],
    ['a = ; note', 'The target is missing'],
    ['a = "b', 'This quote is not closed'],
    ['a = “b”', 'This is a typographic quote'],
    ['a = b c', 'Only a comment may follow'],
    ['a/*** = b', 'Write "*" for one segment'],
    ['a?id = b', 'A rule matches only the path'],
    ['a = b/*', 'The glob has no capture left'],
    ['/first = b', 'An earlier rule matches the same paths'],
    ['caf\ufffd = b', 'This character cannot be read'],
  ]
  for (const [line, reason] of rows) {
    const file = `; rules\r\nfirst = x\r\n\r\n${line}\r\nlast = y`
    for (const rules of [file, utf8(file)]) {
      assert.match(refusal(() => createRewriter(rules)).message, `Line 4: ${reason}`)
    }
  }
})

test('a file in another encoding is refused, not misread', () => {
  const latin1 = Uint8Array.of(...utf8('a = b\ncaf'), 0xe9, ...utf8(' = menu'))
  assert.match(refusal(() => createRewriter(latin1)).message, /^Line 2: .* Save the file as UTF-8/)
  for (const order of [true, false]) {
    for (const text of ['; note\na = b', '\ufeff; note\na = b']) {
      const wide = utf16(text, order)
      for (const rules of [wide, new TextDecoder().decode(wide)]) {
        assert.match(refusal(() => createRewriter(rules)).message, /^Line 1: .* as UTF-8/)
      }
    }
  }
})

test('a bad target is refused at its fault', () => {
  assertRefusals(
    (target) => createRewriter({ 'a/#': target }),
    [
      ['b?page=#', 7, 'Write "*" for a capture'],
      ['b/*/*', 4, 'no capture left'],
      ['b/***', 2, 'keep slashes'],
      ['https://example.test/b', 0, 'Remove the host'],
      ['//example.test', 0, 'Remove the host'],
      ['b/../c', 2, '".." segment'],
    ],
  )
})

test('rules or options of the wrong type are refused', () => {
  assert.throws(() => createRewriter(undefined), /Rules are an object/)
  assert.throws(() => createRewriter(Promise.resolve('')), /not Promise/)
  assert.throws(() => createRewriter({ a: 1 }), /target of a rule is a string/)
  assert.throws(() => createRewriter({}, { passthru: true }), /Unknown option "passthru"/)
  assert.throws(() => createRewriter({}, { passThrough: 1 }), /true or false/)
})

test('a ** between slashes may stand for no folder, and later captures keep their places', () => {
  assertRewrites([
    ['manual/**/page/#', 'read?book=*&page=*', '/manual/page/3', '/read?book=&page=3'],
    ['old/**/*.css', 'new/**/*.css', '/old/site.css', '/new/site.css'],
    ['old/**/*.css', 'new/**/*.css', '/old/a/b/site.css', '/new/a/b/site.css'],
    ['**/app.js', '**/main.js', '/app.js', '/main.js'],
  ])
})

test.run()
