// tags: slow
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { CONTESTANTS } from '../dist/contestants/index.js'
import { runHeat } from '../dist/heat.js'
import { SERVERS } from '../dist/http/servers/index.js'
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

  test(`on ${runtime.name}, a router and a server start unbundled, and answer rightly`, async () => {
    const { heats, effort } = parseOptions(
      '--quick --row import,serve --contestant trieway,hono'.split(' '),
    )
    for (const heat of heats)
      for (const { outcome } of await runHeat(heat, runtime, effort))
        assert.is(outcome.status, 'right', JSON.stringify(outcome))
  })
}

test('a server with a wrong first reply is not timed', async () => {
  const { heats, effort } = parseOptions(['--quick', '--row', 'serve'])
  const [bare] = SERVERS.filter(({ id }) => id === 'bare')
  const [{ outcome }] = await runHeat({ ...heats[0], contestants: [bare] }, RUNTIMES[0], effort)
  assert.is(outcome.status, 'wrong')
})

test('unbundled, a contestant imports the packages that it uses and no others', async () => {
  const [rou3] = CONTESTANTS.filter(({ id }) => id === 'rou3-plain')
  assert.equal((await bundleOf(rou3, false)).match(/"rou3.*?"/g), ['"rou3"'])
})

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
