import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { bounded } from './wire.ts'

const { default: program, compatibilityDate } = createRequire(import.meta.url)('workerd')

// The service named "internet" is where a Worker's own requests go. This one allows none.
const configFor = (date: string) => `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "${date}",
      bindings = [(name = "GREETING", text = "Hello")],
    )),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`

// Under newer dates a Worker may compile WebAssembly while it starts, though never in a request.
const HOSTS = [
  { date: '2025-01-01', walker: 'typescript' },
  { date: compatibilityDate, walker: 'simd' },
]

for (const { date, walker } of HOSTS) {
  const test = suite(`workerd as of ${date}`)
  const folder = mkdtempSync(join(tmpdir(), 'trieway-workerd-'))
  let workerd: ChildProcess | undefined
  let url: string

  const call = (path: string, init?: RequestInit) => bounded(fetch(url + path, init))

  test('a bundle with no Node built-ins starts on workerd', async () => {
    buildSync({
      entryPoints: [fileURLToPath(new URL('fixtures/worker.js', import.meta.url))],
      outfile: join(folder, 'worker.js'),
      bundle: true,
      platform: 'neutral',
    })
    writeFileSync(join(folder, 'config.capnp'), configFor(date))
    workerd = spawn(program, ['serve', join(folder, 'config.capnp'), '--control-fd=3'], {
      stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
    })
    const [message] = await bounded(once(workerd.stdio[3], 'data'))
    url = `http://127.0.0.1:${JSON.parse(message).port}`
    assert.is((await call('/test/missing')).status, 404)
  })

  test(`a large table is matched by the ${walker} walker, with no eval`, async () => {
    const host = await (await call('/test/host')).json()
    assert.equal(host, { eval: false, wasm: false, walker })
    // Often enough for whatever is compiled only once it is hot.
    for (let count = 0; count < 100; count++) {
      const [pattern, params] = await (await call(`/repos/a%20b/r${count}/issues`)).json()
      assert.equal(
        [pattern, params],
        ['/repos/:owner/:repo/issues', { owner: 'a b', repo: `r${count}` }],
      )
    }
  })

  test('bodies, streams, cookies and HEAD work on workerd', async () => {
    assert.is(await (await call('/test/echo', { method: 'POST', body: '["é"]' })).text(), '["é"]')
    assert.is(await (await call('/test/stream')).text(), 'Grüße')
    assert.equal((await call('/test/cookies')).headers.getSetCookie(), ['a=1', 'b=2'])
    const head = await call('/repos/a/b/issues', { method: 'HEAD' })
    assert.equal([head.status, await head.text()], [200, ''])
  })

  test('c.env has the bindings of a Worker', async () => {
    assert.is(await (await call('/test/env')).text(), 'Hello')
  })

  test('errors keep their status on workerd, and reveal nothing', async () => {
    assert.is((await call('/test/echo', { method: 'POST', body: '{' })).status, 400)
    assert.is((await call('/test/echo')).status, 405)
    const failed = await call('/test/throw')
    assert.is(failed.status, 500)
    assert.not.match(await failed.text(), 'secret')
  })

  test.after(() => {
    workerd?.kill('SIGKILL')
    rmSync(folder, { recursive: true })
  })

  test.run()
}
