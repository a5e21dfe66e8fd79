import { isDeepStrictEqual } from 'node:util'
import { Router } from '@trieway/core'
import { fromSnapshot, toSnapshot } from '@trieway/core/snapshot'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import {
  largeTables,
  noTests,
  orderedTests,
  smallTables,
  tiedTables,
  unorderedTests,
} from '../support/constrained.ts'
import { forAll, sample, testOfShares } from '../support/fuzz.ts'
import { Oracle } from '../support/oracle.ts'
import { freeze, WALKERS } from '../support/routers.ts'
import { anyOptions, cycle, defaultOptions, index, list, pick } from '../support/scenarios.ts'

const someOptions = fc.oneof(defaultOptions, anyOptions)
const withAnyTests = (tables, options) =>
  fc.oneof(...[noTests, unorderedTests, orderedTests].map((tests) => tables(options, tests)))

const hasTests = (route) => Object.keys(route.tests).length > 0
const hasHostPattern = (route) => route.host?.some((part) => !part.text)

/** An oracle and a router for each walker, kept in step. `values` has the routes that are in them. */
function tablesOf(options, routes = [], walkers = WALKERS) {
  const routers = walkers.map((walker) => new Router({ ...options, walker, warnings: 'off' }))
  const tables = { oracle: new Oracle(options), routers, values: new Map() }
  for (const route of routes) addEverywhere(tables, route)
  return tables
}

function addEverywhere({ oracle, routers, values }, route) {
  const { method, path, pattern, options } = route
  const isAccepted = oracle.add(method, path, options.name, route)
  if (isAccepted) values.set(route, options.name)
  for (const router of routers) {
    const add = () => router.add(method, pattern, options.name, options)
    if (isAccepted) add()
    else assert.throws(add, (error) => error.code === 'CONFLICT', `${options.name} should conflict`)
  }
}

function describe(routes) {
  const lines = [...routes].map(({ method, pattern, options: { name, where, constraints } }) => {
    const terms = Object.entries({ ...constraints, ...where }).map(
      ([key, given]) =>
        `${key}=${given.value ?? (key in constraints && key !== 'host' ? '' : given)}`,
    )
    return `${name} ${method} ${pattern} ${terms.join(' ')}`
  })
  return lines.join('\n')
}

function checkRequests({ oracle, routers, values }, requests) {
  const readers = routers.map((router) => [router.walker, router])
  if (![...values.keys()].some(hasTests)) {
    readers.push(
      ['frozen typescript', freeze(routers[0])],
      ['frozen simd', freeze(routers[1])],
      ['fromSnapshot', fromSnapshot(toSnapshot(routers[2]))],
    )
  }
  const plain = (match) => match && { value: match.value, params: { ...match.params } }
  for (const { method, target, request } of requests) {
    const args = [method, target, request]
    const all = oracle.findAll(...args)
    const miss = all.length === 0 && oracle.explainMiss(...args)
    const expected = { find: all[0] ?? null, findRoute: all[0]?.value, findAll: all, miss }
    for (const [reader, router] of readers) {
      const actual = {
        find: plain(router.find(...args)),
        findRoute: router.findRoute(...args)?.value,
        findAll: router.findAll(...args).map(plain),
        miss: miss && router.explainMiss(...args),
      }
      if (isDeepStrictEqual(actual, expected)) continue
      const story = JSON.stringify({ reader, args, actual, expected })
      assert.unreachable(`${story}\n${describe(values.keys())}`)
    }
  }
}

function checkTable({ options, routes, requests }) {
  checkRequests(tablesOf(options, routes), requests)
}

test('hosts agree with brute force, also from a snapshot', () => {
  forAll(smallTables(someOptions, noTests), 150, checkTable)
})

test('custom constraints agree with brute force', () => {
  forAll(smallTables(someOptions, unorderedTests), 120, checkTable)
  forAll(smallTables(someOptions, orderedTests), 120, checkTable)
})

test('dozens of hosts on one path agree with brute force', () => {
  forAll(largeTables(someOptions, noTests), 25, checkTable)
  forAll(withAnyTests(largeTables, someOptions), 20, checkTable)
})

test('host patterns that tie agree with brute force', () => {
  forAll(tiedTables(defaultOptions), 20, checkTable)
})

