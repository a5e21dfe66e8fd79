import { App, HttpError } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, deferred, served, sleep } from '../../../adapters/test/support/wire.ts'

/** Collects outcomes. `next()` waits for one. */
function watch(app) {
  const outcomes = []
  app.onAfter((outcome) => outcomes.push(outcome))
  async function next() {
    while (outcomes.length === 0) await sleep(1)
    return outcomes.shift()
  }
  return { outcomes, next }
}

test(
  'onAfter has the route, the status and the error',
  served(async ({ app, url }) => {
    const { outcomes, next } = watch(app)
    const failure = new HttpError(403)
    app.get('/ok/:id', () => 'ok').get('/fails', () => Promise.reject(failure))
    const rows = [
      [['GET /ok/1'], '/ok/:id', 200, undefined],
      [['GET /fails'], '/fails', 403, failure],
      [['GET /nope'], undefined, 404, undefined],
      [['GET /ok/1', 'Host: a/b'], undefined, 400, undefined],
    ]
    for (const [request, ...expected] of rows) {
      await ask(url, ...request)
      const { route, status, error } = await next()
      assert.equal([route?.pattern, status, error], expected)
    }
    assert.equal(outcomes, [])
  }),
)

test(
  'each phase is charged its own time',
  served(async ({ app, url }) => {
    const { next } = watch(app)
    const spent = { pre: 0, use: 0, route: 0 }
    async function spend(phase, ms) {
      const start = performance.now()
      await sleep(ms)
      spent[phase] += performance.now() - start
    }
    const around = (phase, ms) => async (_, next) => {
      await spend(phase, ms)
      await next()
      await spend(phase, ms)
    }
    app
      .pre(around('pre', 2))
      .use(around('use', 5))
      .get('/', () => spend('route', 20))
    await ask(url, 'GET /')
    const { times } = await next()
    for (const phase in spent) assert.ok(times[phase] >= spent[phase], phase)
    assert.ok(times.pre + times.use + times.route <= times.total + 1e-6, 'no time is counted twice')
  }),
)

test(
  'onAfter waits for a handler that outlives the reply',
  served(async ({ app, url }) => {
    const { outcomes, next } = watch(app)
    const work = deferred()
    app.get(
      '/',
      (_, next) => [next(), 'early'][1],
      () => work.promise,
    )
    await ask(url, 'GET /')
    await sleep(20)
    assert.equal(outcomes, [])
    work.resolve()
    assert.is((await next()).status, 200)
  }),
)

test(
  'a mounted app hears only of its own requests, and a failing hook stops nothing',
  served(async ({ app, url, errors }) => {
    const inner = new App().get('/', () => '')
    app
      .onAfter(() => Promise.reject('hook'))
      .mount('/in', inner)
      .get('/out', () => '')
    const { outcomes, next } = watch(inner)
    for (const path of ['/out', '/in']) await ask(url, `GET ${path}`)
    assert.is((await next()).route.pattern, '/in')
    while (errors.length < 2) await sleep(1)
    assert.equal([outcomes, errors], [[], ['hook', 'hook']])
  }),
)

test.run()
