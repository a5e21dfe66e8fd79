import type { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { counted, type Echo, rejection, reply, withApi, withPeer } from './support.ts'

const SECRETS = {
  auth: { username: 'u', password: 'p' },
  headers: { 'x-api-key': 'k' },
  sign: (request: Request) => request.headers.append('signed', new URL(request.url).pathname),
}

function addRedirect(app: App): void {
  app.all('/go/:status', async (c) => {
    await c.text()
    const location = c.query.get('to') ?? c.target
    return new Response(null, { status: Number(c.params.status), headers: { location } })
  })
}

test(
  "a redirect within the origin follows fetch's rules, and is signed again",
  withApi(async ({ app, url }) => {
    addRedirect(app)
    const { api } = counted(url, SECRETS)
    const rows = [
      ['POST', 301, 'GET'],
      ['POST', 302, 'GET'],
      ['PUT', 302, 'PUT'],
      ['PUT', 303, 'GET'],
      ['POST', 307, 'POST'],
      ['POST', 308, 'POST'],
    ] as const
    for (const [first, status, then] of rows) {
      const { body } = await api.request<Echo>(first, `/go/${status}?to=/end`, { json: 1 })
      const sent = then === 'GET' ? ['', undefined] : ['1', 'application/json']
      assert.equal([body.method, body.text, body.headers['content-type']], [then, ...sent])
      assert.equal([body.headers.signed, body.headers['x-api-key']], ['/end', 'k'])
    }
  }),
)

test(
  'another origin gets no credentials and no body, and cannot win them back',
  withApi(({ app, url }) =>
    withApi(async (other) => {
      addRedirect(app)
      addRedirect(other.app)
      const { api } = counted(url, SECRETS)
      for (const to of [other.url, `${other.url}/go/302?to=/`, `${other.url}/go/302?to=${url}`]) {
        const { headers } = (await api.get<Echo>('/go/302', { query: { to } })).body
        assert.match(headers.accept, 'application/json')
        for (const name of ['authorization', 'x-api-key', 'signed']) assert.not(name in headers)
      }
      const error = await rejection(api.post('/go/307', { query: { to: other.url }, json: 1 }))
      assert.match(error.message, 'only a GET or HEAD follows')
    })(),
  ),
)

test(
  'a redirect that cannot be followed is an error',
  withApi(async ({ app, url }) => {
    addRedirect(app)
    const { api, attempts } = counted(url)
    assert.match((await rejection(api.get('/go/302'))).message, 'more than 20 times')
    assert.match((await rejection(api.get('/go/302?to=data:,a'))).message, 'not an HTTP URL')
    const streamed = api.put('/go/307?to=/', { body: new Blob(['a']).stream() })
    assert.instance(await rejection(streamed), TypeError)
    assert.is(attempts.length, 21 + 1 + 1)
  }),
)

test('a location of raw UTF-8 is followed to its escaped path', () =>
  withPeer(
    (socket, count) => socket.end(count === 1 ? reply(302, '', 'Location: /é?ü') : reply(200)),
    async ({ url, arrived }) => {
      await counted(url).api.get('/')
      assert.equal(arrived, ['GET /', 'GET /%C3%A9?%C3%BC'])
    },
  ))

test.run()
