// tags: waits
import { EventEmitter, on, once } from 'node:events'
import { fromHono } from '@trieway/adapters/hono'
import { App, HttpError } from '@trieway/core/app'
import { sse } from '@trieway/rest/sse'
import { cors } from 'hono/cors'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, deferred, head, open, served, sleep } from '../../../adapters/test/support/wire.ts'

test(
  'text stays within its field and its event',
  served(async ({ app, url, errors }) => {
    app.get('/', (c) =>
      sse(c, [
        'a\n\nevent: evil\rid: 1\r\n',
        { event: 'tick', id: 7, retry: 5, data: { a: '\n' } },
        { event: 'bare' },
      ]),
    )
    const reply = await fetch(url)
    assert.is(reply.headers.get('content-type'), 'text/event-stream')
    assert.is(
      await reply.text(),
      'data: a\ndata: \ndata: event: evil\ndata: id: 1\ndata: \n\nevent: tick\nid: 7\nretry: 5\ndata: {"a":"\\n"}\n\nevent: bare\ndata: \n\n',
    )
    const wrong = [
      { event: 'a\ndata: b' },
      { id: 'a\rb' },
      { id: '\0' },
      { retry: '1\n' },
      { dtaa: 1 },
      new HttpError(404),
    ]
    app.get('/:index', (c) => sse(c, [wrong[c.params.index]]))
    for (const index of wrong.keys())
      assert.is((await (await fetch(`${url}/${index}`)).json()).code, 'InternalServerError')
    assert.is(errors.length, wrong.length)
  }),
)

test(
  'a quiet stream opens at once, and stops listening when the client leaves',
  served(async ({ app, url, errors }) => {
    const emitter = new EventEmitter()
    const stopped = deferred()
    app.get('/iterator', (c) => sse(c, on(emitter, 'news')))
    app.get('/generator', (c) =>
      sse(c, async function* () {
        try {
          for await (const [data] of on(emitter, 'news', { signal: c.signal })) yield data
        } finally {
          stopped.resolve()
        }
      }),
    )
    for (const path of ['/iterator', '/generator']) {
      const client = open(url)
      client.socket.write(head(`GET ${path}`))
      await client.until('text/event-stream')
      client.socket.destroy()
      while (emitter.listenerCount('news') > 0) await sleep(5)
    }
    await stopped.promise
    await sleep(10)
    assert.equal(errors, [])
  }),
)

test(
  'a slow client holds the generator back, and one that leaves stops it',
  served(async ({ app, url }) => {
    const stopped = deferred()
    let made = 0
    app.get('/', (c) =>
      sse(c, function* () {
        try {
          while (made++ < 2000) yield 'x'.repeat(65_536)
        } finally {
          stopped.resolve()
        }
      }),
    )
    const { socket } = open(url)
    socket.pause().write(head('GET /'))
    for (let seen = 0; made === 0 || seen < made; await sleep(100)) seen = made
    socket.destroy()
    await stopped.promise
    assert.ok(made < 2000, 'every event was asked for')
  }),
)

test(
  "a quiet stream outlives Bun's idle timeout",
  served(async ({ app, url }) => {
    app.get('/', (c) =>
      sse(c, async function* () {
        yield await sleep(13_000).then(() => 'late')
      }),
    )
    assert.is(await (await fetch(url)).text(), ':\n\ndata: late\n\n')
  }),
)

test(
  'a null field is left out, and HEAD starts no generator',
  served(async ({ app, url }) => {
    let starts = 0
    app.get('/', (c) =>
      sse(c, function* () {
        starts++
        yield { event: null, id: null, data: 'x' }
      }),
    )
    assert.is(
      (await fetch(url, { method: 'HEAD' })).headers.get('content-type'),
      'text/event-stream',
    )
    assert.is(await (await fetch(url)).text(), 'data: x\n\n')
    assert.is(starts, 1)
  }),
)

test(
  'an id beyond ASCII comes back as it was given',
  served(async ({ app, url }) => {
    app.get('/', (c) => c.header('Last-Event-ID'))
    for (const id of ['zoë-1', '第1', '7'])
      assert.is((await ask(url, 'GET /', `Last-Event-ID: ${id}`)).body, id)
    const latin1 = new Request(url, { headers: { 'last-event-id': 'zoë' } })
    assert.is(await app.fetch(latin1).text(), 'zoë')
  }),
)

test(
  'a generator that waits with c.closing ends its events in good order',
  served(async ({ app, url, errors, close }) => {
    app.get('/', (c) =>
      sse(c, async function* () {
        yield 'welcome'
        yield* on(new EventEmitter(), 'item', { signal: c.closing })
      }),
    )
    const text = (await fetch(url)).text()
    await close({ timeout: Infinity })
    assert.equal([await text, errors], ['data: welcome\n\n', []])
  }),
)

test(
  "behind Hono's middleware, c.signal aborts even if it is first read after an event",
  served(async ({ app, url }) => {
    const news = new EventEmitter()
    app.use(fromHono(cors())).get('/', (c) =>
      sse(c, async function* () {
        yield 'welcome'
        yield* on(news, 'item', { signal: c.signal })
      }),
    )
    const { socket } = open(url)
    socket.write(head('GET /'))
    while (news.listenerCount('item') === 0) await sleep(5)
    socket.destroy()
    await once(news, 'removeListener')
    assert.is(news.listenerCount('item'), 0)
  }),
)

test('data that JSON would lose fails, and is not sent as {}', async () => {
  const app = new App({ logError() {} }).get('/', (c) => sse(c, [{ data: { tags: new Set([1]) } }]))
  assert.is((await app.request('/')).status, 500)
})

test.run()
