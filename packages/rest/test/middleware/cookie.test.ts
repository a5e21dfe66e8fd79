import { App, HttpError } from '@trieway/core/app'
import { deleteCookie, getCookie, setCookie } from '@trieway/rest/cookie'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, served } from '../../../adapters/test/support/wire.ts'

test(
  'any text comes back from a cookie as it was set, and adds no attribute',
  served(async ({ app, url }) => {
    app
      .get('/set', (c) => setCookie(c, 'a', c.query.get('value')))
      .get('/get', (c) => [getCookie(c, 'a')])
    for (const value of ['', 'x; Domain=evil.test', 'a\r\nb', '"quoted"', '100% Grüße 😀', '%41']) {
      const [cookie] = (
        await ask(url, `GET /set?value=${encodeURIComponent(value)}`)
      ).headers.getSetCookie()
      const [pair, ...attributes] = cookie.split('; ')
      assert.equal(attributes, ['Path=/', 'HttpOnly', 'SameSite=Lax'])
      assert.equal(JSON.parse((await ask(url, 'GET /get', `Cookie: ${pair}`)).body), [value])
    }
  }),
)

test(
  'a malformed cookie does not hide the others',
  served(async ({ app, url }) => {
    app.get('/', (c) => ['b', 'constructor'].map((name) => getCookie(c, name) ?? null))
    for (const other of ['junk', 'a=%zz', 'a="open', '=', ';;', '__proto__=1', 'a={"x":1,"y"}']) {
      assert.is(
        (await ask(url, 'GET /', `Cookie: ${other}; b=2; ${other}; b=3`)).body,
        '["2",null]',
        other,
      )
    }
  }),
)

test(
  'cookies stay apart on errors and redirects',
  served(async ({ app, url }) => {
    app.use((c, next) => {
      setCookie(c, 'a', '1', { httpOnly: true, sameSite: 'Lax', maxAge: 60 })
      deleteCookie(c, '__Host-b')
      return next()
    })
    app.get('/error', () => new HttpError(401)).get('/redirect', (c) => c.redirect('/'))
    for (const path of ['/error', '/redirect', '/missing']) {
      assert.equal((await ask(url, `GET ${path}`)).headers.getSetCookie(), [
        'a=1; Max-Age=60; Path=/; HttpOnly; SameSite=Lax',
        '__Host-b=; Max-Age=0; Path=/; Expires=Thu, 01 Jan 1970 00:00:00 GMT; HttpOnly; Secure; SameSite=Lax',
      ])
    }
  }),
)

test(
  'a cookie that a browser would drop or misread is an error',
  served(async ({ app, url, errors }) => {
    const rows = [
      ['a;b', '1'],
      ['a', 1],
      ['a', 'x'.repeat(4096)],
      ['a', '1', { httponly: true }],
      ['a', '1', { path: '/; Domain=evil.test' }],
      ['a', '1', { sameSite: 'none', secure: false }],
      ['__Host-a', '1', { path: '/admin' }],
    ]
    app.get('/:row', (c) => setCookie(c, ...rows[c.params.row]))
    for (const row of rows.keys()) assert.is((await ask(url, `GET /${row}`)).status, 500, `${row}`)
    assert.is(errors.length, rows.length)
  }),
)

test(
  'a name that asks for HttpOnly gets it, or is refused',
  served(async ({ app, url }) => {
    app.get('/', (c) => deleteCookie(c, '__Host-Http-a') ?? setCookie(c, '__Http-b', '1'))
    app.get('/shown', (c) => setCookie(c, '__Http-b', '1', { httpOnly: false }))
    const cookies = (await ask(url, 'GET /')).headers.getSetCookie()
    assert.equal(
      cookies.map((cookie) => cookie.includes('; HttpOnly; Secure')),
      [true, true],
    )
    assert.is((await ask(url, 'GET /shown')).status, 500)
  }),
)

test('a cookie is Secure over HTTPS, also behind a trusted proxy, unless the caller says otherwise', async () => {
  const proxied = { 'x-forwarded-proto': 'https' }
  const rows = [
    ['https', 0, {}, {}, '; HttpOnly; Secure; SameSite=Lax'],
    ['http', 1, proxied, {}, '; HttpOnly; Secure; SameSite=Lax'],
    ['http', 0, proxied, {}, '; HttpOnly; SameSite=Lax'],
    ['https', 0, {}, { secure: false, httpOnly: false, sameSite: 'strict' }, '; SameSite=Strict'],
  ]
  for (const [scheme, trustProxy, headers, options, expected] of rows) {
    const app = new App({ trustProxy }).get('/', (c) => setCookie(c, 'a', '1', options))
    const reply = await app.request(`${scheme}://example.test/`, { headers })
    assert.is(reply.headers.get('set-cookie'), `a=1; Path=/${expected}`)
  }
})

test.run()
