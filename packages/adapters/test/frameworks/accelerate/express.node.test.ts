import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { accelerate, serverOptions } from '@trieway/adapters/express'
import session from 'express-session'
import Koa from 'koa'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { warningsOf } from '../../../../core/test/support/warnings.ts'
import { countTries, EXPRESSES, pad, require, withServer } from './support.ts'

const say = (word) => (_, res) => res.end(word)
const deny = (_, res) => res.writeHead(401).end()

for (const [name, express] of EXPRESSES) {
  const routerOf = (app) => app._router ?? app.router
  const [someLayer] = pad(express.Router()).stack
  const rule = (title, body) => test(`${name}: ${title}`, () => withServer(body))

  /** Checks a reply, and that few layers were tried for it. */
  async function assertQuick(ask, app, line, body) {
    const tries = await countTries(someLayer, async () =>
      assert.is((await ask(app, line)).body, body),
    )
    assert.ok(tries < 10, `${tries} layers were tried for ${line}`)
  }

  rule('it may be called before or after routes are added, and twice', async (ask) => {
    for (const app of [pad(accelerate(express())), accelerate(accelerate(pad(express())))]) {
      await assertQuick(ask, app, 'GET /pad99/1', 'pad99')
      await assertQuick(ask, app, 'GET /PAD98/%20/?a', 'pad98')
    }
  })

  rule('settings that follow the call still count', async (ask) => {
    const app = pad(accelerate(express()).enable('case sensitive routing').enable('strict routing'))
    for (const target of ['/PAD1/x', '/pad1/x/'])
      assert.is((await ask(app, `GET ${target}`)).status, 404)
  })

  rule('nested routers and mounted apps are covered, whenever they came', async (ask) => {
    const app = express().use('/early', pad(express.Router())).use('/app', pad(express()))
    accelerate(app)
    const deep = express().use('/er', pad(express()))
    app.use('/late', express.Router().use('/:x', pad(express.Router()))).use('/deep', deep)
    await assertQuick(ask, app, 'GET /early/pad99/1', 'pad99')
    await assertQuick(ask, app, 'GET /late/x/pad99/1', 'pad99')
    for (const line of ['GET /app/pad99/1', 'GET /deep/er/pad99/1']) {
      await ask(app, line)
      const tries = await countTries(someLayer, () => ask(app, line))
      assert.ok(tries < 20, `${tries} layers were tried for ${line}`)
    }
  })

  rule('many mounted apps add one listener to a response', async (ask) => {
    const app = accelerate(express()).get('/', (_, res) =>
      res.end(`${res.listenerCount('prefinish')}`),
    )
    for (let n = 0; n < 15; n++) app.use(`/${n}`, express())
    assert.is((await ask(app, 'GET /')).body, '1')
  })

  rule('a guard counts at once, however it enters the stack', async (ask) => {
    const guard = () => express.Router().use('/pad50', deny).stack[0]
    const changes = [
      (router) => router.stack.splice(5, 0, guard()),
      (router) => router.stack.splice(5, 1, guard()),
      (router) => Object.assign(router.stack, { 5: guard() }),
      (router) => Object.assign(router, { stack: [guard(), ...router.stack.slice(1)] }),
      (router) => router.use('/pad50', deny).stack.reverse(),
      (router) => {
        const { regexp, matchers, handle } = guard()
        Object.assign(router.stack[5], regexp ? { regexp } : { matchers }, { handle })
      },
    ]
    for (const change of changes) {
      const app = accelerate(pad(express()))
      await assertQuick(ask, app, 'GET /pad50/1', 'pad50')
      change(routerOf(app))
      assert.is((await ask(app, 'GET /pad50/1')).status, 401, `${change}`)
      await assertQuick(ask, app, 'GET /pad99/1', 'pad99')
    }
  })

  /** Thirty short routers under one prefix. */
  function inFiles(prefix = '/api', app = express()) {
    const files = Array.from({ length: 30 }, (_, file) => {
      const router = express.Router()
      for (let n = 0; n < 5; n++) router.get(`/area${file}/thing${n}`, say(`${file}.${n}`))
      app.use(prefix, router)
      return router
    })
    return { app: accelerate(app), files }
  }

  rule('a router is skipped when nothing inside it could run', async (ask) => {
    await assertQuick(ask, inFiles().app, 'GET /api/area28/thing1', '28.1')
    await assertQuick(ask, inFiles('/').app, 'GET /area28/thing1', '28.1')
    await assertQuick(ask, inFiles('/:version').app, 'GET /v1/area28/thing1', '28.1')
  })

  rule('a guard counts at once, however it enters a router that was skipped', async (ask) => {
    const guard = () => express.Router().use(deny).stack[0]
    const changes = [
      (file) => file.use(deny),
      (file) => file.use('/area28', express.Router().use(deny)),
      (file) => Object.assign(file.stack, { 2: guard() }),
      (file) => Object.assign(file, { stack: [guard()] }),
      (file) => Object.assign(file, { handle: deny }),
      (file) => Object.assign(file.stack[2], guard()),
      (file, app) =>
        Object.assign(
          routerOf(app).stack.find(({ handle }) => handle === file),
          { handle: deny },
        ),
      (_, app) => app.param('version', deny),
    ]
    for (const change of changes) {
      for (const isEarly of [false, true]) {
        const { app, files } = inFiles('/:version')
        app.get('/v1/last', say('last'))
        if (!isEarly) await assertQuick(ask, app, 'GET /v1/area28/thing1', '28.1')
        change(files[3], app)
        const target = `${change}`.includes('area28') ? '/v1/area28/thing1' : '/v1/last'
        assert.is((await ask(app, `GET ${target}`)).status, 401, `${change}`)
      }
    }
  })

  rule("a bad escape in a mount's parameter is still a 400", async (ask) => {
    const { app } = inFiles('/:version', express().set('env', 'test'))
    app.use(say('fell through'))
    assert.is((await ask(app, 'GET /%zz/none')).status, 400)
  })

  rule('a function that only looks like a router always runs', async (ask) => {
    const inner = express.Router().get('/elsewhere', say('inner'))
    const app = express().use(
      '/api',
      Object.setPrototypeOf((req, res) => deny(req, res), inner),
    )
    assert.is((await ask(inFiles('/api', app).app, 'GET /api/area28/thing1')).status, 401)
  })

  rule('a router that holds itself is read once', async (ask) => {
    const loop = pad(express.Router())
    loop.use('/again', loop)
    assert.is((await ask(accelerate(express().use(loop)), 'GET /again/again/pad3/x')).body, 'pad3')
  })

  rule('where no index pays, no router is touched', async (ask) => {
    const child = pad(express.Router(), 20)
    const app = accelerate(express().use('/api', child))
    await ask(app, 'GET /api/pad1/x')
    assert.equal(
      [routerOf(app), child].map((router) => Object.hasOwn(router, 'handle')),
      [false, false],
    )
  })

  rule('a stack that changes at every request is still walked rightly', async (ask) => {
    const app = accelerate(pad(express()))
    for (let n = 0; n < 30; n++) {
      routerOf(app).stack.splice(10, 0, express.Router().get(`/new${n}`, say(`${n}`)).stack[0])
      assert.is((await ask(app, `GET /new${n}`)).body, `${n}`)
    }
  })

  rule('a layer with a match of its own is always tried', async (ask) => {
    const app = pad(express().get('/old', say('old')))
    const layer = routerOf(app).stack.find(({ route }) => route)
    await assertQuick(ask, accelerate(app), 'GET /pad99/1', 'pad99')
    layer.match = () => Object.getPrototypeOf(layer).match.call(layer, '/old')
    for (let n = 0; n < 3; n++) assert.is((await ask(app, 'GET /pad99/1')).body, 'old')
  })

  rule('the path is the one that Express has parsed', async (ask) => {
    const app = express().use((req, _, next) => {
      req._parsedUrl.pathname = '/pad7/x'
      next()
    })
    assert.is((await ask(accelerate(pad(app)), 'GET /elsewhere')).body, 'pad7')
  })

  rule('a router is left in the same turn of the event loop as before', async (ask) => {
    const router = accelerate(pad(express.Router()))
    const app = express().use((req, res) => {
      let isDone = false
      router(req, res, () => {
        isDone = true
      })
      res.end(`${isDone}`)
    })
    assert.is((await ask(app, 'GET /none')).body, 'true')
  })

  rule('it changes no prototype, and handlers see the whole stack', async (ask) => {
    const prototypes = [express.application, express.Router, Object.getPrototypeOf(someLayer)]
    prototypes.push(express.Router.prototype)
    const members = () =>
      prototypes.map((one) => Object.entries(Object.getOwnPropertyDescriptors(one)))
    const before = members()
    const app = pad(express()).get('/', (req, res) => res.json(routerOf(req.app).stack === stack))
    const [{ stack }, keys] = [routerOf(app), Object.keys(routerOf(app))]
    await assertQuick(ask, accelerate(app), 'GET /', 'true')
    assert.equal(Object.keys(routerOf(app)), keys)
    assert.equal(members(), before)
    assert.ok((await countTries(someLayer, () => ask(pad(express()), 'GET /pad99/1'))) >= 100)
  })

  rule('a short stack is left to Express', async (ask) => {
    const app = accelerate(pad(express(), 20))
    assert.ok((await countTries(someLayer, () => ask(app, 'GET /pad19/1'))) >= 20)
  })

  rule('express-session, Passport and express.static work behind a guard', async (ask) => {
    const passport = new (require('passport').Passport)()
    passport.serializeUser((user, done) => done(null, user))
    passport.deserializeUser((user, done) => done(null, user))
    passport.use('word', {
      authenticate(req) {
        if (req.query.word === 'please') this.success({ name: 'ada' })
        else this.fail(401)
      },
    })
    const app = accelerate(express())
    app.use(
      session({ secret: 'test', resave: false, saveUninitialized: false }),
      passport.session(),
    )
    pad(app).post('/login', passport.authenticate('word'), say('welcome'))
    app.use('/files', (req, res, next) => (req.isAuthenticated() ? next() : deny(req, res)))
    pad(app).use('/files', express.static(fileURLToPath(new URL('.', import.meta.url))))

    for (const target of [
      '/files/support.ts',
      '/FILES/support.ts',
      '/files//support.ts',
      '/files/%73upport.ts',
      'http://h/files/support.ts',
    ]) {
      assert.is((await ask(app, `GET ${target}`)).status, 401, target)
    }
    assert.is((await ask(app, 'POST /login?word=no')).status, 401)
    const [cookie] = (await ask(app, 'POST /login?word=please')).headers['set-cookie']
    const file = await ask(app, 'GET /files/support.ts', { headers: { cookie } })
    assert.match(file.body, 'export function pad')
  })

  test(`${name}: insides that are not known get one warning, and no change`, () => {
    const strange = () => Object.assign(express.Router(), { stack: [{ test() {} }] })
    const app = express().use(deny)
    routerOf(app).stack = strange().stack
    for (const given of [strange(), Object.assign(express.Router(), { stack: new Map() }), app]) {
      const before = Object.getOwnPropertyDescriptors(given)
      const warnings = warningsOf(() => assert.is(accelerate(accelerate(given)), given))
      assert.equal(
        warnings.map((text) => text.includes('knows Express 4 and 5')),
        [true],
      )
      assert.equal(Reflect.ownKeys(given), Reflect.ownKeys(before))
      assert.is(given.handle, before.handle?.value ?? Object.getPrototypeOf(given).handle)
    }
  })
}

