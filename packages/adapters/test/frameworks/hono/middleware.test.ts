import { fromHono } from '@trieway/adapters/hono'
import { upgrade } from '@trieway/adapters/websocket'
import { App, HttpError } from '@trieway/core/app'
import { basicAuth } from 'hono/basic-auth'
import { bearerAuth } from 'hono/bearer-auth'
import { compress } from 'hono/compress'
import { cors } from 'hono/cors'
import { csrf } from 'hono/csrf'
import { etag } from 'hono/etag'
import { jwt, sign } from 'hono/jwt'
import { logger } from 'hono/logger'
import { prettyJSON } from 'hono/pretty-json'
import { routePath } from 'hono/route'
import { secureHeaders } from 'hono/secure-headers'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, head, open, served } from '../../support/wire.ts'

const ORIGIN = 'https://example.test'

function addAnswers(app) {
  const cookie = (answer) => (c) => {
    c.setHeader('set-cookie', ['a=1', 'b=2'])
    c.setHeader('x-powered-by', 'us')
    return answer()
  }
  app
    .get(
      '/text',
      cookie(() => 'text'),
    )
    .get(
      '/json',
      cookie(() => ({ a: 1 })),
    )
  app
    .get(
      '/response',
      cookie(() => new Response('text')),
    )
    .get(
      '/blob',
      cookie(() => new Blob(['text'], { type: 'text/csv' })),
    )
  app.get(
    '/stream',
    cookie(async function* () {
      yield 'text'
    }),
  )
  app.get(
    '/error',
    cookie(() => new HttpError(409)),
  )
  return ['/text', '/json', '/response', '/blob', '/stream', '/error', '/missing']
}

test(
  'cors and secureHeaders mark every kind of reply, and change nothing else',
  served(async ({ app, url, errors }) => {
    const paths = addAnswers(app)
    const read = (path) => fetch(url + path, { headers: { origin: ORIGIN } })
    const show = async (reply) => [
      reply.status,
      reply.headers.get('content-type')?.split(';')[0],
      reply.headers.getSetCookie(),
      await reply.text(),
    ]
    const before = await Promise.all(paths.map((path) => read(path).then(show)))
    app.use(fromHono(cors({ origin: [ORIGIN] }), [secureHeaders()]))
    for (const [index, path] of paths.entries()) {
      const reply = await read(path)
      const names = ['access-control-allow-origin', 'vary', 'x-frame-options']
      assert.equal(
        names.map((name) => reply.headers.get(name)),
        [ORIGIN, 'Origin', 'SAMEORIGIN'],
        path,
      )
      if (path !== '/error') assert.not(reply.headers.has('x-powered-by'), path)
      assert.equal(await show(reply), before[index], path)
    }
    const preflight = await ask(url, 'OPTIONS /text', `Origin: ${ORIGIN}`)
    assert.equal(
      [preflight.status, preflight.headers.has('access-control-allow-methods'), errors],
      [204, true, []],
    )
  }),
)

test(
  'etag and compress change the reply',
  served(async ({ app, url }) => {
    const long = 'text '.repeat(1000)
    app.use(fromHono(compress()), fromHono(etag()))
    app.get('/long', () => long).get('/short', () => 'text')
    const get = (path, headers = {}) =>
      fetch(url + path, { headers: { 'accept-encoding': 'gzip', ...headers } })
    const raw = await ask(url, 'GET /long', 'Accept-Encoding: gzip')
    assert.equal([raw.headers.get('content-encoding'), raw.body.length < 1000], ['gzip', true])
    assert.is(await (await get('/long')).text(), long)
    const { headers, body } = await ask(url, 'GET /short', 'Accept-Encoding: gzip')
    assert.equal([headers.get('content-encoding'), body.includes('text')], [null, true])
    assert.is((await get('/short', { 'if-none-match': headers.get('etag') })).status, 304)
    assert.is((await ask(url, 'HEAD /short')).headers.get('etag'), headers.get('etag'))
  }),
)

