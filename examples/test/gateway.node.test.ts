import { once } from 'node:events'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, bounded } from '../../packages/adapters/test/support/wire.ts'
import { createGateway } from '../gateway/gateway.js'
import { startUpstream } from '../gateway/upstream.js'

function withGateway(name, body) {
  test(name, async () => {
    const paths = { '/charges/{id}': { get: {}, put: {} } }
    const [pay, shop] = [
      await startUpstream('pay', paths),
      await startUpstream('shop', { '/items/{id}': { get: {} } }),
    ]
    const { server, load } = createGateway()
    try {
      await Promise.all([load('pay', pay.url), load('shop', shop.url)])
      await once(server.listen(0, '127.0.0.1'), 'listening')
      const url = `http://127.0.0.1:${server.address().port}`
      await bounded(body({ url, paths, shop, reload: () => load('pay', pay.url) }))
    } finally {
      server.close().closeAllConnections()
      await Promise.all([pay.close(), shop.close()])
    }
  })
}

withGateway(
  'a service gets the path that was routed, and nothing that its document lacks',
  async ({ url, shop }) => {
    const { body } = await ask(url, 'GET /shop/../pay/charges/a%2Fb?x=..%2F')
    assert.equal(JSON.parse(body), { service: 'pay', target: '/charges/a%2Fb?x=..%2F', body: '' })
    assert.is(
      (await (await fetch(`${url}/pay/charges/7`, { method: 'PUT', body: 'sent' })).json()).body,
      'sent',
    )
    await shop.close()
    const statuses = ['GET /pay/openapi.json', 'DELETE /pay/charges/7', 'GET /shop/items/7'].map(
      async (line) => (await ask(url, line)).status,
    )
    assert.equal(await Promise.all(statuses), [404, 405, 502])
  },
)

withGateway(
  'no request fails while a service is loaded again, even from a bad document',
  async ({ url, paths, reload }) => {
    const statuses = []
    let isDone = false
    const clients = ['/pay/charges/7', '/shop/items/7']
      .flatMap((path) => [path, path, path])
      .map(async (path) => {
        while (!isDone) {
          const reply = await fetch(url + path)
          statuses.push((await reply.text()) && reply.status)
        }
      })
    try {
      for (let version = 0; version < 20 || statuses.length < 300; version++) {
        paths[`/v${version}`] = { get: {} }
        assert.equal(
          (await reload()).map(({ kind, example }) => `${kind} ${example}`),
          [`gained /v${version}`],
        )
      }
      paths['/charges/{other}'] = { get: {} }
      assert.match(await reload().catch(String), 'conflicts')
      assert.is((await ask(url, 'GET /pay/v19')).status, 200)
    } finally {
      isDone = true
      await Promise.all(clients)
    }
    assert.equal([...new Set(statuses)], [200])
  },
)

withGateway('a parameter that is marked as wide takes slashes', async ({ url, paths, reload }) => {
  const parameters = [{ name: 'the-path', in: 'path', 'x-multi-segment': true }]
  paths['/files/{id}/{the-path}'] = { get: { parameters } }
  await reload()
  assert.is((await (await fetch(`${url}/pay/files/7/a/b.txt`)).json()).target, '/files/7/a/b.txt')
  assert.is((await ask(url, 'GET /pay/charges/a/b')).status, 404)
})

test.run()
