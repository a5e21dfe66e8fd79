/** Raw strings, most of them malformed. properties.test.ts has well-formed ones, and an oracle. */
import { PatternError, Router } from '@trieway/core'
import { fromGlob, fromOpenApi, fromRails, toRegExp } from '@trieway/core/syntax'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll } from '../support/fuzz.ts'
import { answer, WALKERS } from '../support/routers.ts'

const ODD = ['\0', '\n', ' ', 'é', 'É', 'İ', 'į', '😀', '\ud83d', '\ude00', '\x80', '\xff']
const PATTERN = String.raw`/ / / / a b A . - % # :a :b :c? :" " * *w { } {/ ( ) ? \ \? (\d+) (.*) :d(`
const REGEX = String.raw`a b 1 . \d \W \b \B ^ $ | ( ) (a) (?: (?<n> (?= (?i: [ ] [^ [a-c] - * + ? { } {2} {1,} {0} , \ \1 \0 \8 \k \c \x4 \u \u0041 \u{61} \ud83d \- \/ /`
const TARGET = '/ / / / a b A 1 . .. - % %2 %2F %2e %25 %61 %C3%A9 %C3 %00 %ED%A0%80 ? # * \\ @'

function soup(words: string, maxLength: number): fc.Arbitrary<string> {
  const word = fc.oneof(
    { weight: 20, arbitrary: fc.constantFrom(...words.split(' ')) },
    { weight: 2, arbitrary: fc.constantFrom(...ODD) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary-ascii', maxLength: 3 }) },
  )
  return fc.array(word, { maxLength }).map((parts) => parts.join(''))
}

const raw = fc.string({ unit: 'binary', maxLength: 8 })
const rooted = (words: string): fc.Arbitrary<string> => soup(words, 7).map((text) => `/${text}`)
const patterns = fc.oneof(rooted(PATTERN), rooted(PATTERN), soup(PATTERN, 7), raw)
const absolute = soup(TARGET, 6).map((text) => `http://${text}`)
const targets = fc.oneof(rooted(TARGET), rooted(TARGET), rooted(TARGET), absolute, raw)
const options = fc.record(
  {
    caseSensitive: fc.boolean(),
    ignoreTrailingSlash: fc.boolean(),
    ignoreDuplicateSlashes: fc.boolean(),
    allowEmptyParams: fc.boolean(),
    resolveDots: fc.boolean(),
    escapesMatchReserved: fc.boolean(),
    maxParamLength: fc.integer({ min: 1, max: 4 }),
  },
  { requiredKeys: [] },
)

/** Whether the work was done. If not, it must have been refused with a `PatternError`. */
function accepts(work: () => unknown): boolean {
  try {
    work()
    return true
  } catch (error) {
    if (!(error instanceof PatternError)) throw error
    assert.ok(error.index >= 0 && error.index <= error.pattern.length, error.message)
    return false
  }
}

test('a refused pattern leaves no trace, and every way of looking up agrees', () => {
  const routes = fc.array(
    fc.tuple(patterns, fc.option(soup('a . . :h * - [ ] :1', 4), { freq: 2 })),
    { minLength: 10, maxLength: 20 },
  )
  const requests = fc.array(targets, { minLength: 20, maxLength: 20 })
  forAll(fc.tuple(options, routes, requests), 200, ([options, routes, requests]) => {
    const routers = WALKERS.map((walker) => new Router({ ...options, walker }))
    const clean = new Router(options)
    for (const [value, [pattern, host]] of routes.entries()) {
      const terms = host === null ? {} : { constraints: { host } }
      const [first, second] = routers.map((it) => accepts(() => it.get(pattern, value, terms)))
      assert.is(first, second)
      if (first) clean.get(pattern, value, terms)
    }
    for (const target of [...requests, ...routes.map(([pattern]) => pattern)]) {
      const expected = answer(clean, 'GET', target)
      // An absolute target always takes the full search.
      if (target[0] === '/')
        assert.equal(answer(clean, 'GET', `http://${target}`), expected, target)
      for (const router of routers) {
        assert.equal(answer(router, 'GET', target), expected, target)
        assert.is(router.findRoute('GET', target)?.value, expected.value, target)
        assert.is(router.findAll('GET', target)[0]?.value, expected.value, target)
      }
    }
    for (const router of routers) assert.equal(router.routes, clean.routes)
  })
})

test('a regex is refused, or accepts what the runtime accepts', () => {
  const values = fc.array(soup('a b c 1 A - { } , k u 8 \\ /', 3), { minLength: 12, maxLength: 12 })
  const flags = fc.constantFrom('', 'u', 'i', 'iu', 's')
  forAll(fc.tuple(soup(REGEX, 6), flags, values), 1500, ([source, flags, values]) => {
    accepts(() => new Router().get(`/:v(${source})`, 1))
    let regex: RegExp
    try {
      regex = new RegExp(source, flags)
    } catch {
      return
    }
    accepts(() => new Router().get(regex, 1).find('GET', `/${values[0]}`))
    const router = new Router({ resolveDots: false })
    if (!accepts(() => router.get('/:v', 1, { where: { v: regex } }))) return
    // Without the flag `u`, the router still reads these as if it were there.
    if (!regex.unicode && /\\u[{d]|[\ud800-\udfff]/.test(source)) return
    const whole = new RegExp(`^(?:${source})$`, flags)
    for (const value of values.filter((text) => /^[^\ud800-\udfff]+$/.test(text))) {
      const found = router.find('GET', `/${encodeURIComponent(value)}`)
      assert.is(found !== null, whole.test(value), `${regex} on ${JSON.stringify(value)}`)
    }
  })
})

test('the converters refuse with a PatternError, or give a pattern that can be added', () => {
  forAll(
    fc.oneof(patterns, rooted('/ a . { } {a} {b-c} ( ) :a *b * ** ? [ ] , \\')),
    1000,
    (text) => {
      assert.ok(!accepts(() => new Router().get(text, 1)) || accepts(() => toRegExp(text)), text)
      for (const convert of [fromGlob, fromOpenApi, fromRails]) {
        let pattern = '/'
        accepts(() => {
          pattern = convert(text)
        })
        assert.ok(
          accepts(() => new Router({ allowUnsafeRegex: true }).get(pattern, 1)),
          `${convert.name}: ${pattern}`,
        )
      }
    },
  )
})

test.run()
