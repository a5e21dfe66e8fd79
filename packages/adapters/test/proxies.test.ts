import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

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

test.run()
