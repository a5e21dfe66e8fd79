import { UnauthorizedError } from '@trieway/core/app'
import { Hono } from 'hono'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, served } from './wire.ts'

const deny = () => new UnauthorizedError()

const hono = new Hono().all('/admin/*', (c) => c.text('secret')).all('/*', (c) => c.text('public'))

test(
  'no backslash or dot segment leads a fetch handler around a guard',
  served(async ({ app, url }) => {
    app.use('/admin', deny).all('/*', (c) => hono.fetch(c.request))
    assert.is((await ask(url, 'GET /about')).body, 'public')
    for (const target of [
      '/admin\\users',
      '/x\\..\\admin/users',
      '/x\\%2e%2e\\admin/users',
      '/.\\admin/users',
      '/admin/../x',
      '/admin/%2E%2e/x',
      '/admin/.b/../../x',
      'http://h/admin\\users',
    ]) {
      assert.is.not((await ask(url, `GET ${target}`)).body, 'secret', target)
    }
  }),
)

test.run()
