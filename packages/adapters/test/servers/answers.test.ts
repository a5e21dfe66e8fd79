import { AsyncLocalStorage } from 'node:async_hooks'
import { Readable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { HttpError } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, deferred, runtime, served, sleep } from '../support/wire.ts'

const bytes = (text) => new TextEncoder().encode(text)

async function shown(url, init?) {
  const reply = await fetch(url, init)
  return [reply.status, reply.headers.get('content-type')?.split(';')[0], await reply.text()]
}

test(
  'a value is sent as what it is, with the status that was set',
  served(async ({ app, url, errors }) => {
    function* words() {
      yield 'a'
      yield bytes('b')
    }
    const rows = [
      [words, 'application/octet-stream', 'ab'],
      [() => new Blob(['ab'], { type: 'text/csv' }), 'text/csv', 'ab'],
      [() => new File(['ab'], 'f'), 'application/octet-stream', 'ab'],
      [() => new URLSearchParams({ a: 'b c' }), 'application/x-www-form-urlencoded', 'a=b+c'],
      [() => runInNewContext('new Uint8Array([97]).buffer'), 'application/octet-stream', 'a'],
      [() => new (class Empty {})(), 'application/json', '{}'],
    ] as const
    app.use((c, next) => {
      c.status = 201
      return next()
    })
    for (const [index, [answer, type, body]] of rows.entries()) {
      app.get(`/${index}`, answer)
      assert.equal(await shown(`${url}/${index}`), [201, type, body], `${answer}`)
    }
    app.get('/form', () => new Response(new URLSearchParams({ a: 'ü' })).formData())
    const form = await fetch(`${url}/form`)
    assert.equal([form.status, [...(await form.formData())], errors], [201, [['a', 'ü']], []])
  }),
)

test(
  'a value that JSON would lose is a logged 500',
  served(async ({ app, url, errors }) => {
    const values = [
      new Map([[1, 2]]),
      new Set([1]),
      /a/,
      new Headers({ a: 'b' }),
      [1].values(),
      runInNewContext('new Error("secret")'),
      { pipe() {} },
      { tags: new Set(['a']) },
      [{ deep: [Promise.resolve(1)] }],
      { toJSON: () => ({ ranks: new Map([[1, 2]]) }) },
      new (class {
        seen = new Set()
      })(),
    ]
    const whole = [{}, { a: '{}' }, Object.create(null), new (class {})(), Object(1), new Date(0)]
    whole.push(Object.assign(new Set([1]), { toJSON: () => [1] }))
    app.get('/whole', () => whole)
    assert.is((await ask(url, 'GET /whole')).body, JSON.stringify(whole))
    app.get('/:index', (c) => values[c.params.index])
    for (const index of values.keys()) {
      if (runtime === 'bun' && values[index] instanceof Headers) continue // It has toJSON there.
      assert.equal(
        [(await ask(url, `GET /${index}`)).status, errors.splice(0).length],
        [500, 1],
        `${index}`,
      )
    }
  }),
)

test(
  'a generator can describe its reply until its first chunk, however long that takes',
  served(async ({ app, url }) => {
    app.get('/:ms', async function* (c) {
      await sleep(Number(c.params.ms))
      c.status = 201
      c.setHeader('content-type', 'text/csv')
      yield 'a,b'
    })
    for (const ms of [0, 1200]) assert.equal(await shown(`${url}/${ms}`), [201, 'text/csv', 'a,b'])
    assert.equal(await shown(`${url}/0`, { method: 'HEAD' }), [201, 'text/csv', ''])
  }),
)

test(
  'a stream that fails before its first chunk is an error like any other',
  served(async ({ app, url, errors }) => {
    const failure = new Error('secret')
    async function* failing(error) {
      yield await sleep(20).then(() => Promise.reject(error))
    }
    const rows = [
      [500, () => failing(failure)],
      [404, () => failing(new HttpError(404))],
      [500, () => Readable.from(failing(failure))],
      [500, () => new ReadableStream({ pull: () => Promise.reject(failure) })],
      [500, () => Readable.from([{ not: 'bytes' }])],
    ] as const
    app.get('/:index', (c) => rows[c.params.index][1]()).onError((_, c) => `sorry ${c.status}`)
    for (const [index, [status]] of rows.entries()) {
      assert.equal(await shown(`${url}/${index}`), [status, 'text/plain', `sorry ${status}`])
    }
    assert.is(errors.length, 4)
  }),
)

test(
  'a stream that is quiet at first still gets its head out, and ends if the client leaves',
  served(async ({ app, url }) => {
    const cancelled = deferred()
    app.get('/', () => new ReadableStream({ cancel: () => cancelled.resolve() }))
    const leaving = new AbortController()
    // Bun sends no head before the first chunk.
    const reply = fetch(url, { signal: leaving.signal }).catch(() => {})
    if (runtime === 'bun') await sleep(100)
    else assert.is((await reply).status, 200)
    leaving.abort()
    await cancelled.promise
  }),
)

