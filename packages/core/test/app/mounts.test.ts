import { App, HttpError } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, served } from '../../../adapters/test/support/wire.ts'

const tag = (name) => (c, next) => {
  c.responseHeaders.append('ran', name)
  return next()
}
const fail = () => Promise.reject(new HttpError(418))

/** The status, the middleware that ran, and the body. */
async function story(url, line) {
  const { status, headers, body } = await ask(url, line)
  return [status, headers.get('ran'), body]
}

test(
  'mounts nest, take parameters, and follow later changes',
  served(async ({ app, url }) => {
    const [org, team] = [new App(), new App()]
    app.mount('/orgs/:org', org.mount('', new App().mount('/teams/:team', team)))
    assert.is((await ask(url, 'GET /orgs/a/teams/b')).status, 404)
    team.use(tag('team')).get('/', (c) => [c.route.pattern, c.params])
    org.use('/teams/b', tag('org'))
    app.use(tag('app'))
    const body = JSON.stringify(['/orgs/:org/teams/:team', { org: 'a', team: 'b' }])
    assert.equal(await story(url, 'GET /orgs/a/teams/b'), [200, 'app, org, team', body])
  }),
)

test(
  'an app that is mounted twice makes URLs for the mount that it is in',
  served(async ({ app, url }) => {
    const users = new App().get('/:id', { name: 'user' }, (c) => [
      c.route.name,
      c.urlFor('user', { id: 2 }),
      c.urlFor('top'),
    ])
    app
      .mount('/v1', users)
      .mount('/t/:tenant', users)
      .get('/', { name: 'top' }, () => '')
    assert.is((await ask(url, 'GET /v1/1')).body, '["user","/v1/2","/"]')
    assert.is((await ask(url, 'GET /t/a%20b/1')).body, '["user","/t/a%20b/2","/"]')
    assert.is(app.url('user', { id: 3, tab: 'x' }, { query: true }), '/v1/3?tab=x')
  }),
)

test(
  "an app's middleware stays off the routes beside it, and off their preflights",
  served(async ({ app, url }) => {
    for (const prefix of ['', '/api']) {
      for (const name of ['a', 'b'])
        app.mount(
          prefix,
          new App().use(tag(prefix + name)).get(`/${name}`, () => name),
        )
    }
    app.get('/own', () => 'own')
    const rows = {
      'GET /a': 'a',
      'GET /api/b': '/apib',
      'OPTIONS /api/b': '/apib',
      'GET /own': null,
      'PUT /own': null,
      'GET /nope': 'a, b',
      'GET /api/nope': 'a, b, /apia, /apib',
    }
    for (const [line, ran] of Object.entries(rows))
      assert.is((await story(url, line))[1], ran, line)
  }),
)

test(
  "a mounted app's middleware sees a miss that an outer wildcard makes a 405",
  served(async ({ app, url }) => {
    app
      .options('/*', () => {})
      .mount(
        '/files',
        new App().use(() => 'file'),
      )
    assert.is((await ask(url, 'GET /files/a')).body, 'file')
  }),
)

test(
  "passing to a route of another app meets that app's guard",
  served(async ({ app, url }) => {
    app
      .get('/in/x', (_, next) => next())
      .mount(
        '/in',
        new App().use(fail).get('/:any', () => 'secret'),
      )
    assert.is((await ask(url, 'GET /in/x')).status, 418)
  }),
)

test(
  "a mounted app's pre runs under its prefix, and its body limit holds",
  served(async ({ app, url }) => {
    app
      .post('/out', (c) => c.text())
      .mount(
        '/in',
        new App({ bodyLimit: 2 }).pre(tag('pre')).post('/', (c) => c.text()),
      )
    for (const [path, status, ran] of [
      ['/in', 413, 'pre'],
      ['/out', 200, null],
    ]) {
      const reply = await fetch(url + path, { method: 'POST', body: 'abc' })
      await reply.text()
      assert.equal([reply.status, reply.headers.get('ran')], [status, ran])
    }
  }),
)

