// tags: large-wasm
import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { serve } from '@trieway/adapters'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { inChromium } from '../../test/support/chromium.ts'
import { blog } from '../blog/app.js'
import { openDatabase } from '../blog/database.js'

// See pnpm-workspace.yaml for why it lies there.
const generator = createRequire(import.meta.resolve('openapi-fetch'))('openapi-typescript')

// Within the workspace, so that the client finds its packages.
mkdirSync('node_modules/.cache', { recursive: true })
const folder = mkdtempSync(resolve('node_modules/.cache/blog-client-'))
const db = await openDatabase(undefined, join(folder, 'data'))
const server = await serve(blog(db), { port: 0 })

test.after(async () => {
  await server.close()
  await db.destroy()
  rmSync(folder, { recursive: true })
})

test('a client that is typed by the document calls the blog, and its mistakes do not compile', async () => {
  const document = await (await fetch(`${server.url}/openapi.json`)).json()
  writeFileSync(
    join(folder, 'blog-api.d.ts'),
    generator.astToString(await generator.default(document)),
  )
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}')
  copyFileSync('examples/test/blog-client.ts', join(folder, 'client.ts'))
  const flags = [
    '--strict',
    '--module',
    'nodenext',
    '--ignoreConfig',
    '--outDir',
    'out',
    'client.ts',
  ]
  const { status, stdout } = spawnSync('tsc', flags, { cwd: folder, encoding: 'utf8' })
  assert.equal({ status, stdout }, { status: 0, stdout: '' })
  const { run } = await import(pathToFileURL(join(folder, 'out/client.js')).href)
  assert.equal(await run(server.url), ['A', 'Typed', 'NotFound'])
})

inChromium(
  'the docs page lists the operations, and tries one, from this server alone',
  async (page) => {
    const origins = new Set()
    page.on(
      'request',
      (request) => request.url().startsWith('http') && origins.add(new URL(request.url()).origin),
    )
    await page.goto(`${server.url}/docs`)
    await page.locator('.opblock-summary').first().click()
    await page.getByRole('button', { name: 'Try it out' }).click()
    await page.getByRole('button', { name: 'Execute' }).click()
    await page.locator('.live-responses-table .response-col_status', { hasText: '200' }).waitFor()
    assert.equal([await page.locator('.opblock-summary').count(), [...origins]], [10, [server.url]])
  },
)

test.run()
