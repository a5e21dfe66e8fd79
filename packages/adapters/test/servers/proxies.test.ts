import zlib from 'node:zlib'
import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { served } from '../support/wire.ts'

async function seenWith(trustProxy, headers) {
  const app = new App({ trustProxy }).get('/', (c) => ({ scheme: c.url.protocol, ip: c.ip }))
  return (await app.fetch(new Request('http://a.test/', { headers }))).json()
}

test('the scheme is the one that the outermost trusted proxy saw', async () => {
  for (const [proxies, header, scheme] of [
    [0, 'https', 'http:'],
    [1, 'HTTPS', 'https:'],
    [1, 'wss', 'https:'],
    [1, 'https, http', 'http:'],
    [2, 'http, https, http', 'https:'],
    [2, 'https', 'https:'],
    [1, 'javascript', 'http:'],
  ]) {
    assert.is((await seenWith(proxies, { 'x-forwarded-proto': header })).scheme, scheme, header)
  }
})

test('an entry that only looks like an address is passed over', async () => {
  for (const entry of ['2001:db8:1:2:3:4:5:6:51234', '999.1.1.1', '01.2.3.4', ':::', '[1:2]']) {
    assert.is((await seenWith(2, { 'x-forwarded-for': `${entry}, ::1` })).ip, '::1', entry)
  }
})

test(
  'a relayed reply is labelled with the encoding that it still has',
  served(async ({ app, url }) => {
    const zips = {
      gzip: zlib.gzipSync,
      deflate: zlib.deflateSync,
      br: zlib.brotliCompressSync,
      zstd: zlib.zstdCompressSync,
    }
    app.get('/:name', (c) => {
      c.setHeader('content-encoding', c.params.name)
      return zips[c.params.name]('plain'.repeat(50))
    })
    const relay = new App().get('/:name', (c) => {
      c.setHeader('via', 'relay')
      return fetch(`${url}/${c.params.name}`)
    })
    for (const name of Object.keys(zips).filter((one) => zips[one])) {
      const reply = await relay.fetch(new Request(`http://a.test/${name}`))
      const label = reply.headers.get('content-encoding')
      assert.is(label, (await reply.text()) === 'plain'.repeat(50) ? null : name, name)
    }
  }),
)

test.run()
