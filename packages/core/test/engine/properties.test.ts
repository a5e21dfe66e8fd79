import { Router } from '@trieway/core'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll, sample, testOfShares } from '../support/fuzz.ts'
import { Oracle } from '../support/oracle.ts'
import { answer, freeze, WALKERS } from '../support/routers.ts'
import {
  anyOptions,
  contendedScenarios,
  crowdedScenarios,
  defaultOptions,
  foreignOptions,
  scenarios,
} from '../support/scenarios.ts'

/** An oracle and a router for each walker, kept in step. */
function tablesOf(options) {
  const routers = WALKERS.map((walker) => new Router({ ...options, walker, warnings: 'off' }))
  return { oracle: new Oracle(options), routers }
}

function addEverywhere({ oracle, routers }, { method, parts, pattern, where }, value) {
  const isAccepted = oracle.add(method, parts, value)
  for (const router of routers) {
    const add = () => router.add(method, pattern, value, { where })
    if (isAccepted) add()
    else assert.throws(add, (error) => error.code === 'CONFLICT', `${pattern} should conflict`)
  }
  return isAccepted
}

function checkRequest({ oracle, routers }, { method, target }) {
  const all = oracle.findAll(method, target)
  const expected = all[0] ?? oracle.explainMiss(method, target)
  for (const router of routers) {
    const actual = answer(router, method, target)
    const story = JSON.stringify({ walker: router.walker, method, target, actual, expected })
    assert.equal(actual, expected, story)
    assert.is(router.findRoute(method, target)?.value, expected.value, `findRoute: ${story}`)
    const listed = router.findAll(method, target).map(({ value, params }) => ({ value, params }))
    assert.equal(listed, all, `findAll: ${story} ${JSON.stringify({ listed, all })}`)
  }
}

function checkScenario({ options, routes, requests }) {
  const tables = tablesOf(options)
  for (const [i, route] of routes.entries()) addEverywhere(tables, route, i)
  tables.routers.push(...tables.routers.slice(0, 2).map(freeze))
  for (const request of requests) checkRequest(tables, request)
}

test('answers agree with brute force under the default options', () => {
  forAll(scenarios(defaultOptions), 500, checkScenario)
})

test('answers agree with brute force under any options', () => {
  forAll(scenarios(anyOptions), 700, checkScenario)
})

test('answers agree with brute force with empty parameters or unresolved dots', () => {
  forAll(scenarios(foreignOptions), 400, checkScenario)
  forAll(crowdedScenarios(foreignOptions), 20, checkScenario)
})

test('answers agree with brute force where short routes tie', () => {
  forAll(contendedScenarios(fc.oneof(defaultOptions, foreignOptions)), 600, checkScenario)
})

test('values end where brute force ends them, however many ways there are to split', () => {
  forAll(crowdedScenarios(anyOptions), 100, checkScenario)
})

test('answers agree with brute force when routes are added between lookups', () => {
  forAll(scenarios(anyOptions), 80, ({ options, routes, requests }) => {
    const tables = tablesOf(options)
    for (const [i, route] of routes.entries()) {
      addEverywhere(tables, route, i)
      for (const request of requests) checkRequest(tables, request)
    }
  })
})

test('answers agree with brute force as routes are added and removed at random', () => {
  const steps = fc.array(fc.nat(11), { minLength: 10, maxLength: 40, size: 'max' })
  forAll(fc.tuple(scenarios(anyOptions), steps), 120, ([{ options, routes, requests }, steps]) => {
    const tables = tablesOf(options)
    const present = new Set()
    for (const [turn, step] of steps.entries()) {
      const i = step % routes.length
      const { method, pattern, where } = routes[i]
      if (present.delete(i)) {
        tables.oracle.remove(i)
        for (const router of tables.routers) assert.ok(router.remove(method, pattern, { where }))
      } else if (addEverywhere(tables, routes[i], i)) present.add(i)
      if (turn % 4 === 1) for (const request of requests) checkRequest(tables, request)
    }
    for (const router of tables.routers) {
      assert.equal([...new Set(router.routes.map((route) => route.value))], [...present])
    }
  })
})

/** Calls `check` with each named route and the params that some request gave it. */
function forEachMatch({ options, routes, requests }, check) {
  const router = new Router({ ...options, warnings: 'off' })
  const oracle = new Oracle(options)
  for (const [i, { method, parts, pattern, where }] of routes.entries()) {
    if (oracle.add(method, parts, i)) router.add(method, pattern, i, { name: `r${i}`, where })
  }
  for (const { method, target } of requests) {
    for (const match of router.findAll(method, target)) check(router, match)
  }
}

test('find(url(x)) is x, unless url refuses x', () => {
  const counts = { made: 0, refused: 0 }
  forAll(scenarios(anyOptions), 600, (scenario) => {
    forEachMatch(scenario, (router, { route, params }) => {
      let url = ''
      try {
        url = router.url(route.name, params)
      } catch (error) {
        assert.is(error.code, 'BAD_VALUE', error.message)
        counts.refused++
        return
      }
      counts.made++
      const [{ method }] = router.routes.filter(({ name }) => name === route.name)
      const back = router.find(method, url)
      assert.equal([back.route.name, back.params], [route.name, params], url)
      assert.not(url.startsWith('//'), 'a URL is never taken for a host')
    })
  })
  assert.ok(counts.made > counts.refused && counts.refused > 0, JSON.stringify(counts))
})

testOfShares('the generated requests hit, contend and miss often enough to prove something', () => {
  const outcomes = sample(scenarios(anyOptions), 200).flatMap(({ options, routes, requests }) => {
    const oracle = new Oracle(options)
    for (const [i, { method, parts }] of routes.entries()) oracle.add(method, parts, i)
    return requests.map(({ method, target }) => {
      const hits = oracle.findAll(method, target).length
      return { target, hits, status: hits ? 200 : oracle.explainMiss(method, target).status }
    })
  })
  const hitWith = (regex) => (outcome) => outcome.hits > 0 && regex.test(outcome.target)
  const leastShares = [
    ['a hit', 0.35, ({ hits }) => hits > 0],
    ['several routes matching', 0.1, ({ hits }) => hits > 1],
    ['a hit on a plain path', 0.05, hitWith(/^(\/[\w-]+)+$/)],
    ['a hit with an escape', 0.05, hitWith(/^[^?#]*%/)],
    ['a hit with a dot segment', 0.02, hitWith(/\/\.\.?(\/|$)/)],
    ['a hit beyond ASCII', 0.03, hitWith(/^[^?#]*\P{ASCII}/u)],
    ['a hit with an astral character', 0.01, hitWith(/^[^?#]*(%F0|[\u{10000}-\u{10ffff}])/iu)],
    ['a hit with a segment past 16 bytes', 0.03, hitWith(/\w{17}/)],
    ['a hit with a query', 0.03, hitWith(/\?/)],
    ['a hit on a long target', 0.003, hitWith(/^.{5000}/s)],
    ...[400, 404, 405, 414].map((code) => [code, 0.02, ({ status }) => status === code]),
  ]
  for (const [label, least, holds] of leastShares) {
    const share = outcomes.filter(holds).length / outcomes.length
    assert.ok(share >= least, `${label}: ${share} of requests, under ${least}`)
  }
})

test.run()