test(
  'basicAuth, bearerAuth, jwt and csrf guard, and what they learn is in c.state',
  served(async ({ app, url, errors }) => {
    app.use('/basic', fromHono(basicAuth({ username: 'ada', password: 'pw' })))
    app.use('/bearer', fromHono(bearerAuth({ token: 'token' })))
    app.use('/jwt', fromHono(jwt({ secret: 'secret', alg: 'HS256' })))
    app.use('/csrf', fromHono(csrf()))
    app.post('/*', async (c) => `${c.state.jwtPayload?.sub ?? 'in'} ${await c.text()}`)
    const rows = [
      ['/basic', 401, { authorization: `Basic ${btoa('ada:pw')}` }, 'in body'],
      ['/bearer', 401, { authorization: 'Bearer token' }, 'in body'],
      [
        '/jwt',
        401,
        { authorization: `Bearer ${await sign({ sub: 'ada' }, 'secret')}` },
        'ada body',
      ],
      ['/csrf', 403, { origin: url }, 'in body'],
    ] as const
    for (const [path, refusal, headers, text] of rows) {
      const post = (headers) => fetch(url + path, { method: 'POST', body: 'body', headers })
      const refused = await post({ origin: ORIGIN })
      await refused.text()
      assert.equal(
        [refused.status, refused.headers.has('www-authenticate')],
        [refusal, refusal === 401],
        path,
      )
      assert.is(await (await post(headers)).text(), text)
    }
    assert.equal(errors, [])
  }),
)

test(
  'logger sees the routed path and the status, and errors still reach onError',
  served(async ({ app, url }) => {
    const lines = []
    app.pre((c, next) => {
      c.target = c.target.replace('/old', '')
      return next()
    })
    app
      .use(fromHono(logger((line) => lines.push(line))))
      .onError((error) => `sorry ${error.status}`)
    addAnswers(app)
    assert.is((await ask(url, 'GET /old/x/../%65rror')).body, 'sorry 409')
    assert.match(lines.join('\n'), /^<-- GET \/error\n--> GET \/error .*409/)
  }),
)

test(
  'a middleware may read the body, and one that fails or says nothing lets nothing through',
  served(
    async ({ app, url, errors }) => {
      const middleware = {
        reads: async (hc, next) => (await hc.req.json()).ok && next(),
        throws: () => Promise.reject(new Error('secret')),
        silent: async () => {},
      }
      for (const name in middleware)
        app.post(`/${name}`, fromHono(middleware[name]), (c) => c.text())
      for (const [name, body, status] of [
        ['reads', '{"ok":1}', 200],
        ['reads', '{"ok":"too long"}', 413],
        ['throws', '', 500],
        ['silent', '', 500],
      ]) {
        const reply = await fetch(`${url}/${name}`, { method: 'POST', body })
        assert.equal([reply.status, (await reply.text()) === body], [status, status === 200], name)
      }
      assert.is(errors.length, 2)
    },
    { bodyLimit: 10 },
  ),
)

test(
  'a WebSocket is opened through the middleware',
  served(async ({ app, url }) => {
    app.use(fromHono(cors(), etag(), secureHeaders(), compress())).get('/', (c) => upgrade(c, {}))
    const client = open(url)
    const key = `Sec-WebSocket-Key: ${btoa('sixteen byte key')}`
    client.socket.write(
      head(
        'GET /',
        'Connection: Upgrade',
        'Upgrade: websocket',
        'Sec-WebSocket-Version: 13',
        'Accept-Encoding: gzip',
        key,
      ),
    )
    assert.match(await client.until('\r\n\r\n'), /^HTTP\/1.1 101.*x-frame-options/is)
    client.socket.destroy()
  }),
)