test('in Express 5, matchers that a tool has changed count, before the first request and after', () =>
  withServer(async (ask) => {
    const [[, express]] = EXPRESSES
    const matcherOf = (path) => express.Router().use(path, deny).stack[0].matchers[0]
    const changes = [
      (layer) => Object.assign(layer, { matchers: [...layer.matchers, matcherOf('/pad50')] }),
      (layer) => layer.matchers.push(matcherOf('/pad50')),
      (layer) => layer.matchers.fill(matcherOf('/pad50')),
      (layer) => layer.matchers.fill(matcherOf('/:any')),
      (layer) =>
        layer.matchers.fill((path) => matcherOf('/admin')(path) || matcherOf('/pad50')(path)),
    ]
    for (const change of changes) {
      for (const isEarly of [false, true]) {
        const app = accelerate(pad(express().use('/admin', deny)))
        if (!isEarly) await ask(app, 'GET /pad50/1')
        change(app.router.stack[0])
        assert.is((await ask(app, 'GET /pad50/1')).status, 401, `${change}`)
      }
    }
  }))

test('Express 4.10, which walks its stack in another way, keeps its guards', () =>
  withServer(async (ask) => {
    const express = require('express-4.10')
    const app = pad(accelerate(express()))
    app.use('/admin', express.Router().get('/login', say('form'))).get('/about', say('about'))
    app.use('/admin', deny).use(say('secret'))
    assert.is((await ask(app, 'GET /admin/keys')).status, 401)
  }))

