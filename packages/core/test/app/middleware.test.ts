import { createReadStream } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { App, HttpError } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, deferred, served, sleep } from '../../../adapters/test/support/wire.ts'

const mark = (name) => (c, next) => {
  c.state.trail = [...(c.state.trail ?? []), name]
  return next()
}
const trail = (c) => (c.state.trail ?? []).join(' ')
const deny = () => Promise.reject(new HttpError(401))
const bodyOf = async (...request) => (await ask(...request)).body
const statusOf = async (...request) => (await ask(...request)).status

test(
  'outer runs before inner, then in the order added, before or after the routes',
  served(async ({ app, url }) => {
    app.use('/a/b', mark('narrow')).get('/a/b', mark('own1'), [mark('own2'), [mark('own3')]], trail)
    app
      .use('/a/*', mark('wide'))
      .use(mark('all1'), [mark('all2')])
      .pre(mark('pre'))
      .use('/z', mark('no'))
    assert.is(await bodyOf(url, 'GET /a/b'), 'pre narrow wide all1 all2 own1 own2 own3')
  }),
)

test(
  'next gives the answer from downstream, and throws its error',
  served(async ({ app, url, errors }) => {
    app.use(async (c, next) => {
      try {
        return { data: await next(), status: c.status }
      } catch (error) {
        return { caught: error.message }
      }
    })
    app
      .get('/sync', () => 1)
      .get('/async', async () => 2)
      .get('/none', () => {})
    app
      .get('/throws', () => assert.unreachable('a'))
      .get('/rejects', () => Promise.reject(new Error('b')))
    const rows = {
      '/sync': { data: 1, status: 200 },
      '/async': { data: 2, status: 200 },
      '/none': { status: 204 },
      '/throws': { caught: 'a' },
      '/rejects': { caught: 'b' },
      '/miss': { data: { code: 'NotFound', message: 'Not Found' }, status: 404 },
    }
    for (const [path, body] of Object.entries(rows))
      assert.equal(JSON.parse(await bodyOf(url, `GET ${path}`)), body)
    assert.equal(errors, [])
  }),
)

test(
  'use runs on every kind of miss, and its headers stay on errors',
  served(
    async ({ app, url }) => {
      app.use((c, next) => {
        c.setHeader('access-control-allow-origin', '*')
        return next()
      })
      app.use('/files', (c, next) => (c.path === '/files/a b' ? 'file' : next()))
      app.get('/x/:id', deny)
      const rows = {
        'GET /nope': 404,
        'PUT /x/1': 405,
        'OPTIONS /x/1': 204,
        'GET /%zz': 400,
        'GET /x/12345': 414,
        'GET /x/1': 401,
        'GET /files/a%20b': 200,
      }
      for (const [line, expected] of Object.entries(rows)) {
        const { status, headers } = await ask(url, line)
        assert.equal([status, headers.get('access-control-allow-origin')], [expected, '*'], line)
      }
    },
    { maxParamLength: 4 },
  ),
)

test(
  'pre may rewrite the target, and guards go by the new one',
  served(async ({ app, url, errors }) => {
    app.pre((c, next) => {
      c.target = c.target.replace(/^\/old/, '')
      return next()
    })
    app
      .use('/admin', deny)
      .get('/admin', () => 'secret')
      .get('/new', (c) => [c.query.get('q'), c.url.pathname])
    app.get('/late', (c) => {
      c.target = '/admin'
    })
    assert.is(await bodyOf(url, 'GET /old/new?q=1'), '["1","/new"]')
    assert.equal(
      [await statusOf(url, 'GET /old/admin'), await statusOf(url, 'GET /late')],
      [401, 500],
    )
    assert.match(errors[0].message, 'fixed once routing starts')
  }),
)

