import { once } from 'node:events'
import { createGunzip, gunzipSync } from 'node:zlib'
import { fromConnect, nodeOf } from '@trieway/adapters/node'
import bodyParser from 'body-parser'
import compression from 'compression'
import cors from 'cors'
import helmet from 'helmet'
import morgan from 'morgan'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { hosted } from '../support/servers.ts'
import { deferred, head, open, served, sleep } from '../support/wire.ts'

const gzip = { headers: { 'accept-encoding': 'gzip' } }
const long = 'text '.repeat(1000)

function json(body: string) {
  const headers = { 'content-type': 'application/json', 'content-length': `${body.length}` }
  return { method: 'POST', headers, body }
}

for (const kind of ['http', 'http2'] as const) {
  test(
    `${kind}: cors answers a preflight, and marks hits, misses and errors`,
    hosted(kind, async ({ app, call }) => {
      const origin = 'https://example.test'
      app.use(fromConnect(cors({ origin: [origin] })))
      app.get('/', () => 'text').get('/error', () => Promise.reject(new Error()))
      const rows = [
        ['OPTIONS', '/', 204],
        ['GET', '/', 200],
        ['GET', '/missing', 404],
        ['GET', '/error', 500],
      ] as const
      for (const [method, path, expected] of rows) {
        const { status, headers } = await call(path, { method, headers: { origin } })
        assert.equal([status, headers['access-control-allow-origin']], [expected, origin])
        assert.is('access-control-allow-methods' in headers, method === 'OPTIONS')
      }
    }),
  )

  test(
    `${kind}: body-parser fills req.body, its errors keep their status, and c.json() says why not`,
    hosted(kind, async ({ app, call, errors }) => {
      app.use(fromConnect(bodyParser.json({ limit: 20 })))
      app.post('/parsed', (c) => nodeOf(c).req.body).post('/again', (c) => c.json())
      assert.is((await call('/parsed', json('{"a":1}'))).text, '{"a":1}')
      assert.is((await call('/parsed', json('{'))).status, 400)
      assert.is((await call('/parsed', json(`["${long}"]`))).status, 413)
      // A body of another type is left unread.
      assert.is((await call('/again', { method: 'POST', body: '[1]' })).text, '[1]')
      assert.equal(errors, [])
      assert.is((await call('/again', json('[1]'))).status, 500)
      assert.match(String(errors), 'nodeOf(c).req.body')
    }),
  )

  test(
    `${kind}: compression sees every kind of reply`,
    hosted(kind, async ({ app, call, errors }) => {
      app.use(fromConnect(compression()))
      app.get('/string', () => long).get('/response', () => new Response(long))
      app.get('/short', () => 'text')
      app.get(
        '/connect',
        fromConnect((_req, res, next) => {
          res.setHeader('content-type', 'text/plain')
          res.end(long)
          next(new Error('after the end'))
        }),
      )
      for (const path of ['/string', '/response', '/connect']) {
        const { bytes, headers } = await call(path, gzip)
        assert.equal([gunzipSync(bytes).toString(), headers.vary], [long, 'Accept-Encoding'], path)
      }
      assert.is((await call('/short', gzip)).text, 'text')
      assert.is((await call('/string', { ...gzip, method: 'HEAD' })).status, 200)
      assert.is(String(errors), 'Error: after the end')
    }),
  )

  test(
    `${kind}: compression holds no chunk back, and passes back-pressure on`,
    hosted(kind, async ({ app, start }) => {
      const [seen, stopped] = [deferred(), deferred()]
      let made = 0
      app.use(fromConnect(compression({ filter: () => true, level: 0 })))
      app.get('/', async function* () {
        try {
          yield 'first'
          await seen.promise
          while (made++ < 2000) yield new Uint8Array(65_536)
        } finally {
          stopped.resolve()
        }
      })
      const { response, leave } = start('/', gzip)
      const text = (await response).body.pipe(createGunzip())
      await once(text, 'readable')
      assert.is(String(text.read()), 'first')
      seen.resolve()
      for (let before = 0; made === 0 || before < made; await sleep(100)) before = made
      leave()
      await stopped.promise
      assert.ok(made > 1 && made < 2000, `${made} chunks were pulled`)
    }),
  )

  test(
    `${kind}: helmet's headers go out, and a reply may replace one`,
    hosted(kind, async ({ app, call }) => {
      app.use(fromConnect(helmet()))
      app.get('/', (c) => c.setHeader('x-frame-options', 'DENY'))
      const { headers } = await call('/')
      assert.match(headers['content-security-policy'], "default-src 'self'")
      assert.is(headers['x-frame-options'], 'DENY')
    }),
  )

  test(
    `${kind}: morgan logs the whole target, and the reply's status and length`,
    hosted(kind, async ({ app, call }) => {
      const line = deferred<string>()
      app.use('/api', fromConnect(morgan('tiny', { stream: { write: line.resolve } })))
      app.get('/api/users', () => new Response('text', { status: 201 }))
      await call('/api/users?a')
      assert.match(await line.promise, /^GET \/api\/users\?a 201 4 - [\d.]+ ms/)
    }),
  )
}

test(
  'an upload given up under body-parser ends the request, and is no fault',
  served(async ({ app, url, errors }) => {
    const [started, freed] = [deferred(), deferred()]
    app.use((_, next) => {
      started.resolve()
      return next().finally(freed.resolve)
    })
    app.use(fromConnect(bodyParser.json()))
    const { socket } = open(url)
    socket.write(`${head('POST /', 'Content-Type: application/json', 'Content-Length: 9')}[`)
    await started.promise
    socket.destroy()
    await freed.promise
    await sleep(20)
    assert.equal(errors, [])
  }),
)

test.run()
