import { Readable } from 'node:stream'
import { App, HttpError } from '@trieway/core/app'
import { ReplyError } from '@trieway/rest/client'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import {
  counted,
  deferred,
  type Echo,
  rejection,
  reply,
  stalled,
  withApi,
  withPeer,
} from './support.ts'

const utf8 = (text: string) => new TextEncoder().encode(text)

test(
  'a reply has its status, headers and body',
  withApi(async ({ app, api }) => {
    app.post('/a', () => Response.json({ id: 1 }, { status: 201, headers: { location: '/a/1' } }))
    app.get('/same', () => new Response(null, { status: 304 }))
    const { status, headers, body } = await api.post('/a')
    assert.equal([status, headers.get('location'), body], [201, '/a/1', { id: 1 }])
    assert.is((await api.get('/same')).status, 304)
  }),
)

test(
  'a body is read by its type, unless `as` says otherwise',
  withApi(async ({ app, api }) => {
    app.post('/typed', async (c) => {
      return new Response(await c.bytes(), { headers: { 'content-type': c.query.get('type') } })
    })
    const rows = [
      ['application/json', '[1]', undefined, [1]],
      ['application/problem+JSON; charset=utf-8', '\ufeff[1]', undefined, [1]],
      ['application/json', '', undefined, undefined],
      ['text/plain', '[1]', undefined, '[1]'],
      ['application/xml', '<a/>', undefined, '<a/>'],
      ['text/plain; charset=iso-8859-1', Uint8Array.of(0xe9), undefined, 'é'],
      ['image/png', Uint8Array.of(0xff), undefined, Uint8Array.of(0xff)],
      ['text/plain', '[1]', 'json', [1]],
      ['application/json', '[1]', 'text', '[1]'],
      ['application/json', '', 'text', ''],
      ['text/plain', 'a', 'bytes', utf8('a')],
    ] as const
    for (const [type, body, as, expected] of rows) {
      assert.equal((await api.post('/typed', { query: { type }, body, as })).body, expected, type)
    }
    const malformed = api.post('/typed', { query: { type: 'application/json' }, body: '{' })
    assert.match(String(await rejection(malformed)), /^SyntaxError: .* 200 reply is not JSON/)
  }),
)

test(
  'a streamed reply is read as it comes, and cancelling it tells the server',
  withApi(async ({ app, api }) => {
    const left = deferred()
    app.get('/feed', () => stalled(left.resolve)).get('/none', () => {})
    const reader = (await api.get('/feed', { as: 'stream' })).body.getReader()
    assert.equal([...(await reader.read()).value], [...utf8('first')])
    await reader.cancel()
    await left.promise
    assert.ok((await (await api.get('/none', { as: 'stream' })).body.getReader().read()).done)
  }),
)

test(
  'a streamed body is sent as it is made',
  withApi(async ({ app, api }) => {
    const begun = deferred()
    app.post('/upload', async (c) => {
      let text = ''
      for await (const chunk of c.stream()) {
        text += new TextDecoder().decode(chunk)
        begun.resolve()
      }
      return text
    })
    async function* parts() {
      yield 'one '
      await begun.promise
      yield utf8('two')
    }
    assert.is((await api.post('/upload', { body: parts() })).body, 'one two')
    for (const body of [new Blob(['ab']).stream(), Readable.from(['a', 'b'])]) {
      assert.is((await api.put<Echo>('/', { body })).body.text, 'ab')
    }
  }),
)

test(
  "an error reply is an HttpError with the server's code and whole body",
  withApi(async ({ app, api }) => {
    const body = { code: 'Invalid', message: 'No name', problems: [{ path: 'items.2.name' }] }
    app.get('/bad', () => Response.json(body, { status: 400, headers: { 'retry-after': '5' } }))
    for (const as of [undefined, 'stream', 'bytes'] as const) {
      const error = await rejection(api.get('/bad', { as }))
      assert.instance(error, HttpError)
      assert.instance(error, ReplyError)
      assert.equal([error.status, error.code, error.message], [400, 'Invalid', 'No name'])
      assert.equal(error.reply.body, body)
      assert.is(error.reply.headers.get('retry-after'), '5')
    }
  }),
)

