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

test("a misspelt option lists the app's own", () => {
  assert.throws(
    () => new App({ bodylimit: 1 }),
    (error) => /bodyLimit/.test(error) && !/resolveDots/.test(error),
  )
})

test('an option that a mount would make idle is refused, at any depth, and nothing is mounted', async () => {
  const rows = [
    { trustProxy: 1 },
    { caseSensitive: false },
    { generateCode: false },
    { logError() {} },
  ]
  for (const options of rows) {
    const [name] = Object.keys(options)
    const inner = new App({ ...options, bodyLimit: 1 }).get('/', () => 'ok')
    const [plain, middle] = [new App(), new App()]
    assert.throws(() => plain.mount('/a', inner), new RegExp(`its own ${name}\\.`))
    assert.is((await plain.request('/a')).status, 404)
    const outer = new App(options).mount('/a', middle)
    middle.mount('/b', inner)
    assert.is((await outer.request('/a/b')).status, 200)
    assert.throws(() => new App().mount('/c', middle), new RegExp(name))
  }
  const strict = new App().mount('/a', new App({ caseSensitive: true }))
  assert.throws(() => new App({ caseSensitive: false }).mount('/b', strict), /caseSensitive/)
})

test("bodyLimit holds for c.request, however it is read, and is the route's", async () => {
  const app = new App({ bodyLimit: 5 }).pre((c, next) => c.request.headers && next())
  app.post('/text', (c) => c.request.text()).post('/clone', (c) => c.request.clone().text())
  app.post('/more', { bodyLimit: 6 }, (c) => c.request.text())
  const statusOf = async (path, size) =>
    (await app.request(path, { method: 'POST', body: 'x'.repeat(size) })).status
  for (const [path, most] of Object.entries({ '/text': 5, '/clone': 5, '/more': 6 }))
    assert.equal([await statusOf(path, most), await statusOf(path, most + 1)], [200, 413], path)
})

test('no value has a ".." segment', async () => {
  const app = new App()
    .get('/files/*path', (c) => c.params.path)
    .get('/one/:name.txt', (c) => c.params.name)
    .get('/glued-*rest', (c) => c.params.rest)
    .get(/\/regex\/(.*)/, (c) => c.params[0])
    .get('/pass/:a-:b', (_, next) => next())
    .get('/pass/x*rest', (c) => c.params.rest)
    .use('/guard/:name', (c) => c.params.name)
  const climbing = `/files/..%2Fa /files/a%2f%2e%2E%2fb /files/a/b%2F.. /files/..%5Ca /one/...txt
    /one/..%2Fa.txt /glued-../a /regex/..%2Fa /pass/x..%2Fa-b /guard/..%2Fa`
  for (const target of climbing.split(/\s+/))
    assert.is((await send(app, 'GET', target)).status, 400, target)
  for (const value of ['a..b', '...', '..a/b..', 'a/.../b']) {
    assert.is((await send(app, 'GET', `/files/${encodeURIComponent(value)}`)).body, value)
  }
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