test(
  'no spelling of a path steps around a guard',
  served(
    async ({ app, url }) => {
      app
        .all('/:section/report', () => 'secret')
        .all('/*', () => 'open')
        .use('/admin', deny)
      const guarded = [
        '/admin',
        '/admin/',
        '/admin?x',
        '/%61dmin/x',
        '/x/../admin/x',
        '/x/%2e%2E/admin',
        '/ADMIN/x',
        '//admin//x',
        '/admin/report',
        'http://h/admin/x',
        `/admin/x?${'q'.repeat(100)}`,
      ]
      for (const target of guarded) {
        for (const method of ['GET', 'HEAD', 'POST'])
          assert.is(await statusOf(url, `${method} ${target}`), 401, target)
      }
      for (const target of ['/administer', '/admin/../x', '/x/admin', '/admin%2Fx'])
        assert.is(await bodyOf(url, `GET ${target}`), 'open', target)
    },
    {
      caseSensitive: false,
      ignoreDuplicateSlashes: true,
      ignoreTrailingSlash: true,
      maxUrlLength: 80,
    },
  ),
)

test(
  'a guard holds for a wider middleware that was added after it',
  served(async ({ app, url }) => {
    app.use('/admin', deny).use(() => 'file')
    assert.equal([await statusOf(url, 'GET /admin/f'), await statusOf(url, 'GET /f')], [401, 200])
  }),
)

test(
  'a middleware sees what its own prefix captured, before and after next',
  served(async ({ app, url }) => {
    app.use('/orgs/:id', async (c, next) => [
      c.params.id,
      await next(),
      c.params.id,
      c.route.pattern,
    ])
    app.get('/orgs/:org/users/:id', async (c) => c.params)
    const expected = ['acme', { org: 'acme', id: '7' }, 'acme', '/orgs/:org/users/:id']
    assert.equal(JSON.parse(await bodyOf(url, 'GET /orgs/acme/users/7')), expected)
  }),
)

test(
  'calling next twice is an error, and runs nothing again',
  served(async ({ app, url, errors }) => {
    let runs = 0
    const handler = () => ++runs
    app.get('/await', async (_, next) => [await next(), await next().catch(() => {})], handler)
    app.get('/sync', (_, next) => void [next(), next()], handler)
    assert.equal(
      [await statusOf(url, 'GET /await'), await statusOf(url, 'GET /sync'), runs],
      [500, 500, 2],
    )
    assert.equal(
      errors.map((error) => /twice/.test(error.message)),
      [true, true],
    )
  }),
)

test(
  'next after the answer runs nothing, and is logged',
  served(async ({ app, url, errors }) => {
    const called = deferred()
    app.get('/', (_, next) => void setTimeout(() => called.resolve([next()])), assert.unreachable)
    assert.is(await statusOf(url, 'GET /'), 204)
    await called.promise
    assert.equal(
      errors.map((error) => /after it had answered/.test(error.message)),
      [true],
    )
  }),
)

test(
  'a rejection is never lost, whatever a middleware does with next',
  served(async ({ app, url, errors }) => {
    const rows = [
      [500, (_, next) => void next()],
      [500, async (_, next) => void next()],
      [
        500,
        (_, next) =>
          void next()
            .then(() => {})
            .finally(() => {}),
      ],
      [500, (_, next) => next().then(() => 'ok')],
      [500, async (_, next) => void (await next().catch(() => {}))],
      [500, (_, next) => void next().catch((error) => Promise.reject(error))],
      [200, (_, next) => [next().then(null, (error) => Promise.reject(error)), 'own'][1]],
      [200, (_, next) => [next(), 'own'][1]],
      [200, async (_, next) => [next(), await sleep(20)].length],
    ]
    const failure = new Error('lost?')
    const failing = [
      () => Promise.reject(failure),
      () => sleep(5).then(() => Promise.reject(failure)),
      () => {
        throw failure
      },
    ]
    for (const [i, [status, middleware]] of rows.entries()) {
      for (const [j, handler] of failing.entries()) {
        app.get(`/${i}/${j}`, middleware, handler)
        assert.is(await statusOf(url, `GET /${i}/${j}`), status, `${middleware}`)
        while (errors.length === 0) await sleep(1)
        assert.equal(errors.splice(0), [failure], `${middleware}`)
      }
    }
  }),
)

