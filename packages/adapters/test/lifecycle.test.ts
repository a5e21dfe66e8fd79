import { once } from 'node:events'
import { serve } from '@trieway/adapters'
import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, deferred, head, open, runtime, served, sleep } from './wire.ts'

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
  for (const port of [-1, 65_536, 1.5, Number.NaN, '80' as never]) {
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

test.run()
