// tags: slow
/** The workspace has Hono 4. This installs Hono 5 from the registry. */
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { root } from '../../../../../scripts/workspace.js'
import * as user from '../../../../../test/support/project.ts'

const CODE = `
  import { fromHono, TriewayRouter } from '@trieway/adapters/hono'
  import { App } from '@trieway/core/app'
  import { Hono } from 'hono'
  import { bearerAuth } from 'hono/bearer-auth'
  import { etag } from 'hono/etag'

  export const hono = new Hono({ router: new TriewayRouter() }).use('/admin/*', bearerAuth({ token: 'word' }))
  hono.get('/:area/:id{[0-9]+}', (c) => c.json(c.req.param())).get('/a/7', (c) => c.text('dead'))
  const echo = async (c, next) => (c.header('x-id', c.req.param('id')), next())
  const app = new App().use('/admin', fromHono(bearerAuth({ token: 'word' })))
  app.get('/:area/:id', fromHono(etag(), echo), (c) => c.params)

  for (const one of [hono, app]) {
    const [open, guarded] = [await one.request('/a%20b/7'), await one.request('/admin/7')]
    console.log(await open.text(), guarded.status, open.headers.get('x-id'), String(open.headers.has('etag')))
  }`

test('the router, fromHono and the command work with Hono 5', () => {
  const vendor = join(user.scratch, 'vendor')
  user.run(root, process.execPath, 'scripts/tarballs.js', vendor)
  const tarballs = readdirSync(vendor).filter((name) => /core|adapters|cli/.test(name))
  const project = user.installProject(...tarballs.map((name) => join(vendor, name)), 'hono@5')
  const values = '{"area":"a b","id":"7"} 401'
  for (const printed of user.runEverywhere(project, 'main.js', CODE))
    assert.is(printed, `${values} null false\n${values} 7 true\n`)
  writeFileSync(join(project, 'hono.js'), "export { hono as default } from './main.js'")
  const found = user.run(
    project,
    join(project, 'node_modules/.bin/trieway'),
    'match',
    'hono.js',
    '/a/7',
  )
  assert.match(found, /match +GET \/:area.* main.js:\d+\n(.*\n){2}not +GET \/a\/7/)
})

test.run()
