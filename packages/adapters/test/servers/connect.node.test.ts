import { AsyncLocalStorage } from 'node:async_hooks'
import { fromConnect, nodeOf } from '@trieway/adapters/node'
import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { hosted } from '../support/servers.ts'
import { ask, deferred, head, open, served, sleep } from '../support/wire.ts'

const where = ({ baseUrl, url, originalUrl, params }) => [baseUrl, url, originalUrl, params]
const tell = fromConnect((req, res) => res.end(JSON.stringify(where(req))))

test(
  'a prefix moves from req.url to req.baseUrl, and a handler has its mount and params',
  served(async ({ app, url }) => {
    app.use('/files/:bucket', tell)
    app.mount('/orgs/:org', new App().get('/users/:id', tell))
    const rows = [
      ['/files/a/x/y?q=1', '/files/a', '/x/y?q=1', { bucket: 'a' }],
      ['/files/a', '/files/a', '/', { bucket: 'a' }],
      ['/files/a?q', '/files/a', '/?q', { bucket: 'a' }],
      ['/x/../%66iles/a/b%20c/', '/files/a', '/b%20c/', { bucket: 'a' }],
      ['/orgs/o/users/7', '/orgs/o', '/users/7', { org: 'o', id: '7' }],
    ]
    for (const [target, base, rest, params] of rows) {
      assert.equal(JSON.parse((await ask(url, `GET ${target}`)).body), [base, rest, target, params])
    }
  }),
)

test(
  'req.url is restored after a middleware passes or fails',
  served(async ({ app, url }) => {
    app.use(
      '/a',
      fromConnect((req, _, next) => next(req.url === '/fails' && new Error())),
    )
    app.get('/a/passes', (c) => [nodeOf(c).req.baseUrl, nodeOf(c).req.url])
    app.onError((_, c) => [nodeOf(c).req.baseUrl, nodeOf(c).req.url])
    for (const path of ['/a/passes', '/a/fails']) {
      assert.equal(JSON.parse((await ask(url, `GET ${path}`)).body), ['', path])
    }
  }),
)

test(
  'arrays run in order, and an async context set around next() reaches the handler',
  served(async ({ app, url }) => {
    const trail = new AsyncLocalStorage<string>()
    const mark = (word) => (_req, _res, next) =>
      setImmediate(() => trail.run((trail.getStore() ?? '') + word, next))
    app.get('/', fromConnect([mark('a'), [mark('b')]], mark('c')), () => trail.getStore())
    assert.is((await ask(url, 'GET /')).body, 'abc')
  }),
)

test(
  'next(error), a throw and a rejection are errors of the pipeline',
  served(async ({ app, url, errors }) => {
    const failure = new Error('secret')
    const ways = {
      passes: (_req, _res, next) => setImmediate(next, failure),
      rejects: () => Promise.reject(failure),
      throws() {
        throw failure
      },
    }
    for (const [name, way] of Object.entries(ways)) {
      app.get(`/${name}`, fromConnect(way), () => 'reached')
      const { status, body } = await ask(url, `GET /${name}`)
      assert.equal([status, JSON.parse(body).message], [500, 'Internal Server Error'])
    }
    assert.equal(errors, [failure, failure, failure])
  }),
)

test(
  "next('route') and a second next() fail, and run no handler twice or unasked",
  served(async ({ app, url, errors }) => {
    let runs = 0
    const skips = fromConnect((_req, _res, next) => next('route'))
    const twice = fromConnect((_req, _res, next) => [next(), next()])
    app.get('/skips', skips, () => ++runs).get('/twice', twice, () => ++runs)
    assert.equal([(await ask(url, 'GET /skips')).status, runs], [500, 0])
    assert.equal([(await ask(url, 'GET /twice')).status, runs], [500, 1])
    assert.match(errors.join(), /next\('route'\).*twice/)
  }),
)

test(
  'an error after next() fails the request if it still can, and none is lost',
  served(async ({ app, url, errors }) => {
    const [timeout, late, downstream] = ['timeout', 'late', 'downstream'].map((why) => Error(why))
    const go = deferred()
    const timesOut = fromConnect((_req, _res, next) => [next(), setImmediate(next, timeout)])
    const rejects = fromConnect(async (_req, _res, next) => {
      next()
      await go.promise
      throw late
    })
    app.get('/slow', timesOut, () => go.promise.then(() => Promise.reject(downstream)))
    app.get('/quick', rejects, () => 'done')
    assert.is((await ask(url, 'GET /slow')).status, 500)
    assert.is((await ask(url, 'GET /quick')).body, 'done')
    go.resolve()
    await sleep(0)
    assert.equal(errors.map((error) => error.message).sort(), ['downstream', 'late', 'timeout'])
  }),
)

