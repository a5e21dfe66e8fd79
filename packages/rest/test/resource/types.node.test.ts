import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

test("a resource's fields, operators and state are checked by the compiler", () => {
  const cwd = fileURLToPath(new URL('types', import.meta.url))
  const compiler = spawnSync('tsc', { cwd, encoding: 'utf8' })
  assert.is(compiler.status, 0, compiler.stdout)
})

test.run()
