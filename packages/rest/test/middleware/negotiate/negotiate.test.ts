import { Router } from '@trieway/core'
import { App, type Context, HttpError } from '@trieway/core/app'
import { negotiated, offers } from '@trieway/rest/negotiate'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, served } from '../../../../adapters/test/support/wire.ts'

const at = (version: string | string[]) => ({ constraints: offers({ version }) })
const as = (type: string | string[]) => ({ constraints: offers({ type }) })
const both = (version: string, type: string) => ({ constraints: offers({ version, type }) })
const tell = (c: Context<unknown>) => Object.values(negotiated(c)).filter(Boolean).join(' ')
const wants = (range?: string) => (range === undefined ? [] : [`Accept-Version: ${range}`])
const takes = (accept?: string) => (accept === undefined ? [] : [`Accept: ${accept}`])

function check(name: string, body: Parameters<typeof served>[0]): void {
  test(name, served(body))
}

check('the highest satisfying version wins, in any order of adding', async ({ app, url }) => {
  const [a, b, c] = ['1.0.0', '1.5.0', '2.0.0']
  const orders = [
    [a, b, c],
    [a, c, b],
    [b, a, c],
    [b, c, a],
    [c, a, b],
    [c, b, a],
  ]
  const rows = [
    ['^1.1.0', b],
    ['1', b],
    ['1.0.0', a],
    ['<1.5 || 3', a],
    ['*', c],
    ['', c],
    [undefined, c],
  ]
  for (const [index, order] of orders.entries()) {
    for (const version of order) app.get(`/${index}`, at(version), () => version)
    for (const [range, expected] of rows) {
      const { body, headers } = await ask(url, `GET /${index}`, ...wants(range))
      assert.equal([body, headers.get('vary')], [expected, 'Accept-Version'], `${order} ${range}`)
    }
  }
})

check('versions compare as numbers, and a prerelease must be asked for', async ({ app, url }) => {
  app.get('/', at(['1.9.0', '1.10.0']), tell).get('/', at('2.0.0-beta.1'), tell)
  const rows = [
    [undefined, '1.10.0'],
    ['*', '1.10.0'],
    ['~1.9', '1.9.0'],
    ['^2.0.0-beta', '2.0.0-beta.1'],
  ]
  for (const [range, expected] of rows) {
    assert.is((await ask(url, 'GET /', ...wants(range))).body, expected)
  }
})

check('a route with no version answers only those who ask for none', async ({ app, url }) => {
  app.get('/', () => 'old').get('/', at('2.0.0'), tell)
  const { body, headers } = await ask(url, 'GET /')
  assert.equal([body, headers.get('vary')], ['old', 'Accept-Version'])
  assert.is((await ask(url, 'GET /', ...wants('2'))).body, '2.0.0')
  assert.is((await ask(url, 'GET /', ...wants('3'))).status, 400)
})

check('a range that is unmet, malformed or long is a 400 with the offer', async ({ app, url }) => {
  app.get('/', at('2.0.0'), tell).get('/', at('1.0.0'), tell)
  const rows = [
    ['^3', 'No version'],
    ['latest', 'not a semver'],
    ['1 || '.repeat(2000), 'longer'],
  ]
  for (const [range, reason] of rows) {
    const { status, headers, body } = await ask(url, 'GET /', ...wants(range))
    const { message, ...rest } = JSON.parse(body)
    assert.equal([status, headers.get('vary')], [400, 'Accept-Version'])
    assert.equal(rest, { code: 'InvalidVersion', versions: ['1.0.0', '2.0.0'] })
    assert.match(message, new RegExp(`${reason}.*On offer: 1.0.0, 2.0.0$`))
  }
})

check('q-values decide among the types, and the reply gets the winner', async ({ app, url }) => {
  app.get('/', as('application/json'), () => [1]).get('/', as(['text/csv', 'text/html']), tell)
  const [json, csv, html] = [
    'application/json',
    'text/csv; charset=utf-8',
    'text/html; charset=utf-8',
  ]
  const rows = [
    [undefined, json],
    ['*/*', json],
    ['TEXT/CSV', csv],
    ['application/json;q=0.5, text/html', html],
    ['text/html, application/json', html],
    ['text/*', csv],
    ['text/*, text/csv;q=0', html],
    ['*/*, application/json;q=0.1', csv],
    ['application/json; charset=UTF-8', json],
  ]
  for (const [accept, type] of rows) {
    for (const method of ['GET', 'HEAD']) {
      const { headers } = await ask(url, `${method} /`, ...takes(accept))
      assert.equal([headers.get('content-type'), headers.get('vary')], [type, 'Accept'], accept)
    }
  }
})