test(
  'a middleware that ends the response ends the request, and upstream sees its status',
  served(async ({ app, url, errors }) => {
    const seen: unknown[] = []
    const after = deferred()
    app.onAfter(({ status, aborted }) => after.resolve(void seen.push([status, aborted])))
    app.use((c, next) => next().then(() => void seen.push(c.status)))
    app.use(fromConnect((_req, res, next) => [res.writeHead(401).end('no'), next()]))
    app.get('/', () => seen.push('reached'))
    assert.is((await ask(url, 'GET /')).status, 401)
    await after.promise
    assert.equal([seen, errors], [[401, [401, false]], []])
  }),
)

test(
  'a client that leaves frees the pipeline, and nothing behind the middleware runs',
  served(async ({ app, url, errors }) => {
    const [started, freed] = [deferred<() => void>(), deferred()]
    let reached = false
    app.use((_, next) => next().finally(freed.resolve))
    app.use(fromConnect((_req, _res, next) => started.resolve(next)))
    app.get('/', () => {
      reached = true
    })
    const { socket } = open(url)
    socket.write(head('GET /'))
    const next = await started.promise
    socket.destroy()
    await freed.promise
    next()
    assert.equal([reached, errors], [false, []])
  }),
)

test(
  'headers from c, res and the reply are merged, whoever answers',
  served(async ({ app, url }) => {
    app.use((c, next) => {
      c.setHeader('set-cookie', 'c=1')
      c.setHeader('vary', 'Origin')
      c.setHeader('x-c', 'c')
      return next()
    })
    app.use(
      fromConnect((_req, res, next) => {
        res.appendHeader('Set-Cookie', 'res=1').appendHeader('Vary', 'Cookie')
        res.setHeader('X-Last', 'res').setHeader('Content-Length', 999)
        next()
      }),
    )
    const headers = { 'set-cookie': 'reply=1', vary: 'origin, Accept', 'x-last': 'reply' }
    app.get('/reply', () => new Response('text', { headers }))
    app.get('/error', () => Promise.reject(new Error()))
    app.get(
      '/connect',
      fromConnect((_req, res) => res.setHeader('Content-Length', 4).end('text')),
    )
    const rows = [
      ['/reply', ['c=1', 'res=1', 'reply=1'], 'Origin, Cookie, Accept', 'reply'],
      ['/error', ['c=1', 'res=1'], 'Origin, Cookie', 'res'],
      ['/connect', ['c=1', 'res=1'], 'Origin, Cookie', 'res'],
    ]
    for (const [path, ...expected] of rows) {
      const { headers, body } = await ask(url, `GET ${path}`)
      assert.equal([headers.getSetCookie(), headers.get('vary'), headers.get('x-last')], expected)
      assert.equal([headers.get('x-c'), headers.get('content-length')], ['c', `${body.length}`])
    }
  }),
)

test(
  'a header that a middleware left alone can still be deleted through c',
  served(async ({ app, url }) => {
    app.use(async (c, next) => {
      c.setHeader('x-gone', '1')
      c.setHeader('set-cookie', 'once=1')
      await next()
      c.responseHeaders.delete('x-gone')
    })
    app.use(fromConnect((_req, _res, next) => next()))
    const { headers } = await ask(url, 'GET /')
    assert.equal([headers.get('x-gone'), headers.getSetCookie()], [null, ['once=1']])
  }),
)

test(
  'an error or an answer after the headers are sent closes the connection, and is logged',
  served(async ({ app, url, errors }) => {
    const failure = new Error('secret')
    const begins = (error?: Error) =>
      fromConnect((_req, res, next) => res.write('first', () => next(error)))
    app.get('/error', begins(failure)).get('/answer', begins(), () => 'secret')
    for (const path of ['/error', '/answer']) {
      const client = open(url)
      client.socket.write(head(`GET ${path}`))
      assert.match(await client.closed, /first\r\n$/)
    }
    assert.is(errors.length, 2)
    assert.is(errors[0], failure)
    assert.match(errors[1].message, 'had sent its headers')
  }),
)

test('what is not a middleware is refused at once', () => {
  for (const bad of [undefined, [], [{}]]) assert.throws(() => fromConnect(bad), /takes a function/)
  assert.throws(() => fromConnect((_error, _req, _res, _next) => {}), /onError/)
})

test(
  'a middleware that rewrites req.url is obeyed in pre, and fails the request anywhere else',
  hosted('http', async ({ app, call, errors }) => {
    const setting = (fields) =>
      fromConnect((req, _, next) => {
        if (req.url.endsWith('?move')) Object.assign(req, fields)
        next()
      })
    app.mount(
      '/in',
      new App().pre(setting({ url: '/new?q=1' })).get('/:page', (c) => c.target),
    )
    app.use('/url', setting({ url: '/new' })).use('/method', setting({ method: 'DELETE' }))
    app.get('/:any/old', () => 'private')
    assert.is((await call('/in/old?move')).text, '/in/new?q=1')
    for (const field of ['url', 'method']) {
      assert.is((await call(`/${field}/old`)).text, 'private')
      assert.is((await call(`/${field}/old?move`)).status, 500)
      assert.match(errors.pop().message, `req.${field}`)
    }
  }),
)

test.run()
