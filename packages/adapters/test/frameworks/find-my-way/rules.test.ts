// tags: heavy
/** What neither find-my-way's own tests nor the generated tables reach. */
import { createRequire } from 'node:module'
import DropIn from '@trieway/adapters/find-my-way'
import Original from 'find-my-way'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

type Create = typeof Original
const BOTH = [Original, DropIn] as Create[]

/** The path of the route that answers, and its params. */
function answer(create: Create, paths: string[], url: string, options = {}): unknown {
  const router = create(options)
  for (const path of paths) router.get(path, () => {}, path)
  const found = router.find('GET', url)
  return found && [found.store, { ...found.params }]
}

test('require gives the factory itself, which also takes new', () => {
  const required = createRequire(import.meta.url)('@trieway/adapters/find-my-way')
  assert.equal(answer(required, ['/:id'], '/7'), ['/:id', { id: '7' }])
  assert.instance(new required(), required)
})

test('of two segments that both fit, the one seen first wins, whichever route had it', () => {
  const paths = ['/:a.:b/x', '/:a-:b/:c', '/:a.:b/:c']
  for (const create of BOTH) {
    assert.equal(answer(create, paths, '/1.2-3/y'), [paths[2], { a: '1', b: '2-3', c: 'y' }])
  }
})

test('the longer ending wins, unless an unrelated one was added between the two', () => {
  for (const create of BOTH) {
    const winner = (...paths: string[]): unknown => answer(create, paths, '/x.min.png')
    assert.equal(winner('/:a.png', '/:a.min.png'), ['/:a.min.png', { a: 'x' }])
    assert.equal(winner('/:a.png', '/:a.jpg', '/:a.min.png'), ['/:a.png', { a: 'x.min' }])
  }
})

test('a regex too large for an automaton still matches', () => {
  const path = '/:id([ab]*a[ab]{14})'
  const id = `a${'b'.repeat(14)}`
  assert.equal(answer(DropIn as Create, [path], `/${id}`), [path, { id }])
  assert.is(answer(DropIn as Create, [path], `/b${id.slice(1)}`), null)
})

test('a backtracking regex never sees a value over the limit', () => {
  // Unguarded, this target would outlast the test runner.
  const options = { allowUnsafeRegex: true, maxParamLength: 10 }
  assert.is(answer(DropIn as Create, ['/:id((?!b)(a+)+)'], `/${'a'.repeat(90)}!`, options), null)
})

test('a route that the engine refuses leaves no trace', () => {
  const router = DropIn()
  const path = Array.from({ length: 33 }, (_, index) => `/:p${index}`).join('')
  assert.throws(() => router.get(path, () => {}), /32 parameters/)
  assert.equal([router.routes, router.hasRoute('GET', path)], [[], false])
})

test('an async strategy chooses the route, and the handler gets the context', async () => {
  const router = DropIn()
  router.addConstraintStrategy({
    name: 'tier',
    storage: () => new Map(),
    deriveConstraint: (_req, ctx, done) => setTimeout(done, 0, null, ctx.tier),
  } as never)
  for (const tier of ['gold', 'free']) {
    router.get('/', { constraints: { tier } }, function (this: { name: string }) {
      return `${this.name}: ${tier}`
    })
  }
  const req = { method: 'GET', url: '/', headers: {} } as never
  const outcome = await new Promise((resolve) => {
    router.lookup(req, {} as never, { name: 'ada', tier: 'gold' }, (...args) => resolve(args))
  })
  assert.equal(outcome, [null, 'ada: gold'])
})

test('routes with equal RegExp hosts can both be reached, and the route * can be found', () => {
  const seen = BOTH.map((create) => {
    const router = create()
    for (const version of ['1.0.0', '2.0.0']) {
      router.get('/', { constraints: { host: /test/, version } }, () => {}, version)
    }
    router.post('*', () => {})
    return [
      router.find('GET', '/', { host: 'a.test', version: '2.x' })?.store,
      router.hasRoute('POST', '*'),
    ]
  })
  assert.equal(seen, [
    [undefined, false],
    ['2.0.0', true],
  ])
})

test('the differences in matching are those in the docs', () => {
  const loose = { caseSensitive: false }
  // biome-ignore format: a row to a line: routes, target, options, theirs, ours
  const rows: [string[], string, object, unknown, unknown][] = [
    [['/:a((x)y)/:b'], '/xy/z', {}, { a: 'xy', b: 'x' }, { a: 'xy', b: 'z' }],
    [['/k'], '/%E2%84%AA', loose, {}, undefined],
    [['/σ'], '/ς', loose, undefined, {}],
    [['/İ/:a'], '/İ/abc', loose, { a: 'bc' }, { a: 'abc' }],
  ]
  for (const [paths, url, options, ...expected] of rows) {
    const params = BOTH.map((create) => (answer(create, paths, url, options) as unknown[])?.[1])
    assert.equal(params, expected, url)
  }
})

test('a regex counts an emoji as two characters, or is refused', () => {
  const values = ['😀', '😀😀', 'a😀', 'ab', '😀'.repeat(6)]
  for (const path of [
    '/:a(^.{2,10}$)',
    '/:a(^.$)',
    '/:a(^[^x][^y]$)',
    '/:a(.+):b(.+)',
    '/:a(😀|ab)',
  ])
    for (const url of values.map((value) => `/${encodeURIComponent(value)}`))
      assert.equal(answer(DropIn, [path], url), answer(Original, [path], url), `${path} ${url}`)
  for (const path of ['/:a(^\\p{L}$)', '/:a([😀])', '/:a(😀+)'])
    assert.throws(() => answer(DropIn, [path], '/'), /UTF-16 units/)
})

test.run()
