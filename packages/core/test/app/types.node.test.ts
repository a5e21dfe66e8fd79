import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

test('the compiler reads params from the pattern', () => {
  const project = fileURLToPath(new URL('types', import.meta.url))
  const { status, stdout } = spawnSync('tsc', ['--project', project], { encoding: 'utf8' })
  assert.equal({ status, stdout }, { status: 0, stdout: '' })
})

test.run()
