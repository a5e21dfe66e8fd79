import { TriewayRouter } from '@trieway/adapters/hono'
import { Hono } from 'hono'
import { basicAuth } from 'hono/basic-auth'
import { matchedRoutes, routePath } from 'hono/route'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

/** Each middleware notes its name and params, and the handler replies with the trail and its own. */
const note = (name) => (c, next) => {
  c.set('trail', [...(c.get('trail') ?? []), [name, c.req.param()]])
  return next()
}
const reply = (c) => c.json([...(c.get('trail') ?? []), [routePath(c), c.req.param()]])

function build(options) {
  const members = new Hono().use('/:who/*', note('member')).get('/:id{\\d+}/:tab?', reply)
  return new Hono(options)
    .use(note('all'))
    .use('/admin/*', basicAuth({ username: 'ada', password: 'secret' }))
    .get('/admin/:page?', reply)
    .use('/orgs/:owner/*', note('org'))
    .route('/orgs/:org/members', members)
    .get('/files/:path{.+\\.txt}', reply)
    .get('/städte/:name', reply)
    .get('/inherited/:id', (c) => c.json(c.req.param('constructor') ?? 'none'))
    .get('/matched/:id', (c) => c.json(matchedRoutes(c).map(({ path }) => path)))
    .get('/any/:rest{.*}', (c) => c.json([c.req.param(), c.req.param('rest')]))
    .on('PURGE', '/cache*', reply)
    .mount('/legacy', (request) => Response.json(new URL(request.url).pathname))
}

const withOurs = (options?) => build({ ...options, router: new TriewayRouter() })

async function ask(app, path, init?) {
  const response = await app.request(path, init)
  return response.ok && init?.method !== 'HEAD' ? response.json() : response.status
}

test('middleware and a sub-app run in order, each with its own params', async () => {
  assert.equal(await ask(withOurs(), '/orgs/acme/members/7/posts?page=2'), [
    ['all', {}],
    ['org', { owner: 'acme' }],
    ['member', { org: 'acme', who: '7' }],
    ['/orgs/:org/members/:id{\\d+}/:tab?', { org: 'acme', id: '7', tab: 'posts' }],
  ])
})

test('a value is decoded once', async () => {
  const app = withOurs()
  for (const name of ['a b', '%41', '100%', 'a/b', 'a?b#c', 'Köln', '😀']) {
    const trail = await ask(app, `/st%C3%A4dte/${encodeURIComponent(name)}`)
    assert.equal(trail.at(-1), ['/städte/:name', { name }])
  }
})

test('a guard runs for every spelling of a path under it', async () => {
  const app = withOurs()
  for (const path of ['/admin', '/admin/', '/%61dmin/x', '/admin/%zz', '/admin//', '/admin/%0A']) {
    assert.is(await ask(app, path), 401, path)
  }
  const headers = { authorization: `Basic ${btoa('ada:secret')}` }
  assert.equal((await ask(app, '/admin', { headers })).at(-1), ['/admin/:page?', {}])
})

test('basePath and strict: false apply', async () => {
  for (const strict of [true, false]) {
    const app = new Hono({ router: new TriewayRouter(), strict }).basePath('/api/:v')
    app.use(note('api')).get('/users', reply)
    const trail = [
      ['api', { v: '2' }],
      ['/api/:v/users', { v: '2' }],
    ]
    assert.equal(await ask(app, '/api/2/users'), trail)
    assert.equal(await ask(app, '/api/2/users/'), strict ? 404 : trail)
  }
})

test('a route that is added after a request is served', async () => {
  const app = withOurs()
  assert.is(await ask(app, '/late'), 404)
  app.get('/late', reply)
  assert.equal((await ask(app, '/late')).at(-1), ['/late', {}])
})

test('the app answers as it does on the default router', async () => {
  const paths = [
    ...['/', '/admin/x', '/orgs/a/members/7/', '/orgs/a/members/x', '/orgs/a%2Fb/members/7'],
    ...['/files/a/b%20c.txt', '/files/a.png', '/städte/%zz', '/städte/%2525', '/inherited/1'],
    ...['/matched/1', '/any/', '/any/a/b', '/cache', '/caches/x', '/legacy', '/legacy/a/b'],
  ]
  for (const strict of [true, false]) {
    const [ours, theirs] = [withOurs({ strict }), build({ strict })]
    for (const path of paths) {
      for (const method of ['GET', 'HEAD', 'POST', 'PURGE']) {
        const expected = await ask(theirs, path, { method })
        assert.equal(await ask(ours, path, { method }), expected, `${method} ${path}`)
      }
    }
    assert.is(ours.router.name, 'TriewayRouter')
  }
})

test('an option that the router does not know is refused', () => {
  assert.throws(() => new TriewayRouter({ caseSensitive: false }), /"caseSensitive"/)
})

test.run()