test(
  'a handler that loses a race still has its rejection logged',
  served(async ({ app, url, errors }) => {
    const release = deferred()
    app.get(
      '/',
      (_, next) => Promise.race([next(), 'timed out']),
      () => release.promise.then(() => Promise.reject('late')),
    )
    assert.is(await bodyOf(url, 'GET /'), 'timed out')
    release.resolve()
    while (errors.length === 0) await sleep(1)
    assert.equal(errors, ['late'])
  }),
)

test(
  'ten thousand layers do not overflow the stack',
  served(async ({ app, url }) => {
    const layers = (middleware) => Array.from({ length: 10_000 }, () => middleware)
    for (const middleware of layers((_, next) => next())) app.use(middleware)
    app
      .get(
        '/',
        layers(async (_, next) => (await next()) + 1),
        () => 0,
      )
      .get('/fails', deny)
    assert.equal([await bodyOf(url, 'GET /'), await statusOf(url, 'GET /fails')], ['10000', 401])
  }),
)

test(
  'a handler passes to the next route, and at last to a 404',
  served(async ({ app, url }) => {
    const unless = (word) => (c, next) =>
      c.query.has(word) ? [c.route.pattern, c.params, trail(c)] : next()
    app
      .use(mark('once'))
      .get('/a/b', unless('x'))
      .get('/a/:p', unless('y'))
      .all('/*rest', unless('z'))
    assert.equal(JSON.parse(await bodyOf(url, 'GET /a/b?y')), ['/a/:p', { p: 'b' }, 'once'])
    assert.equal(JSON.parse(await bodyOf(url, 'GET /a/b?z')), ['/*rest', { rest: 'a/b' }, 'once'])
    assert.is(await statusOf(url, 'GET /a/b'), 404)
  }),
)

test(
  'a reroute meets the guards of its new path, and a loop is bounded',
  served(async ({ app, url, errors }) => {
    app
      .use(mark('once'))
      .use('/orgs/:org', (c, next) =>
        c.params.org === 'locked' ? deny() : mark(c.params.org)(c, next),
      )
    app.post('/orgs/:org/home', { name: 'home' }, (c) => `${trail(c)} ${c.target}`)
    app.get('/orgs/:org/go/:to', (c) => c.reroute('home', { org: c.params.to }))
    app.get('/loop', { name: 'loop' }, (c) => c.reroute('loop'))
    assert.is(await bodyOf(url, 'GET /orgs/a/go/a?q'), 'once a /orgs/a/home?q')
    assert.is(await bodyOf(url, 'GET /orgs/a/go/b'), 'once a b /orgs/b/home')
    assert.equal(
      [await statusOf(url, 'GET /orgs/a/go/locked'), await statusOf(url, 'GET /loop')],
      [401, 500],
    )
    assert.match(errors[0].message, 'a loop')
  }),
)

test(
  'a middleware can turn a miss into a route',
  served(async ({ app, url }) => {
    app.use(async (c, next) => {
      await next()
      if (c.status === 404) return c.reroute('shell')
    })
    app.get('/', { name: 'shell' }, () => 'shell')
    const { status, headers, body } = await ask(url, 'GET /deep/link')
    assert.equal(
      [status, headers.get('content-type'), body],
      [200, 'text/plain; charset=utf-8', 'shell'],
    )
  }),
)

test(
  'a guard that has refused is met again by a reroute',
  served(async ({ app, url }) => {
    app.use((c, next) => next().catch(() => c.reroute('home')))
    app.use('/admin', (c, next) => (c.query.has('late') ? next().then(deny) : deny()))
    app.get('/admin', { name: 'home' }, () => 'secret').get('/admin/x', () => 'x')
    assert.equal(
      [await statusOf(url, 'GET /admin/x'), await statusOf(url, 'GET /admin/x?late')],
      [401, 401],
    )
  }),
)

