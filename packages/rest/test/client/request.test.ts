import { Buffer } from 'node:buffer'
import { Client } from '@trieway/rest/client'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { counted, type Echo, rejection, withApi } from './support.ts'

const TEXTS = ['a/b', '../x', 'a?b=c&d#e', '100%', '%2F', 'a b+c', 'é😀', ':id', '$&', 'a\\b\r\n']

test(
  'each verb sends its method',
  withApi(async ({ api }) => {
    for (const verb of ['get', 'post', 'put', 'patch', 'delete'] as const) {
      assert.is((await api[verb]<Echo>('/x')).body.method, verb.toUpperCase())
    }
    assert.is((await api.request<Echo>('options', '/x')).body.method, 'OPTIONS')
    const { status, body } = await api.head('/x')
    assert.equal([status, body], [200, undefined])
  }),
)

test(
  'a path goes under the path of the base URL',
  withApi(async ({ url }) => {
    const rows = [
      ['/v1', '/a', '/v1/a'],
      ['/v1/', '/a/', '/v1/a/'],
      ['/v1', 'a', '/v1/a'],
      ['/v1', '', '/v1'],
      ['/v1', '?a=1', '/v1?a=1'],
      ['/v1', '/jobs:cancel', '/v1/jobs:cancel'],
      ['/v1', `${url}/v1/a?page=2`, '/v1/a?page=2'],
      ['/v1', new URL(`${url}/v1`), '/v1'],
    ] as const
    for (const [base, path, target] of rows) {
      assert.is((await new Client(url + base).get<Echo>(path)).body.target, target)
    }
  }),
)

test('no path leads away from the base URL', async () => {
  const sent: string[] = []
  const fetch = (request: Request) => new Response(String(sent.push(request.url)))
  const api = new Client('https://api.test/v1', { fetch })
  const refused = [
    ...['https://other.test/v1', 'http://api.test/v1', 'https://api.test:8/v1/a', 'file:///v1'],
    ...['https://api.test/v10', 'https://api.test@other.test/v1', 'https://u@api.test/v1'],
    ...['..', '/../a', '/a/%2E%2e/b', '/.b/../../a', '/.\t./a', '/..\\a', '/.. ', '/a#b'],
  ]
  for (const path of refused) assert.instance(await rejection(api.get(path)), TypeError, path)
  assert.equal(sent, [])

  const bare = new Client('https://api.test', { fetch })
  for (const path of ['//other.test/a', '@other.test', '.other.test', 'https:other.test', ':8']) {
    await bare.get(path)
  }
  assert.equal(
    sent.map((url) => new URL(url).origin),
    Array(5).fill('https://api.test'),
  )
})

test(
  'text in params and queries arrives as it was',
  withApi(async ({ app, api }) => {
    // An app's params would refuse a value with a ".." segment.
    app.use((c) => [decodeURIComponent(c.path.split('/')[2]), ...c.query])
    for (const text of TEXTS) {
      const options = { params: { id: text }, query: { [text]: text } }
      assert.equal((await api.get('/users/:id/posts', options)).body, [text, [text, text]])
    }
  }),
)

test(
  'a later query replaces a name of an earlier one',
  withApi(async ({ url }) => {
    const api = new Client(url, { query: { key: 'k', a: 0, b: 0, c: 0 } })
    const query = { b: [2, 3], c: undefined, on: true, at: new Date(0), none: null }
    const { body } = await api.get<Echo>('/x?a=1,2&b=1', { query })
    assert.is(body.target, '/x?key=k&a=1,2&b=2&b=3&on=true&at=1970-01-01T00%3A00%3A00.000Z')
    const next = await api.get<Echo>('/x', { query: new URLSearchParams('a=x y') })
    assert.is(next.body.target, '/x?key=k&b=0&c=0&a=x%20y')
  }),
)

test(
  "a request's headers, auth and version replace the client's",
  withApi(async ({ url }) => {
    const auth = { username: 'zoë', password: 'p:€' }
    const api = new Client(url, { auth, version: '^1.1.0', headers: { A: '1', b: '1', c: '1' } })
    const usual = (await api.get<Echo>('/')).body.headers
    assert.is(usual.authorization, `Basic ${Buffer.from('zoë:p:€').toString('base64')}`)
    assert.is(usual['accept-version'], '^1.1.0')

    const headers = { a: '2', B: undefined, authorization: 'Bearer t' }
    const own = (await api.get<Echo>('/', { version: '2', headers })).body.headers
    assert.equal(
      [own.a, own.b, own.c, own.authorization, own['accept-version']],
      ['2', undefined, '1', 'Bearer t', '2'],
    )
  }),
)

test(
  'each kind of body is sent with its type',
  withApi(async ({ api }) => {
    const rows = [
      [{ json: { a: 'é' } }, 'application/json', '{"a":"é"}'],
      [{ json: null }, 'application/json', 'null'],
      [{ json: 0, headers: { 'Content-Type': 'a/b+json' } }, 'a/b+json', '0'],
      [{ form: { a: ['&', 'é'] } }, 'application/x-www-form-urlencoded', 'a=%26&a=%C3%A9'],
      [{ body: 'é', headers: { 'content-length': '9' } }, 'text/plain; charset=utf-8', 'é'],
      [{ body: Uint8Array.of(96, 97, 98).subarray(1) }, 'application/octet-stream', 'ab'],
      [{ body: new Blob(['a,b'], { type: 'text/csv' }) }, 'text/csv', 'a,b'],
    ] as const
    for (const [options, type, text] of rows) {
      const { body } = await api.post<Echo>('/', options)
      assert.equal([body.headers['content-type'], body.text], [type, text])
    }
  }),
)