test(
  "a stream runs in its handler's async context",
  served(async ({ app, url }) => {
    const store = new AsyncLocalStorage()
    async function* twice() {
      yield `${store.getStore()}`
      await sleep(5)
      yield `${store.getStore()}`
    }
    app.use(async (c, next) => store.run(c.query.get('who'), next))
    app
      .get('/sync', twice)
      .get('/async', async () => twice())
      .get('/node', () => Readable.from(twice()))
    for (const path of ['sync', 'async', 'node']) {
      const replies = await Promise.all(['a', 'b'].map((who) => shown(`${url}/${path}?who=${who}`)))
      assert.equal(
        replies.map(([, , text]) => text),
        ['aa', 'bb'],
        path,
      )
    }
  }),
)

test(
  'a wrong Content-Length is put right, or logged and never looks complete',
  served(async ({ app, url, errors }) => {
    async function* words() {
      yield bytes('hello')
      await sleep(5)
      yield bytes(' world')
    }
    const streamed = () => Readable.toWeb(Readable.from(words()))
    const answers = {
      generator: words,
      text: () => 'hello world',
      blob: () => new Blob(['hello world']),
      response: (headers) => new Response('hello world', { headers }),
      streamed: (headers) => new Response(streamed(), { headers }),
    }
    app.get('/:kind/:length', (c) => {
      c.setHeader('content-length', c.params.length)
      return answers[c.params.kind]({ 'content-length': c.params.length })
    })
    app.get('/empty', () => new Response(null, { headers: { 'content-length': '50' } }))
    assert.is((await shown(`${url}/empty`))[2], '')
    for (const kind in answers) {
      for (const length of [0, 3, 5, 11, 50]) {
        const [status, , text] = await shown(`${url}/${kind}/${length}`).catch(() => [500])
        const story = `${kind} ${length}: ${status} ${text}`
        const logged = errors.splice(0).length
        if (text === 'hello world') assert.is(logged, 0, story)
        else assert.equal([length !== 11, logged > 0], [true, true], story)
      }
    }
  }),
)

test(
  'a HEAD route keeps the length that it states, and a GET route has its own',
  served(async ({ app, url }) => {
    app.use((c, next) => {
      c.status = 200
      c.setHeader('content-length', 1234)
      return next()
    })
    app
      .head('/none', () => {})
      .head('/empty', () => '')
      .get('/text', () => 'abc')
    for (const [path, length] of Object.entries({ none: '1234', empty: '1234', text: '3' })) {
      assert.is((await ask(url, `HEAD /${path}`)).headers.get('content-length'), length, path)
    }
  }),
)

test(
  'a Latin-1 header arrives unchanged with every kind of body',
  served(async ({ app, url }) => {
    const answers = [
      () => 'a',
      () => 'ü',
      () => {},
      () => bytes('a'),
      () => new Response('a'),
      async function* () {
        yield 'a'
        yield await sleep(20).then(() => 'b')
      },
    ]
    app.get('/:index', (c) => {
      c.setHeader('x-place', 'café')
      return answers[c.params.index]()
    })
    for (const index of answers.keys()) {
      assert.is((await ask(url, `GET /${index}`)).headers.get('x-place'), 'café', `${index}`)
    }
  }),
)

test(
  'habits from Hono and Express fail loudly, and never let a request through',
  served(async ({ app, url, errors }) => {
    const habits = [
      (c) => c.json({ saved: true }),
      (c) => void c.json(undefined, 201),
      (c) => c.text('saved'),
      (c) => c.header('cache-control', 'no-store'),
      (c) => c.stream(() => {}),
      (_, next) => next(new Error('Refused')),
      (_, next) => next('route'),
    ]
    for (const [index, habit] of habits.entries()) {
      app.post(`/${index}`, habit, () => 'reached')
      const [status] = await shown(`${url}/${index}`, { method: 'POST', body: '{}' })
      assert.equal([status, errors.splice(0).length], [500, 1], `${habit}`)
    }
  }),
)

if (runtime === 'bun') {
  test(
    'a range of a Bun.file is served alike with headers added and with a hook',
    served(async ({ app, url }) => {
      const file = () => Bun.file(fileURLToPath(import.meta.url))
      app.get('/blob', file).get('/response', () => new Response(file()))
      const read = () =>
        Promise.all(
          ['blob', 'response'].map((path) =>
            shown(`${url}/${path}`, { headers: { range: 'bytes=0-5' } }),
          ),
        )
      const plain = await read()
      app
        .onAfter(() => {})
        .use((c, next) => {
          c.setHeader('x-added', 'yes')
          return next()
        })
      assert.equal(await read(), plain)
    }),
  )
}

if (runtime === 'deno') {
  test(
    "a hook sees Deno's own WebSocket upgrade as a 101",
    served(async ({ app, url }) => {
      const outcome = new Promise((resolve) => app.onAfter(resolve))
      app.get('/', (c) => Deno.upgradeWebSocket(c.request).response)
      const socket = new WebSocket(url.replace('http', 'ws'))
      await new Promise((resolve) => socket.addEventListener('open', resolve))
      const { status, aborted } = await outcome
      socket.close()
      assert.equal([status, aborted], [101, false])
    }),
  )
}

test.run()
