import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

test('code written for find-my-way compiles, by import and by require', () => {
  const cwd = fileURLToPath(new URL('types', import.meta.url))
  const compiler = spawnSync('tsc', ['--project', '.'], { cwd, encoding: 'utf8' })
  assert.is(compiler.status, 0, compiler.stdout)
})

test.run()
