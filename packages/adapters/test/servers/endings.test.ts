import { gzipSync } from 'node:zlib'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, deferred, head, open, type Site, served, sleep, stalled } from '../support/wire.ts'

/** Keeps each request's signal, and what the after-request hook is told. */
function watched({ app, url }: Site) {
  const ends: [string, number, boolean][] = []
  const signals: AbortSignal[] = []
  app.pre((c, next) => {
    if (c.path !== '/probe') signals.push(c.signal)
    return next()
  })
  app.onAfter(({ status, aborted }, c) => {
    if (c.path !== '/probe') ends.push([c.path, status, aborted])
  })
  /** Waits for `count` ends, and then for a round trip in which one too many would show. */
  async function ended(count: number) {
    for (let tries = 0; ends.length < count && tries < 1000; tries++) await sleep(5)
    await ask(url, 'GET /probe')
    assert.equal(
      signals.map((signal) => signal.aborted),
      ends.map(([, , aborted]) => aborted),
    )
    return ends
  }
  return { ends, ended }
}

test(
  'every kind of reply ends once, and its signal never aborts',
  served(async (site) => {
    const { app, url } = site
    const { ended } = watched(site)
    app.get('/plain', () => 'text')
    app.get('/none', () => {})
    app.get('/later', () => sleep(5).then(() => 'text'))
    app.get('/response', () => new Response('text', { status: 201 }))
    app.get('/blob', () => new Blob(['x'.repeat(300_000)]))
    app.get('/throws', () => Promise.reject(new Error()))
    app.get('/stream', async function* () {
      yield 'first'
      yield await sleep(5).then(() => 'last')
    })
    const rows = Object.entries({
      '/plain': 200,
      '/none': 204,
      '/later': 200,
      '/response': 201,
      '/blob': 200,
      '/throws': 500,
      '/stream': 200,
      '/missing': 404,
    })
    const expected = []
    for (const method of ['GET', 'HEAD']) {
      for (const [path, status] of rows) {
        assert.is((await ask(url, `${method} ${path}`)).status, status)
        expected.push([path, status, false])
        assert.equal(await ended(expected.length), expected, method)
      }
    }
  }),
)

test(
  'adding a header to a Response, or watching it, changes neither its type nor its body',
  served(async (site) => {
    const { app, url } = site
    const answers = {
      text: () => new Response('text'),
      json: () => Response.json([1]),
      blob: () => new Response(new Blob(['a,b'], { type: 'text/csv' })),
      form: () => new Response(new URLSearchParams({ a: '1' })),
      relayed: () => fetch(`${url}/zipped`),
    }
    const zipped = gzipSync('text '.repeat(100))
    const headers = { 'content-encoding': 'gzip', 'content-type': 'text/css' }
    app.get('/zipped', () => new Response(zipped, { headers }))
    app.get('/:kind', (c) => answers[c.params.kind]())
    const read = async (kind: string) => {
      const response = await fetch(`${url}/${kind}`)
      return [response.headers.get('content-type'), await response.text()]
    }
    const unwatched = await Promise.all(Object.keys(answers).map(read))
    app.use((c, next) => {
      c.setHeader('x-added', 'yes')
      return next()
    })
    assert.equal(await Promise.all(Object.keys(answers).map(read)), unwatched)
    watched(site)
    assert.equal(await Promise.all(Object.keys(answers).map(read)), unwatched)
  }),
)

test(
  'a hook can still read the request',
  served(async ({ app, url }) => {
    const seen = deferred<unknown>()
    app.onAfter((_, c) => seen.resolve([c.header('x-id'), c.url.href, c.signal.aborted]))
    await ask(url, 'GET /a?b', 'X-Id: 7')
    assert.equal(await seen.promise, ['7', 'http://example.test/a?b', false])
  }),
)

test(
  'no signal is made until a handler asks for one',
  served(async ({ app, url }) => {
    app.get('/plain', () => 'text').get('/asks', (c) => new Set([c.signal, c.signal]).size)
    const Original = AbortController
    let made = 0
    globalThis.AbortController = class extends Original {
      number = ++made
    }
    try {
      assert.equal([(await ask(url, 'GET /plain')).body, made], ['text', 0])
      assert.equal([(await ask(url, 'GET /asks')).body, made], ['1', 1])
    } finally {
      globalThis.AbortController = Original
    }
  }),
)

