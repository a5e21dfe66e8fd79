import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

const OTHER = 'https://other.test'
const FORM = 'application/x-www-form-urlencoded'

function statusOf(app, line, headers, scheme = 'https') {
  const [method, target] = line.split(' ')
  const header = (name) => ({ host: 'own.test', ...headers })[name]
  return app.handle({ method, target, header, scheme: () => scheme, send: ({ status }) => status })
}

test('what another origin can send without a preflight, and may change something, is a 403', () => {
  const app = new App().all('/', () => 'ok')
  const rows = [
    [403, 'POST', { 'content-type': FORM }],
    [403, 'POST', { 'content-type': 'Multipart/Form-Data; boundary=x' }],
    [403, 'POST', { 'content-type': ' text/plain;application/json' }],
    [403, 'POST', { 'content-type': 'text/ping' }],
    [403, 'POST', {}],
    [403, 'POST', { authorization: 'Basic YTpi' }],
    [403, 'POST', { authorization: 'Bearer a', cookie: 'a=1' }],
    [403, 'GET', { upgrade: 'WebSocket' }],
    [200, 'POST', { authorization: 'Bearer a' }],
    [200, 'POST', { 'content-type': 'application/json' }],
    [200, 'PUT', { 'content-type': FORM }],
    [200, 'DELETE', {}],
    [200, 'GET', {}],
  ]
  for (const [status, method, headers] of rows) {
    const story = JSON.stringify([method, headers])
    assert.is(statusOf(app, `${method} /`, { ...headers, origin: OTHER }), status, story)
    assert.is(statusOf(app, `${method} /`, headers), 200, story)
  }
})

test('Sec-Fetch-Site decides, and else Origin against Host', () => {
  const app = new App({ trustProxy: 1 }).post('/', () => 'ok')
  const rows = [
    [200, { 'sec-fetch-site': 'same-origin', origin: OTHER }],
    [200, { 'sec-fetch-site': 'none' }],
    [403, { 'sec-fetch-site': 'same-site', origin: 'https://own.test' }],
    [403, { 'sec-fetch-site': 'cross-site' }],
    [200, { origin: 'https://own.test' }],
    [200, { origin: 'https://own.test', host: 'OWN.test:443' }],
    [200, { origin: 'https://own.test' }, 'http'],
    [200, { origin: 'http://own.test' }, 'http'],
    [403, { origin: 'http://own.test' }],
    [403, { origin: 'http://own.test', 'x-forwarded-proto': 'https' }, 'http'],
    [403, { origin: 'https://own.test:8443' }],
    [403, { origin: 'https://own.test.other.test' }],
    [403, { origin: 'null' }],
    [403, { origin: 'null', host: '' }],
  ]
  for (const [status, headers, scheme] of rows)
    assert.is(statusOf(app, 'POST /', headers, scheme), status, JSON.stringify(headers))
})

test("origins is the route's, or else the nearest app's, wherever a request is sent on", () => {
  const ok = () => 'ok'
  const app = new App()
    .post('/closed', { name: 'closed' }, ok)
    .post('/any', { origins: '*' }, ok)
    .post('/moves', { origins: '*' }, (c) => c.reroute('closed'))
    .post('/passes/on', { origins: '*' }, (_, next) => next())
    .post('/passes/*', ok)
  const shop = new App({ origins: ['https://OTHER.test:443/', 'capacitor://localhost'] })
  app.mount('/shop', shop.post('/', ok).post('/none', { origins: [] }, ok))
  shop.mount('/in', new App().post('/', ok))
  const rows = {
    closed: 403,
    any: 200,
    moves: 403,
    'passes/on': 403,
    shop: 200,
    'shop/in': 200,
    'shop/none': 403,
    'shop/no': 404,
  }
  const headers = { origin: OTHER, 'sec-fetch-site': 'cross-site' }
  for (const [path, status] of Object.entries(rows))
    assert.is(statusOf(app, `POST /${path}`, headers), status, path)
  assert.is(statusOf(app, 'POST /shop', { origin: 'capacitor://localhost' }), 200)
  assert.is(statusOf(app, 'POST /shop', { origin: 'https://third.test' }), 403)
})

test('use sees the refusal for a route, and does not run on a miss, where it may do the work', () => {
  const ran = []
  const note = (name) => (c, next) => ran.push(`${name} ${c.path}`) && next()
  const app = new App().use(note('use')).post('/route', note('own'))
  for (const path of ['/route', '/miss'])
    assert.is(statusOf(app, `POST ${path}`, { origin: OTHER }), 403)
  assert.equal(ran, ['use /route'])
})

test('what is no list of origins is refused at once', () => {
  const lists = [
    'shop.test',
    'https://shop.test/a',
    'https://*.shop.test',
    '*',
    'null',
    /shop/,
  ].map((one) => [one])
  for (const origins of [OTHER, true, null, ...lists]) {
    assert.throws(() => new App({ origins }), /origins is "\*", or a list/)
    assert.throws(() => new App().post('/', { origins }, () => {}), /origins is/)
  }
})

test.run()
