import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, served } from '../../../adapters/test/support/wire.ts'

async function post(url, body, type) {
  const reply = await fetch(url, {
    method: 'POST',
    body,
    headers: type ? { 'content-type': type } : {},
  })
  return [reply.status, await reply.text()]
}

test(
  'the URL, path and query are those that the router read',
  served(async ({ app, url }) => {
    app.get('/*', (c) => [c.url.href, c.path, c.query.getAll('q'), c.host])
    const rows = {
      '/a/../%62%20c?q=1&q=a+b': ['http://example.test/b%20c?q=1&q=a+b', '/b c', ['1', 'a b']],
      '//evil.test/a%2Fb%25%3F': [
        'http://example.test//evil.test/a%2Fb%25%3F',
        '//evil.test/a%2Fb%25?',
        [],
      ],
      '/a%5C.%5Cb??q=1': ['http://example.test/a%5C.%5Cb??q=1', '/a\\.\\b', []],
    }
    for (const [target, expected] of Object.entries(rows)) {
      assert.equal(JSON.parse((await ask(url, `GET ${target}`)).body), [
        ...expected,
        'example.test',
      ])
    }
  }),
)

test(
  'route constraints read the context',
  served(async ({ app, url }) => {
    app.get('/', () => 'plain')
    app.get('/', { constraints: { host: ':t.shop.test' } }, (c) => c.params.t)
    app.get('/', { constraints: { beta: (c) => c.header('X-Beta') } }, () => 'beta')
    app.get(/\/re\/(\d)/, (c) => c.params[0])
    const rows = [
      ['/', 'Host: Acme.shop.test:80', 'acme'],
      ['/', 'X-Beta: 1', 'beta'],
      ['/', 'X-Other: 1', 'plain'],
      ['/re/4', 'A: b', '4'],
    ]
    for (const [path, header, body] of rows)
      assert.is((await ask(url, `GET ${path}`, header)).body, body)
  }),
)

test(
  'state starts empty for each request',
  served(async ({ app, url }) => {
    app.get('/', (c) => (c.state.count = (c.state.count ?? 0) + 1))
    for (let time = 0; time < 2; time++) assert.is((await ask(url, 'GET /')).body, '1')
  }),
)

test(
  'a status and headers join any answer',
  served(async ({ app, url }) => {
    app.use((c, next) => {
      c.status = Number(c.query.get('status') ?? 201)
      for (const [name, value] of [
        ['content-type', 'text/html'],
        ['content-length', 1],
        ['x-by', 'use'],
      ])
        c.setHeader(name, value)
      return next()
    })
    app.get('/text', () => '<p>').get('/none', () => {})
    app.get(
      '/own',
      () => new Response('own', { status: 202, headers: { 'content-type': 'a/b', 'x-by': 'own' } }),
    )
    app.get('/redirect', () => Response.redirect('http://example.test/x', 302))
    const rows = {
      '/text': [201, 'text/html', 'use', '<p>'],
      '/none': [201, 'text/html', 'use', ''],
      '/text?status=304': [304, null, 'use', ''],
      '/own': [202, 'a/b', 'own', 'own'],
    }
    for (const [target, expected] of Object.entries(rows)) {
      const reply = await fetch(url + target)
      assert.equal(
        [
          reply.status,
          reply.headers.get('content-type'),
          reply.headers.get('x-by'),
          await reply.text(),
        ],
        expected,
      )
    }
    const { status, headers } = await ask(url, 'GET /redirect')
    assert.equal(
      [status, headers.get('location'), headers.get('x-by')],
      [302, 'http://example.test/x', 'use'],
    )
    assert.is((await ask(url, 'GET /text?status=99')).status, 500)
  }),
)

test(
  'cookies from every layer stay apart',
  served(async ({ app, url }) => {
    const dated = 'a=1; Expires=Wed, 21 Oct 2037 07:28:00 GMT'
    app.use((c, next) => {
      c.setHeader('Set-Cookie', dated)
      c.setHeader('set-cookie', ['b=2', 'c=3'])
      return next()
    })
    app
      .get('/plain', () => '')
      .get('/own', () => new Response('', { headers: [['set-cookie', 'd=4']] }))
    assert.equal((await ask(url, 'GET /plain')).headers.getSetCookie(), [dated, 'b=2', 'c=3'])
    assert.equal((await ask(url, 'GET /own')).headers.getSetCookie(), [dated, 'b=2', 'c=3', 'd=4'])
  }),
)

test(
  "users' text cannot add a header",
  served(async ({ app, url }) => {
    app.get('/value/:text', (c) => c.setHeader('x-echo', c.params.text))
    app.get('/name/:text', (c) => c.setHeader(c.params.text, 'a'))
    app.get('/raw/:text', (c) => c.responseHeaders.append('x-echo', c.params.text))
    for (const way of ['value', 'name', 'raw']) {
      for (const text of [
        'a%0D%0Aevil:%201',
        'a%0Aevil:1',
        'a%00b',
        'a%01b',
        'a%C4%8D%C4%8Aevil:1',
      ]) {
        const { status, headers } = await ask(url, `GET /${way}/${text}`)
        assert.equal(
          [status, headers.has('evil'), headers.has('x-echo')],
          [500, false, false],
          `${way} ${text}`,
        )
      }
    }
  }),
)

test(
  'forms of both kinds are read, and bad ones refused',
  served(
    async ({ app, url }) => {
      app.post('/', async (c) =>
        Promise.all(
          [...(await c.form())].map(async ([key, value]) => [key, (await value.text?.()) ?? value]),
        ),
      )
      const multipart = new FormData()
      multipart.append('a', 'ü')
      multipart.append('file', new Blob(['data']), 'f.txt')
      const encoded = 'application/x-www-form-urlencoded'
      assert.equal(await post(url, multipart), [200, '[["a","ü"],["file","data"]]'])
      assert.equal(await post(url, 'a=1&a=%C3%BC+x', encoded), [200, '[["a","1"],["a","ü x"]]'])
      const rows = [
        ['a=%E9', encoded, 400],
        ['junk', 'multipart/form-data; boundary=x', 400],
        ['{}', 'application/json', 415],
        ['a'.repeat(1001), encoded, 413],
      ]
      for (const [body, type, status] of rows)
        assert.is((await post(url, body, type))[0], status, body)
    },
    { bodyLimit: 1000 },
  ),
)

test(
  'a body is streamed under the limit',
  served(
    async ({ app, url }) => {
      app.post('/', (c) => new Response(c.stream()).text())
      app.post('/again', async (c) => (await c.text()) + (await new Response(c.stream()).text()))
      assert.equal(await post(url, 'abcd'), [200, 'abcd'])
      assert.equal(await post(`${url}/again`, 'ab'), [200, 'abab'])
      const chunked = await fetch(url, {
        method: 'POST',
        body: new Blob(['abcde']).stream(),
        duplex: 'half',
      })
      assert.equal([chunked.status, (await chunked.json()).code], [413, 'ContentTooLarge'])
    },
    { bodyLimit: 4 },
  ),
)

test(
  'OPTIONS is answered with Allow, unless a route takes it',
  served(async ({ app, url }) => {
    app
      .get('/a', () => '')
      .put('/:x', () => '')
      .options('/own', () => 'own')
    const { status, headers } = await ask(url, 'OPTIONS /a')
    assert.equal([status, headers.get('allow')], [204, 'GET, HEAD, OPTIONS, PUT'])
    assert.equal(
      [(await ask(url, 'OPTIONS /own')).body, (await ask(url, 'OPTIONS /a/b')).status],
      ['own', 404],
    )
  }),
)

test.run()