const WRAPS = { bare: (body) => body, 'in a Response': (body) => new Response(body) }

for (const [kind, wrap] of Object.entries(WRAPS)) {
  test(
    `a stream, ${kind}, ends only after its last chunk`,
    served(async (site) => {
      const { ends, ended } = watched(site)
      const { readable, writable } = new TransformStream()
      const writer = writable.getWriter()
      site.app.get('/', () => wrap(readable))
      const client = open(site.url)
      client.socket.write(head('GET /'))
      writer.write(new TextEncoder().encode('first'))
      await client.until('first')
      assert.equal(await ask(site.url, 'GET /probe').then(() => ends), [])
      writer.close()
      await client.until('\r\n0\r\n\r\n')
      client.socket.destroy()
      assert.equal(await ended(1), [['/', 200, false]])
    }),
  )

  test(
    `a stream, ${kind}, waits for its client, and ends once when that leaves`,
    served(async (site) => {
      const { ended } = watched(site)
      const cancelled = deferred()
      let made = 0
      const pull = (controller: ReadableStreamDefaultController) =>
        ++made < 2000 ? controller.enqueue(new Uint8Array(65_536)) : controller.close()
      site.app.get('/', () => wrap(new ReadableStream({ pull, cancel: () => cancelled.resolve() })))
      const { socket } = open(site.url)
      socket.pause().write(head('GET /'))
      for (let seen = 0; made === 0 || seen < made; await sleep(100)) seen = made
      assert.ok(made < 2000, 'the whole stream was pulled')
      socket.destroy()
      await cancelled.promise
      assert.equal(await ended(1), [['/', 200, true]])
    }),
  )

  test(
    `a stream, ${kind}, is cancelled if the client left before it began`,
    served(async ({ app, url }) => {
      const [started, cancelled] = [deferred(), deferred()]
      app.get('/', async (c) => {
        started.resolve()
        await new Promise((resolve) => c.signal.addEventListener('abort', resolve))
        return wrap(stalled(cancelled.resolve))
      })
      const client = open(url)
      client.socket.write(head('GET /'))
      await started.promise
      client.socket.destroy()
      await cancelled.promise
      assert.is(await client.closed, '')
    }),
  )
}

test(
  'a client that leaves before the reply ends the request once, without waiting for the handler',
  served(async (site) => {
    const { ended } = watched(site)
    const [started, answer] = [deferred(), deferred<string>()]
    site.app.get('/', () => {
      started.resolve()
      return answer.promise
    })
    const { socket } = open(site.url)
    socket.write(head('GET /'))
    await started.promise
    socket.destroy()
    assert.equal(await ended(1), [['/', 499, true]])
    answer.resolve('too late')
    assert.equal(await ended(1), [['/', 499, true]])
    assert.equal(site.errors, [])
  }),
)

test(
  'a stream that fails ends once, as aborted',
  served(async (site) => {
    const { ended } = watched(site)
    site.app.get('/', async function* () {
      yield 'first'
      await sleep(5)
      throw new Error('broken')
    })
    await ask(site.url, 'GET /')
    assert.equal(await ended(1), [['/', 200, true]])
  }),
)

test(
  'a signal that is first read in mid-stream aborts when the client leaves, and only then',
  served(async ({ app, url }) => {
    const signals: AbortSignal[] = []
    const left = deferred<unknown>()
    app.get('/:end', async function* (c) {
      yield 'first'
      await sleep(5)
      signals.push(c.signal)
      c.signal.addEventListener('abort', left.resolve)
      yield 'second'
      if (c.params.end === 'leaves') await left.promise
    })
    await ask(url, 'GET /stays')
    const client = open(url)
    client.socket.write(head('GET /leaves'))
    await client.until('second')
    client.socket.destroy()
    await left.promise
    assert.equal([signals[0].aborted, signals[1].aborted], [false, true])
  }),
)

test.run()
