import { gzipSync } from 'node:zlib'
import { HttpError } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, served } from '../support/wire.ts'

const TEXT = 'text/plain; charset=utf-8'
const BYTES = 'application/octet-stream'
const encode = (text: string) => new TextEncoder().encode(text)

const ANSWERS: [answer: () => unknown, status: number, type: string | null, body: string][] = [
  [() => 'Grüße', 200, TEXT, 'Grüße'],
  [() => '', 200, TEXT, ''],
  [() => ({ a: 'ü' }), 200, 'application/json', '{"a":"ü"}'],
  [() => null, 200, 'application/json', 'null'],
  [() => encode('-bytes-').subarray(1, 6), 200, BYTES, 'bytes'],
  [() => new Blob(['a,b'], { type: 'text/csv' }), 200, 'text/csv', 'a,b'],
  [() => Response.json([1], { status: 201 }), 201, 'application/json', '[1]'],
  [() => new Response(null, { status: 202 }), 202, null, ''],
  [() => undefined, 204, null, ''],
  [() => new Response(null, { status: 304 }), 304, null, ''],
]

test(
  'each kind of answer has its status, type and length, sync or async',
  served(async ({ app, url }) => {
    for (const [index, [answer, status, type, body]] of ANSWERS.entries()) {
      app.get(`/sync/${index}`, answer).get(`/async/${index}`, async () => answer())
      for (const path of [`/sync/${index}`, `/async/${index}`]) {
        const reply = await ask(url, `GET ${path}`)
        assert.equal([reply.status, reply.body], [status, body], `${answer}`)
        // Bun adds a charset to the type of a Blob and of Response.json().
        assert.is(reply.headers.get('content-type')?.replace(';charset=utf-8', '') ?? null, type)
        if (status === 204 || status === 304) continue
        assert.is(reply.headers.get('content-length'), String(encode(body).length), `${answer}`)
      }
    }
  }),
)

test(
  "HEAD has GET's headers and no body",
  served(async ({ app, url }) => {
    for (const [index, [answer]] of ANSWERS.entries()) app.get(`/${index}`, answer)
    for (const path of [...ANSWERS.keys(), 'missing']) {
      const get = await ask(url, `GET /${path}`)
      const head = await ask(url, `HEAD /${path}`)
      for (const { headers } of [get, head]) {
        headers.delete('date')
        // A Response with no body may stand for one of any length, so HEAD need not claim 0.
        if (get.status === 202) headers.delete('content-length')
      }
      assert.equal([head.status, [...head.headers], head.body], [get.status, [...get.headers], ''])
    }
  }),
)

test(
  'a HEAD route may state a length of its own',
  served(async ({ app, url }) => {
    app.head('/', () => new Response(null, { headers: { 'content-length': '42' } }))
    assert.is((await ask(url, 'HEAD /')).headers.get('content-length'), '42')
  }),
)

test(
  'repeated Set-Cookie stays separate',
  served(async ({ app, url }) => {
    const cookies = ['a=1; Expires=Wed, 21 Oct 2037 07:28:00 GMT', 'b=2']
    const headers = cookies.map((cookie): [string, string] => ['set-cookie', cookie])
    app.get('/response', () => new Response('ok', { headers }))
    app.get('/error', () => Promise.reject(new HttpError(401, 'No', { headers })))
    for (const path of ['/response', '/error']) {
      assert.equal((await ask(url, `GET ${path}`)).headers.getSetCookie(), cookies)
    }
  }),
)

test(
  'a failing handler gives a 500 that reveals nothing, and the server lives on',
  served(async ({ app, url, errors }) => {
    const secret = new Error('secret')
    const failures = [
      () => {
        throw secret
      },
      () => Promise.reject(secret),
      () => Promise.reject(),
      () => ({ secret: 1n }),
      () => Response.error(),
      () => {
        const response = new Response('secret')
        response.body?.getReader().read()
        return response
      },
    ]
    app.get('/', () => 'alive')
    for (const [index, failure] of failures.entries()) {
      app.get(`/${index}`, failure)
      const { status, body } = await ask(url, `GET /${index}`)
      assert.is(status, 500)
      assert.is(body, '{"code":"InternalServerError","message":"Internal Server Error"}')
      assert.is(errors.length, index + 1)
    }
    assert.is(errors[0], secret)
    assert.is((await ask(url, 'GET /')).body, 'alive')
  }),
)

test(
  'a control character in a header is a 500',
  served(async ({ app, url, errors }) => {
    const headers = { 'x-note': 'a\x01b' }
    app.get('/response', () => new Response('ok', { headers }))
    app.get('/error', () => Promise.reject(new HttpError(400, 'No', { headers })))
    for (const path of ['/response', '/error'])
      assert.is((await ask(url, `GET ${path}`)).status, 500)
    assert.match((errors[0] as Error).message, 'x-note')
  }),
)

test(
  'a fetched Response can be relayed',
  served(async ({ app, url }) => {
    const text = 'hello '.repeat(50)
    app.get(
      '/origin',
      () => new Response(gzipSync(text), { headers: { 'content-encoding': 'gzip' } }),
    )
    app.get('/relay', () => fetch(`${url}/origin`))
    assert.is(await (await fetch(`${url}/relay`)).text(), text)
  }),
)

test.run()
