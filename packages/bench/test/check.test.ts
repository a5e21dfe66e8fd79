import { test } from 'uvu'
import * as assert from 'uvu/assert'
import type { Answer, Build } from '../src/contestants/contestant.ts'
import { hono } from '../src/contestants/hono.ts'
import { memoirist } from '../src/contestants/memoirist.ts'
import { type Course, check, type Verdict } from '../src/measure/check.ts'
import { loadTable } from '../src/tables.ts'
import { uniform } from '../src/workloads/uniform.ts'

const { routes } = loadTable('small')
const course: Course = { routes, probes: uniform(routes, 2000, 1) }

type Fault = (answer: Answer, target: string) => Answer | null

/** A right router, with each answer passed through `fault`. */
function faulty(fault: Fault): Build<Answer> {
  return (table) => {
    const { lookup, read } = memoirist(table)
    return {
      lookup(method, target) {
        const found = lookup(method, target)
        return found && fault(read(found), target)
      },
      read: (answer) => answer,
    }
  }
}

function mapValues(change: (value: string) => string): Fault {
  return ({ route, params }) => ({
    route,
    params: Object.fromEntries(Object.entries(params).map(([key, value]) => [key, change(value)])),
  })
}

const reasonOf = (verdict: Verdict): string => (verdict.status === 'right' ? '' : verdict.reason)
const lastTarget = course.probes.findLast(({ params }) => 'id' in params)?.target

const FAULTS: Record<string, Fault> = {
  'picks another route': ({ params }) => ({ route: routes[1], params }),
  'ignores the method': ({ route, params }) => ({ route: { ...route, method: 'GET' }, params }),
  'drops the params': ({ route }) => ({ route, params: {} }),
  'adds a param': ({ route, params }) => ({ route, params: { ...params, extra: '' } }),
  'does not decode': mapValues((value) => encodeURI(value)),
  'misses when there is a query': (answer, target) => (target.includes('?') ? null : answer),
  'misses one target only': (answer, target) => (target === lastTarget ? null : answer),
  throws: () => {
    throw new Error('Lost')
  },
}

for (const [name, fault] of Object.entries(FAULTS)) {
  test(`a router that ${name} is wrong`, () => {
    assert.is(check(faulty(fault), 'match', course).status, 'wrong')
  })
}

test('the order and prototype of params do not count', () => {
  const gmail = loadTable('gmail').routes
  const reversed = faulty(({ route, params }) => ({
    route,
    params: Object.setPrototypeOf(Object.fromEntries(Object.entries(params).reverse()), null),
  }))
  const verdict = check(reversed, 'match', { routes: gmail, probes: uniform(gmail, 1, 1) })
  assert.is(verdict.status, 'right')
})

test('a contestant that gives only the route is judged only on the route', () => {
  assert.is(check(faulty(FAULTS['drops the params']), 'route', course).status, 'right')
  assert.is(check(faulty(FAULTS['picks another route']), 'route', course).status, 'wrong')
})

test('a hit where a miss is due is wrong, and the reason gives both', () => {
  const miss = (target: string): Course => ({
    routes,
    probes: [{ method: 'GET', target, route: null, params: {} }],
  })
  assert.is(check(memoirist, 'match', miss('/nowhere')).status, 'right')
  assert.is(
    reasonOf(check(memoirist, 'match', miss('/posts/7'))),
    'GET /posts/7 gave GET /posts/:id {"id":"7"}, not no match',
  )
})

test('a router that cannot hold the table refuses it, in its own words', () => {
  const verdict = check(hono, 'match', { routes: loadTable('gmail').routes, probes: [] })
  assert.is(verdict.status, 'refused')
  assert.match(reasonOf(verdict), /^UnsupportedPathError: \/gmail/)
})

test.run()
