// tags: heavy
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ALL_WALKERS, answer, readTable, routerOf, splitLine } from '../support/routers.ts'

const SIZES = { small: 14, gmail: 76, stripe: 684, github: 1234 }

// No table has text that starts with a digit, so each filled pattern is best matched by itself.
const VALUES = [(n) => `${n}`, (n) => `${n}f3a9c0d-77be-4c21-9e05-b1d4a6c8`, (n) => `${n} é/😀%`]

function requestFor(line, nthValue) {
  const [method, pattern] = splitLine(line)
  const params = {}
  const path = pattern.replace(/\\(.)|:"([^"]+)"|:(\w+)|\*/g, (_, escaped, quoted, bare) => {
    if (escaped) return escaped
    const value = nthValue(Object.keys(params).length)
    params[quoted ?? bare ?? '*'] = value
    return encodeURIComponent(value)
  })
  return { method, path, params }
}

for (const [name, size] of Object.entries(SIZES)) {
  const lines = readTable(name)
  for (const walker of ALL_WALKERS) {
    test(`every ${name} route is found with its params, in either order (${walker})`, () => {
      assert.is(lines.length, size)
      for (const router of [lines, lines.toReversed()].map((all) => routerOf(all, { walker }))) {
        for (const line of lines) {
          for (const { method, path, params } of VALUES.map((each) => requestFor(line, each))) {
            for (const target of [path, `${path}?page=2&next=/a%`, `https://example.test${path}`]) {
              assert.equal(answer(router, method, target), { value: line, params }, target)
              assert.is(router.findRoute(method, target).value, line, target)
            }
          }
        }
      }
    })

    test(`every ${name} path allows its method and refuses an unknown one (${walker})`, () => {
      const router = routerOf(lines, { walker })
      for (const line of lines) {
        const { method, path } = requestFor(line, VALUES[0])
        const { status, allow } = answer(router, 'BREW', path)
        assert.is(status, 405, line)
        assert.ok(allow.includes(method), line)
      }
    })
  }
}

test.run()