/** Adds the route if it is absent. If not, removes or replaces it, by its name or by its terms. */
function change(tables, route, { action, byName }) {
  const { oracle, routers, values } = tables
  const { method, pattern, options } = route
  const value = values.get(route)
  const terms = { ...options, name: undefined }
  if (value === undefined) {
    for (const router of routers) assert.not(router.remove(options.name))
    addEverywhere(tables, route)
  } else if (action === 'remove') {
    oracle.remove(value)
    values.delete(route)
    const selector = byName ? [options.name] : [method, pattern, terms]
    for (const router of routers) assert.ok(router.remove(...selector))
  } else {
    const next = `${value}'`
    oracle.replace(value, next)
    values.set(route, next)
    const args = byName ? [options.name, next] : [method, pattern, next, terms]
    for (const router of routers) router.replace(...args)
  }
}

test('constrained routes agree with brute force as they are added, replaced and removed', () => {
  const action = pick('remove', 'remove', 'remove', 'replace')
  const step = fc.record({ at: index, action, byName: fc.boolean() })
  function check([{ options, routes, requests }, rounds]) {
    const tables = tablesOf(options, routes)
    // Lookups come first too, so that whatever they leave behind has to follow the changes.
    for (const steps of [[], ...rounds]) {
      for (const step of steps) change(tables, cycle(routes, step.at), step)
      checkRequests(tables, requests)
      for (const router of tables.routers) {
        const listed = new Set(router.routes.map((route) => route.value))
        assert.equal([...listed], [...tables.values.values()])
      }
    }
  }
  const rounds = (most) => fc.noBias(list(list(step, 1, most), 3, 3))
  forAll(fc.tuple(withAnyTests(smallTables, someOptions), rounds(10)), 50, check)
  forAll(fc.tuple(withAnyTests(largeTables, someOptions), rounds(60)), 10, check)
})

// url()

/** Calls `check` with each link to a route that is in the table, and the table's other routes. */
function forEachLink(check) {
  function checkLinks({ routes, links }) {
    const { routers, values } = tablesOf({}, routes, ['auto'])
    for (const link of links) {
      const { route, path, host } = link
      if (!values.has(route) || route.path instanceof RegExp) continue
      const present = [...values.keys()]
      const story = `${route.options.name} ${JSON.stringify({ path, host })}\n${describe(present)}`
      check({ ...link, present, story, url: (params) => urlOf(routers[0], route, params) })
    }
  }
  forAll(withAnyTests(smallTables, defaultOptions), 150, checkLinks)
  forAll(withAnyTests(largeTables, defaultOptions), 8, checkLinks)
}

/** Gives null if `url` refuses the values. */
function urlOf(router, route, params) {
  try {
    return router.url(route.options.name, params)
  } catch (error) {
    assert.is(error.code, 'BAD_VALUE', error.message)
    return null
  }
}

/** What a link leads to in a table of some routes, if the request passes every custom constraint. */
function follow({ route, path, host }, routes) {
  const oracle = new Oracle()
  for (const other of routes) {
    const passing = Object.entries(other.tests).map(([name, given]) => [
      name,
      { value: given.value ?? given, compare: given.compare, test: () => true },
    ])
    oracle.add(other.method, other.path, other, { ...other, tests: Object.fromEntries(passing) })
  }
  return oracle.findAll([route.method].flat()[0], path.text, { host: host.text })[0]
}

function comesBack(link, routes) {
  const { '*': _, ...fromHost } = link.host.params
  const match = follow(link, routes)
  const params = { ...link.path.params, ...fromHost }
  return match?.value === link.route && isDeepStrictEqual(match.params, params)
}

test('with the values of its host, url gives a path that leads back, or refuses', () => {
  const counts = { made: 0, refused: 0 }
  forEachLink((link) => {
    const { route, path, host, present, story } = link
    if ('*' in host.params) return
    const alone = follow(link, [route])?.params ?? host.params
    const moves = Object.entries(host.params).some(([name, value]) => alone[name] !== value)
    // `url` gives only the path, so it does not mind how the host's own values come back.
    if (moves) return
    const url = link.url({ ...path.params, ...host.params })
    const counted = present.filter((other) => other === route || !hasTests(other))
    const leadsBack = comesBack(link, counted)
    if (url !== null) assert.ok(url === path.text && leadsBack, `${url} leads elsewhere: ${story}`)
    // A rival with the route's own custom constraints passes whenever the route does.
    else if (leadsBack) assert.ok(hasTests(route) && !comesBack(link, present), `refused: ${story}`)
    counts[url === null ? 'refused' : 'made']++
  })
  assert.ok(
    counts.made > counts.refused && counts.refused > counts.made / 20,
    JSON.stringify(counts),
  )
})

