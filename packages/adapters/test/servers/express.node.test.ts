import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { gunzipSync, gzipSync } from 'node:zlib'
import { fromConnect, nodeOf, toListener } from '@trieway/adapters/node'
import { upgrade } from '@trieway/adapters/websocket'
import { App, UnauthorizedError } from '@trieway/core/app'
import bodyParser from 'body-parser'
import express from 'express'
import { expressjwt } from 'express-jwt'
import { rateLimit } from 'express-rate-limit'
import session from 'express-session'
import passport from 'passport'
import { Response as UndiciResponse } from 'undici'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { hosted } from '../support/servers.ts'
import { ask, bounded, head, open, served } from '../support/wire.ts'

const legacy = express().set('json spaces', 1)
legacy
  .get('/about', (req, res) => res.json(req.query))
  .get('/admin/*rest', (_, res) => res.send('secret'))

const WAYS = {
  fromConnect: fromConnect(legacy),
  nodeOf(c) {
    const { req, res } = nodeOf(c)
    legacy(req, res)
    return once(res, 'close').then(() => {})
  },
}

for (const [name, handler] of Object.entries(WAYS)) {
  test(
    `no spelling takes an Express app, attached by ${name}, around a guard`,
    served(async ({ app, url }) => {
      app.use('/:area(admin|staff)', () => new UnauthorizedError()).use(handler)
      assert.is((await ask(url, 'GET /about?a=1')).body, '{\n "a": "1"\n}')
      for (const path of [
        '/admin/x',
        '/Admin/x',
        '/%41dmin/x',
        '/admin/../x',
        '/admin\\x#',
        '//ADMIN/x',
      ]) {
        const { status } = await ask(url, `GET ${path}`)
        assert.ok(status >= 400 && status < 500, `${path} gave ${status}`)
      }
    }),
  )
}

test(
  'req.url keeps the escapes that it came with',
  served(async ({ app, url }) => {
    app.use(
      '/a@b',
      fromConnect((req, res) => res.end(`${req.baseUrl} ${req.url}`)),
    )
    for (const char of "?#/;:@&=+$,!'()*[]% ") {
      const escaped = `%${char.charCodeAt(0).toString(16)}`
      assert.is(
        (await ask(url, `GET /a%40b/x${escaped}y@z?q=${escaped}`)).body,
        `/a%40b /x${escaped}y@z?q=${escaped}`,
      )
    }
  }),
)

for (const kind of ['http', 'http2'] as const) {
  test(
    `${kind}: express-rate-limit, Passport and express-jwt give their own answers`,
    hosted(kind, async ({ app, call, errors }) => {
      passport.use('nobody', {
        authenticate(req) {
          setTimeout(() => (req.query.away ? this.redirect('/away') : this.fail()), 5)
        },
      })
      const signIn = passport.authenticate('nobody', { session: false, failureRedirect: '/städte' })
      const limit = (options) =>
        fromConnect(rateLimit({ limit: 1, standardHeaders: 'draft-8', ...options }))
      app
        .get('/limited', limit({}), () => 'in')
        .get('/json', limit({ limit: () => 1, message: { a: 1 } }), () => 'in')
      app.get('/account', fromConnect(signIn), () => 'secret')
      app.get(
        '/jwt',
        fromConnect(expressjwt({ secret: 'test', algorithms: ['HS256'] })),
        () => 'secret',
      )
      const rows = [
        ['/limited', 200, 'in'],
        ['/limited', 429, 'Too many requests, please try again later.'],
        ['/json', 200, 'in'],
        ['/json', 429, '{"a":1}'],
        ['/account', 302, '/st%C3%A4dte'],
        ['/account?away=1', 302, '/away'],
        ['/jwt', 401, '{"code":"Unauthorized","message":"Unauthorized"}'],
      ]
      for (const [path, ...expected] of rows) {
        const { status, headers, text } = await call(path)
        assert.equal([status, headers.location ?? text], expected)
      }
      assert.equal(errors, [])
    }),
  )
}

test(
  'a middleware that answers twice from a timer does not end the process',
  served(async ({ app, url }) => {
    app.use(
      fromConnect((_, res) =>
        setTimeout(() => [res.send('one'), res.status(500).json(2), res.write('3')]),
      ),
    )
    for (let count = 0; count < 2; count++) assert.is((await ask(url, 'GET /')).body, 'one')
  }),
)

test(
  "a Response keeps its status text, and another package's is sent too",
  served(async ({ app, url }) => {
    const init = {
      status: 503,
      statusText: 'Back At Noon',
      headers: [
        ['set-cookie', 'a=1'],
        ['set-cookie', 'b=2'],
      ],
    }
    app
      .get('/own', () => new Response('later', init))
      .get('/other', () => new UndiciResponse('later', init))
    app.get(
      '/failing',
      () => new Response(new ReadableStream({ pull: () => Promise.reject(new Error()) })),
    )
    for (const path of ['own', 'other']) {
      const reply = await fetch(`${url}/${path}`)
      assert.equal(
        [reply.statusText, reply.headers.getSetCookie(), await reply.text()],
        ['Back At Noon', ['a=1', 'b=2'], 'later'],
      )
    }
    assert.is((await ask(url, 'GET /failing')).status, 500)
  }),
)

