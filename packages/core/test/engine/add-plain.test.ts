import { Router } from '@trieway/core'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { Router as SourceRouter, tableOf } from '../../src/engine/router/router.ts'
import { Tree } from '../../src/engine/tree/tree.ts'
import { forAll } from '../support/fuzz.ts'
import { answer, readTable, splitLine } from '../support/routers.ts'

const PLAIN = ['a', 'b', 'A', 'ab', 'users', 'v1.0', '.well-known', '$ref', '@me', '~', ':a', ':id']
const LONG = [14, 15, 16, 17, 31, 32].map((length) => 'abcdefgh'.repeat(4).slice(0, length))
const OTHER = [
  '',
  '.',
  '..',
  '..a',
  'é',
  'a b',
  '\0',
  ':A',
  ':_',
  ':a$',
  ':n(\\d+)',
  'v:v',
  ':x:y',
  '*w',
]
const ENDS = ['', '', '', '', '/', '/*', '/*rest', '/*a', '*', '/:z?', '{/b}', '/*r:s']
const METHODS = ['GET', 'GET', 'HEAD', 'POST', 'OPTIONS', '*', 'PURGE', ['GET', 'PUT']]

const segments = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom(...PLAIN) },
  { weight: 3, arbitrary: fc.constantFrom(...LONG) },
  { weight: 1, arbitrary: fc.constantFrom(...OTHER) },
)
const patterns = fc
  .tuple(fc.array(segments, { maxLength: 5 }), fc.constantFrom(...ENDS))
  .map(([parts, end]) => parts.map((part) => `/${part}`).join('') + end)
const steps = fc.record({
  kind: fc.constantFrom('add', 'add', 'add', 'add', 'named', 'grouped', 'host', 'remove', 'find'),
  method: fc.constantFrom(...METHODS),
  pick: fc.nat(),
})
const settings = fc.record({
  caseSensitive: fc.boolean(),
  ignoreTrailingSlash: fc.boolean(),
  ignoreDuplicateSlashes: fc.boolean(),
})

function take(router, { kind, method, pick }, pattern) {
  try {
    if (kind === 'find') return answer(router, 'GET', pattern)
    if (kind === 'remove') return router.remove(method, pattern)
    if (kind === 'named') router.add(method, pattern, pick, { name: `n${pick % 5}` })
    else if (kind === 'host') router.add(method, pattern, pick, { constraints: { host: 'a.b' } })
    else (kind === 'grouped' ? router.group('/a/:g') : router).add(method, pattern, pick)
    return 'added'
  } catch (error) {
    return error.message
  }
}

function insides(router) {
  const { tree, endpoints, nameLists, routes } = tableOf(router)
  const words = tree.arena.words.subarray(0, tree.arena.top).join()
  return [words, [...tree.uncommon], endpoints, nameLists.lists, [...routes]]
}

/** How often some work takes the general way into the tree. */
function generalAdds(work) {
  const { reach } = Tree.prototype
  let calls = 0
  Tree.prototype.reach = function (...given) {
    calls++
    return reach.apply(this, given)
  }
  try {
    work()
  } finally {
    Tree.prototype.reach = reach
  }
  return calls
}

test('WebAssembly and TypeScript make the same table, word for word', () => {
  const tables = fc.tuple(
    settings,
    fc.array(patterns, { minLength: 1, maxLength: 60, size: 'max' }),
    fc.array(steps, { maxLength: 150, size: 'max' }),
  )
  forAll(tables, 400, ([options, pool, list]) => {
    const quick = new SourceRouter(options)
    const general = new SourceRouter({ ...options, walker: 'typescript' })
    for (const step of list) {
      const pattern = pool[step.pick % pool.length]
      assert.equal(take(quick, step, pattern), take(general, step, pattern), pattern)
    }
    assert.equal(insides(quick), insides(general))
  })
})

test('they agree on tables that outgrow their place, side by side', () => {
  const flat = Array.from({ length: 1300 }, (_, index) => `GET /${index}`)
  const lines = [...readTable('github'), ...flat]
  const routers = ['auto', 'auto', 'typescript'].map((walker) => new SourceRouter({ walker }))
  for (const line of lines) for (const router of routers) router.add(...splitLine(line), line)
  assert.equal(insides(routers[0]), insides(routers[2]))
  assert.equal(insides(routers[1]), insides(routers[2]))
})

test('names are told apart by their case, their order, their number, their table and their far end', () => {
  const long = 'n'.repeat(130)
  const lists = ['a b', 'b a', 'A b', 'ab', `${long}Aa`, `${long}BB`, 'Aa', 'BB'].map((list) =>
    list.split(' '),
  )
  // A list after one that starts with it. Some of these pairs share a slot of the adder's.
  for (const length of [0, 1, 14, 15, 16, 31, 126, 127, 128]) {
    const start = length ? ['n'.repeat(length)] : []
    for (let last = 0; last < 200; last++) lists.push([...start, `x${last}`], start)
  }
  const routers = [new Router({ caseSensitive: false }), new Router().get('/:first', 0)]
  for (const router of routers) {
    for (const [index, names] of lists.entries()) router.get([`/${index}`, ...names].join('/:'), 1)
  }
  for (const router of routers) {
    for (const [index, names] of lists.entries()) {
      const { params } = router.find('GET', `/${index}${'/x'.repeat(names.length)}`)
      assert.equal(Object.keys(params), names)
    }
  }
})

test('the routes of real programs take the quick way', () => {
  const programs = {
    usual: (router) => router.get('/', 1).all('/files/*', 2).head('/a/:id/*rest', 3),
    named: (router) => router.get('/a/:id', 1, { name: 'a' }).put('/a/:id', 2, { name: 'a' }),
    listed: (router) => router.add(['GET', 'POST'], '/a/', 1, { where: {} }),
    grouped: (router) => router.group('/v1/:org').get('/', 1).get('/$count', 2),
    mounted: (router) => router.mount('/v1', new SourceRouter().get('/:id', 1)),
  }
  for (const [title, program] of Object.entries(programs)) {
    const count = (options) => generalAdds(() => program(new SourceRouter(options)))
    assert.equal([count({}), count({ caseSensitive: false })], [0, 0], title)
    assert.ok(count({ generateCode: false }) > 0, title)
  }
})

test('a router answers as before when others have taken its place in memory', () => {
  const make = (tag) => {
    const router = new Router()
    for (let index = 0; index < 9; index++) router.get(`/${tag}/${index}/:id`, tag)
    return router
  }
  const routers = []
  for (let tag = 0; tag < 300; tag++) {
    routers.push(make(tag))
    const earlier = tag >> 1
    const expected = { value: earlier, params: { id: 'x' } }
    assert.equal(answer(routers[earlier], 'GET', `/${earlier}/8/x`), expected)
    assert.is(
      routers[earlier].get(`/late/${tag}`, 'late').find('GET', `/late/${tag}`).value,
      'late',
    )
  }
})

test.run()
