import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fromConnect } from '@trieway/adapters/node'
import { App, HttpError } from '@trieway/core/app'
import serveStatic from 'serve-static'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, served } from '../support/wire.ts'

const root = mkdtempSync(join(tmpdir(), 'trieway-static-'))
for (const folder of ['admin', 'docs']) mkdirSync(join(root, folder))
writeFileSync(join(root, 'admin/f'), 'secret')
writeFileSync(join(root, 'docs/index.html'), 'index')
writeFileSync(join(root, 'a b.txt'), 'public')
const files = fromConnect(serveStatic(root))

function guard(c, next) {
  if (!c.header('authorization')) throw new HttpError(401)
  return next()
}

for (const ignoreTrailingSlash of [false, true]) {
  test(
    `serve-static sends files, ranges and redirects, with ignoreTrailingSlash ${ignoreTrailingSlash}`,
    served(
      async ({ app, url, errors }) => {
        app.use('/files', files).get('/files/route', () => 'route')
        const { body, headers } = await ask(url, 'GET /files/a%20b.txt?v=1')
        assert.is(body, 'public')
        const get = (...extra: string[]) => ask(url, 'GET /files/a%20b.txt', ...extra)
        assert.is((await get('Range: bytes=0-2')).body, 'pub')
        assert.is((await get(`If-None-Match: ${headers.get('etag')}`)).status, 304)
        const refused = await get('Range: bytes=50-')
        assert.equal([refused.status, refused.headers.get('content-range')], [416, 'bytes */6'])
        assert.is((await ask(url, 'GET /files/docs')).headers.get('location'), '/files/docs/')
        assert.is((await ask(url, 'GET /files/docs/?a')).body, 'index')
        assert.is((await ask(url, 'GET /files/route')).body, 'route')
        assert.is((await ask(url, 'GET /files/missing')).status, 404)
        assert.equal(errors, [])
      },
      { ignoreTrailingSlash },
    ),
  )
}

const SPELLINGS = {
  '/admin/f': 401,
  '/x/../admin/f': 401,
  '/x/%2e%2e/admin/f': 401,
  '/./admin/f': 401,
  '/%61dmin/f': 401,
  '/admin//f': 401,
  '/Admin/f': 400,
  '/%41DMIN/f': 400,
  '//admin/f': 400,
  '/admin%2Ff': 400,
  '/admin%2ff': 400,
  '/%2Fadmin/f': 400,
  '/.%2Fadmin/f': 400,
  '/x/..%2Fadmin/f': 400,
  '/x%2F%2e%2e%2Fadmin%2Ff': 400,
  '/admin\\f': 400,
  '/admin\\f#': 400,
  '/admin%5Cf': 400,
  '/x\\..\\admin\\f#': 400,
  '/admin/f%': 400,
  '/admin%252Ff': 404,
  '/x//../admin/f': 404,
  '/admin/../x/f': 404,
}

const LAYOUTS: Record<string, [base: string, build: (app: App) => unknown]> = {
  'on a miss': ['', (app) => app.use('/admin', guard).onNotFound(files)],
  'in a route': ['', (app) => app.use('/admin', guard).get('/*', files)],
  'in a mount': [
    '/site',
    (app) => app.use('/site/admin', guard).mount('/site', new App().use(files)),
  ],
  "beside a mount's guard": [
    '',
    (app) => app.mount('/admin', new App().use(guard)).onNotFound(files),
  ],
}

for (const [layout, [base, build]] of Object.entries(LAYOUTS)) {
  test(
    `no spelling takes serve-static, ${layout}, around a guard`,
    served(async ({ app, url }) => {
      build(app)
      assert.is((await ask(url, `GET ${base}/admin/f`, 'Authorization: yes')).body, 'secret')
      for (const [path, status] of Object.entries(SPELLINGS)) {
        assert.is((await ask(url, `GET ${base}${path}`)).status, status, path)
      }
    }),
  )
}

test(
  'an odd path that no reading puts under another prefix reaches Connect middleware',
  served(async ({ app, url }) => {
    app.use('/admin', guard).use(fromConnect((req, res) => res.end(req.url)))
    for (const path of ['/packages/@scope%2Fname', '/a//b', '/a%5Cb']) {
      assert.is((await ask(url, `GET ${path}`)).body, path)
    }
  }),
)

test.after(() => rmSync(root, { recursive: true }))

test.run()