test(
  'a FormData is sent as multipart, whatever type the client usually sends',
  withApi(async ({ app, url }) => {
    app.post('/files', async (c) => ((await c.form()).get('file') as File).text())
    const form = new FormData()
    form.set('file', new Blob(['contents']), 'a.txt')
    const api = new Client(url, { headers: { 'content-type': 'application/json' } })
    assert.is((await api.post('/files', { form })).body, 'contents')
  }),
)

test(
  'the sign hook sees the request that is sent',
  withApi(async ({ url }) => {
    const api = new Client(`${url}/v1`, {
      version: '1',
      async sign(request) {
        const { method, headers } = request
        const seen = [headers.get('accept-version'), headers.get('content-type')]
        headers.set('signed', [method, request.url, ...seen, await request.clone().text()].join())
      },
    })
    const { body } = await api.put<Echo>('/:id', { params: { id: 7 }, query: { a: 1 }, json: [1] })
    assert.is(body.headers.signed, `PUT,${url}/v1/7?a=1,1,application/json,[1]`)
    assert.is(body.text, '[1]')
  }),
)

test(
  'a mistake in a request is named, and nothing is sent',
  withApi(async ({ url }) => {
    const { api, attempts } = counted(url)
    const locked = new ReadableStream()
    locked.getReader()
    const rows = [
      ['/:id', {}, /needs params.id/],
      ['/:constructor', { params: {} }, /needs params.constructor/],
      ['/:id', { params: { id: undefined } }, /params.id is a string.*not undefined/],
      ['/:id', { params: { id: Number.NaN } }, /not NaN/],
      ['/:id', { params: { id: '' } }, /params.id is empty/],
      ['/a/:id', { params: { id: '..' } }, /"\.\." segment/],
      ['/:id', { params: { id: '\ud800' } }, /params.id has half of a surrogate pair/],
      ['/a', { params: { id: 1 } }, /has no :id/],
      [undefined, {}, /A path is a string/],
      ['/', { title: 'Hi' }, /Unknown key "title"/],
      ['/', 'text', /A request takes an object/],
      ['/', { query: { q: {} } }, /JSON.stringify/],
      ['/', { query: new Map() }, /A query is an object/],
      ['/', { headers: { a: 'b\r\nc: d' } }, /control character/],
      ['/', { headers: { a: '€' } }, /beyond Latin-1/],
      ['/', { headers: { a: 1 } }, /takes a string/],
      ['/', { headers: { 'a b': 'c' } }, /not a header's name/],
      ['/', { json: 1, body: '' }, /one body/],
      ['/', { json: () => {} }, /JSON cannot hold a function/],
      ['/', { body: {} }, /use json or form/],
      ['/', { body: locked }, /already being read/],
      ['/', { as: 'xml' }, /one of json, text/],
      ['/', { signal: new AbortController() }, /an AbortSignal/],
      ['/', { body: 'a', sign: (request: Request) => request.text() }, /request.clone/],
      ['/', { sign: (request: Request) => new Request(request) }, /returned a new request/],
      ['/', { fetch: () => {} }, /not a Response/],
    ] as const
    for (const [path, options, message] of rows) {
      const error = await rejection(api.put(path as never, options as never))
      assert.match(String(error), message)
      assert.instance(error, TypeError)
    }
    assert.match((await rejection(api.get('/', { json: 1 }))).message, 'has no body')
    assert.match((await rejection(api.request('/a', 'GET'))).message, 'A method is a word')
    assert.equal(attempts, [])
  }),
)

test('a mistake in a client is named when it is made', () => {
  for (const base of ['localhost:80', 'api.test', '/api', 'ftp://a.test', undefined, { url: '' }]) {
    assert.throws(() => new Client(base as never), /starts with http/)
  }
  assert.throws(() => new Client('http://u:p@a.test'), /auth option/)
  assert.throws(() => new Client('http://a.test?a'), /query option/)
  const rows = [
    [{ retries: 1 }, /Unknown key "retries"/],
    [{ retry: 3 }, /retry takes an object/],
    [{ retry: { limit: Infinity } }, /whole number/],
    [{ retry: { delay: -1 } }, /retry.delay/],
    [{ timeout: 0 }, /above 0/],
    [{ timeout: 2 ** 31 }, /or Infinity/],
    [{ timeout: '5' }, /not the string 5/],
    [{ version: 1 }, /a range/],
    [{ auth: 'u:p' }, /username, password/],
    [{ auth: { username: 'a:b', password: '' } }, /no colon/],
  ] as const
  for (const [options, message] of rows) {
    assert.throws(() => new Client('http://a.test', options as never), message)
  }
})

test(
  'json refuses what it would send as an empty object',
  withApi(async ({ app, api }) => {
    app.post('/echo', (c) => c.json())
    for (const lost of [new Set([1]), new Map([[1, 2]]), new Blob(['a']), Promise.resolve(1)]) {
      const error = await api.post('/echo', { json: { items: [lost] } }).catch((error) => error)
      assert.match(String(error), 'JSON cannot hold a')
    }
    const json = { at: new Date(0), none: null, empty: {} }
    assert.equal((await api.post('/echo', { json })).body, { ...json, at: json.at.toJSON() })
  }),
)

test.run()
