import { once } from 'node:events'
import { createServer, IncomingMessage } from 'node:http'
import { connect } from 'node:net'
import { accelerate, serverOptions } from '@trieway/adapters/express'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, EXPRESSES } from './support.ts'

const GAINS = Number.parseInt(process.versions.node, 10) < 24

/** Runs `body` once the server has had its first request. */
async function serving(server, body) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  try {
    await ask(port, 'GET /')
    await body(port)
  } finally {
    server.close().closeAllConnections()
  }
}

const closed = (server) => once(server, 'listening').then(() => server.close())

/** Notes the prototypes that the server gave, for `isKept`. */
function noting(server) {
  const { emit } = server
  server.emit = (event, req, res) => {
    if (event === 'request') req.born = [req, res].map(Object.getPrototypeOf)
    return emit.call(server, event, req, res)
  }
  return server
}

const isKept = (req) =>
  [req, req.res].every((one, at) => Object.getPrototypeOf(one) === req.born[at])

for (const [name, express] of EXPRESSES) {
  test(`${name}: any server of the app's makes requests as Express wants them, before Node 24`, async () => {
    const app = accelerate(express().get('/', (req, res) => res.json([req.path, isKept(req)])))
    const rows = [
      [createServer(app), GAINS],
      [createServer(serverOptions(app), app), true],
      [await closed(app.listen(0, '127.0.0.1')), true],
    ]
    for (const [server, expected] of rows) {
      await serving(noting(server), async (port) =>
        assert.is((await ask(port, 'GET /')).body, `["/",${expected}]`),
      )
    }
  })

  test(`${name}: a mounted app keeps them too, and is still req.app until it is left`, async () => {
    const named = (title) => express().set('title', title)
    const [root, sub, deep, own, foreign] = ['root', 'sub', 'deep', 'own', 'foreign'].map(named)
    own.request.extra = 'extra'
    const note = (req, res, next) => {
      req.seen = [
        ...(req.seen ?? []),
        `${req.app.get('title')} ${res.app.get('title')} ${req.extra}`,
      ]
      if (req.path === '/end') res.json([req.seen, isKept(req)])
      else if (req.path === '/again') root.handle(Object.assign(req, { url: '/end' }), res)
      else next()
    }
    for (const app of [sub, deep, own, foreign]) app.use(note)
    sub
      .use('/deep', deep)
      .use('/own', own)
      .use('/foreign', (req, res) => foreign(req, res))
      .use(note)
    root
      .use('/sub', sub)
      .use(note)
      .use((req, res) => res.json([req.seen]))
    const paths = [
      '/sub/end',
      '/sub/deep/end',
      '/sub/own/end',
      '/sub/foreign/end',
      '/sub/deep/x',
      '/sub/own/x',
      '/sub/again',
      '/sub/own/again',
    ]
    const askAll = async (port) => {
      const answers = []
      for (const path of paths) answers.push(JSON.parse((await ask(port, `GET ${path}`)).body))
      return answers
    }
    await serving(noting(createServer(root)), async (port) => {
      const stock = await askAll(port)
      accelerate(root)
      await askAll(port)
      const ours = await askAll(port)
      assert.equal(
        ours.map(([seen]) => seen),
        stock.map(([seen]) => seen),
      )
      assert.equal(
        ours.slice(0, 4).map(([, kept]) => kept),
        [GAINS, GAINS, false, false],
      )
    })
  })

  test(`${name}: code that runs without Express gets plain requests`, async () => {
    const isPlain = (req) => `${Object.getPrototypeOf(req) === IncomingMessage.prototype}`
    const app = accelerate(express())
    const server = createServer(app).on('upgrade', (req, socket) => {
      socket.end(`HTTP/1.1 200 OK\r\nconnection: close\r\n\r\n${isPlain(req)}`)
    })
    server.on('checkContinue', (req, res) => res.end(isPlain(req)))
    await serving(server, async (port) => {
      for (const headers of [
        { connection: 'upgrade', upgrade: 'websocket' },
        { expect: '100-continue' },
      ])
        assert.is((await ask(port, 'GET /', { headers })).body, 'true')
    })
    const shared = (req, res) => (req.url === '/' ? app(req, res) : res.end(isPlain(req)))
    await serving(createServer(shared), async (port) =>
      assert.is((await ask(port, 'GET /other')).body, 'true'),
    )
  })

  test(`${name}: a listen that another package has replaced is left alone`, () => {
    const listen = () => {}
    assert.is(accelerate(Object.assign(express(), { listen })).listen, listen)
  })

  test(`${name}: a server's own classes stay`, async () => {
    let made = 0
    class Counted extends IncomingMessage {
      serial = made++
    }
    await serving(createServer({ IncomingMessage: Counted }, accelerate(express())), (port) =>
      ask(port, 'GET /'),
    )
    assert.is(made, 2)
  })

  test(`${name}: a reply that Node makes by itself runs none of the app's overrides`, async () => {
    const get = 'GET / HTTP/1.1\r\nhost: h\r\n'
    const cases = [
      ['GET / HTTP/1.1\r\n\r\n', '400', 'end'],
      [`${get}expect: much\r\n\r\n`, '417', 'end'],
      [`${get}expect: 100-continue\r\n\r\n`, '100', 'writeContinue'],
      [`${get}\r\n${get}\r\n`, '503', 'end', 1],
      [`${get}\r\n`, '200', 'on'],
    ]
    for (const [text, status, method, most = 0] of cases) {
      const app = accelerate(express().get('/', (_, res) => res.end()))
      const stock = app.response[method]
      let isEarly = false
      app.response[method] = function (...given) {
        isEarly ||= !this.locals
        return stock.apply(this, given)
      }
      await serving(
        Object.assign(createServer(app), { maxRequestsPerSocket: most }),
        async (port) => {
          const reply = (await connect(port, '127.0.0.1').end(text).toArray()).join('')
          assert.match(reply, `HTTP/1.1 ${status}`)
          assert.not.ok(isEarly, status)
        },
      )
    }
  })
}

test.run()
