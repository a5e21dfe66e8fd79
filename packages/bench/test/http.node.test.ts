// tags: slow
// Runs the built HTTP benchmark, in real processes and over loopback.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { runRace } from '../dist/http/race.js'
import { SERVERS } from '../dist/http/servers/index.js'
import { RUNTIMES } from '../dist/measure/runtimes.js'
import { uniform } from '../dist/workloads/uniform.js'

const MAIN = fileURLToPath(new URL('../dist/http/main.js', import.meta.url))

function bench(flags: string) {
  return spawnSync(process.execPath, [MAIN, ...flags.split(' ')], { encoding: 'utf8' })
}

test('only a right server is timed, and every process is ended', async () => {
  const rows: [entry: string, outcome: RegExp][] = [
    ['right', /^right: 2 rounds$/],
    ['misrouting', /^wrong: GET \/a\/.* gave .*"GET \/b"}, not {"route":"GET \/a\/:id"/],
    ['undecoding', /^wrong: GET \/a\/\w+%.* gave .*%/],
    ['failingUnderLoad', /^wrong: GET .* gave status 503 under load/],
    ['dyingUnderLoad', /^crashed: /],
    ['refusing', /^refused: RangeError: Too many routes$/],
  ]
  const folder = mkdtempSync(join(tmpdir(), 'trieway-'))
  const module = new URL('./fixtures/servers.js', import.meta.url)
  module.searchParams.set('pids', join(folder, 'pids'))
  const routes = ['/a/:id', '/b'].map((pattern) => ({ method: 'GET', pattern }))
  const results = await runRace({
    runtime: RUNTIMES[0],
    servers: rows.map(([entry]) => {
      return { id: entry, name: entry, side: 'peer', runtimes: [], module: module.href, entry }
    }),
    course: { routes, probes: uniform(routes, 256, 1) },
    pressure: { connections: 4, pipeline: 3 },
    pace: {
      warmUpPerRoute: 50,
      warmUpMinMs: 0,
      warmUpMaxMs: 60_000,
      rounds: 2,
      leadInMs: 0,
      roundMs: 10,
    },
  })
  const pids = readFileSync(join(folder, 'pids'), 'utf8').trim().split('\n')
  rmSync(folder, { recursive: true })

  for (const [index, { outcome }] of results.entries()) {
    const detail = outcome.status === 'right' ? `${outcome.rounds.length} rounds` : outcome.reason
    assert.match(`${outcome.status}: ${detail}`, rows[index][1], `${rows[index][0]}: ${detail}`)
  }
  assert.is(pids.length, rows.length)
  for (const pid of pids) assert.throws(() => process.kill(Number(pid), 0), /ESRCH/)
})

test('every server answers its workloads rightly on each of its runtimes', () => {
  const { status, stdout } = bench('--quick --rounds 1 --warm-up 0')
  assert.is(status, 0, stdout)
  // Elysia wants one name for the parameters at one place, which GitHub's routes do not keep to.
  assert.equal(stdout.match(/\w+(?= +\| refuses the table)/g), ['Elysia'])
  assert.is(
    stdout.match(/% \| +[\d,]+ \|$|refuses the table/gm)?.length,
    SERVERS.filter((s) => !s.needsMiddleware)
      .concat(SERVERS.filter((s) => s.hasMiddleware))
      .flatMap((s) => s.runtimes).length,
    stdout,
  )
})

test('the memory mode weighs Trieway at intervals on each runtime', () => {
  const { status, stdout } = bench('--quick --workload middleware --memory --urls 1000')
  assert.is(status, 0, stdout)
  assert.is(
    stdout.match(/^\| [\d,]+ +(\| +[1-9][\d.]+ ){2}\|$/gm)?.length,
    11 * RUNTIMES.length,
    stdout,
  )
})

test('a bad flag is refused with what would do', () => {
  const refusals = {
    '--server sinatra': 'There is no server "sinatra". Choose from bare, trieway,',
    '--server express --runtime bun': 'None of those servers runs on those runtimes.',
    '--connections 0': '--connections takes a whole number from 1.',
    '--pipeline 33': '--pipeline takes at most 32.',
    '--urls 5': '--urls goes with --memory.',
  }
  for (const [flags, message] of Object.entries(refusals)) {
    const { status, stderr } = bench(flags)
    assert.equal([status, stderr.includes(message)], [2, true], stderr)
  }
})

test.run()