test(
  'a client is asked for its body only when something reads it',
  served(
    async ({ app, url }) => {
      app.use(fromConnect((_req, _res, next) => next()))
      app.post('/read', (c) => c.text()).post('/denied', () => new UnauthorizedError())
      app.post('/parser', fromConnect(bodyParser.text({ type: () => true })), () => 'parsed')
      for (const [path, length, status] of [
        ['read', 5, 100],
        ['parser', 5, 100],
        ['read', 50, 413],
        ['denied', 5, 401],
      ]) {
        const client = open(url)
        client.socket.write(
          head(`POST /${path}`, 'Expect: 100-continue', `Content-Length: ${length}`),
        )
        assert.match(await client.until('\r\n\r\n'), new RegExp(`^HTTP/1.1 ${status}`))
        client.socket.destroy()
      }
    },
    { bodyLimit: 10 },
  ),
)

test(
  'on HTTP/2, an upload that is refused or half read comes to an end',
  hosted('http2', async ({ app, session }) => {
    app.post('/unread', () => new UnauthorizedError()).post('/large', (c) => c.text())
    app.post('/half', async (c) => void (await c.stream().getReader().read()))
    for (const path of ['/unread', '/large', '/half']) {
      const stream = session.request({ ':method': 'POST', ':path': path }).on('error', () => {})
      stream.resume().end(new Uint8Array(2_000_000))
      await once(stream, 'close')
      assert.ok(stream.closed, path)
    }
  }),
)

test('a body that a platform has read is taken from req.rawBody', async () => {
  const listener = toListener(
    new App().post('/', async (c) => [await c.json(), await c.request.json()]),
  )
  const server = createServer(async (req, res) => {
    const sent = await buffer(req)
    req.rawBody = req.headers['content-encoding'] ? gunzipSync(sent) : sent
    listener(req, res)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}`
  try {
    for (const init of [
      { body: '1' },
      { body: gzipSync('1'), headers: { 'content-encoding': 'gzip' } },
    ]) {
      assert.is(await (await bounded(fetch(url, { method: 'POST', ...init }))).text(), '[1,1]')
    }
  } finally {
    server.close()
    server.closeAllConnections()
  }
})

for (const kind of ['http2', 'secure http2'] as const) {
  for (const [name, attach] of Object.entries({
    fromConnect,
    nodeOf: (inner) => async (c) =>
      void (await once(inner(nodeOf(c).req, nodeOf(c).res) ?? nodeOf(c).res, 'close')),
  })) {
    test(
      `${kind}: an Express app with sessions works, attached by ${name}`,
      hosted(kind, async ({ app, call, errors }) => {
        const inner = express()
          .use(session({ secret: 'test', resave: false, saveUninitialized: false }), express.json())
          .post('/in', (req, res) => {
            req.session.user = req.body.user
            res.redirect('/me')
          })
          .get('/me', (req, res) => res.json([req.session.user, req.hostname, req.query.a]))
          .get('/file', (_, res) =>
            res.sendFile(fileURLToPath(import.meta.url), { dotfiles: 'allow' }),
          )
        app.use(attach(inner)).get('/after', () => 'ours')
        const body = '{"user":"Ada"}'
        const headers = { 'content-type': 'application/json', 'content-length': `${body.length}` }
        const signedIn = await call('/in', { method: 'POST', headers, body })
        assert.is(signedIn.status, 302)
        const cookie = signedIn.headers['set-cookie'][0].split(';')[0]
        assert.is((await call('/me?a=1', { headers: { cookie } })).text, '["Ada","127.0.0.1","1"]')
        assert.is((await call('/me', { method: 'HEAD' })).status, 200)
        assert.match((await call('/file')).text, 'test.run()')
        assert.is((await call('/after')).status, name === 'nodeOf' ? 404 : 200)
        assert.equal(errors, [])
      }),
    )
  }
}

test(
  "behind a trusted proxy, a secure session's cookie is set, and a cookie on res goes with a 101",
  served(
    async ({ app, url }) => {
      const options = { secret: 'test', resave: false, saveUninitialized: true }
      app.get('/', fromConnect(session({ ...options, cookie: { secure: true } })), () => 'in')
      assert.match(
        (await ask(url, 'GET /', 'X-Forwarded-Proto: https')).headers.get('set-cookie'),
        'Secure',
      )
      assert.is((await ask(url, 'GET /')).headers.get('set-cookie'), null)

      const stick = (_, res, next) => res.setHeader('set-cookie', 'shard=3') && next()
      app.get('/live', fromConnect(stick), (c) => upgrade(c, {}))
      const client = open(url)
      const key = `Sec-WebSocket-Key: ${'A'.repeat(22)}==`
      client.socket.write(
        head(
          'GET /live',
          'Connection: Upgrade',
          'Upgrade: websocket',
          'Sec-WebSocket-Version: 13',
          key,
        ),
      )
      assert.match(await client.until('\r\n\r\n'), /^HTTP\/1.1 101.*set-cookie: shard=3/s)
      client.socket.destroy()
    },
    { trustProxy: 1 },
  ),
)

test.run()
