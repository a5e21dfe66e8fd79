// tags: waits
import { Buffer } from 'node:buffer'
import { serve as serveWithNode } from '@trieway/adapters/node'
import { upgrade } from '@trieway/adapters/websocket'
import { App, HttpError } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { connect, HANDSHAKE, shake } from '../support/sockets.ts'
import { ask, deferred, head, open, runtime, send, served, sleep } from '../support/wire.ts'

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

/** A short frame, masked with zeros. */
const frame = (opcode, ...bytes) =>
  Buffer.of(0x80 | opcode, 0x80 | bytes.length, 0, 0, 0, 0, ...bytes)

async function join(url, path, ...headers) {
  const client = open(url)
  client.socket.write(head(`GET ${path}`, ...HANDSHAKE, ...headers))
  assert.match(await client.until('\r\n\r\n'), /^HTTP\/1.1 101/)
  return client
}

test(
  'the upgrade hook refuses as a guard does',
  served(async ({ app, url }) => {
    let opened = 0
    const rows = [
      [401, () => new HttpError(401)],
      [403, () => false],
      [429, () => ({ status: 429 })],
      [401, (c) => void Object.assign(c, { status: 401 })],
      [302, (c) => void c.redirect('/in')],
      ...[new Error(), 'Unauthorized', true, { error: 'No' }].map((said) => [500, () => said]),
    ]
    app.get('/:row', (c) =>
      upgrade(c, { upgrade: async () => rows[c.params.row][1](c), open: () => opened++ }),
    )
    for (const [row, [status]] of rows.entries())
      assert.match(await shake(url, `/${row}`), `HTTP/1.1 ${status}`)
    assert.is(opened, 0)
  }),
)

test(
  'a socket that the server has closed is heard no more',
  served(async ({ app, url }) => {
    const heard = []
    const left = deferred()
    const hear = (peer, data) => [heard.push(data), peer.close(1008)]
    app.get('/', (c) => upgrade(c, { message: hear, ping: hear, close: () => left.resolve() }))
    const { socket } = await join(url, '/')
    socket.write(Buffer.concat([frame(1, 97), frame(1, 98), frame(9, 99), frame(8)]))
    await left.promise
    socket.destroy()
    assert.equal(heard.map(String), ['a'])
  }),
)

test(
  "a message's buffer holds that message alone",
  served(async ({ app, url }) => {
    const seen = []
    const message = (_, got) =>
      seen.push(
        [got.arrayBuffer(), got.uint8Array().buffer].map((bytes) => `${new Uint8Array(bytes)}`),
      )
    app.get('/', (c) => upgrade(c, { message }))
    const { socket } = await join(url, '/')
    socket.write(Buffer.concat([frame(2, 1, 2, 3), frame(2), frame(1, 97)]))
    while (seen.length < 3) await sleep(2)
    socket.destroy()
    assert.equal(
      seen,
      ['1,2,3', '', '97'].map((bytes) => [bytes, bytes]),
    )
  }),
)

test(
  'a topic belongs to the host too, on a route for certain hosts',
  served(async ({ app, url }) => {
    const live = (c) => upgrade(c, { open: (peer) => peer.send(`<${peer.namespace}>`) })
    app.get('/any', live).get('/own', { constraints: { host: ':tenant.test' } }, live)
    for (const [host, path, namespace] of [
      ['a.test', '/own', 'a.test/own'],
      ['A.test:80', '/own', 'a.test/own'],
      ['b.test', '/own', 'b.test/own'],
      ['b.test', '/any', '/any'],
    ]) {
      const client = await join(url, path, `Host: ${host}`)
      assert.match(await client.until('>'), `<${namespace}>`)
      client.socket.destroy()
    }
  }),
)

test(
  'a header after a thousand others still counts, or the request is refused',
  served(
    async ({ app, url }) => {
      let smuggled = 0
      app
        .get('/ip', (c) => c.ip)
        .post('/echo', (c) => c.text())
        .get('/inner', () => ++smuggled)
      const many = Array(1100).fill('a: b')
      const ip = await ask(
        url,
        'GET /ip',
        'X-Forwarded-For: 198.51.100.6',
        ...many,
        'X-Forwarded-For: 203.0.113.7',
      )
      const body = head('GET /inner')
      const offer = [
        'Connection: Upgrade, close',
        'Upgrade: h2c',
        ...many,
        `Content-Length: ${body.length}`,
      ]
      const echo = await send(url, head('POST /echo', ...offer) + body)
      if (runtime === 'node') assert.equal([ip.body, echo.body], ['203.0.113.7', body])
      else assert.ok(ip.status >= 400 && echo.status >= 400, `${ip.status} and ${echo.status}`)
      assert.is(smuggled, 0)
    },
    { trustProxy: 1 },
  ),
)

