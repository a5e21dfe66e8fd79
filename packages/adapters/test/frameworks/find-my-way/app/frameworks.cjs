// An app's view of the override. It is copied into a project that has one, and run there.
const assert = require('node:assert/strict')
const { once } = require('node:events')
const { request } = require('node:http')
const { createRequire } = require('node:module')
const { text } = require('node:stream/consumers')
const { test } = require('node:test')

/** Serves on loopback, and checks that each row is answered so, and that the framework has our router. */
async function check(server, name, rows) {
  const load = createRequire(require.resolve(name))
  assert.equal(load('find-my-way/package.json').name, '@trieway/find-my-way')
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    for (const [line, headers, status, body] of rows) {
      const [method, path] = line.split(' ')
      const { port } = server.address()
      const sent = request({ host: '127.0.0.1', port, method, path, headers, agent: false }).end()
      const [reply] = await once(sent, 'response')
      const received = await text(reply)
      assert.equal(reply.statusCode, status, line)
      if (body !== undefined) assert.equal(received, body, line)
    }
  } finally {
    server.close()
  }
}

test('Fastify', async () => {
  const app = require('fastify')()
  app.get('/users/:id', async ({ params, query }) => ({ ...params, ...query }))
  for (const version of ['1.2.0', '2.0.0']) {
    app.get('/report', { constraints: { version } }, async () => version)
  }
  app.get('/home', async () => 'any host')
  app.get('/home', { constraints: { host: /^shop\./ } }, async () => 'shop')
  app.register(
    async (admin) => {
      admin.get('/files/*', async ({ params }) => params['*'])
      admin.setNotFoundHandler((_, reply) => reply.code(404).send('no such page'))
    },
    { prefix: '/admin' },
  )
  assert.throws(() => app.get('/users/:name', () => {}), { code: 'FST_ERR_DUPLICATED_ROUTE' })
  await app.ready()

  assert.deepEqual(app.printRoutes({ method: 'GET', commonPrefix: false }).split('\n'), [
    '├── /users/:id (GET)',
    '├── /report (GET) {"version":"1.2.0"}',
    '│   /report (GET) {"version":"2.0.0"}',
    '├── /home (GET)',
    '│   /home (GET) {"host":"/^shop\\\\./"}',
    '└── * (GET)',
    '',
  ])
  await check(app.server, 'fastify', [
    ['GET /users/a%20b?tab=2', {}, 200, '{"id":"a b","tab":"2"}'],
    ['HEAD /users/7', {}, 200, ''],
    ['GET /admin/files/a/b.txt', {}, 200, 'a/b.txt'],
    ['GET /admin/nothing', {}, 404, 'no such page'],
    ['POST /users/7', {}, 404],
    ['GET /users/%zz', {}, 400],
    [`GET /users/${'x'.repeat(101)}`, {}, 414],
    ['GET /report', { 'accept-version': '1.x' }, 200, '1.2.0'],
    ['GET /report', { 'accept-version': '*' }, 200, '2.0.0'],
    ['GET /report', { 'accept-version': '3.x' }, 404],
    ['GET /home', { host: 'shop.example.test' }, 200, 'shop'],
    ['GET /home', { host: 'example.test' }, 200, 'any host'],
  ])
})

test('restify', async () => {
  const restify = require('restify')
  const server = restify.createServer()
  const send = (bodyOf) => async (req, res) => void res.sendRaw(bodyOf(req))
  server.get(
    '/users/:id(^\\d+$)',
    send((req) => req.params.id),
  )
  server.get(
    '/admin/*',
    send((req) => req.params['*']),
  )
  const versions = ['1.2.0', '2.0.0'].map((version) => ({ version, handler: send(() => version) }))
  server.get('/report', restify.plugins.conditionalHandler(versions))
  server.rm(
    server.get(
      '/gone',
      send(() => 'here'),
    ),
  )

  assert.match(server.router.toString(), /:id\(\^\\d\+\$\) \(GET\)/)
  await check(server.server, 'restify', [
    ['GET /users/7?tab=2', {}, 200, '7'],
    ['GET /users/ada', {}, 404],
    ['POST /users/7', {}, 405],
    ['GET /admin/a%20b/c', {}, 200, 'a b/c'],
    ['GET /report', { 'accept-version': '1.x' }, 200, '1.2.0'],
    ['GET /gone', {}, 404],
  ])
})

test('0http', async () => {
  const { router, server } = require('0http')({ router: require('find-my-way')() })
  router.get('/users/:id', (_req, res, params) => res.end(params.id))
  await check(server, __filename, [
    ['GET /users/a%2Fb', {}, 200, 'a/b'],
    ['GET /users', {}, 404],
  ])
})
