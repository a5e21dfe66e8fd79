import { PatternError, Router } from '@trieway/core'
import { fromUrlPattern } from '@trieway/core/syntax'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { sample, shortened } from '../../support/fuzz.ts'

const routerOf = (pathname) =>
  new Router({ allowUnsafeRegex: true }).get(fromUrlPattern(pathname), 0)

test('it converts the redirects that people write', () => {
  for (const [pathname, url, params] of [
    ['/docs/:path*', '/docs', {}],
    ['/docs/:path*', '/docs/a/%0A', { path: 'a/\n' }],
    ['/docs/:path+', '/docs/', undefined],
    ['/:path*', '/', undefined],
    ['/:locale(en|de)?/docs/:rest*', '/docs/docs', { rest: 'docs' }],
    ['/(atom|feed|rss).xml', '/feed.xml', { 0: 'feed' }],
    ['/(static/|)favicon.ico', '/favicon.ico', { 0: '' }],
    ['/blog/*', '/blog/a/b', { 0: 'a/b' }],
    ['/caf%C3%A9{/}?', '/caf%C3%A9/', {}],
    ['/:file{.:ext}?', '/a.b.c', { file: 'a', ext: 'b.c' }],
    ['/:id([^/.]+)', '/a%2Fb', { id: 'a/b' }],
    ['/:path((?!api).*)', '/api/a', undefined],
    ['/c\\+\\+/\\(x\\)', '/c++/(x)', {}],
  ]) {
    assert.equal(routerOf(pathname).find('GET', url)?.params, params, `${pathname} on ${url}`)
  }
})

test('it refuses what it cannot convert exactly', () => {
  const pathnames = [
    '/:l?/docs/:p*',
    '/*/a/*',
    '/*{.json}?',
    '/:a(a|ab):b',
    '/a{/b}+',
    '/:a(\\w(?=/b))/b',
    '/:a([%\\w]+)',
    '/a%2Fb',
    '/a+',
    '/{a',
    '/(a',
  ]
  for (const pathname of pathnames)
    assert.throws(
      () => fromUrlPattern(pathname),
      (error) => error instanceof PatternError && error.pattern === pathname,
      pathname,
    )
})

test("the errors for URLPattern's spellings point to it", () => {
  for (const pattern of ['/:path*', '/:path+', '/:path(.*)', '/(.*)', '/a{/b}+'])
    assert.throws(() => new Router().get(pattern, 0), /fromUrlPattern/, pattern)
})

const pick = (words) => fc.constantFrom(...words.split(' '))
const value = pick(
  String.raw`:p :p :p :p(a|ab) :p(\d+) :p([ab]*) :p(.+) :p([^/]+) :p(a.*?) (a|b) (a/b|) *`,
)
const modifier = fc.constantFrom('', '', '', '?', '?', '*', '+')
const text = pick('/a /b /1 / . - a')
const part = fc.oneof(
  text,
  fc.tuple(pick('/ / / - .'), value, modifier),
  fc.tuple(
    fc.constant('{'),
    text,
    fc.option(value, { nil: '' }),
    fc.constantFrom('', '', '/', '.b'),
    fc.constant('}'),
    modifier,
  ),
)
const pathnames = fc.array(part, { minLength: 1, maxLength: 4, size: 'max' }).map((parts) => {
  let count = 0
  return [/^(?:{?\/|$)/.test(parts.flat().join('')) ? '' : '/', ...parts.flat()]
    .join('')
    .replace(/:p/g, () => `:p${count++}`)
})
const WORDS = ['', 'a', 'b', '1', 'ab', 'a.b', 'a-a', '1-a.b', 'a.b.b']
const PATHS = [1, 2, 3]
  .flatMap((depth) =>
    Array.from({ length: WORDS.length ** depth }, (_, n) =>
      Array.from(
        { length: depth },
        (_, at) => `/${WORDS[Math.floor(n / WORDS.length ** at) % WORDS.length]}`,
      ).join(''),
    ),
  )
  .filter((path) => !path.startsWith('//'))

// Node has URLPattern from 24 on.
;('URLPattern' in globalThis ? test : test.skip)(
  'what it converts matches and splits as URLPattern does',
  () => {
    let converted = 0
    for (const pathname of sample(fc.noBias(pathnames), 300)) {
      let [theirs, ours] = [undefined, undefined]
      try {
        theirs = new URLPattern({ pathname })
        ours = routerOf(pathname)
      } catch (error) {
        if (!theirs || error instanceof PatternError) continue
        throw error
      }
      converted++
      for (const path of PATHS) {
        const groups = theirs.exec({ pathname: path })?.pathname.groups
        const expected =
          groups &&
          Object.fromEntries(Object.entries(groups).filter(([, value]) => value !== undefined))
        assert.equal(
          ours.find('GET', path)?.params,
          expected,
          `${pathname} as ${fromUrlPattern(pathname)} on ${path}`,
        )
      }
    }
    assert.ok(converted > shortened(300) / 4, `Only ${converted} were converted.`)
  },
)

test.run()
