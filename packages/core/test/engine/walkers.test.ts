import { Router } from '@trieway/core'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { answer, makeBusy, readTable, routerOf, WALKERS } from '../support/routers.ts'

test('a router walks in WebAssembly from the start, and once busy as suits its table', () => {
  const constrained = Array.from({ length: 20 }, (_, index) => `GET /${index}/:id(\\d+)`)
  const rows: [string[], string][] = [
    [readTable('small'), 'compiled'],
    [readTable('calendar'), 'compiled'],
    [readTable('github'), 'simd'],
    [constrained, 'simd'],
    [constrained.slice(0, 3), 'typescript'],
  ]
  for (const [lines, walker] of rows) {
    const router = routerOf(lines, {})
    assert.is(router.walker, lines.length < 8 ? 'typescript' : 'simd')
    assert.is(makeBusy(router).walker, walker, lines[0])
    assert.is(makeBusy(routerOf(lines, { generateCode: false })).walker, 'typescript')
  }
})

test('every change of routes shows at once in a compiled router', () => {
  for (const walker of ['auto', 'compiled'] as const) {
    const router = makeBusy(new Router({ walker }).get('/a/:id', 'param'))
    const found = () => router.find('GET', '/a/new')?.value
    assert.equal([router.walker, found()], ['compiled', 'param'])
    router.get('/a/new', 'text')
    assert.equal([router.walker, found()], [walker === 'auto' ? 'typescript' : walker, 'text'])
    makeBusy(router).replace('GET', '/a/new', 'replaced')
    assert.equal([router.walker, found()], ['compiled', 'replaced'])
    router.remove('GET', '/a/new')
    assert.is(found(), 'param')
    const child = new Router()
    makeBusy(router.mount('/a', child))
    child.get('/new', 'mounted')
    assert.is(found(), 'mounted')
  }
})

test('between two forks of one rank, every walker takes the route that was added first', () => {
  const rows = [
    [['GET /:a/x', 'GET /:a:b', 'GET /:a'], '/yz'],
    [['POST /*a', 'GET /*a:b', 'GET /*a'], '/y/z'],
  ]
  for (const walker of WALKERS) {
    for (const [lines, target] of rows)
      assert.is(routerOf(lines, { walker }).find('GET', target).value, lines[1], walker)
  }
})

test('a forced walker is in use from the start, on any table', () => {
  for (const walker of WALKERS) {
    for (const lines of [[], readTable('github')])
      assert.is(routerOf(lines, { walker }).walker, walker)
  }
  assert.throws(() => new Router({ walker: 'compiled', generateCode: false }), /cannot run here/)
})

const HOSTILE = [
  '"',
  "'",
  '`',
  '\\',
  '\\"',
  '\n',
  '\u2028',
  '\u2029',
  '\0',
  '$&',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is text that must stay text
  '${globalThis.injected=1}',
  '");globalThis.injected=1;("',
  '*/globalThis.injected=1/*',
  'constructor',
  'url',
  'end1',
]

test('text and names stay data in generated code', () => {
  const escaped = (text) => text.replace(/[^\w/]/g, '\\$&')
  for (const text of [...HOSTILE, '__proto__']) {
    const name = text === '__proto__' ? 'id' : text
    const router = new Router({ walker: 'compiled' })
      .get(`/${escaped(text)}`, 'static')
      .get(`/p/:"${escaped(name)}"/${escaped(text)}`, 'param')
    assert.is(router.walker, 'compiled', text)
    for (let count = 0; count < 600; count++) {
      assert.equal(answer(router, 'GET', `/${text}`), { value: 'static', params: {} })
      assert.equal(answer(router, 'GET', `/p/x/${text}`), {
        value: 'param',
        params: { [name]: 'x' },
      })
    }
  }
  assert.not('injected' in globalThis)
  assert.throws(() => new Router({ walker: 'compiled' }).get('/:"__\\proto__"', 1), /__proto__/)
})

test('the compiled walker takes the deepest pattern that there can be', () => {
  const router = new Router({ walker: 'compiled' })
  for (let depth = 1; depth <= 2048; depth++) {
    router.get('/a'.repeat(depth), depth)
  }
  assert.is(router.walker, 'compiled')
  for (const depth of [1, 63, 64, 65, 2048]) {
    assert.is(router.find('GET', `${'/a'.repeat(depth)}?q`).value, depth)
  }
})

test('a constraint is asked once for a request, also when it refuses', () => {
  for (const walker of WALKERS) {
    let calls = 0
    const router = new Router({ walker })
      .get('/a/b', 'guarded', { constraints: { never: () => calls++ < 0 } })
      .get('/a/:x', 'open')
    assert.equal([router.find('GET', '/a/b').value, calls], ['open', 1])
  }
})

test('a plain pattern is the route that the long way would make', () => {
  const router = new Router({ caseSensitive: false }).get('/Users/:Id/a.b', 1).get('/users/:Id', 2)
  assert.equal(answer(router, 'GET', '/USERS/X/A.B'), { value: 1, params: { Id: 'X' } })
  assert.throws(() => router.get('/users/:"other"', 3), /conflicts with GET \/users\/:Id/)
  assert.throws(() => router.get('/users/:other', 3), /conflicts with GET \/users\/:Id/)
  assert.throws(() => router.get('/:id/x/:id', 3), /used twice/)
  assert.equal(answer(router.get('/:id/:id2/:i', 4), 'GET', '/a/b/c').params, {
    id: 'a',
    id2: 'b',
    i: 'c',
  })
  // The next route must not start from a fork that has been freed.
  router.get('/gone/:x/a', 5).remove('GET', '/gone/:x/a')
  router.get('/gone/:y/b', 6)
  assert.equal(answer(router, 'GET', '/gone/1/b'), { value: 6, params: { y: '1' } })
})

test.run()
