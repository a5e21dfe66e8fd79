// tags: heavy
/** Each row of docs/reference/limits.md, at its edge and just past it. */
import { PatternError, Router } from '@trieway/core'
import { App } from '@trieway/core/app'
import { toRegExp } from '@trieway/core/syntax'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { answer, WALKERS } from '../support/routers.ts'

const repeat = (count: number, part: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => part(index)).join('')
const nest = (depth: number, open: string, close: string): string =>
  `${open.repeat(depth)}a${close.repeat(depth)}`

function assertRefused(work: () => unknown, words: string): void {
  assert.throws(
    work,
    (error) =>
      error instanceof PatternError && error.code === 'LIMIT' && error.message.includes(words),
    `expected a LIMIT that says "${words}"`,
  )
}

test('a pattern at a limit works, and one past it is refused', () => {
  const rows: [number, (size: number) => string, string, string][] = [
    [4096, (n) => `/${'a'.repeat(n - 1)}`, `/${'a'.repeat(4095)}`, '4096 characters'],
    [32, (n) => repeat(n, (i) => `/:p${i}`), '/x'.repeat(32), '32 parameters'],
    [32, (n) => `/${repeat(n, (i) => `:p${i}-`)}`, `/${'x-'.repeat(32)}`, '32 parameters'],
    [8, (n) => repeat(n, (i) => `{/${i}}`), '/0/3/7', '256 forms'],
    [256, (n) => `/${nest(n - 1, '{-', '}')}`, `/${'-'.repeat(255)}a`, '256 forms'],
    [64, (n) => `/:v(${nest(n, '(', ')')})`, '/a', '64 groups'],
    [4096, (n) => `/:v(a{${n - 1}})`, `/${'a'.repeat(4095)}`, '4096 states'],
  ]
  for (const [limit, patternOf, target, words] of rows) {
    for (const walker of WALKERS) {
      const router = new Router({ walker })
      assertRefused(() => router.get(patternOf(limit + 1), 'past'), words)
      assert.is(router.get(patternOf(limit), 'fits').find('GET', target).value, 'fits')
    }
  }
})

test('a regex with few states is refused if it takes too much work to build', () => {
  const patternOf = (count: number): string => `/:v((?:a?){${count}})`
  assert.ok(new Router().get(patternOf(656), 1).find('GET', '/aaa'))
  assertRefused(() => new Router().get(patternOf(657), 1), 'too large')
})

test('the limits on regexes hold for `where` and for RegExp routes', () => {
  const where = (count: number): object => ({ where: { v: new RegExp(`a{${count}}`) } })
  assert.ok(new Router().get('/:v', 1, where(4095)).find('GET', `/${'a'.repeat(4095)}`))
  assertRefused(() => new Router().get('/:v', 1, where(4096)), '4096 states')
  assert.ok(new Router().get(/\/a{4094}/, 1).find('GET', `/${'a'.repeat(4094)}`))
  assertRefused(() => new Router().get(/\/a{4095}/, 1), '4096 states')
})

test('a prefix counts towards the limits of a pattern', () => {
  const inner = new Router().get(`/${'a'.repeat(4093)}`, 1)
  assert.ok(new Router().mount('/b', inner).find('GET', `/b/${'a'.repeat(4093)}`))
  assertRefused(() => new Router().mount('/bc', inner), '4096 characters')
})

test('a target or a value past its limit is a 414', () => {
  for (const walker of WALKERS) {
    const router = new Router({ walker }).get('/:v', 1)
    // The SIMD walker hands on a target of more than 2,048, which must change nothing.
    for (const length of [2048, 2049, 65_536]) {
      assert.is(router.find('GET', '/'.padEnd(length, 'a')).params.v.length, length - 1)
    }
    assert.equal(answer(router, 'GET', '/a?'.padEnd(65_537, 'a')), { status: 414 })
    const short = new Router({ walker, maxParamLength: 5 }).get('/:v', 1)
    assert.equal(short.find('GET', '/%20bcde').params, { v: ' bcde' })
    assert.equal(answer(short, 'GET', '/abcdef'), { status: 414 })
  }
})

test('a host past the limit is refused in a route, and matches none in a request', () => {
  const on = (host: string): Router => new Router().get('/', 1, { constraints: { host } })
  const longest = 'a'.repeat(260)
  assert.ok(on(longest).find('GET', '/', { host: longest }))
  assertRefused(() => on(`${longest}a`), '260 characters')
  assert.is(on(':any').find('GET', '/', { host: `${longest}a` }), null)
})

test('toRegExp refuses a pattern whose source would pass 100,000 characters', () => {
  const patternOf = (size: number): string => `${repeat(8, (i) => `/:p${i}?`)}/${'a'.repeat(size)}`
  assert.ok(toRegExp(patternOf(810)).pattern.test(`/x/${'a'.repeat(810)}`))
  assertRefused(() => toRegExp(patternOf(811)), 'too large for one RegExp')
})

test('a body past 1 MiB is a 413, and the eleventh reroute a 500', async () => {
  const app = new App({ logError() {} })
    .post('/', async (c) => String((await c.text()).length))
    .get('/:n', { name: 'hop' }, (c) =>
      c.params.n === '0' ? 'done' : c.reroute('hop', { n: Number(c.params.n) - 1 }),
    )
  const status = async (path: string, init?: RequestInit): Promise<number> =>
    (await app.fetch(new Request(`http://example.test${path}`, init))).status
  assert.is(await status('/', { method: 'POST', body: 'a'.repeat(2 ** 20) }), 200)
  assert.is(await status('/', { method: 'POST', body: 'a'.repeat(2 ** 20 + 1) }), 413)
  assert.equal([await status('/10'), await status('/11')], [200, 500])
})

test.run()