test(
  'the nearest onError and onNotFound answer',
  served(async ({ app, url }) => {
    const named = (name, target = new App()) =>
      target
        .onError(() => `${name} error`)
        .onNotFound(() => `${name} miss`)
        .get('/fail', fail)
    const choosy = new App().onError(() => undefined).get('/fail', fail)
    const inner = named('inner')
      .mount('/plain', new App().get('/fail', fail))
      .mount('/choosy', choosy)
    named('outer', app).mount('/in', inner).use('/in/outer', fail)
    const rows = {
      '/fail': [418, 'outer error'],
      '/in/fail': [418, 'inner error'],
      '/in/plain/fail': [418, 'inner error'],
      '/in/choosy/fail': [418, 'inner error'],
      '/in/outer': [418, 'outer error'],
      '/inside': [404, 'outer miss'],
      '/in/plain/nope': [404, 'inner miss'],
    }
    for (const [path, expected] of Object.entries(rows)) {
      const { status, body } = await ask(url, `GET ${path}`)
      assert.equal([status, body], expected, path)
    }
  }),
)

test('onRoute hears of every route once, with its full pattern', () => {
  const heard = []
  const inner = new App().get('/early', () => '')
  const app = new App()
    .get('/first', { name: 'first' }, () => '')
    .onRoute((route) => heard.push(Object.values(route).join(' ').trim()))
  app.mount('/:in', inner)
  inner.on(['PUT', 'PATCH'], '/late', { name: 'late' }, () => '')
  assert.throws(() => app.get('/first', () => ''), /conflicts/)
  assert.equal(heard, [
    'GET /first first',
    'GET /:in/early',
    'PUT /:in/late late',
    'PATCH /:in/late late',
  ])
})

test('a mistake in mounting is refused at once', () => {
  const [app, inner] = [new App(), new App().use('/:id', fail)]
  assert.throws(() => app.mount('/:id', inner), /used twice/)
  app.mount('/:org', inner)
  assert.throws(() => inner.use('/:org', fail), /used twice/)
  assert.throws(() => inner.mount('/x', app), /used twice|within itself/)
  assert.throws(() => app.mount('/x', {}), /takes a prefix and an App/)
  assert.throws(() => app.use('/x', inner), /use mount/)
  assert.throws(() => app.use('admin', fail), /starts with/)
  assert.throws(() => app.onError(fail).onError(fail), /already/)
})

test(
  'on a 405, an inner app is reached only through the guards around it',
  served(async ({ app, url }) => {
    const guarded = new App().use(fail).mount(
      '/files',
      new App().use(() => 'secret'),
    )
    app.options('/*', () => {}).mount('', guarded)
    assert.is((await ask(url, 'GET /files/x')).status, 418)
  }),
)

test(
  'a mount gives its values to pre and to URLs as the route read them',
  served(async ({ app, url }) => {
    const site = new App().get('/about', { name: 'about' }, (c) => c.urlFor('about'))
    app.mount('/:lang?', site).mount('/x/y', site, { namePrefix: 'xy.' })
    app.mount(
      '/orgs/:org',
      new App().pre((c) => c.params.org),
    )
    const rows = { '/about': '/about', '/de/about': '/de/about', '/orgs/acme': 'acme' }
    for (const [path, body] of Object.entries(rows))
      assert.is((await ask(url, `GET ${path}`)).body, body)
    assert.is(app.url('xy.about'), '/x/y/about')
  }),
)

test(
  "a mounted app's body limit holds for a body that was read outside it",
  served(async ({ app, url }) => {
    app
      .pre((c, next) => c.text().then(() => next()))
      .mount(
        '',
        new App({ bodyLimit: 2 }).post('/', (c) => c.text()),
      )
    const reply = await fetch(url, { method: 'POST', body: 'abc' })
    assert.is((await reply.json()).code, 'ContentTooLarge')
  }),
)

test.run()
