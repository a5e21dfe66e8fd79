import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { CONTESTANTS } from '../dist/contestants/index.js'
import { runHeat } from '../dist/heat.js'
import { RUNTIMES } from '../dist/measure/runtimes.js'
import { bundleOf } from '../dist/measure/start.js'
import { runTrials } from '../dist/measure/trials.js'
import { parseOptions } from '../dist/options.js'
import { fieldOf } from './fixtures/field.ts'

for (const runtime of RUNTIMES) {
  test(`on ${runtime.name}, a start is judged by the very answers that were timed`, async () => {
    const field = fieldOf(['right', 'wrongAtFirst', 'refusing'], runtime)
    const results = await runTrials({ ...field, gauge: 'start', processes: 1 })
    assert.equal(
      results.map(({ outcome }) => outcome.status),
      ['right', 'wrong', 'refused'],
    )
  })

  test(`on ${runtime.name}, Trieway and a CommonJS peer start from their bundles`, async () => {
    const flags = '--quick --row start --table small --contestant trieway,find-my-way'
    const { heats, effort } = parseOptions(flags.split(' '))
    for (const { outcome } of await runHeat(heats[0], runtime, effort))
      assert.is(outcome.status, 'right', JSON.stringify(outcome))
  })
}

test('a bundle holds one router', async () => {
  const [linear] = CONTESTANTS.filter(({ id }) => id === 'hono-linear')
  assert.equal((await bundleOf(linear)).match(/\w+Router/g), ['LinearRouter'])
})

test('a start gets more processes than other readings, unless a flag says how many', () => {
  const { heats, effort } = parseOptions(['--row', 'cold,start', '--table', 'small'])
  assert.equal([effort.processes, ...heats.map(({ row }) => row.processes)], [undefined, 7, 15])
  assert.is(parseOptions(['--processes', '2']).effort.processes, 2)
})

test.run()
