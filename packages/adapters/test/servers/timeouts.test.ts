// tags: waits
import { once } from 'node:events'
import { serve } from '@trieway/adapters'
import { fromConnect, serve as serveWithNode } from '@trieway/adapters/node'
import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { bounded, deferred, head, open, runtime, served, sleep } from '../support/wire.ts'

const READERS = {
  text: (c) => c.text(),
  stream: (c) => new Response(c.stream()).text(),
  request: (c) => c.request.text(),
}
const impatient = (body) => served(body, undefined, { requestTimeout: 400 })

for (const [name, read] of Object.entries(READERS)) {
  test(
    `a stalled upload and a trickle get a 408 and lose their connection: ${name}`,
    impatient(async ({ app, url, errors }) => {
      app.post('/', read)
      const [stalled, trickle] = [open(url), open(url)]
      for (const { socket } of [stalled, trickle])
        socket.write(`${head('POST /', 'Content-Length: 9999')}a`)
      const timer = setInterval(() => trickle.socket.write('a'), 50)
      // Deno answers, and keeps the connection.
      const end = (client) => (runtime === 'deno' ? client.until('}') : client.closed)
      const replies = await Promise.all([end(stalled), end(trickle)]).finally(() =>
        clearInterval(timer),
      )
      for (const { socket } of [stalled, trickle]) socket.destroy()
      for (const reply of replies) assert.match(reply, /^HTTP\/1.1 408.*"RequestTimeout"/s)
      assert.equal(errors, [])
    }),
  )

  test(
    `a steady upload and a slow handler outlast requestTimeout: ${name}`,
    impatient(async ({ app, url }) => {
      app.post('/', async (c) => (await read(c)).length)
      app.post('/slow', (c) => sleep(600).then(() => read(c)))
      const slow = fetch(`${url}/slow`, { method: 'POST', body: 'whole' })
      const client = open(url)
      client.socket.write(head('POST /', 'Content-Length: 700000', 'Connection: close'))
      for (let piece = 0; piece < 10; piece++)
        await sleep(60).then(() => client.socket.write('a'.repeat(70_000)))
      assert.match(await client.closed, /^HTTP\/1.1 200.*700000$/s)
      assert.is(await (await slow).text(), 'whole')
    }),
  )

  test(
    `a client that leaves its upload is not logged: ${name}`,
    served(async ({ app, url, errors }) => {
      const [started, failed] = [deferred(), deferred()]
      app
        .post('/', (c) => [read(c), started.resolve()][0])
        .onError((error) => failed.resolve(error))
      const { socket } = open(url)
      socket.write(`${head('POST /', 'Content-Length: 9999')}a`)
      await started.promise
      socket.destroy()
      assert.is((await failed.promise).status, 400)
      assert.equal(await sleep(20).then(() => errors), [])
    }),
  )
}

test('an upload that stalls while Connect middleware reads it is ended too', async () => {
  const app = new App({ logError() {} })
  app.use(
    fromConnect((req, res) => req.resume().on('end', () => setTimeout(() => res.end('read'), 600))),
  )
  const server = await serveWithNode(app, { port: 0, requestTimeout: 300 })
  const client = open(server.url)
  client.socket.write(`${head('POST /', 'Content-Length: 9999')}a`)
  assert.match(await bounded(client.closed), /^HTTP\/1.1 408/)
  assert.is(await (await fetch(server.url, { method: 'POST', body: 'whole' })).text(), 'read')
  await server.close()
})

test('a timeout is a number of milliseconds, and 0 or Infinity is none', async () => {
  for (const name of ['keepAliveTimeout', 'requestTimeout']) {
    for (const value of [-1, '5000', Number.NaN]) {
      const error = await serve(new App(), { port: 0, [name]: value }).catch(String)
      assert.match(error, `${name} is a number of milliseconds`)
    }
    for (const value of [0, Infinity, 2 ** 40, ...(name === 'requestTimeout' ? [600_000] : [])]) {
      const app = new App().post('/', (c) => c.text())
      const server = await serve(app, { port: 0, [name]: value })
      const client = open(server.url)
      client.socket.write(`${head('POST /', 'Content-Length: 4')}la`)
      await sleep(30)
      client.socket.write('te')
      assert.match(await client.until('\r\n\r\n'), /^HTTP\/1.1 200/)
      await server.close()
    }
  }
})

test(
  'c.closing lets a stream end by itself, whenever it is first read',
  served(async ({ app, url, close, errors }) => {
    async function* feed(c) {
      yield 'first '
      await sleep(20)
      if (!c.closing.aborted) await once(c.closing, 'abort')
      yield 'last'
    }
    let finished: AbortSignal
    app.get('/generator', feed)
    app.get(
      '/response',
      (c) => new Response(ReadableStream.from(feed(c)).pipeThrough(new TextEncoderStream())),
    )
    app.get('/poll', (c) => once(c.closing, 'abort').then(() => 'first last'))
    app.get('/done', (c) => {
      finished = c.closing
    })
    await fetch(`${url}/done`)
    const texts = ['generator', 'response', 'poll'].map(async (path) =>
      (await fetch(`${url}/${path}`)).text(),
    )
    await sleep(300)
    await close({ timeout: Infinity })
    assert.equal(await Promise.all(texts), Array(3).fill('first last'))
    assert.equal([errors, finished.aborted], [[], false])
  }),
)

test('c.closing never aborts under app.fetch', async () => {
  const app = new App().get('/', (c) => [c.closing.aborted, new Set([c.closing, c.closing]).size])
  assert.equal(await app.fetch(new Request('http://example.test/')).json(), [false, 1])
})

test('a keepAliveTimeout that the runtime cannot obey is refused', async () => {
  const outcomes = []
  for (const keepAliveTimeout of [500, 600_000, Number.POSITIVE_INFINITY]) {
    const started = serve(new App(), { port: 0, keepAliveTimeout })
    outcomes.push(
      await started.then(
        (server) => server.close().then(() => true),
        ({ message }) => !message.includes('keepAliveTimeout'),
      ),
    )
  }
  assert.equal(outcomes, [runtime !== 'deno', runtime === 'node', true])
})

if (runtime === 'node') {
  test(
    'a trickle that nobody reads loses its connection, and a steady one keeps it',
    impatient(async ({ app, url }) => {
      app.all('/', () => 'no')
      const [post, get, steady] = [open(url), open(url), open(url)]
      for (const [{ socket }, method] of [
        [post, 'POST'],
        [get, 'GET'],
        [steady, 'POST'],
      ])
        socket.write(head(`${method} /`, 'Content-Length: 99999999'))
      const timer = setInterval(
        () => [
          post.socket.write('a'),
          get.socket.write('a'),
          steady.socket.write('a'.repeat(70_000)),
        ],
        50,
      )
      await bounded(Promise.all([post.closed, get.closed]).then(() => sleep(500))).finally(() =>
        clearInterval(timer),
      )
      assert.not.ok(steady.socket.destroyed)
      steady.socket.destroy()
    }),
  )
}

test.run()
