import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

test("Node's servers and the real middleware fit the adapter's types with no cast", () => {
  const cwd = fileURLToPath(new URL('types', import.meta.url))
  const compiler = spawnSync('tsc', { cwd, encoding: 'utf8' })
  assert.is(compiler.status, 0, compiler.stdout)
})

test.run()
