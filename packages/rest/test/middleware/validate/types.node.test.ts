import { spawnSync } from 'node:child_process'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

test("the compiler reads a handler's values from the schemas", () => {
  const run = spawnSync('tsc', ['--project', 'types'], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  })
  assert.equal([run.status, run.stdout], [0, ''])
})

test.run()
