import { Buffer } from 'node:buffer'
import { toListener } from '@trieway/adapters/node'
import { App } from '@trieway/core/app'
import serverless from 'serverless-http'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { bounded, sleep } from '../support/wire.ts'

const app = new App({ logError() {} })
app.post('/users/:id', async (c) => [c.params.id, c.request.url, await c.json()])
app.post('/reverse', async (c) => (await c.bytes()).reverse())
app.get('/cookies', (c) => {
  const headers = ['a=1', 'b=2'].map((cookie) => ['set-cookie', cookie])
  return new Response(c.header('cookie'), { headers })
})
app.get('/stream/:end', async function* (c) {
  yield 'Grü\r\n'
  await sleep(5)
  if (c.params.end === 'badly') throw new Error('secret')
  yield 'ße'
})
const handler = serverless(toListener(app), { binary: ['application/octet-stream'] })

const host = 'api.example.test'
const EVENTS = {
  v1: (httpMethod: string, path: string) => ({
    httpMethod,
    path,
    queryStringParameters: { q: '1' },
    headers: { Host: host, Cookie: 'x=1; y=2' },
    requestContext: { identity: { sourceIp: '192.0.2.1' } },
  }),
  v2: (method: string, rawPath: string) => ({
    version: '2.0',
    rawPath,
    rawQueryString: 'q=1',
    headers: { host },
    cookies: ['x=1', 'y=2'],
    requestContext: { http: { method, sourceIp: '192.0.2.1' } },
  }),
}

for (const [version, eventFor] of Object.entries(EVENTS)) {
  const invoke = (method: string, path: string, rest = {}) =>
    bounded(handler({ ...eventFor(method, path), ...rest }, {}))

  test(`API Gateway ${version}: a JSON body goes in and comes out`, async () => {
    const { statusCode, headers, body } = await invoke('POST', '/users/7', { body: '["é"]' })
    assert.is(statusCode, 200)
    assert.equal(JSON.parse(body), ['7', `https://${host}/users/7?q=1`, ['é']])
    const length = String(Buffer.byteLength(body))
    assert.equal(headers, { 'content-type': 'application/json', 'content-length': length })
  })

  test(`API Gateway ${version}: binary goes in and comes out`, async () => {
    const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))
    const sent = { body: bytes.toString('base64'), isBase64Encoded: true }
    const { isBase64Encoded, body } = await invoke('POST', '/reverse', sent)
    assert.equal([isBase64Encoded, body], [true, bytes.reverse().toString('base64')])
  })

  test(`API Gateway ${version}: cookies go in, and come out separate`, async () => {
    const { body, cookies, multiValueHeaders } = await invoke('GET', '/cookies')
    assert.is(body, 'x=1; y=2')
    assert.equal(version === 'v2' ? cookies : multiValueHeaders['set-cookie'], ['a=1', 'b=2'])
  })

  test(`API Gateway ${version}: a stream is gathered, or fails the invocation`, async () => {
    const { body } = await invoke('GET', '/stream/well')
    assert.is(Buffer.from(body, 'base64').toString(), 'Grü\r\nße')
    assert.match((await invoke('GET', '/stream/badly').catch((error) => error)).message, 'broken')
  })

  test(`API Gateway ${version}: misses and errors keep their status`, async () => {
    assert.is((await invoke('GET', '/missing')).statusCode, 404)
    assert.is((await invoke('POST', '/users/7', { body: '{' })).statusCode, 400)
  })
}

test.run()
