// tags: slow
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import type { Matcher } from '../dist/contestants/contestant.js'
import { CONTESTANTS, QUICK_STARTERS } from '../dist/contestants/index.js'
import { memoirist } from '../dist/contestants/memoirist.js'
import { find } from '../dist/contestants/trieway.js'
import { generateTable } from '../dist/generated-table.js'
import { check } from '../dist/measure/check.js'
import { loadRouter } from '../dist/measure/entrant.js'
import { unfitFor } from '../dist/measure/runner.js'
import { loadTable, parseTable, shapeOf, TABLE_NAMES } from '../dist/tables.js'
import { courseOf, WORKLOADS } from '../dist/workloads/index.js'

const github = loadTable('github').routes

for (const workload of WORKLOADS) {
  test(`${workload}: every contestant that does the job answers rightly`, async () => {
    for (const name of TABLE_NAMES) {
      const course = courseOf(workload, loadTable(name).routes, 300)
      const entrants = CONTESTANTS.filter(
        (one) =>
          !one.forbidsEval &&
          !unfitFor(course, one) &&
          (workload === 'uniform' || !QUICK_STARTERS.includes(one)),
      )
      // The peers are slow to build the larger tables.
      for (const contestant of entrants.filter(
        ({ side }) => side === 'ours' || course.routes.length < 100,
      )) {
        const verdict = check(await loadRouter(contestant, course), contestant.job, course)
        const expected =
          contestant.id === 'hono' && !['dozen', 'small'].includes(name) ? 'refused' : 'right'
        assert.is(
          verdict.status,
          expected,
          `${contestant.id} on ${name}: ${JSON.stringify(verdict)}`,
        )
      }
    }
  })

  test(`${workload}: the referee drops few requests`, () => {
    const { probes } = courseOf(workload, github, 5000)
    const fewest = workload === 'constant' ? 6 : workload.endsWith('misses') ? 4000 : 5000
    assert.ok(probes.length >= fewest, `${probes.length}`)
  })
}

test('skewed traffic gives a tenth of the routes most of the requests', () => {
  const hits = github.map(() => 0)
  for (const { route } of courseOf('skewed', github, 10_000).probes) hits[Number(route)]++
  const top = hits.sort((a, b) => b - a).slice(0, 123)
  assert.is(Math.round(top.reduce((sum, count) => sum + count) / 1000), 7)
})

test('misses all miss, and escaped targets all have an escape in the path', () => {
  assert.ok(courseOf('misses', github, 1).probes.every(({ route }) => route === null))
  assert.ok(courseOf('escaped', github, 1).probes.every(({ target }) => /^[^?]*%/.test(target)))
})

test('a router cannot pass by ignoring regexes, or by heeding case', () => {
  const ignoring = () => find(github)
  const constrained = courseOf('constrained', github, 1)
  const violations = constrained.probes.filter(({ route }) => route === null)
  assert.is(check(ignoring, 'match', { ...constrained, probes: violations }).status, 'wrong')
  assert.is(check(memoirist, 'match', courseOf('any-case', github, 1)).status, 'wrong')
})

test('constant traffic is six plain targets, one of each kind', () => {
  const { probes } = courseOf('constant', loadTable('dozen').routes, 5000)
  assert.ok(probes.every(({ interned }) => interned))
  assert.equal(
    probes.map(({ target }) => target.replace(/^\/order\/[a-z]+/, '/order/ID')),
    [
      '/shop',
      '/shop/checkout',
      '/order/ID',
      '/order/ID/receipts',
      '/help/shipping/abroad/customs/forms/list',
      '/files/index.html',
    ],
  )
})

for (const workload of ['hosts', 'host-patterns', 'versions'] as const) {
  test(`${workload}: the right path with another route's constraint is a wrong answer`, () => {
    const course = courseOf(workload, loadTable('small').routes, 1)
    assert.is(new Set(course.probes.map(({ route }) => route)).size, 3 * 14)
    const [{ constraint }] = course.routes
    const { lookup, read } = find(course.routes, course.needs)
    const confused: Matcher<Parameters<typeof read>[0]> = {
      lookup,
      read: (found) => ({ ...read(found), route: { ...found.value, constraint } }),
    }
    assert.is(check(() => confused, 'match', course).status, 'wrong')
  })
}

test('Trieway holds the route of `regexp-misses` as a RegExp, and no request matches it', () => {
  const { routes, probes } = courseOf('regexp-misses', github, 1)
  assert.equal(probes, courseOf('misses', github, 1).probes)
  const found = find(routes).lookup('GET', '/archive/2024/05')
  assert.instance(found?.route.matcher, RegExp)
  assert.equal({ ...found?.params }, { year: '2024', month: '05' })
})

test('a table without such requests gives none', () => {
  const { routes } = parseTable('t', 'GET /a')
  assert.equal(
    [courseOf('escaped', routes, 9).probes, courseOf('constrained', routes, 9).probes],
    [[], []],
  )
})

test('a request that a rival route would take is dropped', () => {
  const course = courseOf('uniform', parseTable('t', 'GET /:name\nGET /*').routes, 200)
  assert.ok(course.probes.length > 100 && course.probes.length < 200)
  assert.is(check(find, 'match', course).status, 'right')
})

test('a generated table is seeded, and no two of its routes have one shape', () => {
  const { routes } = generateTable('t', 10)
  assert.is(new Set(routes.map(shapeOf)).size, 10 * github.length)
  assert.equal(generateTable('t', 1), generateTable('t', 1))
  assert.not.equal(generateTable('t', 1), generateTable('t', 1, 2))
})

test.run()
