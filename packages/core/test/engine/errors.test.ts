import { PatternError, Router } from '@trieway/core'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll } from '../support/fuzz.ts'
import { answer, routerOf, WALKERS } from '../support/routers.ts'

function refusal(pattern, router = new Router(), method = 'GET') {
  try {
    router.add(method, pattern, 'refused')
  } catch (error) {
    assert.instance(error, PatternError, `${pattern}: ${error.stack}`)
    return error
  }
  assert.unreachable(`${pattern} was accepted`)
}

const repeat = (count, each) => Array.from({ length: count }, (_, i) => each(i)).join('')

test('an error says what, where, and what to do', () => {
  const lines = [
    'PatternError: "{id}" is OpenAPI syntax. Write ":id", or convert the path with fromOpenApi().',
    '  /users/{id}',
    '         ^',
  ]
  assert.is(String(refusal('/users/{id}')), lines.join('\n'))
})

// Each row is a pattern, cut where the caret belongs. For a fault in a regex, that is its start.
const REFUSED = {
  SYNTAX: [
    ['', ''],
    ['', 'users'],
    ['', ':id'],
    ['/a/', ':'],
    ['/a/', ':1st'],
    ['/a/', ':"open'],
    ['/a/', ':""'],
    ['/a/:id', '(\\d+'],
    ['/a', '{/:id'],
    ['/a', '}'],
    ['/a', '(b)'],
    ['/a', '?'],
    ['/a', '\\'],
    ['/*a/', '*b'],
    ['/:a-', '*'],
  ],
  OPENAPI: [
    ['/users/', '{id}'],
    ['/teams/', '{team-id}/members'],
    ['/files/v', '{major}.json'],
  ],
  DUPLICATE_PARAM: [
    ['/:id/', ':id'],
    ['/:id{/', ':"id"}'],
    ['/:path/', '*path'],
    ['/:"*"/', '*'],
  ],
  RESERVED_NAME: [
    ['/', ':__proto__'],
    ['/', ':"__proto__"'],
    ['/', '*__proto__'],
  ],
  UNSAFE_REGEX: [
    ['/:a', '((.)\\1)'],
    ['/:a', '((?<c>.)\\k<c>)'],
    ['/:a', '((?=x).)'],
    ['/:a', '((?!x).)'],
    ['/:a', '(.(?<=x))'],
    ['/:a(x)/:b', '(.(?<!x))'],
  ],
}

for (const [code, rows] of Object.entries(REFUSED)) {
  test(`${code} quotes the pattern and points at the place`, () => {
    for (const [before, after] of rows) {
      const pattern = before + after
      const error = refusal(pattern)
      assert.equal(
        [error.code, error.pattern, error.index],
        [code, pattern, before.length],
        error.message,
      )
      assert.ok(
        error.message.includes(`\n  ${pattern}\n  ${' '.repeat(before.length)}^`),
        error.message,
      )
    }
  })
}

test('a malformed regex is refused, with or without allowUnsafeRegex', () => {
  for (const source of ['', '+', 'a**', '[a', '[z-a]', 'a{2,1}', '(?x)', '\\p{Nope}', '(?=a)(']) {
    for (const allowUnsafeRegex of [false, true]) {
      assert.is(refusal(`/:v(${source})`, new Router({ allowUnsafeRegex })).code, 'SYNTAX', source)
    }
  }
})

test('a pattern that no target could match is refused', () => {
  for (const pattern of ['/a/./b', '/a/..', '/a{/..}', '/:v(^$)', '/:v([])', '/:v(a^b)', '{a/b}']) {
    assert.is(refusal(pattern).code, 'SYNTAX', pattern)
  }
})

test('a pattern that would explode is refused before it does', () => {
  const patterns = [
    '/:v([ab]*a[ab]{20})',
    '/:v(a{1000000000})',
    '/:v(((a{1000}){1000}){1000})',
    repeat(200, (i) => `{/${i}}`),
    `${'{/'.repeat(1300)}${'}'.repeat(1300)}`,
  ]
  for (const pattern of patterns) assert.is(refusal(pattern).code, 'LIMIT', pattern.slice(0, 40))
})

test('a conflict names both routes and a path that both match', () => {
  const rows = [
    ['/u/:id', '/u/:name'],
    ['/u/:id(\\d{3})', '/u/:n(^\\d{3}$)'],
    ['/files/*', '/files/*path'],
    ['/100%/:a-:b', '/100%/:c-:d'],
    ['/posts{.json}', '/posts/:page?'],
    ['/Über', '/über', { caseSensitive: false }],
    ['/a/', '/a', { ignoreTrailingSlash: true }],
    ['/a//b', '/a/b', { ignoreDuplicateSlashes: true }],
  ]
  for (const [first, second, options] of rows) {
    const { code, message } = refusal(second, routerOf([`GET ${first}`], options))
    assert.is(code, 'CONFLICT')
    assert.ok(message.includes(first) && message.includes(second), message)
    const [, path] = message.match(/both match "?([^\s"]*[^\s".])/i)
    for (const pattern of [first, second]) {
      assert.ok(routerOf([`GET ${pattern}`], options).find('GET', path), message)
    }
  }
})

test('a refusal leaves the table as it was', () => {
  const attempts = [
    ['GET', '/abc/:x?'],
    ['GET', '/a{/:x/more}{/:y}'],
    [['PUT', 'GET'], '/a/:x{/more}'],
    ['GET', '/ab/:x(\\d+)/:y((?=a).)'],
    ['GET', '/ab/:x/{id}'],
  ]
  const targets = ['/a', '/a/1', '/a/1/more', '/a/1/more/2', '/ab/1', '/ab/1/a', '/abc']
  for (const walker of WALKERS) {
    const router = routerOf(['GET /a/:id{/z}', 'GET /abc{.z}'], { walker })
    const answers = () =>
      ['GET', 'PUT'].map((method) => targets.map((t) => answer(router, method, t)))
    const before = answers()
    for (const [method, pattern] of attempts) {
      refusal(pattern, router, method)
      assert.equal(answers(), before, pattern)
    }
    router.add('PUT', '/a/:x', 'accepted')
    assert.equal(answer(router, 'PUT', '/a/1'), { value: 'accepted', params: { x: '1' } })
  }
})

test('any string is either a pattern or a PatternError', () => {
  const piece = fc.constantFrom(
    ...'/:*(){}[]?+|\\"^$.-,a1é😀',
    ':a',
    ':b(',
    '(?',
    '{2',
    '\\p',
    '\\u',
  )
  forAll(fc.string({ unit: piece, maxLength: 10 }), 3000, (tail) => {
    const pattern = `/${tail}`
    try {
      new Router().add('GET', pattern, 1)
    } catch (error) {
      assert.instance(error, PatternError, error.stack)
      assert.ok(error.index >= 0 && error.index <= pattern.length, error.message)
    }
  })
})

test('a bad method or option is a TypeError', () => {
  const isTypeError = (error) => error instanceof TypeError
  for (const method of ['', 'GET /', 'GÉT', [], ['GET', ''], undefined, 7]) {
    assert.throws(() => new Router().add(method, '/', 1), isTypeError, `method ${method}`)
  }
  const rows = [
    { walker: 'fastest' },
    { maxParamLength: -1 },
    { maxParamLength: Number.NaN },
    { maxUrlLength: '100' },
    { caseSensitive: 'false' },
  ]
  for (const options of rows) {
    assert.throws(() => new Router(options), isTypeError, JSON.stringify(options))
  }
})

test.run()
