import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, runtime, send, served } from '../support/wire.ts'

test(
  'a target is routed by the same path on every runtime',
  served(async ({ app, url }) => {
    app.get('/*path', (c) => `/${c.params.path}`)
    for (const [target, path] of [
      ['/a/b?x=/c', '/a/b'],
      ['/a/../b', '/b'],
      ['/a/%2e%2E/b', '/b'],
      ['/a/.b/../c', '/a/c'],
      ['/../../a', '/a'],
      ['//a/b', '//a/b'],
      ['/st%C3%A4dte', '/städte'],
      ['/%2541', '/%41'],
      ['/a;b+c', '/a;b+c'],
      ['http://other.test/a/b', '/a/b'],
    ]) {
      assert.is((await ask(url, `GET ${target}`)).body, path, target)
    }
  }),
)

test(
  'an encoded slash is data',
  served(async ({ app, url }) => {
    app.get('/files/:name', (c) => c.params.name)
    assert.is((await ask(url, 'GET /files/a%2Fb')).body, 'a/b')
  }),
)

test(
  'a miss says why',
  served(
    async ({ app, url, errors }) => {
      app.on(['PUT', 'GET'], '/a', () => 'a')
      for (const [line, status, code] of [
        ['GET /%zz', 400, 'BadRequest'],
        ['GET /%ff', 400, 'BadRequest'],
        ['GET /b', 404, 'NotFound'],
        ['POST /a', 405, 'MethodNotAllowed'],
        [`GET /${'a'.repeat(200)}`, 414, 'URITooLong'],
      ] as const) {
        const reply = await ask(url, line)
        assert.equal([reply.status, JSON.parse(reply.body).code], [status, code])
        assert.is(reply.headers.get('allow'), status === 405 ? 'GET, HEAD, PUT' : null)
      }
      assert.equal(errors, [])
    },
    { maxUrlLength: 100 },
  ),
)

test(
  'a Host that could change the path is a 400',
  served(async ({ app, url }) => {
    app.get('/*', () => 'reached')
    for (const host of ['h/admin', 'h/admin?', 'h?x', 'h#x', 'h\\admin', 'h/..', 'a b', 'u@h']) {
      assert.is((await ask(url, 'GET /public', `Host: ${host}`)).status, 400, host)
    }
    assert.is((await ask(url, 'GET /public', 'Host: h/admin', 'Host: h')).status, 400)
    assert.is((await ask(url, 'GET /public', 'Host: h', 'Host: h/admin')).status, 400)
  }),
)

test(
  'any sound Host leaves the path alone',
  served(async ({ app, url }) => {
    app.get('/a/b', (c) => new URL(c.request.url).pathname)
    for (const host of ['h', 'my_host.Example:8080', '10.0.0.1', '[::1]:80']) {
      assert.is((await ask(url, 'GET /a/b', `Host: ${host}`)).body, '/a/b', host)
    }
  }),
)

test(
  'an empty or missing Host leaves the path alone',
  served(async ({ app, url }) => {
    app.get('/a/b', () => 'reached')
    assert.is((await send(url, 'GET /a/b HTTP/1.0\r\n\r\n')).body, 'reached')
    assert.is((await ask(url, 'GET /a/b', 'Host: ')).body, 'reached')
  }),
)

test(
  'a target with no leading slash is a 400',
  served(async ({ app, url }) => {
    app.get('/*', () => 'reached')
    for (const target of ['a/b', 'admin', '?x', 'ftp://h/a']) {
      assert.is((await ask(url, `GET ${target}`)).status, 400, target)
    }
  }),
)

test(
  'OPTIONS * reaches no route',
  served(async ({ app, url }) => {
    app.all('/*', () => 'reached')
    assert.is((await ask(url, 'OPTIONS *')).status, runtime === 'bun' ? 400 : 404)
  }),
)

test(
  'the differences that no adapter can undo are the documented ones',
  served(async ({ app, url }) => {
    app.get('/*path', (c) => c.params.path)
    assert.is((await ask(url, 'GET /a\\b')).body, runtime === 'bun' ? 'a/b' : 'a\\b')

    const { status, body } = await ask(url, 'GET /städte')
    assert.equal([status, body], runtime === 'node' ? [400, ''] : [200, 'städte'])

    const long = await ask(url, `GET /${'a'.repeat(17_000)}`)
    assert.is(long.status, runtime === 'deno' ? 200 : 431)
  }),
)

test(
  'CONNECT reaches no route',
  served(async ({ app, url }) => {
    app.all('/*', () => 'reached')
    assert.is.not((await ask(url, 'CONNECT example.test:80')).status, 200)
  }),
)

test.run()
