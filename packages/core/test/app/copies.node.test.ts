import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

test('an HttpError of a second copy of the core is sent as one of the first is', async () => {
  const copy = mkdtempSync(join(tmpdir(), 'trieway-copy-'))
  cpSync(new URL('../../dist', import.meta.url), copy, { recursive: true })
  writeFileSync(join(copy, 'package.json'), '{ "type": "module" }')
  const other = await import(pathToFileURL(join(copy, 'app/index.js')).href)
  rmSync(copy, { recursive: true })
  assert.is.not(other.App, App)
  const error = new other.ConflictError('Taken', { details: { by: 'a' }, headers: { a: 'b' } })
  const reply = await new App().get('/', () => error).request('/')
  assert.equal(
    [reply.status, reply.headers.get('a'), await reply.json()],
    [409, 'b', { code: 'Conflict', message: 'Taken', by: 'a' }],
  )
})

test.run()