test('anything else is a TypeError that says what is taken', () => {
  const [[, express]] = EXPRESSES
  for (const given of [undefined, null, {}, express, new Koa(), express().route('/'), deny]) {
    for (const call of [accelerate, serverOptions]) {
      assert.throws(
        () => call(given),
        (error) => error instanceof TypeError && /takes an app/.test(error.message),
      )
    }
  }
})

test('NODE_DEBUG=trieway shows what was indexed, and the entry loads no framework', () => {
  const code = `
    const { accelerate } = require('@trieway/adapters/express')
    console.log(Object.keys(require.cache).some((file) => file.includes('node_modules')))
    const router = require('express').Router().use(() => {})
    for (let n = 0; n < 100; n++) router.get('/' + n, () => {})
    router.use('/short', require('express').Router().get('/', () => {}))
    accelerate(router)({ url: '/', method: 'GET' }, {}, () => {})`
  const cwd = fileURLToPath(new URL('.', import.meta.url))
  const options = { cwd, env: { ...process.env, NODE_DEBUG: 'trieway' }, encoding: 'utf8' } as const
  const { stdout, stderr } = spawnSync(process.execPath, ['-e', code], options)
  assert.is(stdout, 'false\n')
  assert.match(stderr, /The outermost router: Indexed 102 layers.* Every path is tried on 1\./)
  assert.match(
    stderr,
    'The router at /short: Did not index 1 layers. An index spares a request about 0 tries',
  )
})

test.run()
