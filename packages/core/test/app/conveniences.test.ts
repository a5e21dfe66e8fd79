import { App, HttpError } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

const send = (app, method, target, host = 'example.test') =>
  app.handle({ method, target, header: (name) => ({ host })[name], send: (reply) => reply })

test('app.request takes a path, a URL or a Request, and app.fetch says what it takes', async () => {
  const app = new App().all(
    '*',
    async (c) => `${c.method} ${c.url} ${await c.text()}${c.env.NAME ?? ''}`,
  )
  const textOf = async (...given) => (await app.request(...given)).text()
  assert.is(await textOf('//a/b?q'), 'GET http://localhost//a/b?q ')
  assert.is(await textOf(new URL('https://h/a'), { method: 'PUT', body: 'b' }), 'PUT https://h/a b')
  assert.is(await textOf(new Request('http://h/'), undefined, { NAME: 'n' }), 'GET http://h/ n')
  assert.match(await app.request('users').catch(String), 'starts with "/"')
  for (const given of ['/', new URL('http://h/'), undefined])
    assert.throws(() => app.fetch(given), /takes a Request/)
})

test("a route's bodyLimit takes the place of its app's, for middleware too", async () => {
  const app = new App({ bodyLimit: 5 }).use((c, next) => c.text().then(() => next()))
  app.post('/more', { bodyLimit: 10 }, () => {}).post('/less', { bodyLimit: 0 }, () => {})
  const outer = new App().mount(
    '/in',
    app.post('/usual', () => {}),
  )
  const statusOf = async (path, size) =>
    (await outer.request(`/in/${path}`, { method: 'POST', body: 'x'.repeat(size) })).status
  const rows = [
    ['more', 10, 204],
    ['more', 11, 413],
    ['less', 1, 413],
    ['usual', 5, 204],
    ['usual', 6, 413],
  ]
  for (const [path, size, status] of rows) assert.is(await statusOf(path, size), status)
  assert.throws(() => app.post('/bad', { bodyLimit: '5mb' }, () => {}), /number of bytes/)
})

test('formatError shapes every default error reply, and no other', async () => {
  const formatError = ({ code, ...rest }, c) => `${c.status} ${code} ${rest.field ?? ''}`.trim()
  const app = new App({ formatError, logError() {}, maxUrlLength: 50 })
  app.get('/ok', () => ({ code: 'Fine' })).get('/broken', () => new Error('secret'))
  app.get('/bad', () => new HttpError(422, 'No', { details: { field: 'age' } }))
  app.mount('/own', new App({ formatError: async ({ code }) => `own ${code}` }))
  app.mount(
    '/handled',
    new App().get('/', () => new Error()).onError(() => 'handled'),
  )
  app.mount(
    '/twice',
    new App().get('/', () => new Error()).onError(() => assert.unreachable()),
  )
  const rows = [
    ['GET', '/ok', '{"code":"Fine"}'],
    ['GET', '/missing', '404 NotFound'],
    ['PUT', '/ok', '405 MethodNotAllowed'],
    ['OPTIONS', '/ok', null],
    ['GET', '/%', '400 BadRequest'],
    ['GET', '/x'.repeat(30), '414 URITooLong'],
    ['GET', '/broken', '500 InternalServerError'],
    ['GET', '/bad', '422 UnprocessableContent age'],
    ['GET', '/own/missing', 'own NotFound'],
    ['GET', '/handled', 'handled'],
    ['GET', '/twice', '500 InternalServerError'],
  ]
  for (const [method, target, body] of rows) assert.is((await send(app, method, target)).body, body)
  assert.is((await send(app, 'GET', '/ok', 'h/admin')).body, '400 BadRequest')
  assert.is((await app.request('/ok', { method: 'PUT' })).headers.get('allow'), 'GET, HEAD')
})

test('if formatError fails or gives nothing, the default is sent with its status', async () => {
  for (const [formatError, logged] of [
    [() => {}, 0],
    [() => new Map(), 1],
    [() => assert.unreachable(), 1],
  ]) {
    const errors = []
    const reply = await new App({ formatError, logError: (error) => errors.push(error) }).request(
      '/',
    )
    assert.equal(
      [reply.status, (await reply.json()).code, errors.length],
      [404, 'NotFound', logged],
    )
  }
})

test('c.status follows an error from next, until the middleware sets or answers otherwise', async () => {
  const seen = []
  const app = new App({ logError() {} }).use((c, next) => next().finally(() => seen.push(c.status)))
  app.get('/refused', () => new HttpError(401)).get('/broken', async () => assert.unreachable())
  app.get(
    '/recovers',
    (_, next) => next().catch(() => 'fallback'),
    () => new Error(),
  )
  const degrade = (c, next) =>
    next().catch(() => {
      c.status = 503
      return `${c.status}`
    })
  app.get('/degrades', degrade, () => new Error())
  const replies = []
  for (const path of ['/refused', '/broken', '/recovers', '/degrades'])
    replies.push(await app.request(path))
  assert.equal([seen, replies.map(({ status }) => status)], Array(2).fill([401, 500, 200, 503]))
  assert.is(await replies[3].text(), '503')
})

test("a misspelt option lists the app's own, and one that a mount makes idle gets a warning", async () => {
  assert.throws(
    () => new App({ bodylimit: 1 }),
    (error) => /bodyLimit/.test(error) && !/resolveDots/.test(error),
  )
  const { warn } = console
  const lines = []
  console.warn = (line) => lines.push(line)
  try {
    const inner = new App({
      trustProxy: 1,
      caseSensitive: false,
      ignoreTrailingSlash: false,
      bodyLimit: 1,
    })
    await new App({ trustProxy: 1, caseSensitive: false })
      .mount('/a', new App().mount('/b', inner))
      .request('/a/b')
    assert.equal(lines, [])
    await new App().mount('/a', inner).mount('/b', inner).request('/a')
  } finally {
    console.warn = warn
  }
  assert.is(lines.length, 1)
  assert.match(lines[0], '"/a" sets trustProxy and caseSensitive, to no effect')
})

test('a preflight goes to the app that has the method which it announces', async () => {
  const owner = (method) => new App().use(() => method).on(method, '/feedback', () => {})
  const app = new App().mount('/api', owner('GET')).mount('/api', owner('POST'))
  for (const [asked, answer] of [
    ['POST', 'POST'],
    ['GET', 'GET'],
    ['PUT', 'GET'],
  ]) {
    const headers = { 'access-control-request-method': asked }
    assert.is(
      await (await app.request('/api/feedback', { method: 'OPTIONS', headers })).text(),
      answer,
    )
  }
})

test.run()
