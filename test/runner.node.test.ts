import { spawnSync } from 'node:child_process'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { root } from '../scripts/workspace.js'

/** With nothing on PATH, no browser is found. */
function runTests(filter: string) {
  const options = { cwd: root, env: { ...process.env, PATH: '' }, encoding: 'utf8' } as const
  return spawnSync(process.execPath, ['scripts/test.js', filter], options)
}

test('a file whose tests are all skipped is a skip, and no failure', () => {
  const { status, stdout } = runTests('test/csp.node')
  assert.match(stdout, /^skip node test.csp\.node\.test\.ts/)
  assert.match(stdout, /\n0 passed, 0 failed\n$/)
  assert.is(status, 0)
})

test('a run that finds no test fails', () => {
  assert.is(runTests('no-such-file').status, 1)
})

test.run()
