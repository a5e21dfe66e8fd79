// The cases are model-labelled. `expect` is a match, the status of a miss, or "refused".
import { PatternError } from '@trieway/core'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ALL_WALKERS, answer, readCases, routerOf, splitLine } from '../support/routers.ts'

function checkCase({ routes, request, expect }, build) {
  if (expect === 'refused') return assert.throws(build, (error) => error instanceof PatternError)

  const router = build()
  const actual = answer(router, ...splitLine(request))
  if (typeof expect === 'number') assert.is(actual.status, expect)
  else assert.equal(actual, { value: routes[expect.route], params: expect.params })
  assert.is(router.findRoute(...splitLine(request))?.value, actual.value)
}

for (const row of readCases()) {
  for (const walker of ALL_WALKERS) {
    test(`${row.name} (${walker})`, () => {
      for (const lines of [row.routes, row.routes.toReversed()]) {
        checkCase(row, () => routerOf(lines, { ...row.options, walker }))
      }
    })
  }
}

test.run()
