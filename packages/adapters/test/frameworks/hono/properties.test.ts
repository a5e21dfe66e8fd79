import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { RegExpRouter } from 'hono/router/reg-exp-router'
import { TrieRouter } from 'hono/router/trie-router'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll, shortened } from '../../../../core/test/support/fuzz.ts'
import { answerOf, filled } from './support.ts'

const TEXTS = ['a', 'b', 'ab', '1', '.', '..', 'é', '%', '%41', 'a#b', 'a?b', 'a.b']
const VALUES = [...TEXTS, '', '12', 'A', '%25', '%2F', '😀', 'a b', 'a\nb', 'x'.repeat(20)]
const WITHIN_SEGMENT = ['\\d+', '[a-z]+', 'a|ab', '(a|b)+', '[^/]+', '[^/]{2}', '[%\\d]{3}']
const ACROSS_SEGMENTS = ['.+', '.*', '.+\\.b', '[a/]+', 'a/b', '.{2,3}', '(?!a$).+', '\\d*']

const { array, constantFrom, oneof, tuple } = fc
const name = constantFrom(':x', ':y', ':z', ':a-b')
const regexOf = (sources) => tuple(name, constantFrom(...sources)).map(([n, re]) => `${n}{${re}}`)
const text = oneof(constantFrom('a', 'b'), constantFrom(...TEXTS))
const segment = oneof(text, text, name, name, constantFrom('*'), regexOf(WITHIN_SEGMENT))
const pathOf = (segments) => `/${segments.join('/')}`
const path = array(oneof(constantFrom('a', 'b', '1'), constantFrom(...VALUES)), {
  maxLength: 4,
}).map(pathOf)
const method = constantFrom('GET', 'GET', 'GET', 'POST', 'HEAD', 'ALL', 'PURGE', '*')

const ending = oneof(
  segment,
  regexOf(ACROSS_SEGMENTS),
  constantFrom('', '*', 'a*', '%*', ':o?', ':o?/:p?', ':o{\\d+}?'),
)
/** Leaves out the patterns on which TrieRouter departs from RegExpRouter. docs/reference/hono.md lists them. */
const pattern = tuple(array(segment, { maxLength: 3 }), ending)
  .map(([head, last]) => pathOf([...head, last]))
  .filter((source) => !/\*\/\*($|\/:o)|\[\^\/\].*\?$|\}\/a\?b/.test(source))

const has = (answer, hit) => answer.some((other) => isDeepStrictEqual(other, hit))

function assertAgrees(routes, runs, reference, least) {
  let hits = 0
  const requests = array(tuple(method, path), { minLength: 30, maxLength: 30 })
  forAll(tuple(routes, requests), runs, ([table, asked]) => {
    const ours = filled(table)
    const theirs = filled(table, reference())
    for (const [verb, target] of asked) {
      const expected = answerOf(theirs, verb, target)
      const actual = answerOf(ours, verb, target)
      const odd = [...actual, ...expected].filter((hit) => has(actual, hit) !== has(expected, hit))
      const routes = odd.map(([index, params]) => [table[index], params])
      assert.equal(actual, expected, `${verb} ${JSON.stringify([target, routes])}`)
      hits += expected.length
    }
  })
  assert.ok(hits > shortened(least), `only ${hits} handlers matched`)
}

test('a small table gives the handlers and params that TrieRouter gives', () => {
  const routes = array(tuple(method, pattern), { minLength: 1, maxLength: 10 })
  assertAgrees(routes, 600, () => new TrieRouter(), 600)
})

test('so does a table that is large enough for the SIMD walker', () => {
  const routes = array(tuple(method, pattern), { minLength: 60, maxLength: 90 })
  assertAgrees(routes, 60, () => new TrieRouter(), 600)
})

test('a regex that spans segments before the end is read as RegExpRouter reads it', () => {
  const part = oneof(constantFrom('a', 'b', ':x', '*'), regexOf(['.+', '[a/]+', 'a/b', '.+?']))
  const route = array(part, { minLength: 2, maxLength: 3 }).map((parts) => [['ALL', pathOf(parts)]])
  assertAgrees(route, 300, () => new RegExpRouter(), 300)
})

/** A router of one route has no other to reason about, so this covers every kind of pattern. */
test('a route matches among others as it does alone, also when added between matches', () => {
  const regex = regexOf(['[ab]', 'a+', '[^/]{1}', '.+', '.*', 'a/b'])
  const part = oneof({ weight: 4, arbitrary: constantFrom('a', 'b', '', ':x', ':y', '*') }, regex)
  const last = oneof(part, constantFrom('*', 'a*', 'ab*', 'ab'))
  const route = tuple(array(part, { maxLength: 2 }), last).map((parts) => pathOf(parts.flat()))
  const target = array(constantFrom('a', 'b', 'ab', 'c', ''), { maxLength: 4 }).map(pathOf)
  const targets = array(target, { minLength: 25, maxLength: 25 })
  forAll(tuple(array(route, { minLength: 2, maxLength: 5 }), targets), 1000, ([routes, paths]) => {
    const together = filled([])
    const singles = []
    for (const [index, source] of routes.entries()) {
      singles.push(filled([]))
      for (const router of [together, singles[index]]) router.add('GET', source, index)
      for (const asked of paths) {
        const expected = singles.flatMap((single) => answerOf(single, 'GET', asked))
        assert.equal(answerOf(together, 'GET', asked), expected, `${asked} among ${routes}`)
      }
    }
  })
})

test.run()
