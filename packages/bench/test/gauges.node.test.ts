// tags: slow
// Points the gauges at routers whose habits are known.
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import type { GaugeName } from '../dist/measure/gauges.js'
import type { Field } from '../dist/measure/race.js'
import { RUNTIMES } from '../dist/measure/runtimes.js'
import { runTrials } from '../dist/measure/trials.js'
import { fieldOf } from './fixtures/field.ts'

async function read(gauge: GaugeName, field: Field): Promise<(number | string)[]> {
  const results = await runTrials({ ...field, gauge, processes: 1 })
  return results.map(({ outcome }) =>
    outcome.status === 'right' ? outcome.rounds[0] : outcome.status,
  )
}

for (const runtime of RUNTIMES) {
  test(`on ${runtime.name}, heap, buffers and WebAssembly count once each, and garbage does not`, async () => {
    const [bytesARoute] = await read('memory', fieldOf(['hoarding'], runtime))
    assert.is(Math.round((Number(bytesARoute) * 2) / 2 ** 20), 12)
  })

  test(`on ${runtime.name}, one object a lookup is told from none`, async () => {
    const [none, some] = await read('allocation', fieldOf(['frugal', 'wasteful'], runtime))
    assert.ok(Number(none) < 0.005 && Number(some) > 0.9, `${none} and ${some}`)
  })

  test(`on ${runtime.name}, eval can be forbidden`, async () => {
    const [allowed] = await read('cold', fieldOf(['evaluating'], runtime))
    const [plain, forbidden] = await read(
      'cold',
      fieldOf(['frugal', 'evaluating'], runtime, { forbidsEval: true }),
    )
    assert.equal([typeof allowed, typeof plain, forbidden], ['number', 'number', 'refused'])
  })
}

test('no gauge gives a figure for a wrong router', async () => {
  for (const gauge of ['add', 'memory', 'cold', 'allocation'] as const) {
    assert.equal(await read(gauge, fieldOf(['wrong'], RUNTIMES[0])), ['wrong'])
  }
})

test.run()
