// Runs the built command, in a new folder for each test.
import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { FrozenRouter } from '@trieway/core/frozen'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { RUNTIME_ENV, RUNTIMES } from '../../bench/dist/measure/runtimes.js'

export const MAIN = fileURLToPath(new URL('../dist/main.js', import.meta.url))
export const IMPORT = `import { Router } from '${new URL('../../core/dist/index.js', import.meta.url)}'\n`

export let cwd: string
test.before.each(() => {
  cwd = fs.mkdtempSync(join(tmpdir(), 'trieway-cli-'))
})
test.after.each(() => fs.rmSync(cwd, { recursive: true }))

export function trieway(args: string[], { command, flags } = RUNTIMES[0]) {
  return spawnSync(command, [...flags, MAIN, ...args], {
    cwd,
    env: RUNTIME_ENV,
    encoding: 'utf8',
    timeout: 30_000,
  })
}

export function snapshot(
  name: string,
  content: string | Buffer,
  more: string[] = [],
  runtime = RUNTIMES[0],
) {
  fs.writeFileSync(join(cwd, name), content)
  return trieway(['snapshot', name, '--out', 'out/routes.bin', ...more], runtime)
}

export function frozenOf(...given: Parameters<typeof snapshot>) {
  const { status, stderr } = snapshot(...given)
  assert.is(status, 0, stderr)
  return new FrozenRouter(fs.readFileSync(join(cwd, 'out/routes.bin')))
}
