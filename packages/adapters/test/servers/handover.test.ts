import { App, UnauthorizedError } from '@trieway/core/app'
import { Hono } from 'hono'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, head, send, served } from '../support/wire.ts'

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

test(
  'a fetch handler with looser rules cannot read a path that it would find under a guard',
  served(async ({ app, url }) => {
    const loose = new App({ caseSensitive: false, ignoreDuplicateSlashes: true })
    loose.get('/admin/users', () => 'secret')
    app.use('/admin', deny)
    app.get('/*', (c) => {
      if (c.query.has('headers')) return c.request.headers.get('host')
      return loose.fetch(c.query.has('copy') ? c.request.clone() : c.request)
    })
    for (const path of ['/Admin/users', '//admin/users', '/admin%2Fusers']) {
      assert.is((await ask(url, `GET ${path}`)).status, 400, path)
      assert.ok([400, 404].includes((await ask(url, `GET ${path}?copy`)).status), path)
      assert.is((await ask(url, `GET ${path}?headers`)).body, 'example.test', path)
    }
  }),
)

test(
  'after a rewrite, c.request shows the old path only if no guard was passed by',
  served(async ({ app, url }) => {
    app.pre((c, next) => {
      c.target = '/new'
      return next()
    })
    app.use('/admin', deny)
    app.post('/new', async (c) => [new URL(c.request.url).pathname, await c.request.text()])
    for (const [path, seen] of [
      ['/old', '/old'],
      ['/admin/users', '/new'],
    ]) {
      const { body } = await send(
        url,
        `${head(`POST ${path}`, 'Content-Length: 2', 'Connection: close')}hi`,
      )
      assert.equal(JSON.parse(body), [seen, 'hi'])
    }
  }),
)

test.run()