test(
  'a guard that reroutes lets the request go there, and no further',
  served(async ({ app, url }) => {
    app.use((c) => c.reroute('login'))
    app.get('/login', { name: 'login' }, (c) => (c.query.has('back') ? c.reroute('home') : 'login'))
    app.get('/', { name: 'home' }, () => 'secret')
    assert.equal([await bodyOf(url, 'GET /'), await statusOf(url, 'GET /?back')], ['login', 500])
  }),
)

test(
  'a route that is added during a request has its guards',
  served(async ({ app, url }) => {
    app.pre((c, next) => {
      if (c.path === '/a/x') app.use('/a', deny).get('/a/x', () => 'secret')
      else
        app.mount(
          '/b',
          new App().use(deny).get('/x', () => 'secret'),
        )
      return next()
    })
    assert.equal([await statusOf(url, 'GET /a/x'), await statusOf(url, 'GET /b/x')], [401, 401])
  }),
)

test(
  "a middleware keeps its captures after a pass, and a generator has its route's",
  served(async ({ app, url }) => {
    app.use('/orgs/:id', async (c, next) => {
      const answer = await next()
      c.setHeader('org', c.params.id)
      return answer
    })
    app.get('/orgs/:id/pass', (_, next) => next())
    app.get('/orgs/:org/users/:id', async function* (c) {
      yield c.params.id
    })
    assert.is((await ask(url, 'GET /orgs/acme/pass')).headers.get('org'), 'acme')
    assert.is(await (await fetch(`${url}/orgs/acme/users/7`)).text(), '7')
  }),
)

test(
  'a stream that fails early ends nothing, and one that is dropped is released',
  served(async ({ app, url, errors }) => {
    const file = createReadStream(new URL(import.meta.url))
    app.use(async (c, next) => {
      const answer = await next()
      await sleep(20)
      return c.path === '/dropped' ? 'other' : answer
    })
    app
      .get('/missing', () => createReadStream(new URL('./no-such-file', import.meta.url)))
      .get('/dropped', () => file)
    await ask(url, 'GET /missing').catch(() => {})
    while (errors.length === 0) await sleep(1)
    assert.equal(
      [errors[0].code, await bodyOf(url, 'GET /dropped'), file.destroyed],
      ['ENOENT', 'other', true],
    )
  }),
)

test(
  'next goes on for no value or a falsy one, and for nothing else',
  served(async ({ app, url }) => {
    const rows = [
      [{ status: 401, message: 'Sign in' }, 401, 'Unauthorized'],
      [{ statusCode: 429 }, 429, 'Too Many Requests'],
      [{ status: 503, message: 'secret' }, 503, 'Service Unavailable'],
      [new Response(null, { status: 402 }), 402, 'Payment Required'],
      [runInNewContext('new TypeError("secret")'), 500, 'Internal Server Error'],
      [{ message: 'secret', stack: 'at guard' }, 500, 'Internal Server Error'],
      ['router', 500, 'Internal Server Error'],
      [false, 403, 'Forbidden'],
      [404, 404, 'Not Found'],
      ...[
        true,
        7,
        'Unauthorized',
        [],
        { error: 'secret' },
        Response.redirect('http://a.test/'),
      ].map((one) => [one, 500, 'Internal Server Error']),
      ...[undefined, null, 0, '', Number.NaN].map((one) => [one, 200, 'ran']),
    ]
    let runs = 0
    app.get(
      '/:row',
      (c, next) => next(rows[c.params.row][0]),
      () => ({ message: ++runs && 'ran' }),
    )
    for (const [row, [, ...expected]] of rows.entries()) {
      const { status, body } = await ask(url, `GET /${row}`)
      assert.equal([status, JSON.parse(body).message], expected, `row ${row}`)
    }
    assert.is(runs, 5)
  }),
)

test(
  'an error of another realm is no answer for middleware to wrap',
  served(async ({ app, url }) => {
    app.use(async (_, next) => ({ data: await next() }))
    app.get('/', () => runInNewContext('Object.assign(new Error(), { statusCode: 401 })'))
    assert.is(await statusOf(url, 'GET /'), 401)
  }),
)

test.run()
