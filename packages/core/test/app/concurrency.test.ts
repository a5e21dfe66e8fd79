import { App, HttpError } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const call = async (app, path) => app.fetch(new Request(`http://example.test${path}`))

test('a prefix middleware and its route each keep their own params while both are at work', async () => {
  const seen = []
  const app = new App().use('/orgs/:id', async (c, next) => {
    c.state.visitor = 'ada'
    const answer = next()
    for (const ms of [0, 5, 30]) seen.push(await sleep(ms).then(() => c.params.id))
    c.setHeader('x-org', c.params.id)
    return answer
  })
  app.get('/orgs/:org/users/:id', async (c) => [
    await sleep(15).then(() => c.params),
    c.state.visitor,
  ])
  const reply = await call(app, '/orgs/acme/users/7')
  assert.equal(await reply.json(), [{ org: 'acme', id: '7' }, 'ada'])
  assert.equal([...seen, reply.headers.get('x-org')], Array(4).fill('acme'))
})

test('a reroute by an impatient middleware does not skip a guard that is still deciding', async () => {
  const app = new App()
    .use((c, next) => Promise.race([next(), sleep(5).then(() => c.reroute('cached'))]))
    .use('/admin', async (c) => {
      await sleep(c.path === '/admin/slow' ? 50 : 0)
      return new HttpError(401)
    })
    .get('/admin/cached', { name: 'cached' }, () => 'secret')
  assert.is((await call(app, '/admin/slow')).status, 401)
})

test('an async guard can reroute to a page behind itself, under any middleware', async () => {
  for (const outer of [
    async (_, next) => await next(),
    (_, next) => next().then((answer) => answer),
  ]) {
    const app = new App()
      .use(outer, (c) => sleep(1).then(() => c.reroute('login')))
      .get('/login', { name: 'login' }, () => 'login')
    assert.is(await (await call(app, '/private')).text(), 'login')
  }
})

test('middleware that only returns next() leaves a request synchronous', () => {
  const app = new App()
    .use((_, next) => next())
    .use('/:any', (_, next) => void next())
    .get('/a', () => 'a')
  assert.instance(app.fetch(new Request('http://example.test/a')), Response)
})

test('a name is looked up in the app of whoever asks, also while downstream is at work', async () => {
  const shop = new App().get('/help', { name: 'help' }, (c) =>
    sleep(30).then(() => c.urlFor('help')),
  )
  const app = new App()
    .use(async (c, next) => Promise.all([next(), sleep(1).then(() => c.urlFor('help'))]))
    .get('/help', { name: 'help' }, () => {})
    .mount('/shop', shop)
  assert.equal(await (await call(app, '/shop/help')).json(), ['/shop/help', '/help'])
})

test('a logger that is given a context finds nothing of the request in it', async () => {
  const app = new App().get('/', (c) => JSON.stringify(c))
  assert.is(await (await call(app, '/')).text(), '{}')
})

test.run()
