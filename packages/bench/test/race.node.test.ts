// tags: slow
// Runs the built benchmark, in real processes.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import type { Contestant } from '../dist/contestants/contestant.js'
import { CONTESTANTS, QUICK_STARTERS } from '../dist/contestants/index.js'
import { failsTheRun, type Result, runRace } from '../dist/measure/race.js'
import { RUNTIMES } from '../dist/measure/runtimes.js'
import { fieldOf } from './fixtures/field.ts'

const MAIN = fileURLToPath(new URL('../dist/main.js', import.meta.url))

function race(
  side: Contestant['side'],
  entries: string[],
  runtime = RUNTIMES[0],
  patienceMs = 60_000,
) {
  return runRace({
    ...fieldOf(entries, runtime, { side }),
    patienceMs,
    warmUp: { lookups: 0, minMs: 0, maxMs: 0 },
    rounds: 2,
    roundMs: 1,
  })
}

function summarize(result: Result): [string, number | string, boolean] {
  const { outcome } = result
  const detail = outcome.status === 'right' ? outcome.rounds.length : outcome.reason
  return [outcome.status, detail, failsTheRun(result)]
}

function bench(flags: string) {
  return spawnSync(process.execPath, [MAIN, ...flags.split(' ')], { encoding: 'utf8' })
}

for (const runtime of RUNTIMES) {
  test(`on ${runtime.name}, only a right peer is timed, and only a crash fails the run`, async () => {
    const entries = ['right', 'wrong', 'refusing', 'dyingAtOnce', 'dyingAfterTheCheck']
    assert.equal((await race('peer', entries, runtime)).map(summarize), [
      ['right', 2, false],
      ['wrong', 'GET /b gave GET /a {}, not GET /b {}', false],
      ['refused', 'RangeError: Too many routes', false],
      ['crashed', 'its process ended with 3', true],
      ['crashed', 'its process ended with 4', true],
    ])
  })
}

test('a wrong answer or a refusal of ours fails the run', async () => {
  const results = await race('ours', ['right', 'wrong', 'refusing'])
  assert.equal(results.map(failsTheRun), [false, true, true])
})

test('a router that changes with use is named and checked as it ends', async () => {
  const [well, badly] = await race('peer', ['changingWell', 'changingBadly'])
  assert.is(well.outcome.status === 'right' && well.outcome.note, 'late')
  assert.is(badly.outcome.status, 'wrong')
})

test('a runtime that cannot start counts as a crash', async () => {
  const command = fileURLToPath(new URL('./fixtures/absent', import.meta.url))
  const [result] = await race('peer', ['right'], { name: 'absent', command, flags: [] })
  assert.equal(summarize(result), ['crashed', `spawn ${command} ENOENT`, true])
})

test('a router that never answers is stopped, and the run goes on', async () => {
  const [result] = await race('peer', ['hanging'], RUNTIMES[0], 200)
  assert.equal(summarize(result), ['slow', 'Stopped after 0.2 s. --patience allows longer', false])
})

test('--out writes the figures, the page and the chart', () => {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'))
  const flags = `--quick --row constrained,allocation --table small --runtime ${process.execPath}`
  const { status, stdout, stderr } = bench(
    `${flags} --contestant trieway-route,memoirist --out ${folder}`,
  )
  const [json, page, chart] = ['results.json', 'results.md', 'chart.svg'].map((name) =>
    readFileSync(join(folder, name), 'utf8'),
  )
  rmSync(folder, { recursive: true })
  assert.is(status, 0)
  assert.match(stderr, '[2/2] allocation on small')
  assert.is(page.trim(), stdout.trim())
  assert.match(page, /`findRoute`[^|]*\| +\d+ \|/)
  assert.is(JSON.parse(json)[0].reports[0].standings[1].status, 'unfit')
  assert.not.match(json, 'file:')
  assert.is(chart.match(/<rect/g)?.length, 3)
})

test('every contestant of `uniform` answers the small table rightly', () => {
  const { status, stdout } = bench('--quick --table small --rounds 1 --warm-up 0')
  assert.is(status, 0)
  assert.is(stdout.match(/x \|$/gm)?.length, CONTESTANTS.length - QUICK_STARTERS.length, stdout)
})

test('the flags narrow the run', () => {
  const { status, stdout } = bench('--quick --runtime bun --table gmail --contestant trieway,hono')
  assert.is(status, 0)
  assert.equal(stdout.match(/^#+ \w+/gm), ['## bun', '### gmail'])
  assert.equal(stdout.match(/^\| \w+/gm), ['| Router', '| Trieway', '| Hono'])
})

test('a bad flag is refused with what would do', () => {
  for (const [flags, message] of [
    [
      '--table gitlab',
      'There is no table "gitlab". Choose from dozen, small, calendar, gmail, stripe, github, github-x2.5',
    ],
    ['--row fast', 'There is no row "fast".'],
    ['--runtime ./absent/node', 'There is no runtime "./absent/node".'],
    ['--rounds 0', '--rounds takes a whole number from 1.'],
    ['--warm-up long', '--warm-up takes seconds.'],
    ['--fast', "Unknown option '--fast'"],
  ]) {
    const { status, stderr } = bench(flags)
    assert.is(status, 2)
    assert.match(stderr, message)
  }
})

test.run()