check(
  'no acceptable type is a 406 with the offer, and a long header a 400',
  async ({ app, url }) => {
    app.get('/', as('text/csv'), tell).get('/', as('text/html'), tell)
    for (const accept of ['image/png', '*/*;q=0', 'nonsense', ';;,"']) {
      const { status, headers, body } = await ask(url, 'GET /', ...takes(accept))
      assert.equal([status, headers.get('vary')], [406, 'Accept'], accept)
      assert.equal(JSON.parse(body), {
        code: 'NotAcceptable',
        message: 'No type satisfies Accept. On offer: text/csv, text/html',
        types: ['text/csv', 'text/html'],
      })
    }
    const { status, headers } = await ask(url, 'GET /', ...takes('a/b,'.repeat(2000)))
    assert.equal([status, headers.get('vary')], [400, 'Accept'])
  },
)

check('a route with no type answers unless a named one is preferred', async ({ app, url }) => {
  app.get('/', as('text/csv'), tell).get('/', () => 'usual')
  const rows = [
    [undefined, 'usual'],
    ['*/*', 'usual'],
    ['image/png', 'usual'],
    ['text/csv, */*', 'text/csv'],
  ]
  for (const [accept, expected] of rows) {
    const { body, headers } = await ask(url, 'GET /', ...takes(accept))
    assert.equal([body, headers.get('vary')], [expected, 'Accept'])
  }
})

check('the highest version that has an acceptable type wins', async ({ app, url }) => {
  app.get('/', both('1.0.0', 'text/csv'), tell).get('/', both('1.0.0', 'text/html'), tell)
  app.get('/', both('2.0.0', 'text/html'), tell)
  const rows = [
    ['*', 'text/csv', '1.0.0 text/csv'],
    ['*', 'text/csv, text/html;q=0.1', '2.0.0 text/html'],
    ['1', 'text/csv;q=0.1, text/html', '1.0.0 text/html'],
  ]
  for (const [range, accept, expected] of rows) {
    const { body, headers } = await ask(url, 'GET /', ...wants(range), ...takes(accept))
    assert.equal([body, headers.get('vary')], [expected, 'Accept-Version, Accept'])
  }
  const { status, body } = await ask(url, 'GET /', ...wants('2'), ...takes('text/csv'))
  assert.equal([status, JSON.parse(body).types], [406, ['text/html']])
})

check('the path and the method decide before the headers do', async ({ app, url }) => {
  app.get('/users/me', at('1.0.0'), () => 'me').post('/users/me', at('3.0.0'), tell)
  app.get('/users/:id', at('2.0.0'), () => 'user').get('/*', () => 'page')
  assert.is((await ask(url, 'GET /users/me')).body, 'me')
  for (const range of ['2', '3']) {
    const { status, body } = await ask(url, 'GET /users/me', ...wants(range))
    assert.equal([status, JSON.parse(body).versions], [400, ['1.0.0']])
  }
  const put = await ask(url, 'PUT /users/me', ...wants('9'))
  assert.equal([put.status, put.headers.get('allow')], [405, 'GET, HEAD, POST'])
  assert.is((await ask(url, 'OPTIONS /users/me', ...wants('9'))).status, 204)
  const page = await ask(url, 'GET /other', ...wants('9'))
  assert.equal([page.body, page.headers.get('vary')], ['page', null])
})

check('mounted apps are rivals, and only the winner runs its middleware', async ({ app, url }) => {
  const ran: string[] = []
  for (const [version, key] of [
    ['1.0.0', 'id'],
    ['2.0.0', 'slug'],
  ]) {
    const inner = new App().use((_, next) => ran.push(version) && next())
    app.mount(
      '/orgs/:org',
      inner.get(`/:${key}`, at(version), (c) => c.params),
    )
  }
  assert.is((await ask(url, 'GET /orgs/a/b')).body, '{"org":"a","slug":"b"}')
  assert.is((await ask(url, 'GET /orgs/a/b', ...wants('1'))).body, '{"org":"a","id":"b"}')
  assert.equal(ran, ['2.0.0', '1.0.0'])
})

check('a refusal comes after the guards, and onError sees it', async ({ app, url }) => {
  app.use((c, next) => (c.header('authorization') ? next() : new HttpError(401)))
  app.get('/', at('1.0.0'), tell).onError((error) => `${(error as HttpError).code}!`)
  const denied = await ask(url, 'GET /', ...wants('2'))
  assert.equal([denied.body, denied.headers.get('vary')], ['Unauthorized!', 'Accept-Version'])
  assert.is((await ask(url, 'GET /', ...wants('2'), 'Authorization: a')).body, 'InvalidVersion!')
})

