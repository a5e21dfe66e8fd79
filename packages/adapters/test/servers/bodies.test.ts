import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { deferred, head, open, runtime, served, sleep } from '../support/wire.ts'

async function post(url, body, headers = {}) {
  const reply = await fetch(url, { method: 'POST', body, headers })
  return [reply.status, await reply.text()]
}

test(
  'a compressed body is decoded under the limit, or refused for what it is',
  served(
    async ({ app, url, errors }) => {
      app.post('/', (c) => c.json())
      app.post('/form', async (c) => (await c.form()).get('a'))
      app.post('/raw', async (c) => [(await c.bytes()).length, await c.text()])
      const zipped = gzipSync('[1]')
      const rows = [
        [zipped, 'gzip', 200],
        [zipped, 'X-GZip', 200],
        [deflateSync('[1]'), 'deflate', 200],
        ['[1]', 'identity', 200],
        ['[1]', 'UTF-8', 200],
        [brotliCompressSync('[1]'), 'br', 415],
        [gzipSync(zipped), 'gzip, gzip', 415],
        [zipped.subarray(0, -6), 'gzip', 400],
        ['[1]', 'gzip', 400],
        [gzipSync(`[${' '.repeat(50_000_000)}]`), 'gzip', 413],
      ] as const
      for (const [body, encoding, expected] of rows) {
        const [status, text] = await post(url, body, { 'content-encoding': encoding })
        assert.equal(
          [status, status === 200 ? text : '[1]'],
          [expected, '[1]'],
          `${encoding}: ${text}`,
        )
      }
      const headers = {
        'content-encoding': 'gzip',
        'content-type': 'application/x-www-form-urlencoded',
      }
      assert.equal(await post(`${url}/form`, gzipSync('a=b'), headers), [200, 'b'])
      assert.equal(await post(`${url}/raw`, zipped, headers), [200, `[${zipped.length},"[1]"]`])
      assert.equal(errors, [])
    },
    { bodyLimit: 100_000 },
  ),
)

test(
  'the context and c.request share a body, in any order',
  served(async ({ app, url }) => {
    const reads = {
      text: (c) => c.text(),
      clone: (c) => c.request.clone().text(),
      stream: (c) => new Response(c.stream()).text(),
      request: (c) => c.request.text(),
      touch: (c) => c.request.method && 'body',
    }
    app.post('/:order', async (c) => {
      const seen = []
      for (const name of c.params.order.split(',')) seen.push(await reads[name](c))
      return [...new Set(seen)]
    })
    for (const order of [
      'clone,text',
      'clone,clone,stream',
      'text,request',
      'text,clone,request,text',
      'touch,text,request',
      'text,stream,request',
    ]) {
      assert.equal(await post(`${url}/${order}`, 'body'), [200, '["body"]'], order)
    }
  }),
)

test(
  'a read that starts before the reply gets the whole body',
  served(async ({ app, url }) => {
    const read = deferred<string>()
    app.post('/', (c) => {
      read.resolve(c.text())
      return 'accepted'
    })
    const client = open(url)
    client.socket.write(`${head('POST /', 'Content-Length: 200000')}${'a'.repeat(100_000)}`)
    // Bun and Deno drop a body at the reply, so there the reply waits for it.
    await (runtime === 'node' ? client.until('accepted') : sleep(50))
    client.socket.write('a'.repeat(100_000))
    assert.is((await read.promise).length, 200_000)
    await client.until('accepted')
    client.socket.destroy()
  }),
)

test(
  'a read that starts after the reply is whole or an error',
  served(async ({ app, url }) => {
    const reads = [(c) => c.text(), (c) => new Response(c.stream()).text(), (c) => c.request.text()]
    let late: Promise<string>
    app.post('/:index', (c) => {
      late = sleep(30)
        .then(() => reads[c.params.index](c))
        .catch(() => 'refused')
    })
    for (const index of reads.keys()) {
      for (const body of ['short', 'long'.repeat(50_000)]) {
        await post(`${url}/${index}`, body).catch(() => {})
        const text = await late
        assert.ok(
          text === body || text === 'refused',
          `${reads[index]} gave ${text.length} of ${body.length}`,
        )
      }
    }
  }),
)

test.run()
