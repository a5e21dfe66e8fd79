import { App } from '@trieway/core/app'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll } from '../support/fuzz.ts'
import { Oracle } from '../support/oracle.ts'
import { formsOf, print, SLASH } from '../support/patterns.ts'
import { anyOptions, scenarios } from '../support/scenarios.ts'

/** Hands over the target as it is, where a `Request` would tidy it first. */
function send(app, method, target) {
  return app.handle({ method, target, header: () => undefined, send: (reply) => reply.status })
}

/** The first segments of a pattern, if they can be a prefix. */
function prefixOf(parts, length) {
  const starts = parts.flatMap((part, i) => (part.text === '/' ? [i] : []))
  const head = parts.slice(0, starts[length % (starts.length + 1)])
  // An empty segment is left out: at the end of a form, `use` reads it as a trailing slash.
  const isFit = head.length > 0 && !/\/($|[/{])/.test(print(head))
  return isFit && !head.some((part) => part.wildcard) ? [head] : []
}

/** Whether the path is the prefix, or the prefix and then a slash. Limits excuse nothing. */
function coverOf(prefix, options) {
  const oracle = new Oracle({ ...options, maxParamLength: undefined, maxUrlLength: Infinity })
  oracle.add('*', [...prefix, { group: [{ text: '/' }, { wildcard: 'under' }] }], 0)
  return (target) => oracle.findAll('GET', target).length > 0
}

/** The paths that a route with optional parts makes of the same values. */
function spellingsOf(parts, params) {
  const forms = formsOf(parts)
  const spell = (token) => {
    if (token === SLASH) return '/'
    const value = typeof token === 'string' ? token : params[token.param ?? token.wildcard]
    const text = String(value).replace(/[%/?#]/g, encodeURIComponent)
    return token.wildcard ? text.replaceAll('%2F', '/') : text
  }
  return forms.length > 1 ? forms.map((form) => form.map(spell).join('')) : []
}

test('a guard runs once for the requests under its prefix, and for no other but by an optional part', () => {
  const lengths = fc.array(fc.nat(4), { minLength: 12, maxLength: 12 })
  const counts = { covered: 0, free: 0 }
  forAll(
    fc.tuple(scenarios(anyOptions), lengths),
    600,
    ([{ options, routes, requests }, lengths]) => {
      const app = new App({ ...options, logError: assert.unreachable })
      const spellings = []
      const table = new Oracle(options)
      for (const { method, parts, pattern, where } of routes) {
        // Odd routes pass the request on, which must not run a guard again.
        const handler = (c, next) => {
          spellings.push(...spellingsOf(parts, c.params))
          return pattern.length % 2 ? next() : 'ok'
        }
        if (table.add(method, parts, 0)) app.on(method, pattern, { where }, handler)
      }
      const guards = routes
        .flatMap(({ parts }, i) => prefixOf(parts, lengths[i]))
        .map((prefix) => {
          const guard = { source: print(prefix), covers: coverOf(prefix, options), runs: 0 }
          app.use(guard.source, (_, next) => ++guard.runs && next())
          return guard
        })
      for (const { method, target } of requests) {
        spellings.length = 0
        assert.is.not(send(app, method, target), 500)
        for (const guard of guards) {
          const isAdded = guard.runs > 0 && spellings.some(guard.covers)
          const expected = Number(guard.covers(target) || isAdded)
          // It runs again for a route that reads other values from the path.
          const mayDiffer = isAdded || /[?{]/.test(guard.source) || options.maxParamLength
          const runs = mayDiffer ? Math.min(guard.runs, 1) : guard.runs
          assert.is(runs, expected, JSON.stringify({ prefix: guard.source, method, target }))
          counts[expected ? 'covered' : 'free']++
          guard.runs = 0
        }
      }
    },
  )
  assert.ok(
    counts.covered > counts.free / 10 && counts.free > counts.covered / 10,
    JSON.stringify(counts),
  )
})

test('a guard covers the paths that add an optional part to its own, where one route answers both', () => {
  const rows = [
    ['/products', '/products{.:format}', '/products.json', {}],
    ['/products', '/products{.json}', '/products.json', {}],
    ['/a/:id/edit', '/a/:id/edit{-:v}{.:format}', '/a/x%2Fy/edit-2.xml', { id: 'x/y' }],
    ['/users/:id', '/users/:id{.:format}', '/users/7.json', { id: '7' }],
    ['/admin', '/:lang?/admin/*rest', '/de/admin/a/b', {}],
    ['/products', '/products.json', '/products.json', undefined],
    ['/products/all', '/products{/all}', '/products', undefined],
    ['/products.json', '/products{.:format}', '/products.xml', undefined],
  ]
  for (const [prefix, pattern, target, expected] of rows) {
    for (const base of ['', '/in']) {
      let seen: object | undefined
      const inner = new App().get(pattern, () => 'ok')
      const app = new App().mount(base, inner).use(base + prefix, (c) => {
        seen = prefix.includes(':') ? { id: c.params.id } : {}
      })
      assert.is(send(app, 'GET', base + target), expected ? 204 : 200, `${prefix} ${target}`)
      assert.equal(seen, expected)
    }
  }
})

test.run()