test("without the values of its host, url minds the rivals on all of the route's hosts", () => {
  const counts = { made: 0, refused: 0 }
  forEachLink((link) => {
    const { route, path, present, story } = link
    if (!hasHostPattern(route) || !comesBack(link, [route])) return
    const url = link.url(path.params)
    const hostOf = ({ options }) => [options.constraints.host, options.where]
    const isOnAllHosts = (other) => !other.host || isDeepStrictEqual(hostOf(other), hostOf(route))
    const sure = present.filter((one) => one === route || (isOnAllHosts(one) && !hasTests(one)))
    const onPath = present.filter((one) => one !== route && follow(link, [{ ...one, host: null }]))
    if (route.host.every((part) => !part.regex)) {
      // One exact host leaves the route all its others.
      const text = route.host.map((part) => part.text ?? 'x').join('')
      const options = { name: 'rival', constraints: { host: text } }
      const { routers } = tablesOf({}, [route, { ...route, host: [{ text }], tests: {}, options }])
      assert.is(urlOf(routers[0], route, path.params), path.text, `refused for ${text}: ${story}`)
    }
    if (onPath.length === 0) {
      assert.is(url, path.text, `refused with no rival: ${story}`)
      counts.made++
    } else if (follow(link, sure).value !== route) {
      assert.is(url, null, `${url} has a rival: ${story}`)
      counts.refused++
    }
  })
  assert.ok(counts.made > 0 && counts.refused > 0, JSON.stringify(counts))
})

// The generators

function outcomesOf(tables, runs) {
  return sample(tables, runs).flatMap(({ options, routes, requests }) => {
    const oracle = new Oracle(options)
    const present = routes.filter((route) => oracle.add(route.method, route.path, route, route))
    const crowd = present.filter((route) => route.path === routes[0].path && hasHostPattern(route))
    return requests.map(({ method, target, request }) => {
      const hits = oracle.findAll(method, target, request).map(({ value }) => value)
      const status = hits.length > 0 ? 200 : oracle.explainMiss(method, target, request).status
      const alike = hits.filter(({ pattern }) => pattern === hits[0].pattern)
      return { target, host: request.host, winner: hits[0], alike, status, crowd: crowd.length }
    })
  })
}

function assertShares(outcomes, leastShares) {
  for (const [label, least, holds] of leastShares) {
    const share = outcomes.filter(holds).length / outcomes.length
    assert.ok(share >= least, `${label}: ${share} of requests, under ${least}`)
  }
}

testOfShares(
  'the generated hosts and constraints hit, contend and miss often enough to prove something',
  () => {
    const wonBy = (regex) => (outcome) => regex.test(outcome.winner?.options.constraints.host ?? '')
    const sentAs = (regex) => (outcome) => outcome.winner?.host && regex.test(outcome.host ?? '')
    const several = (holds) => (outcome) => outcome.alike.filter(holds).length > 1
    assertShares(outcomesOf(withAnyTests(smallTables, someOptions), 200), [
      ['a hit on a host', 0.2, wonBy(/./)],
      ['a hit on an exact host', 0.03, wonBy(/^[^:*]+$/)],
      ['a hit on an IPv6 address', 0.002, wonBy(/^\[/)],
      ['a hit on a wildcard', 0.05, wonBy(/\*/)],
      ['a hit on a parameter within a label', 0.02, wonBy(/-:|:\w+-/)],
      ['a hit with a where', 0.01, ({ winner }) => winner?.options.where],
      ['a hit on a host in capitals', 0.03, sentAs(/[A-Z]/)],
      ['a hit on a host with a port', 0.01, sentAs(/:\d+$/)],
      ['a hit on a host with a final dot', 0.01, sentAs(/\.(:|$)/)],
      ["a hit on a target's host", 0.02, ({ winner, host }) => winner?.host && host === undefined],
      ['a hit on a RegExp', 0.02, ({ winner }) => winner?.path instanceof RegExp],
      ['a hit with a custom constraint', 0.08, ({ winner }) => winner && hasTests(winner)],
      ['several routes of one path', 0.1, several(() => true)],
      ['several versions of one path', 0.005, several(({ tests }) => tests.versions)],
      ...[404, 405].map((code) => [code, 0.04, ({ status }) => status === code]),
    ])
    assertShares(outcomesOf(largeTables(someOptions, noTests), 30), [
      ['20 host patterns on one path', 0.6, ({ crowd }) => crowd >= 20],
      ['40 host patterns on one path', 0.1, ({ crowd }) => crowd >= 40],
      ['several host patterns matching', 0.3, several(hasHostPattern)],
      [
        'an exact host beating a pattern',
        0.04,
        (o) => wonBy(/^[^:*]+$/)(o) && o.alike.some(hasHostPattern),
      ],
      ['a miss', 0.08, ({ winner }) => !winner],
    ])
  },
)

test.run()
