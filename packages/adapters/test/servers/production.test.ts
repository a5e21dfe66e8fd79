import { serve } from '@trieway/adapters'
import { App, HttpError } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { selfSigned } from '../support/certificate.ts'
import { ask, served, sleep } from '../support/wire.ts'

const ADDRESSES = [
  [0, ['6.6.6.6'], '127.0.0.1'],
  [1, [], '127.0.0.1'],
  [1, ['6.6.6.6, 203.0.113.7'], '203.0.113.7'],
  [1, ['6.6.6.6', '203.0.113.7:4711'], '203.0.113.7'],
  [1, ['6.6.6.6,[2001:DB8::1]:80'], '2001:db8::1'],
  [1, ['::ffff:203.0.113.7'], '203.0.113.7'],
  [1, ['6.6.6.6, <script>'], '127.0.0.1'],
  [1, ['6.6.6.6,'], '127.0.0.1'],
  [2, ['6.6.6.6, 2001:db8::1, 10.0.0.1'], '2001:db8::1'],
  [2, ['203.0.113.7'], '203.0.113.7'],
] as const

for (const [trustProxy, lines, expected] of ADDRESSES) {
  test(
    `behind ${trustProxy} proxies, X-Forwarded-For "${lines.join('" and "')}" means ${expected}`,
    served(
      async ({ app, url }) => {
        app.get('/', (c) => c.ip)
        assert.is(
          (await ask(url, 'GET /', ...lines.map((line) => `X-Forwarded-For: ${line}`))).body,
          expected,
        )
      },
      { trustProxy },
    ),
  )
}

test(
  'a stream and an after-hook still know the address',
  served(async ({ app, url }) => {
    app.get('/stream', async function* (c) {
      yield 'from '
      yield await sleep(10).then(() => c.ip)
    })
    assert.is(await (await fetch(`${url}/stream`)).text(), 'from 127.0.0.1')
    const hooked = new Promise((resolve) =>
      app.onAfter((_, c) => sleep(10).then(() => resolve(c.ip))),
    )
    await ask(url, 'GET /missing')
    assert.is(await hooked, '127.0.0.1')
  }),
)

test('trustProxy is a count, and c.env is the second argument of fetch', async () => {
  for (const trustProxy of [true, -1, 1.5, '1', Infinity])
    assert.throws(() => new App({ trustProxy }), /count of proxies/)
  const { fetch } = new App().mount(
    '/in',
    new App().get('/', (c) => [c.env.NAME ?? null, c.ip ?? null]),
  )
  assert.equal(await fetch(new Request('http://h/in'), { NAME: 'Ada' }).json(), ['Ada', null])
  assert.equal(await fetch(new Request('http://h/in')).json(), [null, null])
})

test(
  'a redirect has one valid Location, whatever the text',
  served(async ({ app, url }) => {
    app.get('/', (c) => c.redirect(c.query.get('to')))
    app.get('/moved', (c) => c.redirect(new URL('https://example.test/a'), 308))
    app.get('/express', (c) => void c.redirect('/b')).get('/wrong', (c) => c.redirect('/b', 200))
    const rows = {
      '/a?b=c%20d#e': '/a?b=c%20d#e',
      '/städte 😀': '/st%C3%A4dte%20%F0%9F%98%80',
      '/a\r\nSet-Cookie: b=c': '/a%0D%0ASet-Cookie:%20b=c',
      '/\\evil.test': '/%5Cevil.test',
      '/100%': '/100%25',
    }
    for (const [to, location] of Object.entries(rows)) {
      const { status, headers } = await ask(url, `GET /?to=${encodeURIComponent(to)}`)
      assert.equal(
        [status, headers.get('location'), headers.has('set-cookie')],
        [302, location, false],
      )
    }
    for (const [path, ...expected] of [
      ['moved', 308, 'https://example.test/a'],
      ['express', 302, '/b'],
      ['wrong', 500, null],
    ]) {
      const { status, headers } = await ask(url, `GET /${path}`)
      assert.equal([status, headers.get('location')], expected)
    }
  }),
)

test(
  'a guard lets public routes through, but not on to private ones',
  served(async ({ app, url }) => {
    const meta = { public: true }
    app.use(async (_, next) => [await next()])
    app.use((c, next) => (c.route?.meta?.public ? next() : new HttpError(401)))
    app.mount(
      '/in',
      new App().get('/open', { meta }, () => 'open'),
    )
    app
      .get('/pages/new', { meta }, (_, next) => next())
      .get('/pages/:id', { name: 'page' }, () => 'secret')
    app.get('/go', { meta }, (c) => c.reroute('page', { id: 1 }))
    app
      .get('/files/a', { meta: { public: true } }, (_, next) => next())
      .get('/files/*', { meta }, () => 'file')
    for (const path of ['/pages/1', '/pages/new', '/go'])
      assert.is((await ask(url, `GET ${path}`)).status, 401, path)
    assert.equal(
      [(await ask(url, 'GET /in/open')).body, (await ask(url, 'GET /files/a')).body],
      ['["open"]', '["file"]'],
    )
    assert.throws(() => app.get('/x', { mtea: meta }, () => ''), /"mtea".*meta/)
  }),
)

test('one file may hold the key and the certificate, in either order', async () => {
  const { key, cert } = selfSigned()
  for (const both of [key + cert, cert + key]) {
    const server = await serve(new App(), { port: 0, tls: { key: both, cert: both } })
    assert.match(server.url, /^https:/)
    await server.close()
  }
})

test.run()
