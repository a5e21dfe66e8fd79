import { PatternError } from '@trieway/core'
import { App, type Handler, HttpError } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

const call = async (app: App, path: string, init?: RequestInit) =>
  app.fetch(new Request(`http://example.test${path}`, init))

/** Runs one request through an app that has only `handler`. */
async function run(handler: Handler, init?: RequestInit) {
  const errors: unknown[] = []
  const app = new App({ bodyLimit: 16, logError: (error) => errors.push(error) }).all('/', handler)
  const response = await call(app, '/', init)
  return { status: response.status, headers: response.headers, body: await response.text(), errors }
}

test('each verb adds a route for its method', async () => {
  const app = new App().all('/', (c) => new Response(null, { headers: { route: c.route.method } }))
  const verbs = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options'] as const
  for (const verb of verbs) app[verb]('/', () => new Response(null, { headers: { route: verb } }))
  for (const verb of verbs) {
    assert.is((await call(app, '/', { method: verb.toUpperCase() })).headers.get('route'), verb)
  }
  assert.is((await call(app, '/', { method: 'PURGE' })).headers.get('route'), '*')
})

test('router options and route options reach the router', async () => {
  const app = new App({ caseSensitive: false })
  app.get('/users/:id', { name: 'user' }, (c) => [c.route.name, c.route.pattern, c.params.id])
  assert.equal(await (await call(app, '/USERS/Ada')).json(), ['user', '/users/:id', 'Ada'])
})

test('a mistake in setting up is refused at once', () => {
  const handler = () => 'ok'
  assert.throws(
    () => new App().get('/:a/:a', handler),
    (error) => error instanceof PatternError,
  )
  assert.throws(() => new App().get('/', 'text' as never), /takes a handler/)
  assert.throws(() => new App().get('/', handler, { name: 'late' } as never), /takes a handler/)
  assert.throws(() => new App({ bodyLimit: '1mb' as never }), /bodyLimit/)
  assert.throws(() => new App({ bodyLimit: Number.NaN }), /bodyLimit/)
  for (const status of [200, 399, 600, 404.5]) assert.throws(() => new HttpError(status), /400/)
})

test('fetch works unbound, and makes no promise for a synchronous handler', () => {
  const { fetch } = new App().get('/', () => 'ok')
  assert.instance(fetch(new Request('http://example.test/')), Response)
  assert.instance(fetch(new Request('http://example.test/missing')), Response)
})

test("fetch passes the handler's Response and the caller's Request through", async () => {
  const request = new Request('http://example.test/')
  const response = new Response('ok')
  const app = new App().get('/', (c) => c.request === request && response)
  assert.is(await app.fetch(request), response)
})

test('any JSON value is sent as JSON', async () => {
  const bare = Object.assign(Object.create(null), { a: 1 })
  for (const value of [0, false, null, [], [1, 'a'], bare, new Date(0), { constructor: 1 }]) {
    const { headers, body } = await run(() => value)
    assert.equal([headers.get('content-type'), body], ['application/json', JSON.stringify(value)])
  }
})

test('any view of bytes sends just those bytes', async () => {
  const { buffer } = new Uint8Array([97, 98, 99, 100])
  assert.is((await run(() => buffer)).body, 'abcd')
  assert.is((await run(() => new DataView(buffer, 1, 2))).body, 'bc')
})

test('an answer that cannot be sent is a logged 500', async () => {
  const cyclic: unknown[] = []
  cyclic.push(cyclic)
  const used = new Response('once')
  await used.text()
  for (const value of [cyclic, 1n, Symbol(), () => {}, used, new Error('secret')]) {
    const { status, body, errors } = await run(() => value)
    assert.equal([status, errors.length], [500, 1])
    assert.not.match(body, 'secret')
  }
})

test('fetch answers HEAD with a length and no body', async () => {
  const { headers, body } = await run(() => 'Grüße', { method: 'HEAD' })
  assert.equal([headers.get('content-length'), body], ['7', ''])
})

test('fetch cancels the stream of a HEAD request', async () => {
  let cancelled = false
  const cancel = () => {
    cancelled = true
  }
  const { body } = await run(() => new ReadableStream({ cancel }), { method: 'HEAD' })
  assert.equal([body, cancelled], ['', true])
})

test('an HttpError sends its status, code, message and headers, and never its cause', async () => {
  const { status, headers, body, errors } = await run(() => {
    const headers = { 'Retry-After': '5', 'Content-Length': '1', 'Content-Type': 'text/html' }
    throw new HttpError(429, 'Slow down', { code: 'Quota', cause: 'secret', headers })
  })
  assert.equal([status, body], [429, '{"code":"Quota","message":"Slow down"}'])
  assert.is(errors[0].cause, 'secret')
  assert.equal([headers.get('retry-after'), headers.get('content-type')], ['5', 'application/json'])
})

test("an HttpError's code and message follow its status", () => {
  for (const [status, code, message] of [
    [404, 'NotFound', 'Not Found'],
    [499, 'ClientError', 'Client Error'],
    [599, 'ServerError', 'Server Error'],
  ] as const) {
    const error = new HttpError(status)
    assert.equal([error.code, error.message], [code, message])
  }
})

test('an HttpError of 500 or more is logged too', async () => {
  const error = new HttpError(503, 'Back soon')
  const { status, errors } = await run(() => Promise.reject(error))
  assert.equal([status, errors], [503, [error]])
})

test('errors go to the console by default, and when the logger fails', async () => {
  const failure = new Error('handler')
  const original = console.error
  const lines: unknown[][] = []
  console.error = (...line) => lines.push(line)
  try {
    for (const logError of [undefined, () => JSON.parse('{'), () => Promise.reject('logger')]) {
      const app = new App({ logError }).get('/', () => Promise.reject(failure))
      assert.is((await call(app, '/')).status, 500)
    }
    await new Promise((resolve) => setTimeout(resolve))
  } finally {
    console.error = original
  }
  assert.equal(
    lines.map((line) => line.includes(failure)),
    [true, true, true],
  )
})

test('the body can be read again, in any form', async () => {
  const read: Handler = async (c) => [await c.json(), await c.text(), (await c.bytes()).length]
  assert.is((await run(read, { method: 'POST', body: '"ü"' })).body, '["ü","\\"ü\\"",4]')
})

test('the body limit counts bytes, and text must be UTF-8', async () => {
  for (const [body, status] of [
    ['ü'.repeat(8), 200],
    [`${'ü'.repeat(8)}x`, 413],
    [new Uint8Array([0xff]), 400],
  ] as const) {
    assert.is((await run((c) => c.text(), { method: 'POST', body })).status, status)
  }
})

test("an error's details join its body, and cannot replace its code or message", async () => {
  const details = { left: 2, code: 'Other', message: 'Other' }
  const { body, errors } = await run(() => new HttpError(409, 'Too few', { details }))
  assert.equal([body, errors], ['{"code":"Conflict","message":"Too few","left":2}', []])
})

test.run()
