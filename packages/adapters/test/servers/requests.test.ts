import { once } from 'node:events'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, deferred, head, open, send, served, sleep } from '../support/wire.ts'

const chunk = (text: string) => `${text.length.toString(16)}\r\n${text}\r\n`

test(
  'a header is read in any case, with repeats joined',
  served(async ({ app, url }) => {
    app.get('/:name', (c) => [c.header(c.params.name) ?? null])
    const headers = ['X-A: 1', 'x-a: 2', 'Cookie: a=1', 'Cookie: b=2']
    for (const [name, value] of [
      ['X-a', '1, 2'],
      ['cookie', 'a=1; b=2'],
      ['absent', null],
      ['constructor', null],
    ]) {
      assert.equal(JSON.parse((await ask(url, `GET /${name}`, ...headers)).body), [value])
    }
  }),
)

test(
  'c.request is one standard Request',
  served(async ({ app, url }) => {
    app.put('/*', async (c) => {
      const { request } = c
      const same = request instanceof Request && request === c.request
      return [same, request.method, request.url, request.headers.get('x-a'), await request.text()]
    })
    const { body } = await send(
      url,
      `${head('PUT //a/b?c', 'X-A: 1', 'Content-Length: 2', 'Connection: close')}hi`,
    )
    assert.equal(JSON.parse(body), [true, 'PUT', 'http://example.test//a/b?c', '1', 'hi'])
  }),
)

test(
  'c.request exists for a method that fetch forbids',
  served(async ({ app, url }) => {
    app.all('/', (c) => c.request.method)
    assert.is((await ask(url, 'TRACE /')).body, 'TRACE')
  }),
)

test(
  'headers and the URL can be read after the reply',
  served(async ({ app, url }) => {
    const reader = deferred<() => unknown>()
    app.get('/a', (c) => reader.resolve(() => [c.header('x-a'), c.request.url]))
    await ask(url, 'GET /a', 'X-A: 1')
    assert.equal((await reader.promise)(), ['1', 'http://example.test/a'])
  }),
)

test(
  'JSON is read, and malformed JSON is a 400',
  served(async ({ app, url, errors }) => {
    app.post('/', async (c) => [c.request.method, await c.json()])
    const post = (body?: string) => fetch(url, { method: 'POST', body })
    assert.equal(await (await post('{"a":"ü"}')).json(), ['POST', { a: 'ü' }])
    for (const body of ['{"a":', '', undefined]) {
      const response = await post(body)
      assert.equal([response.status, (await response.json()).code], [400, 'BadRequest'])
    }
    assert.equal(errors, [])
  }),
)

test(
  'a body taken from c.request cannot also be read from c',
  served(async ({ app, url, errors }) => {
    app.post('/', async (c) => [await c.request.text(), await c.text()])
    const { status } = await send(
      url,
      `${head('POST /', 'Content-Length: 2', 'Connection: close')}hi`,
    )
    assert.is(status, 500)
    assert.match((errors[0] as Error).message, 'already been read')
  }),
)

test(
  'a body over the limit is a 413 before it has all arrived',
  served(
    async ({ app, url }) => {
      app.post('/', (c) => c.text())
      const chunked = head('POST /', 'Transfer-Encoding: chunked')
      for (const [message, expected] of [
        [chunked + chunk('1234') + chunk('5678') + chunk(''), '12345678'],
        [chunked + chunk('1234') + chunk('56789'), ' 413 '],
        [head('POST /', 'Content-Length: 9'), ' 413 '],
      ]) {
        const client = open(url)
        client.socket.write(message)
        assert.match(await client.until(expected), expected)
        client.socket.destroy()
      }
    },
    { bodyLimit: 8 },
  ),
)

test(
  'a body left unread or half read does not hang the next request',
  served(
    async ({ app, url }) => {
      app.post('/unread', () => 'ignored')
      app.post('/half', async (c) => {
        for await (const _ of c.request.body ?? []) break
      })
      app.post('/limit', (c) => c.text())
      app.get('/', () => 'next')
      for (const path of ['/unread', '/half', '/limit']) {
        const client = open(url)
        client.socket.write(
          head(`POST ${path}`, 'Transfer-Encoding: chunked') + chunk('x'.repeat(100)),
        )
        await client.until('\r\n\r\n')
        client.socket.write(
          chunk('x'.repeat(300_000)) + chunk('') + head('GET /', 'Connection: close'),
        )
        // The server may close instead of reading on, but must not take the body for a request.
        assert.not.match(await client.closed, ' 400 ')
      }
      assert.is((await ask(url, 'GET /')).body, 'next')
    },
    { bodyLimit: 8 },
  ),
)

test(
  'no runtime adds a body limit of its own',
  served(async ({ app, url }) => {
    app.post('/', () => 'reached')
    const client = open(url)
    client.socket.write(head('POST /', `Content-Length: ${2 ** 30}`))
    assert.match(await client.until('\r\n\r\n'), ' 200 ')
    client.socket.destroy()
  }),
)

test(
  'a body that is cut short is never taken for whole',
  served(async ({ app, url, errors }) => {
    const started = deferred()
    const outcome = deferred<unknown>()
    app.post('/', (c) => {
      started.resolve()
      return c.text().then(outcome.resolve, (error) => outcome.resolve(error.status))
    })
    const { socket } = open(url)
    socket.write(`${head('POST /', 'Content-Length: 10')}12345`)
    await started.promise
    socket.destroy()
    assert.is(await outcome.promise, 400)
    assert.equal(errors, [])
  }),
)

test(
  'the signal aborts when the client leaves',
  served(async ({ app, url }) => {
    const started = deferred()
    const aborted = deferred<boolean>()
    app.get('/', (c) => {
      const { signal } = c.request
      signal.addEventListener('abort', () => aborted.resolve(signal.aborted))
      started.resolve()
      return aborted.promise
    })
    const { socket } = open(url)
    socket.write(head('GET /'))
    await started.promise
    socket.destroy()
    assert.is(await aborted.promise, true)
  }),
)

test(
  'the signal stays quiet after a success',
  served(async ({ app, url }) => {
    const signal = deferred<AbortSignal>()
    app.post('/', (c) => {
      signal.resolve(c.request.signal)
      return c.text()
    })
    await send(url, `${head('POST /', 'Content-Length: 2', 'Connection: close')}hi`)
    await sleep(50)
    assert.is((await signal.promise).aborted, false)
  }),
)

test(
  'during a stream, the signal aborts only if the client leaves',
  served(async ({ app, url }) => {
    const signals: AbortSignal[] = []
    app.get('/:ending', async function* (c) {
      const { signal } = c.request
      signals.push(signal)
      yield 'first'
      if (c.params.ending === 'never') await once(signal, 'abort')
    })
    await ask(url, 'GET /soon')
    const client = open(url)
    client.socket.write(head('GET /never'))
    await client.until('first')
    client.socket.destroy()
    await once(signals[1], 'abort')
    assert.is(signals[0].aborted, false)
  }),
)

test.run()
