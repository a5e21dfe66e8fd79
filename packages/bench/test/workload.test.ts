import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { send } from '../src/measure/stopwatch.ts'
import { Traffic } from '../src/measure/traffic.ts'
import { loadTable, parseTable, TABLE_NAMES } from '../src/tables.ts'
import { uniform } from '../src/workloads/uniform.ts'
import type { Probe } from '../src/workloads/workload.ts'

const github = loadTable('github').routes
const probes = uniform(github, 10_000, 1)
const pathOf = ({ target }: Probe): string => target.split('?')[0]
const shareOf = (fits: (probe: Probe) => boolean): number =>
  probes.filter(fits).length / probes.length

test('a table loses only the routes that some contestants cannot hold', () => {
  const sizes = TABLE_NAMES.map((name) => loadTable(name).routes.length)
  assert.equal(sizes, [12, 14, 38, 76, 684, 1233])
  assert.equal(parseTable('t', 'GET /a/:b...:c\r\nPUT /a/:b/*\r\n').routes, [
    { method: 'PUT', pattern: '/a/:b/*' },
  ])
})

test('a bad line of a table is named', () => {
  assert.throws(() => parseTable('mine', 'GET /\n/users'), /mine, line 2: "\/users"/)
})

test('the seed decides the traffic', () => {
  assert.equal(uniform(github, 1, 7), uniform(github, 1, 7))
  assert.not.equal(uniform(github, 1, 7), uniform(github, 1, 8))
})

test('every route is asked for equally often', () => {
  const hits = github.map((_, index) => probes.filter(({ route }) => route === index).length)
  assert.equal([...new Set(hits)], [9])
})

test('the order is shuffled', () => {
  const inOrder = probes.filter(({ route }, at) => route === Number(probes[at - 1]?.route) + 1)
  assert.ok(inOrder.length < 50)
})

test('a path decodes to its pattern with the expected params put in', () => {
  for (const name of TABLE_NAMES) {
    const { routes } = loadTable(name)
    for (const probe of uniform(routes, 2000, 1)) {
      const { method, pattern } = routes[Number(probe.route)]
      const filled = pattern.replace(/:(\w+)|\*/g, (_, key = '*') => probe.params[key])
      assert.is(`${probe.method} ${decodeURIComponent(pathOf(probe))}`, `${method} ${filled}`)
      assert.match(probe.target, /^\/[!-~]*$/)
    }
  }
})

test('no value spells the text of a rival route', () => {
  const lone = parseTable('t', 'GET /:name').routes
  const usual = new Set(uniform(lone, 200, 1).map(({ params }) => params.name))
  const rivals = [...usual].map((value) => ({ method: 'GET', pattern: `/${value}` }))
  const values = uniform([...lone, ...rivals], 20_000, 1).flatMap(({ params }) => params.name ?? [])
  assert.ok(values.length > 100)
  assert.not.ok(values.some((value) => usual.has(value) && /^[a-z-]+$/.test(value)))
})

test('a quarter of the targets have a query, and a few paths have escapes', () => {
  const queries = shareOf(({ target }) => target.includes('?'))
  const escapes = shareOf((probe) => pathOf(probe).includes('%'))
  assert.ok(queries > 0.23 && queries < 0.27, `${queries}`)
  assert.ok(escapes > 0.01 && escapes < 0.03, `${escapes}`)
})

test('traffic goes on where it stopped, and starts over at the end', () => {
  const traffic = new Traffic([
    { method: 'GET', target: '/a', route: 0, params: {} },
    { method: 'BREW', target: '/b?c', route: 1, params: {} },
  ])
  assert.equal(traffic.take(1), { methods: ['GET'], targets: ['/a'] })
  assert.equal(traffic.take(2), { methods: ['BREW', 'GET'], targets: ['/b?c', '/a'] })
})

test('a host travels with its request', () => {
  const traffic = new Traffic([
    { method: 'GET', target: '/', fact: 'a.test', route: 0, params: {} },
  ])
  const seen: unknown[] = []
  send((...request) => seen.push(request), traffic.take(1))
  assert.equal(seen, [['GET', '/', 'a.test']])
})

test.run()