test("Hono's middleware sees the route, the error, and the status that onError gives", async () => {
  const seen = []
  let asked = 0
  const trace = fromHono(async (c, next) => {
    await next()
    seen.push([routePath(c), c.error?.message, c.res.status])
    c.header('x-trace', 'yes')
  })
  const api = new App()
    .get('/:id', () => new Error('taken'))
    .onError((_, c) => {
      asked++
      c.status = 409
      c.setHeader('content-type', 'text/x-error')
      return 'conflict'
    })
  const app = new App().use('/api/saved', (_, next) => next().catch(() => 'saved'))
  app.use(trace, trace).mount('/api', api)
  const shown = async (path) => {
    const reply = await app.request(path)
    return [
      reply.status,
      reply.headers.get('content-type'),
      reply.headers.get('x-trace'),
      await reply.text(),
    ]
  }
  assert.equal(await shown('/api/7'), [409, 'text/x-error', 'yes', 'conflict'])
  assert.equal([asked, seen], [1, Array(2).fill(['/api/:id', 'taken', 409])])
  assert.equal(await shown('/api/saved'), [200, 'text/plain; charset=utf-8', 'yes', 'saved'])
  await app.request('/missing')
  assert.equal(seen.at(-1), ['/*', undefined, 404])
})

test(
  'a reply whose body is replaced does not keep the old length',
  served(async ({ app, url, errors }) => {
    const shorten = async (hc, next) => {
      await next()
      hc.res = new Response('ab')
    }
    app.get('/longer', fromHono(prettyJSON()), () => ({ id: 7 }))
    app.get('/same', fromHono(etag()), () => 'text')
    app.get('/shorter', fromHono(shorten), () => new Uint8Array(9))
    assert.is(await (await fetch(`${url}/longer?pretty`)).text(), '{\n  "id": 7\n}')
    assert.is(await (await fetch(`${url}/shorter`)).text(), 'ab')
    assert.is((await ask(url, 'GET /same')).headers.get('content-length'), '4')
    assert.equal(errors, [])
  }),
)

test("a file server of Hono's does not get around a guard by ignoring case", async () => {
  const opened = new Set()
  const serveFile = (hc) => {
    const file = new ReadableStream(
      {
        pull(controller) {
          controller.enqueue(new TextEncoder().encode(hc.req.path.toLowerCase()))
          controller.close()
          opened.delete(file)
        },
        cancel: () => void opened.delete(file),
      },
      { highWaterMark: 0 },
    )
    opened.add(file)
    return new Response(file)
  }
  const asFallback = async (hc, next) => {
    await next()
    if (hc.res.status === 404) hc.res = serveFile(hc)
  }
  const setUps = [
    (app) => app.onNotFound(fromHono(serveFile)),
    (app) => app.get('/*', fromHono(serveFile)),
    (app) => app.use(fromHono(asFallback)),
  ]
  for (const setUp of setUps) {
    const app = setUp(new App().use('/admin', () => new HttpError(401)))
    const get = (path) => app.request(path)
    assert.is(await (await get('/Public/f')).text(), '/public/f')
    assert.is((await get('/admin/f')).status, 401)
    for (const path of ['/Admin/f', '/admin%2Ff', '/x/..%2Fadmin/f'])
      assert.is((await get(path)).status, 400, path)
  }
  assert.is(opened.size, 0)
})

test("Hono's other middleware works on a path that resembles a guarded one", async () => {
  const app = new App()
    .use('/admin', () => new HttpError(401))
    .use(fromHono(cors({ origin: ORIGIN }), etag()))
    .get('/:user', (c) => c.params.user)
  const headers = { origin: ORIGIN, 'access-control-request-method': 'GET' }
  const reply = await app.request('/Admin', { headers })
  assert.equal([await reply.text(), reply.headers.has('etag')], ['Admin', true])
  assert.is((await app.request('/Admin', { method: 'OPTIONS', headers })).status, 204)
  assert.is((await app.request('/Admin/missing')).status, 404)
})

test("c.req.param() has the route's values and the prefix's, decoded once", async () => {
  const seen = []
  const note = fromHono((c, next) => seen.push([c.req.param(), c.req.param('id')]) && next())
  const app = new App().use('/:section', note).get('/users/:id', note, () => 'ok')
  await app.request('/users/%2541%20')
  assert.equal(seen, [
    [{ id: '%41 ', section: 'users' }, '%41 '],
    [{ id: '%41 ' }, '%41 '],
  ])
})

test.run()
