/** Runs the tests that find-my-way's npm package ships, from where they are installed. */
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

/** It adds to Array.prototype and leaves it so. */
const RUNS_ALONE = 'for-in-loop.test.js'

const require = createRequire(import.meta.url)
const folder = join(dirname(require.resolve('find-my-way')), 'test')
const LEFT_OUT: Record<string, object> = require('./upstream-left-out.json')

function run(files: string[]): { pass: number; skipped: number } {
  const runner = ['--test-reporter=tap', require.resolve('./upstream-runner.cjs')]
  const args = [...runner, ...files.map((file) => join(folder, file))]
  const options = { encoding: 'utf8', timeout: 120_000 } as const
  const { stdout, stderr, status } = spawnSync(process.execPath, args, options)
  const failures = stdout.match(/^ *not ok .*?^ *\.\.\.$/gms) ?? []
  assert.is(status, 0, [...failures, stderr].join('\n'))
  const count = (label: string): number => Number(stdout.match(`\n# ${label} (\\d+)`)?.[1])
  return { pass: count('pass'), skipped: count('skipped') }
}

test("find-my-way's tests pass on the drop-in, but for those listed", () => {
  const all = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  const files = all.filter((file) => file.endsWith('.test.js') && file !== RUNS_ALONE)
  const skipped = Object.values(LEFT_OUT).flatMap(Object.keys).length
  assert.equal(run(files), { pass: 539, skipped })
})

test("find-my-way's tests pass with extended prototypes", () => {
  assert.equal(run([RUNS_ALONE]), { pass: 3, skipped: 0 })
})

test.run()
