import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { hosted, KINDS } from '../support/servers.ts'
import { ask, bounded, deferred, sleep, stalled } from '../support/wire.ts'

for (const kind of KINDS) {
  test(
    `${kind}: routes, misses, HEAD and empty replies are answered`,
    hosted(kind, async ({ app, call }) => {
      app.get('/users/:id', (c) => ({ id: c.params.id }))
      app.get('/response', () => new Response('text'))
      app.get('/none', () => {})
      const rows = [
        ['GET', '/users/7?a', 200, '10', '{"id":"7"}'],
        ['HEAD', '/users/7', 200, '10', ''],
        ['GET', '/response', 200, '4', 'text'],
        ['HEAD', '/response', 200, '4', ''],
        ['GET', '/none', 204, undefined, ''],
      ] as const
      for (const [method, path, ...expected] of rows) {
        const { status, headers, text } = await call(path, { method })
        assert.equal([status, headers['content-length'], text], expected, `${method} ${path}`)
      }
      assert.is((await call('/missing')).status, 404)
    }),
  )

  test(
    `${kind}: the Request has the server's scheme, the host, and a body of unstated length`,
    hosted(kind, async ({ app, url, call }) => {
      app.post('/json', (c) => c.json())
      app.post('/request', async (c) => {
        const { request } = c
        return [request.url, request.headers.get('host'), c.header('host'), await request.text()]
      })
      const { host } = new URL(url)
      assert.is((await call('/json', { method: 'POST', body: '[1]' })).text, '[1]')
      for (const body of ['sent', '']) {
        const { text } = await call('/request?a', { method: 'POST', body })
        assert.equal(JSON.parse(text), [`${url}/request?a`, host, host, body])
      }
    }),
  )

  test(
    `${kind}: cookies stay separate, and headers about the connection do no harm`,
    hosted(kind, async ({ app, call, errors }) => {
      const headers = [
        ['set-cookie', 'a=1'],
        ['set-cookie', 'b=2'],
        ['connection', 'keep-alive'],
        ['keep-alive', 'timeout=5'],
        ['proxy-connection', 'keep-alive'],
        ['transfer-encoding', 'chunked'],
        ['upgrade', 'h2c'],
        ['te', 'gzip'],
      ]
      app.get('/', () => new Response('text', { headers }))
      const reply = await call('/')
      assert.equal([reply.text, reply.headers['set-cookie'], errors], ['text', ['a=1', 'b=2'], []])
    }),
  )

  test(
    `${kind}: a stream arrives whole, and one that fails never looks complete`,
    hosted(kind, async ({ app, call, start }) => {
      const seen = deferred()
      app.get('/:end', async function* (c) {
        for (let count = 0; count < 20; count++) yield 'x'.repeat(50_000)
        if (c.params.end === 'well') return
        await seen.promise
        throw new Error('secret')
      })
      assert.is((await call('/well')).text.length, 1_000_000)
      const { body } = await start('/badly').response
      seen.resolve()
      assert.instance(await body.toArray().catch((error) => error), Error)
    }),
  )

  test(
    `${kind}: a stream waits for the client, and stops when it leaves`,
    hosted(kind, async ({ app, start, call }) => {
      const [stopped, cancelled] = [deferred(), deferred()]
      let made = 0
      app.get('/head', () => stalled(cancelled.resolve))
      app.get('/', async function* () {
        try {
          while (made++ < 2000) yield new Uint8Array(65_536)
        } finally {
          stopped.resolve()
        }
      })
      const { response, leave } = start('/')
      await response
      for (let seen = 0; seen < made; await sleep(50)) seen = made
      leave()
      await call('/head', { method: 'HEAD' })
      await Promise.all([stopped.promise, cancelled.promise])
      assert.ok(made < 2000, 'the whole stream was pulled')
    }),
  )
}

test(
  'an upload that an HTTP/2 client cuts short is not taken for the whole body',
  hosted('http2', async ({ app, session }) => {
    const [started, read] = [deferred(), deferred<unknown>()]
    app.post('/', (c) => {
      started.resolve()
      return c.text().then(read.resolve, read.resolve)
    })
    session
      .request({ ':path': '/', ':method': 'POST' })
      .on('error', () => {})
      .write('part')
    await started.promise
    await sleep(20)
    session.destroy()
    assert.is((await read.promise).status, 400)
  }),
)

test('the workers of a cluster share a port', async () => {
  const script = fileURLToPath(new URL('fixtures/cluster.js', import.meta.url))
  const primary = spawn(process.execPath, [script], { stdio: ['pipe', 'pipe', 'inherit'] })
  try {
    const [port] = await bounded(once(primary.stdout, 'data'))
    const workers = new Set<string>()
    for (let count = 0; count < 50 && workers.size < 2; count++) {
      workers.add((await bounded(ask(`http://127.0.0.1:${Number(port)}`, 'GET /worker'))).body)
    }
    assert.equal([...workers].sort(), ['1', '2'])
  } finally {
    primary.stdin.end()
    await bounded(once(primary, 'exit')).finally(() => primary.kill())
  }
})

test(
  'a request whose last headers the server may have dropped is refused',
  hosted('http', async ({ app, url }) => {
    app.get('/', (c) => c.header('last'))
    const askAfter = (count) => ask(url, 'GET /', ...Array(count).fill('a: b'), 'Last: seen')
    assert.is((await askAfter(990)).body, 'seen')
    assert.is((await askAfter(1100)).status, 431)
  }),
)

test(
  'a large reply that waits on HTTP/2 does not fail its neighbours, and arrives whole',
  hosted('http2', async ({ app, start, call }) => {
    const text = 'é'.repeat(6_000_000)
    const answers = {
      text: () => text,
      response: () => new Response(text),
      *stream() {
        yield* [text, '']
      },
    }
    app.get('/small', () => 'ok').get('/:kind', (c) => answers[c.params.kind]())
    for (const kind in answers) {
      const { headers, body } = await start(`/${kind}`).response
      assert.is((await call('/small')).text, 'ok', kind)
      assert.ok(Buffer.concat(await body.toArray()).toString() === text, kind)
      if (kind === 'text') assert.is(headers['content-length'], '12000000')
    }
  }),
)

test.run()
