import '@trieway/adapters/websocket'
import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { head, open, served, sleep } from '../support/wire.ts'

test(
  'a Response of text keeps its length on a machine that stalls',
  served(async ({ app, url }) => {
    app.get('/', () => new Response('text'))
    const { now } = performance
    let stalls = 0
    performance.now = () => now.call(performance) + 20 * stalls++
    const reply = await fetch(url).finally(() => delete performance.now)
    assert.is(reply.headers.get('content-length'), '4')
  }),
)

test(
  'a pipelined offer of another protocol is answered after the requests before it',
  served(async ({ app, url }) => {
    app.get('/:name', (c) => sleep(30).then(() => `<${c.params.name}>`))
    const client = open(url)
    client.socket.write(
      head('GET /a') + head('GET /b') + head('GET /c', 'Connection: Upgrade', 'Upgrade: h2c'),
    )
    assert.equal((await client.until('<c>')).match(/<.>/g), ['<a>', '<b>', '<c>'])
    client.socket.destroy()
  }),
)

test(
  "a proxied reply says zstd just where this Node's fetch has left it so",
  served(async ({ app, url }) => {
    // One raw block, which holds "hello".
    const frame = Buffer.from('28b52ffd200529000068656c6c6f', 'hex')
    const upstream = createServer((_, res) => res.setHeader('content-encoding', 'zstd').end(frame))
    await once(upstream.listen(0, '127.0.0.1'), 'listening')
    app.get('/', () => fetch(`http://127.0.0.1:${upstream.address().port}`))
    const [reply] = await once(get(url, { agent: false }), 'response')
    const body = Buffer.concat(await reply.toArray())
    upstream.close().closeAllConnections()
    assert.equal(body, reply.headers['content-encoding'] ? frame : Buffer.from('hello'))
  }),
)

test.run()