test('an error with any other body is named for its status', async () => {
  const rows = [
    [reply(502, '<h1>Oops</h1>'), 502, 'BadGateway', '<h1>Oops</h1>'],
    [reply(404), 404, 'NotFound', undefined],
    [reply(404, '{', 'Content-Type: application/json'), 404, 'NotFound', '{'],
    [reply(409, 'null'), 409, 'Conflict', null],
    [reply(409, '{"code":{},"message":[]}'), 409, 'Conflict', { code: {}, message: [] }],
    [reply(503, 'cut short').slice(0, -6), 503, 'ServiceUnavailable', 'cut'],
    [reply(999), 502, 'BadGateway', undefined],
  ] as const
  for (const [message, status, code, body] of rows) {
    await withPeer(
      (socket) => socket.write(message, () => setTimeout(() => socket.end(), 50)),
      async ({ url, arrived }) => {
        const error = await rejection(counted(url).api.get('/'))
        assert.equal([error.status, error.code, error.reply?.body], [status, code, body])
        assert.is(error.message.replaceAll(' ', ''), code)
        assert.is(arrived.length, 1)
      },
    )
  }
})

test(
  'an endless error is cut at 1 MiB, and keeps its code',
  withApi(async ({ app, api }) => {
    const endless = new ReadableStream({
      start: (to) => to.enqueue(utf8('{"code":"Big","message":"A \\"lot\\"","more":"')),
      pull: (to) => new Promise((go) => setTimeout(go)).then(() => to.enqueue(filler)),
    })
    const filler = utf8('x'.repeat(65_536))
    app.get('/big', () => new Response(endless, { status: 422 }))
    const error = await rejection(api.get('/big'))
    assert.equal([error.code, error.message, error.reply.body.length], ['Big', 'A "lot"', 2 ** 20])
  }),
)

test(
  'an error that a handler lets through is a bare 502, and is logged',
  withApi(async ({ app, api }) => {
    const headers = { 'set-cookie': 'session=upstream', 'x-secret': '1' }
    const body = { code: 'Taken', message: 'In use', stack: 'private' }
    app.get('/up', () => Response.json(body, { status: 409, headers }))
    const logged = []
    const gateway = new App({ logError: ({ code }) => logged.push(code) }).get('/', () =>
      api.get('/up'),
    )
    const answer = await gateway.fetch(new Request('http://gateway.test/'))
    assert.equal([answer.status, logged], [502, ['Taken']])
    assert.equal(await answer.json(), { code: 'BadGateway', message: 'Bad Gateway' })
    for (const name of Object.keys(headers)) assert.not(answer.headers.has(name), name)
  }),
)

test(
  'bytes stay bytes, and text is read in its charset',
  withApi(async ({ app, api }) => {
    app.post('/typed', async (c) => {
      const headers = { 'content-type': c.query.get('type') }
      return new Response(await c.bytes(), { status: Number(c.query.get('status')), headers })
    })
    const call = (type: string, bytes: number[], status = 200) =>
      api.post('/typed', { query: { type, status }, body: Uint8Array.from(bytes) })
    const rows = [
      ['image/png; charset=utf-8', [0x41, 0x42]],
      ['application/x-own; charset=utf-8', [0xff, 0x41]],
      ['application/x-own; charset=utf-8', [0x41], 'A'],
      ['text/plain; charset=ISO-8859-1', [0xe9, 0x80], 'é€'],
      ['text/plain; charset="utf-16"', [0xfe, 0xff, 0, 0xe9], 'é'],
      ['application/json; charset=latin1', [0x22, 0xe9, 0x22], 'é'],
      ['application/json; charset=latin1', [...utf8('"é"')], 'Ã©'],
      ['application/json; charset=utf-16le', [0x22, 0, 0xe9, 0, 0x22, 0], 'é'],
    ] as const
    for (const [type, bytes, expected = Uint8Array.from(bytes)] of rows) {
      assert.equal((await call(type, [...bytes])).body, expected, type)
    }
    assert.match(
      (await rejection(call('text/plain; charset=unheard-of', [0x41]))).message,
      'unheard-of',
    )
    const json = [...utf8('{"message":"'), 0xe9, ...utf8('"}')]
    assert.is((await rejection(call('application/json; charset=latin1', json, 400))).message, 'é')
  }),
)

test.run()
