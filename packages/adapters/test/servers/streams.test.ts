import { Readable } from 'node:stream'
import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, deferred, head, open, served, sleep, stalled } from '../support/wire.ts'

test(
  'web streams, Node streams and async generators arrive whole',
  served(async ({ app, url }) => {
    async function* chunks() {
      yield 'Grü'
      yield ''
      await sleep(1)
      yield new TextEncoder().encode('ße')
    }
    app.get('/generator', chunks)
    app.get('/node', () => Readable.from(chunks()))
    app.get('/web', () => new Blob(['Grü', 'ße']).stream())
    for (const path of ['/generator', '/node', '/web']) {
      assert.is(await (await fetch(url + path)).text(), 'Grüße', path)
    }
  }),
)

test(
  'a chunk is sent without waiting for the next, and leaving cancels the stream',
  served(async ({ app, url, errors }) => {
    for (const kind of ['bare', 'response']) {
      const cancelled = deferred()
      const stream = stalled(cancelled.resolve)
      app.get(`/${kind}`, () => (kind === 'bare' ? stream : new Response(stream)))
      const client = open(url)
      client.socket.write(head(`GET /${kind}`))
      await client.until('first')
      client.socket.destroy()
      await cancelled.promise
    }
    assert.equal(errors, [])
  }),
)

test(
  'HEAD cancels a stream and claims no length for it',
  served(async ({ app, url }) => {
    const cancelled = deferred()
    app.get('/', () => stalled(cancelled.resolve))
    const { status, headers, body } = await ask(url, 'HEAD /')
    assert.equal([status, headers.get('content-length'), body], [200, null, ''])
    await cancelled.promise
  }),
)

test(
  'a stream waits for a client that is not reading',
  served(async ({ app, url }) => {
    const total = 2000
    const stopped = deferred()
    let made = 0
    app.get('/', async function* () {
      try {
        for (; made < total; made++) yield new Uint8Array(65_536)
      } finally {
        stopped.resolve()
      }
    })
    const { socket } = open(url)
    socket.pause().write(head('GET /'))
    for (let seen = 0; made === 0 || seen < made; await sleep(100)) seen = made
    socket.destroy()
    await stopped.promise
    assert.ok(made < total, 'the whole stream was pulled')
  }),
)

test(
  'a stream that fails is logged and never looks complete',
  served(async ({ app, url, errors }) => {
    const failure = new Error('secret')
    const seen = deferred()
    app.get('/alive', () => 'alive')
    app.get('/', async function* () {
      yield 'first'
      await seen.promise
      throw failure
    })
    const client = open(url)
    client.socket.write(head('GET /'))
    await client.until('first')
    seen.resolve()
    assert.not.match(await client.closed, /secret|\r\n0\r\n\r\n$/)
    assert.equal(errors, [failure])
    assert.is((await ask(url, 'GET /alive')).body, 'alive')
  }),
)

test('a stream that is always ready lets a timer run', async () => {
  let hasRun = false
  const app = new App().get('/', function* () {
    setTimeout(() => {
      hasRun = true
    })
    for (const end = Date.now() + 5000; !hasRun && Date.now() < end; ) yield 'row'
    yield `${hasRun}`
  })
  assert.match(await (await app.fetch(new Request('http://a.test/'))).text(), /true$/)
})

test.run()