test(
  'a subscriber that stops reading is closed, and what it does get has no gap',
  served(async ({ app, url }) => {
    const peers = []
    app.get('/', (c) => upgrade(c, { open: (peer) => peers.push(peer) && peer.subscribe('news') }))
    const speaker = await connect(url)
    const reader = await connect(url)
    while (peers.length < 2) await sleep(2)
    // The reader shares this thread, so it reads nothing during the loop.
    for (let n = 0; n < 80; n++) peers[0].publish('news', `${n}`.padEnd(1_000_000))
    await reader.closed
    const numbers = reader.messages.map(Number)
    assert.ok(numbers.length < 80)
    assert.equal(numbers, [...numbers.keys()])
    speaker.socket.close()
  }),
)

test(
  'peers that join at once can be greeted, know their address, and can be cut off',
  served(async ({ app, url, errors }) => {
    const peers = []
    app.get('/', (c) =>
      upgrade(c, {
        open(peer) {
          for (const other of peer.peers) other.send(`${c.ip}`)
          peers.push(peer)
        },
      }),
    )
    const clients = await Promise.all(Array.from({ length: 12 }, () => connect(url)))
    for (const client of clients) assert.is(await client.next(), '127.0.0.1')
    for (const peer of peers) peer.terminate()
    await Promise.all(clients.map(({ closed }) => closed))
    assert.equal(errors, [])
  }),
)

test(
  'a protocol is picked from a list however it is spaced, and the close hook gets code and reason',
  served(async ({ app, url }) => {
    const told = deferred()
    const close = (_, details) => details.code === 4001 && told.resolve(details)
    app.get('/', (c) => upgrade(c, { upgrade: () => ({ protocol: 'v2' }), close }))
    for (const list of ['v1,v2', 'v1, v2', 'v1 ,  v2,v3']) {
      const text = await shake(url, '/', [...HANDSHAKE, `Sec-WebSocket-Protocol: ${list}`])
      assert.equal(text.toLowerCase().match(/ 101 |protocol: .*/g), [' 101 ', 'protocol: v2'])
    }
    ;(await connect(url, ['v2'])).socket.close(4001, 'signed out')
    assert.equal(await told.promise, { code: 4001, reason: 'signed out' })
  }),
)

test(
  'a client that left while a guard waited gets no socket, and does not hold close up',
  served(async ({ app, url, close }) => {
    const [started, left] = [deferred(), deferred()]
    app.get('/', async (c) => {
      started.resolve()
      await left.promise
      return upgrade(c, {})
    })
    const { socket } = open(url)
    socket.write(head('GET /', ...HANDSHAKE))
    await started.promise
    socket.destroy()
    await sleep(100).then(left.resolve)
    await sleep(200).then(() => close({ timeout: Infinity }))
    assert.instance(await fetch(url).catch((error) => error), Error)
  }),
)

test("the Node adapter's serve upgrades on every runtime", async () => {
  const app = new App().get('/', (c) =>
    upgrade(c, { message: (peer, message) => peer.send(message.text()) }),
  )
  const server = await serveWithNode(app, { port: 0 })
  const client = await connect(server.url)
  client.socket.send('echo')
  assert.is(await client.next(), 'echo')
  await server.close()
  assert.is(await client.closed, 1001)
})

test(
  'send and publish make the same message of a value',
  served(async ({ app, url }) => {
    const values = [
      [{ id: 1 }],
      new Date(0),
      5,
      new Uint16Array([1, 2]).subarray(1),
      new DataView(Uint8Array.of(9).buffer),
    ]
    app.get('/', (c) =>
      upgrade(c, {
        open: (peer) => peer.subscribe('talk'),
        message(peer, message) {
          for (const value of [...values, message, 'end'])
            [peer.send(value), peer.publish('talk', value)]
          assert.throws(() => peer.send(new Set([1])), /no JSON form/)
        },
      }),
    )
    const clients = [await connect(url), await connect(url)]
    for (const { socket } of clients) socket.binaryType = 'arraybuffer'
    await sleep(50)
    clients[0].socket.send(Uint8Array.of(0, 255, 7))
    for (const { messages, socket } of clients) {
      while (!messages.includes('end')) await sleep(5)
      const shown = messages.map((data) =>
        typeof data === 'string' ? data : [...new Uint8Array(data)],
      )
      assert.equal(shown, [
        '[{"id":1}]',
        '"1970-01-01T00:00:00.000Z"',
        '5',
        [2, 0],
        [9],
        [0, 255, 7],
        'end',
      ])
      socket.close()
    }
  }),
)

test(
  'a stalled subscriber is closed by the count of small messages, long before their bytes reach the limit',
  served(async ({ app, url }) => {
    const opened = deferred()
    app.get('/', (c) => upgrade(c, { open: opened.resolve }))
    const client = open(url)
    client.socket.pause().write(head('GET /', ...HANDSHAKE))
    const peer = await opened.promise
    let sent = 0
    for (; peer.websocket.readyState === 1 && sent < 1_500_000; await sleep(0))
      for (let n = 0; n < 20_000; n++, sent++) peer.send('sixteen of bytes')
    client.socket.destroy()
    assert.ok(sent < 1_500_000)
  }),
)

test.run()