check('Vary survives whatever the handler does', async ({ app, url }) => {
  const vary = { headers: { vary: 'Origin' } }
  const handlers = [
    (c: Context) => c.setHeader('vary', 'Origin'),
    () => new Response('', vary),
    () => new HttpError(409, 'No', vary),
    () => Promise.reject(new Error('Broken')),
    () => Promise.reject('twice'),
    (_: Context, next: () => unknown) => next(),
  ]
  app.onError((error) => (error === 'twice' ? Promise.reject(error) : undefined))
  for (const [index, handler] of handlers.entries()) {
    app.get(`/${index}`, as('text/csv'), handler)
    const names = (await ask(url, `GET /${index}`)).headers.get('vary')?.split(', ').sort()
    assert.equal(names, index < 3 ? ['Accept', 'Origin'] : ['Accept'], `${index}`)
  }
})

check('every kind of answer is labelled, but for errors and own types', async ({ app, url }) => {
  const bytes = new Uint8Array([97])
  const fail = (c: Context) => Object.assign(c, { status: 404 }) && { found: false }
  const rows: [(c: Context) => unknown, string | null][] = [
    [() => ({}), 'application/x-a'],
    [() => bytes, 'application/x-a'],
    [() => new Blob([bytes]), 'application/x-a'],
    [() => new Blob([bytes]).stream(), 'application/x-a'],
    [() => new Response('a'), 'application/x-a'],
    [() => new Response(bytes), 'application/x-a'],
    [() => new Response('a', { headers: { 'content-type': 'image/png' } }), 'image/png'],
    [(c) => c.setHeader('content-type', 'image/png') ?? bytes, 'image/png'],
    [() => new HttpError(409), 'application/json'],
    [fail, 'application/json'],
    [() => undefined, null],
  ]
  for (const [index, [handler, type]] of rows.entries()) {
    app.get(`/${index}`, as('application/x-a'), handler)
    assert.is((await ask(url, `GET /${index}`)).headers.get('content-type'), type, `${index}`)
  }
})

check('passing goes to the next route that fits, which has its own type', async ({ app, url }) => {
  app.get('/a', both('1.0.0', 'text/html'), tell)
  app.get('/a', both('2.0.0', 'text/csv'), (_, next) => next()).get('/*', () => [])
  const rows = [
    ['*', '1.0.0 text/html', 'text/html; charset=utf-8'],
    ['2', '[]', 'application/json'],
  ]
  for (const [range, ...expected] of rows) {
    const { body, headers } = await ask(url, 'GET /a', ...wants(range))
    assert.equal([body, headers.get('content-type')], expected)
  }
})

check('a reroute negotiates among the routes of its name', async ({ app, url }) => {
  for (const version of ['1.0.0', '2.0.0']) app.get('/a', { name: 'a', ...at(version) }, tell)
  app.post('/', (c) => c.reroute('a'))
  assert.is((await ask(url, 'POST /')).body, '2.0.0')
  assert.is((await ask(url, 'POST /', ...wants('1'))).body, '1.0.0')
  assert.is((await ask(url, 'POST /', ...wants('3'))).status, 400)
})

check('a route that fails another constraint is not on offer', async ({ app, url }) => {
  app.get('/', { constraints: { host: 'beta.test', ...offers({ version: '2.0.0' }) } }, tell)
  app.get('/', at('1.0.0'), tell)
  assert.is((await ask(url, 'GET /', 'Host: beta.test')).body, '2.0.0')
  assert.is((await ask(url, 'GET /', 'Host: beta.test', ...wants('1'))).body, '1.0.0')
  assert.equal(JSON.parse((await ask(url, 'GET /', ...wants('2'))).body).versions, ['1.0.0'])
})

test('a wrong set-up is refused with its reason', () => {
  const rows: [() => unknown, RegExp][] = [
    [() => offers({}), /needs a version/],
    [() => offers('1.0.0' as never), /takes an object/],
    [() => offers({ versions: '1.0.0' } as never), /Unknown key "versions"/],
    [() => offers({ version: '^1.0.0' }), /is exact/],
    [() => offers({ version: undefined, type: 'a/b' }), /is exact/],
    [() => offers({ version: [] }), /empty/],
    [() => offers({ type: 'json' }), /one media type/],
    [() => offers({ type: 'text/*' }), /one media type/],
    [() => offers({ type: 'a/b\r\nx: y' }), /one media type/],
    [() => new App().get('/', offers({ type: 'a/b' }) as never, tell), /route option "offers"/],
    [() => new App().get('/', at('1.0.0'), tell).get('/', at('v1.0.0'), tell), /GET \//],
    [() => new Router().get('/', 1, at('1.0.0')).find('GET', '/'), /routes of an App/],
  ]
  for (const [act, reason] of rows) assert.throws(act, reason)
})

test.run()
