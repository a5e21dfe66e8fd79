import { Buffer } from 'node:buffer'
import { upgrade } from '@trieway/adapters/websocket'
import { App, HttpError } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, deferred, head, open, runtime, send, served, sleep } from './wire.ts'

const Client = globalThis.WebSocket ?? (await import('ws')).WebSocket

const HANDSHAKE = [
  'Connection: Upgrade',
  'Upgrade: websocket',
  'Sec-WebSocket-Version: 13',
  `Sec-WebSocket-Key: ${Buffer.from('sixteen byte key').toString('base64')}`,
]

async function connect(url, protocols?) {
  const socket = new Client(url.replace('http', 'ws'), protocols)
  const messages: string[] = []
  socket.addEventListener('message', ({ data }) => messages.push(data))
  const closed = new Promise((resolve) =>
    socket.addEventListener('close', ({ code }) => resolve(code)),
  )
  await new Promise((resolve, reject) => {
    socket.addEventListener('open', resolve)
    socket.addEventListener('error', reject)
  })
  async function next() {
    while (messages.length === 0) await sleep(2)
    return messages.shift()
  }
  return { socket, messages, next, closed }
}

async function shake(url, path, headers = HANDSHAKE) {
  const client = open(url)
  client.socket.write(head(`GET ${path}`, ...headers))
  const text = await client.until('\r\n\r\n')
  client.socket.destroy()
  return text
}

test(
  'a WebSocket route has its params, and a topic belongs to its path',
  served(async ({ app, url, errors }) => {
    const left = deferred()
    app.get('/rooms/:id', (c) =>
      upgrade(c, {
        open: (peer) => [peer.subscribe('talk'), peer.send(`in ${c.params.id}`)],
        message: (peer, message) => [peer.publish('talk', message.text()), peer.send('sent')],
        close: () => left.resolve(),
      }),
    )
    const [a, b, other] = await Promise.all(
      ['a%20b', 'x/../a%20b', 'c'].map((id) => connect(`${url}/rooms/${id}`)),
    )
    assert.equal([await a.next(), await b.next(), await other.next()], ['in a b', 'in a b', 'in c'])
    a.socket.send('Grüße')
    assert.equal([await a.next(), await b.next()], ['sent', 'Grüße'])
    other.socket.send('')
    assert.is(await other.next(), 'sent')
    a.socket.close()
    await left.promise
    assert.equal(errors, [])
  }),
)

test(
  'all middleware runs before the upgrade, and its headers go with it',
  served(async ({ app, url }) => {
    let opened = 0
    const statuses = []
    app.onAfter(({ status, aborted }) => statuses.push([status, aborted]))
    app.use(async (c, next) => {
      c.setHeader('set-cookie', ['a=1', 'b=2'])
      if (c.query.has('early')) throw new HttpError(401)
      await next()
      if (c.query.has('late')) throw new HttpError(403)
    })
    app.get('/', (c) => upgrade(c, { open: () => void opened++ }))
    assert.match(await shake(url, '/?early'), /^HTTP\/1.1 401/)
    assert.match(await shake(url, '/?late'), /^HTTP\/1.1 403/)
    assert.match(await shake(url, '/missing'), /^HTTP\/1.1 404/)
    assert.is(opened, 0)
    assert.match(
      await shake(url, '/'),
      /^HTTP\/1.1 101.*set-cookie: a=1\r\n.*set-cookie: b=2\r\n/is,
    )
    while (statuses.length < 4) await sleep(2)
    assert.equal(statuses.at(-1), [101, false])
  }),
)

test(
  'a request that is no handshake is refused, and other routes are served as ever',
  served(async ({ app, url, errors }) => {
    app.get('/', (c) => upgrade(c, {})).post('/echo', (c) => c.text())
    const { status, headers } = await ask(url, 'GET /')
    assert.equal([status, headers.get('upgrade')], [426, 'websocket'])
    assert.match(
      await shake(url, '/', HANDSHAKE.with(2, 'Sec-WebSocket-Version: 8')),
      /^HTTP\/1.1 426/,
    )
    assert.match(await shake(url, '/', HANDSHAKE.with(3, 'Sec-WebSocket-Key: x')), /^HTTP\/1.1 400/)
    const offer = head(
      'POST /echo',
      'Connection: Upgrade, close',
      'Upgrade: h2c',
      'Content-Length: 2',
    )
    // Deno's own server refuses a request that has a body and offers an upgrade.
    if (runtime !== 'deno') assert.is((await send(url, `${offer}hi`)).body, 'hi')
    assert.equal(errors, [])
    assert.is((await new App().get('/', (c) => upgrade(c, {})).fetch(new Request(url))).status, 426)
  }),
)

test(
  "crossws's upgrade hook can refuse, pick a protocol and leave a context",
  served(async ({ app, url }) => {
    app.get('/', (c) =>
      upgrade(c, {
        upgrade: () =>
          c.query.has('no')
            ? new Response('', { status: 403 })
            : { protocol: 'b', context: { n: 7 } },
        open: (peer) => void peer.send(`${peer.context.n}`),
      }),
    )
    const { socket, next } = await connect(url, ['a', 'b'])
    assert.equal([socket.protocol, await next()], ['b', '7'])
    assert.match(await shake(url, '/?no'), /^HTTP\/1.1 403/)
  }),
)

test(
  'a message over the limit, or a hook that fails, ends only its own connection',
  served(
    async ({ app, url, errors }) => {
      const seen = []
      app.get('/', (c) =>
        upgrade(c, {
          async message(peer, message) {
            seen.push(message.uint8Array().length)
            if (message.text() === 'fail') throw new Error('hook')
            peer.send('ok')
          },
        }),
      )
      for (const [message, code] of [
        ['ü'.repeat(51), 1009],
        [new Uint8Array(101), 1009],
        ['fail', 1011],
      ]) {
        const client = await connect(url)
        client.socket.send('x'.repeat(100))
        assert.is(await client.next(), 'ok')
        client.socket.send(message)
        assert.is(await client.closed, code)
      }
      assert.equal([seen, String(errors)], [[100, 100, 100, 4], 'Error: hook'])
    },
    {},
    { maxMessageSize: 100 },
  ),
)

test(
  'close says goodbye to open sockets, and does not wait for one that is silent',
  served(async ({ app, url, close }) => {
    app.get('/', (c) => upgrade(c, {}))
    const polite = await connect(url)
    const silent = open(url)
    silent.socket.write(head('GET /', ...HANDSHAKE))
    await silent.until('\r\n\r\n')
    await close({ timeout: Number.POSITIVE_INFINITY })
    assert.is(await polite.closed, 1001)
    silent.socket.destroy()
  }),
)

test.run()
