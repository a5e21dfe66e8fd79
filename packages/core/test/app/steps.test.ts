import { App, before, provide, UnauthorizedError } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

const soon = (run) => async (c) => run(await c)
/** A step is run in three ways, which must agree. */
const WAYS = {
  'in a row': [() => new App({ logError() {} }), (step) => step],
  'under a timer': [() => new App({ logError() {} }).onAfter(() => {}), (step) => step],
  wrapped: [() => new App({ logError() {} }), (step) => (c, next) => step(c, next)],
}

async function answerOf(app, path) {
  const reply = await app.request(path)
  return `${reply.status} ${await reply.text()}`.replace(/ \{"code.*/, '')
}

for (const [way, [create, wrap]] of Object.entries(WAYS)) {
  for (const [pace, paced] of Object.entries({ synchronous: (run) => run, async: soon })) {
    test(`only undefined lets a request past a step: ${pace}, ${way}`, async () => {
      const rows = [
        [() => {}, '200 secret'],
        [() => false, '403'],
        [() => true, '500'],
        [(c) => void Object.assign(c, { status: 201 }), '201 secret'],
        [(c) => void Object.assign(c, { status: 304 }), '304 '],
        [(c) => void Object.assign(c, { status: 401 }), '401'],
        [(c) => Object.assign(c, { status: 401 }) && false, '401'],
        [(c) => Object.assign(c, { status: 401 }) && 'own', '401 own'],
        [() => null, '200 null'],
        [() => '', '200 '],
        [() => new Response('own', { status: 402 }), '402 own'],
        [() => new UnauthorizedError(), '401'],
        [() => assert.unreachable(), '500'],
        [(c) => c.reroute('empty'), '204 '],
        [(c) => void c.reroute('login'), '200 login'],
        [(c) => void c.redirect('/login'), '302 '],
      ]
      for (const [run, expected] of rows) {
        const ran = []
        const [first, last] = ['first', 'last'].map((name) =>
          before(paced(() => void ran.push(name))),
        )
        const app = create().use('/secret', first, wrap(before(paced(run))), last)
        app.get('/secret', () => 'secret')
        app
          .get('/empty', { name: 'empty' }, () => {})
          .get('/login', { name: 'login' }, () => 'login')
        assert.is(await answerOf(app, '/secret'), expected, String(run))
        assert.equal(ran, expected.endsWith('secret') ? ['first', 'last'] : ['first'], String(run))
      }
    })

    test(`provide keeps any value but an error or a Response, and never sends one: ${pace}, ${way}`, async () => {
      const rows = [
        [() => ({ name: 'a', message: 'b' }), '200 {"user":{"name":"a","message":"b"}}'],
        [() => false, '200 {"user":false}'],
        [() => undefined, '200 {}'],
        [() => new UnauthorizedError(), '401'],
        [() => new Response('own', { status: 401 }), '401 own'],
        [() => ({ status: 401 }), '200 {"user":{"status":401}}'],
        [(c) => Object.assign(c, { status: 403 }) && 'private', '403'],
        [(c) => c.redirect('/login'), '302 '],
        [(c) => [c.redirect('/login'), 'private'][1], '302 '],
        [(c) => [c.reroute('login'), 'private'][1], '200 login'],
      ]
      for (const [run, expected] of rows) {
        const app = create().get('/login', { name: 'login' }, () => 'login')
        app.with(wrap(provide('user', paced(run)))).get('/me', (c) => c.state)
        assert.is(await answerOf(app, '/me'), expected, String(run))
      }
    })
  }
}

test('steps keep their place among other middleware, and with() covers only its own routes', async () => {
  const note = (name) => before(soon((c) => void c.state.trail.push(name)))
  const app = new App().use(
    provide('trail', () => []),
    note('a'),
  )
  app.use(async (c, next) => [c.state.trail.push('around'), await next()][1], note('b'))
  const scope = app.with(note('c'))
  scope.with([note('d')]).get('/deep', note('e'), (c) => c.state.trail.join())
  scope
    .get('/one', (c) => c.state.trail.join())
    .post('/one', { name: 'other' }, (c) => c.state.trail.join())
  app.get('/open', (c) => c.state.trail.join()).get('/moved', (c) => c.reroute('other'))
  assert.equal(
    await Promise.all(['/deep', '/one', '/open', '/moved'].map((path) => answerOf(app, path))),
    ['200 a,around,b,c,d,e', '200 a,around,b,c', '200 a,around,b', '200 a,around,b,c'],
  )
})

test("a step sees its prefix's values, and its error belongs to its own app", async () => {
  const inner = new App().onError(() => 'inner').get('/:name', (c) => c.state.org + c.params.name)
  inner.use(before(soon((c) => (c.params.name === 'late' ? new Error() : undefined))))
  const app = new App({ logError() {} }).onError(() => 'outer').mount('/:a', inner)
  app.use(
    '/:org',
    provide('org', (c) => (c.params.org === 'early' ? new Error() : c.params.org)),
  )
  assert.equal(
    await Promise.all(['/x/y', '/early/y', '/x/late'].map((path) => answerOf(app, path))),
    ['200 xy', '500 outer', '500 inner'],
  )
})

test('synchronous steps make no promise, however many there are', () => {
  const app = new App()
    .use(Array.from({ length: 20_000 }, () => before(() => {})))
    .get('/', () => 'ok')
  assert.instance(app.fetch(new Request('http://example.test/')), Response)
})

test('what is no function, or no key, is refused at once', () => {
  assert.throws(() => before('x'), /takes a function/)
  for (const key of [() => {}, '__proto__'])
    assert.throws(() => provide(key, () => 1), /name of a field/)
  assert.throws(() => new App().with(), /takes a handler/)
})

test('a status that another layer has set does not stop a step', async () => {
  const step = before(() => {})
  const app = new App()
    .get(
      '/',
      (c, next) => Object.assign(c, { status: 503 }) && next(),
      step,
      () => 'down',
    )
    .onNotFound((c, next) => step(c, () => c.path ?? next()))
  assert.equal([await answerOf(app, '/'), await answerOf(app, '/x')], ['503 down', '404 /x'])
})

test("a handler finds its own route's value for a key, whichever routes came before", async () => {
  let runs = 0
  const giving = (value) => new App().use(provide('db', () => value))
  const pass = (_, next) => next()
  const app = giving('outer')
    .use(provide('once', () => runs++))
    .use(
      '/late',
      provide('db', () => 'late'),
    )
    .mount(
      '',
      giving('site')
        .get('/a/new', pass)
        .get('/a/*', (c) => c.state.db),
    )
    .mount('', giving('staff').get('/a/:slug', pass).get('/b/c', pass))
    .get('/b/*', { name: 'b' }, (c) => c.state.db)
    .get('/late', (c) => c.reroute('b', { '*': 'x' }))
  const answers = await Promise.all(['/a/new', '/b/c', '/late'].map((path) => answerOf(app, path)))
  assert.equal([answers, runs], [['200 site', '200 outer', '200 outer'], 3])
})

test.run()
