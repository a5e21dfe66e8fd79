// What `find` answers over many requests, against what the automata say of all.
import { findRaw, Router } from '@trieway/core'
import { checkRoutes, diffRoutes, explain } from '@trieway/core/inspect'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll, shortened } from '../../support/fuzz.ts'
import {
  anyOptions,
  foreignOptions,
  list,
  pick,
  rarely,
  scenarios,
} from '../../support/scenarios.ts'

const SEGMENTS = [
  'a',
  'b',
  'A',
  '',
  ':@',
  ':@?',
  ':@(\\d+)',
  ':@([a-z\\d]+)',
  ':@(a|b)',
  ':@([ab1]+)',
  ':@.b',
  'a:@',
  ':@(a/b)',
  '*@',
]
const VALUES = ['a', 'b', 'A', '1', '111', 'c', '', 'a.b', 'a1', 'a%2Fb', '-']
const PATHS = VALUES.flatMap((one) => [
  `/${one}`,
  ...VALUES.flatMap((two) => ['', '/', '/1'].map((more) => `/${one}/${two}${more}`)),
])
const REQUESTS = PATHS.flatMap((example) =>
  ['GET', 'HEAD', 'POST'].flatMap((method) =>
    [undefined, 'a.x', 'b.x', 'a.b.x'].map((host) => ({ method, example, host })),
  ),
)

const route = fc.record({
  method: pick('GET', 'GET', 'GET', 'HEAD', '*'),
  pattern: fc.oneof(
    {
      weight: 12,
      arbitrary: list(pick(...SEGMENTS), 1, 2).map((parts) =>
        parts.map((part, at) => `/${part.replace('@', `p${at}`)}`).join(''),
      ),
    },
    pick(/\/[ab]+/, /\/a%2Fb|\/\d+\/?/, /.*/),
  ),
  isDigits: rarely(pick(true), false),
  prefix: rarely(pick('/a', '{/b}'), ''),
  host: rarely(pick('a.x', ':h.x', '*.x', ':h(a|b).x', ':h([a-z]).x'), undefined),
})
const options = fc.record({
  caseSensitive: rarely(pick(false), true),
  ignoreTrailingSlash: rarely(pick(true), false),
  ignoreDuplicateSlashes: rarely(pick(true), false),
  allowEmptyParams: rarely(pick(true), false),
  maxParamLength: rarely(pick(2), undefined),
})

function routerOf(options, routes) {
  const router = new Router({ ...options, warnings: 'off' })
  const added = routes.filter((given) => {
    const { method, pattern, prefix = '', host, isDigits } = given
    const where = isDigits && /\*p0$/.test(pattern) ? { p0: /[\d/]+/ } : given.where
    try {
      return router
        .group(prefix)
        .add(method, pattern, given, { where, constraints: host && { host } })
    } catch (error) {
      return assert.is(error.name, 'PatternError')
    }
  })
  return Object.assign(router, { added })
}

const answer = (router, { method, example, host }) => router.findRoute(method, example, { host })

/** Each claim of `checkRoutes` has a request that shows it, and none of `requests` gainsays one. */
function verifyCheck(options, routes, requests, seen) {
  const router = routerOf(options, routes)
  const findings = checkRoutes(router)
  const having = (kind) => findings.filter((found) => found.kind === kind)
  for (const { kind } of findings) seen[kind] = (seen[kind] ?? 0) + 1
  const unknown = having('unknown').map((found) => found.route)
  const dead = having('unreachable').map((found) => found.route)
  const shown = diffRoutes(new Router(options), router).filter(({ kind }) => kind === 'gained')
  for (const change of shown) assert.is(answer(router, change), change.after)
  for (const one of router.routes.filter((one) => !unknown.includes(one))) {
    assert.is(dead.includes(one), !shown.some(({ after }) => after === one), one.pattern)
  }
  for (const found of findings.filter(({ kind, example }) => example && kind !== 'unknown')) {
    assert.is(answer(router, found), found.rival ?? found.route)
  }
  const firstOf = ({ value }) =>
    routerOf(options, [value, ...router.added.filter((other) => other !== value)])
  for (const found of having('order-decides'))
    assert.is(answer(firstOf(found.route), found).value, found.route.value)

  const reversed = routerOf(options, router.added.toReversed())
  for (const request of requests) {
    const [won, other] = [answer(router, request), answer(reversed, request)]
    assert.not(dead.includes(won), request.example)
    if (having('needs-escape').some((found) => found.route === won))
      assert.match(request.example, /%(2F|3F|23)/i)
    const loser = router.routes.find(
      ({ value, method }) => value === other?.value && method === other.method,
    )
    if (!won || loser === won || dead.includes(loser) || unknown.length > 0) continue
    assert.ok(
      having('order-decides').some((found) => found.route === loser && found.rival === won),
      request.example,
    )
  }
}

