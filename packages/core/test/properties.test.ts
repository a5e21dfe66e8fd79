import { Router } from '@trieway/core'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll, sample } from './support/fuzz.ts'
import { Oracle } from './support/oracle.ts'
import { answer, WALKERS } from './support/routers.ts'
import { anyOptions, crowdedScenarios, defaultOptions, scenarios } from './support/scenarios.ts'

/** An oracle and a router for each walker, kept in step. */
function tablesOf(options) {
  const routers = WALKERS.map((walker) => new Router({ ...options, walker }))
  return { oracle: new Oracle(options), routers }
}

function addEverywhere({ oracle, routers }, { method, parts, pattern }, value) {
  const isAccepted = oracle.add(method, parts, value)
  for (const router of routers) {
    const add = () => router.add(method, pattern, value)
    if (isAccepted) add()
    else assert.throws(add, (error) => error.code === 'CONFLICT', `${pattern} should conflict`)
  }
}

function checkRequest({ oracle, routers }, { method, target }) {
  const expected = oracle.findAll(method, target)[0] ?? oracle.explainMiss(method, target)
  for (const router of routers) {
    const actual = answer(router, method, target)
    const story = JSON.stringify({ walker: router.walker, method, target, actual, expected })
    assert.equal(actual, expected, story)
    assert.is(router.findRoute(method, target)?.value, expected.value, `findRoute: ${story}`)
  }
}

function checkScenario({ options, routes, requests }) {
  const tables = tablesOf(options)
  for (const [i, route] of routes.entries()) addEverywhere(tables, route, i)
  for (const request of requests) checkRequest(tables, request)
}

test('answers agree with brute force under the default options', () => {
  forAll(scenarios(defaultOptions), 500, checkScenario)
})

test('answers agree with brute force under any options', () => {
  forAll(scenarios(anyOptions), 700, checkScenario)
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

test('the generated requests hit, contend and miss often enough to prove something', () => {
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
