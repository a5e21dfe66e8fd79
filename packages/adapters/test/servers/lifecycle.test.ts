// tags: waits
import { once } from 'node:events'
import { serve } from '@trieway/adapters'
import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, deferred, head, open, runtime, served, sleep, stalled } from '../support/wire.ts'

test("the package's root is the adapter for this runtime", async () => {
  assert.is(serve, (await import(`@trieway/adapters/${runtime}`)).serve)
})

test(
  'a server listens on loopback unless told otherwise',
  served(async ({ url }) => {
    assert.match(url, /^http:\/\/127\.0\.0\.1:[1-9]\d*$/)
  }),
)

test(
  'a port in use rejects with EADDRINUSE',
  served(async ({ url }) => {
    const error = await serve(new App(), { port: Number(new URL(url).port) }).catch((e) => e)
    assert.is(error.code, 'EADDRINUSE')
  }),
)

test('a bad port is refused', async () => {
  for (const port of [-1, 65_536, 1.5, Number.NaN, '80a', '']) {
    assert.instance(await serve(new App(), { port }).catch((error) => error), RangeError)
  }
})

test(
  'close drops idle connections, stops listening, and can be repeated',
  served(async ({ app, url, close }) => {
    app.get('/', () => 'done')
    const unused = open(url)
    await once(unused.socket, 'connect')
    const used = open(url)
    used.socket.write(head('GET /'))
    await used.until('done')

    await Promise.all([close(), close(), used.closed])
    // Bun accepts a connection at its first byte, so one that is unused learns nothing until then.
    for (const late of [unused, open(url)]) {
      late.socket.write(head('GET /'))
      assert.is(await late.closed, '')
    }
  }),
)

test(
  'close waits for a request in flight',
  served(async ({ app, url, close }) => {
    const started = deferred()
    const events: string[] = []
    app.get('/', async () => {
      started.resolve()
      await sleep(100)
      events.push('answered')
      return 'done'
    })
    const client = open(url)
    client.socket.write(head('GET /'))
    await started.promise
    await close()
    events.push('closed')
    assert.equal(events, ['answered', 'closed'])
    assert.match(await client.closed, /done$/)
  }),
)

test(
  "a quiet handler or stream outlasts Bun's 12 seconds",
  served(async ({ app, url }) => {
    const pause = sleep(13_000)
    app.get('/handler', () => pause.then(() => 'late'))
    app.get('/stream', async function* () {
      yield 'early'
      yield await pause.then(() => 'late')
    })
    for (const reply of await Promise.all([ask(url, 'GET /handler'), ask(url, 'GET /stream')])) {
      assert.match(reply.body, 'late')
    }
  }),
)

test(
  'close lets a slow client take the whole of a large reply',
  served(async ({ app, url, close }) => {
    const answered = deferred()
    app.get('/', () => {
      answered.resolve()
      return `${'x'.repeat(20_000_000)}end`
    })
    const client = open(url)
    client.socket.pause().write(head('GET /'))
    await answered.promise
    const closing = close()
    await sleep(100)
    client.socket.resume()
    assert.is((await client.closed).slice(-4), 'xend')
    await closing
  }),
)

test(
  'close lets a stream in flight finish',
  served(async ({ app, url, close }) => {
    const closing = deferred()
    app.get('/', async function* () {
      yield 'first'
      await closing.promise
      yield 'last'
    })
    const client = open(url)
    client.socket.write(head('GET /'))
    await client.until('first')
    sleep(50).then(closing.resolve)
    await close({ timeout: Number.POSITIVE_INFINITY })
    assert.match(await client.closed, /last\r\n0\r\n\r\n$/)
  }),
)

test(
  'close does not wait out its deadline for an idle keep-alive client',
  served(async ({ app, url, close }) => {
    app.get('/', () => new Response('done'))
    const client = open(url)
    client.socket.write(head('GET /'))
    await client.until('done')
    await close({ timeout: Number.POSITIVE_INFINITY })
    assert.match(await client.closed, 'done')
  }),
)

test(
  'close drops what is still in flight at its deadline, and takes nothing new until then',
  served(async ({ app, url, close }) => {
    const [started, aborted, cancelled] = [deferred(), deferred(), deferred()]
    app.get('/new', () => 'served')
    app.get('/handler', (c) => {
      c.request.signal.addEventListener('abort', () => aborted.resolve())
      started.resolve()
      return new Promise(() => {})
    })
    app.get('/stream', () => new Response(stalled(cancelled.resolve)))
    const [handler, stream] = [open(url), open(url)]
    handler.socket.write(head('GET /handler'))
    stream.socket.write(head('GET /stream'))
    await Promise.all([started.promise, stream.until('first')])

    const patient = close({ timeout: Number.POSITIVE_INFINITY })
    const late = open(url)
    late.socket.write(head('GET /new'))
    if (runtime === 'deno') assert.match(await late.until('\r\n\r\n'), /^HTTP\/1.1 503/)
    else assert.is(await late.closed, '')

    await Promise.all([close({ timeout: 20 }), patient, aborted.promise, cancelled.promise])
    assert.is(await handler.closed, '')
    assert.not.match(await stream.closed, /\r\n0\r\n\r\n$/)
  }),
)

test(
  'close gives up at its deadline on a client that does not read',
  served(async ({ app, url, close }) => {
    const answered = deferred()
    app.get('/', () => {
      answered.resolve()
      return 'x'.repeat(20_000_000)
    })
    const { socket } = open(url)
    socket.pause().write(head('GET /'))
    await answered.promise
    await close({ timeout: 50 })
    assert.ok(socket.bytesRead < 20_000_000)
    socket.destroy()
  }),
)

test(
  'a bad timeout is refused, and the server goes on',
  served(async ({ url, close }) => {
    for (const timeout of [-1, Number.NaN, '5' as never]) {
      assert.instance(await close({ timeout }).catch((error) => error), RangeError)
    }
    assert.is((await ask(url, 'GET /')).status, 404)
  }),
)

test.run()
