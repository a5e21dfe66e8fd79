import { Router } from '@trieway/core'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll } from '../support/fuzz.ts'
import { CHARACTERS, regexes } from '../support/regexes.ts'
import { WALKERS } from '../support/routers.ts'

const nativeOf = (source, flags = 'u') => new RegExp(`^(?:${source})$`, flags)
const routersOf = (source, options) =>
  WALKERS.map((walker) =>
    new Router({ ...options, walker, warnings: 'off' }).add('GET', `/:v(${source})`, 1),
  )

/** Checks the routers against `native`, and returns how many of the values fit. */
function compare(routers, native, values) {
  const segments = values.filter((value) => !['', '.', '..'].includes(value))
  for (const value of segments) {
    const expected = native.test(value) ? value : undefined
    for (const router of routers) {
      const actual = router.find('GET', `/${encodeURIComponent(value)}`)?.params.v
      assert.is(actual, expected, `${native} on ${JSON.stringify(value)} (${router.walker})`)
    }
  }
  return segments.filter((value) => native.test(value)).length
}

/** The example and strings one edit from it, kept short because the native side backtracks. */
function neighbours(example, others) {
  const chars = [...example].slice(0, 8)
  const edits = [...chars, ''].flatMap((char, i) => [
    chars.toSpliced(i, 1),
    ...[char, ...others].flatMap((other) => [0, 1].map((cut) => chars.toSpliced(i, cut, other))),
  ])
  return [...new Set(edits.map((edit) => edit.join('')))]
}

test('a constraint accepts what RegExp accepts', () => {
  const tally = { tried: 0, fitted: 0 }
  const others = fc.array(fc.constantFrom(...CHARACTERS), { minLength: 3, maxLength: 3 })
  forAll(fc.tuple(regexes, others), 300, ([{ source, example }, others]) => {
    const native = nativeOf(source)
    const values = [...neighbours(example, others), ...CHARACTERS].filter(Boolean)
    tally.tried += values.length
    let routers = []
    try {
      routers = routersOf(source)
    } catch (error) {
      if (error.code === 'LIMIT') return
      // The one other excuse is that nothing fits.
      assert.is(error.code, 'SYNTAX', error.message)
      assert.not(
        values.some((value) => native.test(value)),
        error.message,
      )
      return
    }
    tally.fitted += compare(routers, native, values)
  })
  const share = tally.fitted / tally.tried
  assert.ok(share > 0.1 && share < 0.9, `${share} of the values fitted`)
})

test('a class holds the characters that it holds in RegExp', () => {
  const range = (from, length) => Array.from({ length }, (_, i) => String.fromCodePoint(from + i))
  const edges = [0x1680, 0x180e, 0x3000, 0xd7ff, 0xe000, 0xfeff, 0xffff, 0x10000, 0x10ffff]
  const values = [...range(0, 0x400), ...range(0x2000, 0x70), ...String.fromCodePoint(...edges)]
  const classes = String.raw`. \d \D \w \W \s \S [^\s\d] \p{L} \P{Lu} \p{Script=Greek} [\0\f\v\t\r]`
  for (const source of classes.split(' ')) {
    assert.ok(compare(routersOf(source), nativeOf(source), values) > 0, source)
  }
})

test('everyday constraints work', () => {
  const rows = [
    ['[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}', '3f2b8c1e-9d4a-4e7b-8a60-5c1d2e3f4a5b'],
    ['(?<year>\\d{4})-(0[1-9]|1[0-2])', '2031-09'],
    ['v?\\d+(?:\\.\\d+){2}(?:-[\\w.]+)?', 'v1.20.3-rc.1'],
    ['[^@]+@[^@]+\\.[a-z]{2,}', 'ada@example.test'],
    ['[\\w-]{1,255}', 'a'.repeat(255)],
    ['^(en|de|pt-BR)$', 'pt-BR'],
    ['^en$|^de$', 'de'],
    ['\\d+\\$', '5$'],
  ]
  for (const [source, value] of rows) {
    const values = [
      value,
      value.slice(1),
      value.slice(0, -1),
      `${value}a`,
      `${value}\n`,
      `-${value}`,
    ]
    const fitted = compare(routersOf(source), nativeOf(source), values)
    assert.ok(fitted > 0 && fitted < values.length, source)
  }
})

test('escapes and braces that only the lenient syntax allows are accepted', () => {
  const values = ['a-b', 'a_b', '-', '.', 'a', '@', 'a{', 'a]', 'a{,2}', '1']
  for (const source of ['a\\-b', 'a\\_b', '\\@', '[\\w-.]', 'a{', 'a]', 'a{,2}']) {
    assert.ok(compare(routersOf(source), nativeOf(source, ''), values) > 0, source)
  }
})

test('a needless escape leaves the rest of a regex reading code points', () => {
  const values = ['-😀', '-😁', '-é', '-1']
  const rests = ['[😀]', '[^😀]', '[😁-😎]', '\\p{L}', '\\ud83d\\ude00', '(?!1).']
  for (const rest of rests) {
    const routers = routersOf(`\\-${rest}`, { allowUnsafeRegex: true })
    assert.ok(compare(routers, nativeOf(`-${rest}`), values) > 0, rest)
  }
})

test('loose syntax is refused where it would split a character in two', () => {
  for (const source of ['[\\w-.😀]', '[\\w-.]\\ud83d\\ude00']) {
    assert.throws(
      () => routersOf(source),
      (error) => error.code === 'SYNTAX',
      source,
    )
  }
})

test('a constraint sees the value in its own case', () => {
  const routers = routersOf('[a-z]+', { caseSensitive: false })
  assert.is(compare(routers, nativeOf('[a-z]+'), ['abc', 'ABC', 'aBc']), 1)
})

test('regexes that stall a backtracking matcher are harmless', () => {
  const run = 'x'.repeat(50_000)
  for (const source of ['(x+)+y', '(x|xx)*y', '(x*)*y', '(.*x){12}y']) {
    for (const router of routersOf(source)) {
      assert.is(router.find('GET', `/${run}`), null, source)
      assert.is(router.find('GET', `/${run}y`).params.v, `${run}y`, source)
    }
  }
})

test('allowUnsafeRegex admits lookaround and back-references', () => {
  const values = ['aa', 'ab', 'new', 'news', 'a1', 'éé', '😀😀']
  for (const source of ['(.)\\1', '(?<c>.)\\k<c>', '(?!new$).+', '(?=.*\\d).+', '.+(?<!s)']) {
    const routers = routersOf(source, { allowUnsafeRegex: true })
    assert.ok(compare(routers, nativeOf(source), values) > 0, source)
  }
})

test.run()
