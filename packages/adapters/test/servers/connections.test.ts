// tags: waits
import { serve } from '@trieway/adapters'
import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, deferred, head, open, runtime, served, sleep } from '../support/wire.ts'

/** Longer than any runtime's own idle timeout. */
const PAUSE_MS = 12_500

async function fallsIdle({ app, url }) {
  // Deno's own server keeps an idle connection for good.
  if (runtime === 'deno') return
  app.get('/sync', () => 'done').get('/async', () => sleep(600).then(() => 'done'))
  app.get('/response', () => new Response('done')).get('/long', () => 'done'.repeat(9999))
  const closings = ['sync', 'async', 'response', 'long'].map((path) => {
    const client = open(url)
    client.socket.write(head(`GET /${path}`))
    return client.closed
  })
  // On a busy machine, a `Response` may not be read in time to get a length, and is then chunked.
  for (const text of await Promise.all(closings)) assert.match(text, /done(\r\n0\r\n\r\n)?$/)
}

async function isKeptAlive({ app, url }) {
  app.get('/:word', async (c) => c.params.word)
  const client = open(url)
  client.socket.write(head('GET /first'))
  await sleep(PAUSE_MS)
  client.socket.write(head('GET /second'))
  assert.match(await client.until('second'), 'first')
}

async function pausesDownload({ app, url }) {
  app.get('/', () => new Uint8Array(20_000_000))
  const { socket, closed } = open(url)
  socket.pause().write(head('GET /', 'Connection: close'))
  await sleep(PAUSE_MS)
  socket.resume()
  assert.is((await closed).split('\r\n\r\n')[1].length, 20_000_000)
}

// Side by side, since each waits for as long.
test('an idle connection is closed, but not before keepAliveTimeout, nor in a download', async () => {
  // Deno takes no other, since it closes no idle connection.
  const keepAliveTimeout = 'Deno' in globalThis ? Infinity : 65_000
  const patient = served(isKeptAlive, undefined, { keepAliveTimeout })
  await Promise.all([served(fallsIdle)(), patient(), served(pausesDownload)()])
})

test(
  'after close, a busy keep-alive connection gets its answer and no other',
  served(async ({ app, url, close }) => {
    const [started, release] = [deferred(), deferred<string>()]
    app.get('/first', () => {
      started.resolve()
      return release.promise
    })
    app.get('/second', () => 'served')
    const client = open(url)
    client.socket.write(head('GET /first'))
    await started.promise
    const closed = close({ timeout: 2000 })
    release.resolve('answered')
    await client.until('answered')
    client.socket.write(head('GET /second'))
    await closed
    assert.not.match(await client.closed, 'served')
  }),
)

test(
  'close waits for a client that is slow to read a finished reply',
  served(async ({ app, url, close }) => {
    app.get('/', () => new Uint8Array(20_000_000))
    const { socket, closed } = open(url)
    socket.pause().write(head('GET /', 'Connection: close'))
    await sleep(200)
    const closing = close().then(() => 'closed')
    assert.is(await Promise.race([closing, sleep(1500)]), undefined)
    socket.resume()
    assert.is((await closed).split('\r\n\r\n')[1].length, 20_000_000)
  }),
)

test('serve takes a port of digits, and it and close refuse an option that they do not know', async () => {
  const server = await serve(new App(), { port: '0' })
  assert.is((await ask(server.url, 'GET /')).status, 404)
  assert.match(await server.close({ timeot: 1 }).catch(String), '"timeot"')
  await server.close()
  assert.match(await serve(new App(), { port: 0, hostnmae: 'a' }).catch(String), '"hostnmae"')
  assert.match(await serve(new App(), 0).catch(String), 'takes an object')
})

test('serve does not go on in the clear when it is given a key', async () => {
  for (const name of ['key', 'cert', 'https', 'keyFile']) {
    assert.instance(
      await serve(new App(), { port: 0, [name]: 'x' }).catch((error) => error),
      TypeError,
    )
  }
})

test.run()