test('checkRoutes agrees with every request to a small table', () => {
  const seen = {}
  forAll(fc.tuple(options, list(route, 2, 7)), 150, ([options, routes]) =>
    verifyCheck(options, routes, REQUESTS, seen),
  )
  assert.equal(Object.keys(seen).sort(), ['needs-escape', 'order-decides', 'unreachable'])
})

test('diffRoutes gives just the pairs that differ, under other options too', () => {
  const seen = new Set()
  const edits = fc.tuple(
    options,
    fc.option(options, { freq: 2 }),
    list(route, 2, 6),
    list(route, 0, 2),
    fc.nat(5),
  )
  forAll(edits, 150, ([oldOptions, newOptions, routes, more, dropped]) => {
    const old = routerOf(oldOptions, routes)
    const now = routerOf(newOptions ?? oldOptions, [...more, ...old.added.toSpliced(dropped, 1)])
    const changes = diffRoutes(old, now)
    const titleOf = (one) =>
      one &&
      `${one.method} ${one.pattern.replace(/p\d/g, '')} ${one.where?.p0} ${one.constraints?.host}`
    const pairs = changes.map(({ before, after }) => `${titleOf(before)} > ${titleOf(after)}`)
    assert.is(new Set(pairs).size, pairs.length)
    for (const change of changes) {
      seen.add(change.kind)
      assert.ok(answer(old, change) === change.before && answer(now, change) === change.after)
      assert.is.not(titleOf(change.before), titleOf(change.after))
    }
    for (const request of REQUESTS) {
      const [before, after] = [titleOf(answer(old, request)), titleOf(answer(now, request))]
      assert.ok(
        before === after || pairs.includes(`${before} > ${after}`),
        `${request.example}: ${before} > ${after}`,
      )
    }
  })
  assert.equal([...seen].sort(), ['gained', 'lost', 'moved'])
})

const oddTables = scenarios(
  // Lengths are counted out, so a high limit would only take time.
  fc.oneof(anyOptions, foreignOptions).map((options) => ({
    ...options,
    maxParamLength: options.maxParamLength < 4 ? options.maxParamLength : undefined,
  })),
)

test('checkRoutes agrees with requests that are aimed at tables of any syntax', () => {
  forAll(oddTables, 150, ({ options, routes, requests }) => {
    verifyCheck(
      options,
      routes,
      requests.map(({ method, target }) => ({ method, example: target })),
      {},
    )
  })
})

test('explain names as losers just the other routes that match, each with a rule', () => {
  let losers = 0
  forAll(oddTables, 150, ({ options, routes, requests }) => {
    const router = routerOf(options, routes)
    for (const { method, target } of requests) {
      const { match, others } = explain(router, method, target)
      const [best = null, ...rest] = router.findAll(method, target)
      const named = others.filter(({ reason }) => reason.startsWith('It matches too'))
      assert.equal(match, best)
      const indexes = (list) => list.map(({ route }) => router.routes.indexOf(route)).sort()
      assert.equal(indexes(named), indexes(rest), target)
      for (const { reason } of others) assert.not.match(reason, 'undefined')
      losers += named.length
    }
  })
  assert.ok(losers > shortened(100), `${losers}`)
})

test("findRaw's path is routed as the target was, and its values decode to find's", () => {
  let escaped = 0
  forAll(oddTables, 300, ({ options, routes, requests }) => {
    const router = routerOf(
      { ...options, maxUrlLength: undefined, ignoreTrailingSlash: false },
      routes,
    )
    for (const { method, target } of requests.filter(
      ({ target }) => !/[\ud800-\udfff]/u.test(target),
    )) {
      const found = findRaw(router, method, target)
      if (!found) assert.is(router.find(method, target), null)
      else {
        const { path, rawParams, ...match } = found
        assert.equal(
          [router.find(method, target), router.find(method, path)],
          [match, match],
          target,
        )
        assert.match(path, /^\/[!-~]*$/)
        for (const [name, raw] of Object.entries(rawParams)) {
          assert.ok(
            decodeURIComponent(raw) === match.params[name] && path.includes(raw),
            `${target}: ${raw}`,
          )
          escaped += raw.includes('%')
        }
      }
    }
  })
  assert.ok(escaped > 100, `${escaped}`)
})

test.run()
