// One snapshot, opened on workerd, in Chromium and in worker threads.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { toSnapshot } from '@trieway/core/snapshot'
import { buildSync } from 'esbuild'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { COMPATIBILITY_DATES, startWorkerd } from '../packages/adapters/test/support/workerd.ts'
import { REQUESTS, sampleRouter } from '../packages/core/test/tools/snapshot/sample.ts'
import { root } from '../scripts/workspace.js'
import { inChromium } from './support/chromium.ts'

const router = sampleRouter()
const bytes = toSnapshot(router)
const EXPECTED = JSON.stringify(REQUESTS.map((request) => router.find(...request)))

/** It asks often enough for the router to choose its walker. */
const ASK = `(router) => {
  const ask = () => JSON.stringify(${JSON.stringify(REQUESTS)}.map((request) => router.find(...request)))
  return [...new Set(Array.from({ length: 20 }, ask))].join()
}`

function bundle(code: string, format: 'esm' | 'iife') {
  const contents = `import { FrozenRouter } from '@trieway/core/frozen'\n${code}`
  const options = {
    bundle: true,
    write: false,
    format,
    external: ['*.bin'],
    platform: 'neutral',
  } as const
  return buildSync({ stdin: { contents, resolveDir: join(root, 'test') }, ...options })
    .outputFiles[0].text
}

test('a Worker on workerd imports its routes as a binary module', async () => {
  const code = `
    import bytes from './routes.bin'
    const router = new FrozenRouter(bytes)
    export default { fetch: () => new Response((${ASK})(router)) }`
  for (const date of COMPATIBILITY_DATES) {
    const workerd = await startWorkerd(date, bundle(code, 'esm'), { 'routes.bin': bytes })
    assert.is(
      await fetch(workerd.url)
        .then((reply) => reply.text())
        .finally(workerd.stop),
      EXPECTED,
    )
  }
})

test("the guide's Worker runs as it is written", async () => {
  const guide = readFileSync(join(root, 'docs/guides/snapshots.md'), 'utf8')
  const [, code] = /```js worker\n.*\n([^`]*)/.exec(guide) as RegExpExecArray
  const { url, stop } = await startWorkerd(COMPATIBILITY_DATES[1], bundle(code, 'esm'), {
    'routes.bin': bytes,
  })
  try {
    assert.equal(await (await fetch(`${url}/files/a`)).json(), {
      value: 'file',
      params: { path: 'a' },
    })
    assert.is((await fetch(`${url}/none`)).status, 404)
  } finally {
    stop()
  }
})

inChromium('a page opens a snapshot', async (page) => {
  const code = `globalThis.answers = (${ASK})(new FrozenRouter(Uint8Array.of(${bytes}).buffer))`
  await page.addScriptTag({ content: bundle(code, 'iife') })
  assert.is(await page.evaluate('answers'), EXPECTED)
})

test('worker threads open one shared buffer at once', async () => {
  const workerData = new SharedArrayBuffer(bytes.length)
  new Uint8Array(workerData).set(bytes)
  const code = `
    const { parentPort, workerData } = require('node:worker_threads')
    parentPort.postMessage((${ASK})(new FrozenRouter(workerData)))`
  const program = bundle(code.replace('require(', 'process.getBuiltinModule('), 'iife')
  const threads = [1, 2, 3].map(() =>
    once(new Worker(program, { eval: true, workerData, execArgv: [] }), 'message'),
  )
  assert.equal((await Promise.all(threads)).flat(), Array(3).fill(EXPECTED))
  assert.equal(new Uint8Array(workerData), bytes)
})

test.run()
