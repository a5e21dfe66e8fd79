// File servers that are added after a mount, and so run ahead of its guards.
import { createReadStream, mkdirSync, mkdtempSync, readFile, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipeline } from 'node:stream'
import { serveStatic as honoStatic } from '@hono/node-server/serve-static'
import { fromHono } from '@trieway/adapters/hono'
import { fromConnect } from '@trieway/adapters/node'
import { App, HttpError } from '@trieway/core/app'
import compression from 'compression'
import cors from 'cors'
import { cors as honoCors } from 'hono/cors'
import serveStatic from 'serve-static'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { hosted } from '../support/servers.ts'
import { sleep } from '../support/wire.ts'

const root = mkdtempSync(join(tmpdir(), 'trieway-mounted-'))
const FILES = {
  '/admin/small': 'secret',
  '/admin/large': 'secret'.repeat(100_000),
  '/open': 'open',
}
mkdirSync(join(root, 'admin'))
for (const [path, text] of Object.entries(FILES)) writeFileSync(root + path, text)
test.after(() => rmSync(root, { recursive: true }))

const SERVERS = {
  Hono: () => fromHono(honoStatic({ root })),
  'serve-static': () => fromConnect(serveStatic(root)),
  'one behind compression': () =>
    fromConnect(compression({ filter: () => true }), serveStatic(root)),
  'one that ends later': () =>
    fromConnect((req, res) => {
      res.writeHead(200, { etag: '"secret"' })
      readFile(root + req.url, (_, bytes) => res.end(bytes))
    }),
  'a pipeline': () =>
    fromConnect((req, res) => pipeline(createReadStream(root + req.url), res, () => {})),
}

const GUARDS = [
  async (c, next) => {
    await sleep(5)
    c.setHeader('cache-control', 'private')
    return c.header('authorization') || c.route?.meta?.public ? next() : new HttpError(401)
  },
  fromConnect((req, res, next) => {
    res.setHeader('cache-control', 'private')
    if (req.headers.authorization) next()
    else res.writeHead(401).end()
  }),
]

const PLACES = {
  'on a miss': (app, files) => app.use(files),
  'in pre': (app, files) => app.pre(files),
  'beside a public fallback': (app, files) =>
    app.use(files).get('/*', { meta: { public: true } }, () => 'page'),
  'as a route': (app, files) => app.get('/*', files),
  'in a later app': (app, files) =>
    app.mount(
      '',
      new App().use(files).get('/:a/:b', () => 'page'),
    ),
}

for (const kind of ['http', 'http2']) {
  for (const [server, create] of Object.entries(SERVERS)) {
    test(`${kind}: ${server} answers only behind the guard of an app mounted before it`, async () => {
      for (const [place, add] of Object.entries(PLACES)) {
        for (const guard of GUARDS) {
          await hosted(kind, async ({ app, call, errors }) => {
            add(app.mount('/admin', new App().use(guard)), create())
            for (const [path, text] of Object.entries(FILES)) {
              const allowed = await call(path, { headers: { authorization: 'yes' } })
              assert.ok(allowed.status === 200 && allowed.text === text, `${place} ${path}`)
              const stranger = await call(path)
              if (path === '/open') assert.is(stranger.text, text)
              else {
                assert.is(allowed.headers['cache-control'], 'private')
                assert.equal([stranger.status, stranger.headers.etag], [401, undefined], place)
                assert.not.match(stranger.text, 'secret')
              }
            }
            assert.equal(errors, [])
          })()
        }
      }
    })
  }
}

test(
  'other middleware keeps its place, and so do a file server before the mount and a route beside it',
  hosted('http', async ({ app, call }) => {
    const guarded = () => new App().use(GUARDS[0])
    app.use('/admin', fromConnect(serveStatic(join(root, 'admin')))).mount('/admin', guarded())
    app.mount('/a', guarded()).use('/a', fromConnect(cors()))
    app.mount('/b', guarded()).use('/b', fromHono(honoCors()))
    app.get(
      '/b/docs/*',
      fromHono((c) => c.text('docs')),
    )
    assert.equal(
      [(await call('/admin/small')).text, (await call('/b/docs/x')).text],
      ['secret', 'docs'],
    )
    for (const path of ['/a', '/b']) {
      for (const [method, expected] of Object.entries({ OPTIONS: 204, GET: 401 })) {
        const { status, headers } = await call(path, { method })
        assert.equal([status, headers['access-control-allow-origin']], [expected, '*'], path)
      }
    }
  }),
)

test(
  'a body for OPTIONS waits for the guard, and one that is written piece by piece is a logged 500',
  hosted('http', async ({ app, call, errors }) => {
    const piecemeal = (_, res) => res.write('secret') + setTimeout(() => res.end('secret'), 20)
    app.mount('', new App().use(GUARDS[0])).use('/pieces', fromConnect(piecemeal))
    app
      .use(
        '/a',
        fromConnect((_, res) => res.end('secret')),
      )
      .use(
        '/b',
        fromHono((c) => c.text('secret')),
      )
    for (const path of ['/a', '/b'])
      assert.is((await call(path, { method: 'OPTIONS' })).status, 401)
    const { status, text } = await call('/pieces')
    await sleep(40)
    assert.equal([status, text, errors.length], [500, '', 1])
    assert.match(errors[0].message, 'before the mount')
  }),
)

test.run()
