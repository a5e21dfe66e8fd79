import type { Socket } from 'node:net'
import { Client } from '@trieway/rest/client'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { backoff } from '../../src/client/retry.ts'
import {
  closedPeer,
  counted,
  listen,
  type Peer,
  QUICK,
  rejection,
  reply,
  sleep,
  withPeer,
} from './support.ts'

const DROPS = {
  closed: (socket: Socket) => socket.destroy(),
  reset: (socket: Socket) => socket.resetAndDestroy(),
  'cut in the body': (socket: Socket) => socket.end(reply(200, 'whole').slice(0, -2)),
}

test('a refused request is retried up to the limit, whatever its method', async () => {
  const { url } = await closedPeer()
  for (const method of ['GET', 'POST', 'PATCH']) {
    const { api, attempts } = counted(url)
    assert.instance(await rejection(api.request(method, '/')), TypeError)
    assert.is(attempts.length, 3, method)
  }
})

test('a refused POST arrives once when the server is back, signed afresh', async () => {
  const { url, port } = await closedPeer()
  const signed: unknown[] = []
  let peer: Peer | undefined
  async function sign(request: Request) {
    const count = signed.push([request.headers.get('signature'), await request.clone().text()])
    request.headers.append('signature', String(count))
    if (count === 2) peer = await listen((socket) => socket.end(reply(200, 'in')), port)
  }
  const posted = new Client(url, { sign, retry: QUICK }).post('/a', { json: 1 })
  assert.is((await posted.finally(() => peer?.close())).body, 'in')
  assert.equal(peer?.arrived, ['POST /a'])
  assert.equal(signed, Array(2).fill([null, '1']))
})

for (const [how, drop] of Object.entries(DROPS)) {
  test(`an idempotent request is retried when its connection is ${how}`, async () => {
    for (const method of ['GET', 'PUT', 'DELETE']) {
      await withPeer(
        (socket, count) => (count < 3 ? drop(socket) : socket.end(reply(200, 'whole'))),
        async ({ url }) => {
          const { api, attempts } = counted(url)
          assert.is((await api.request(method, '/')).body, 'whole')
          assert.is(attempts.length, 3)
        },
      )
    }
  })

  test(`a POST or PATCH is not retried when its connection is ${how}`, () =>
    withPeer(drop, async ({ url, arrived }) => {
      await rejection(counted(url).api.post('/', { json: 1 }))
      await rejection(counted(url).api.patch('/'))
      assert.equal(arrived, ['POST /', 'PATCH /'])
    }))
}

test('a POST is not sent again when a connection that was kept alive drops', async () => {
  const kept = reply(200, 'a').replace('close', 'keep-alive')
  for (const make of [(url: string) => new Client(url), (url: string) => counted(url).api]) {
    await withPeer(
      (socket, count) => (count < 3 ? socket.write(kept) : socket.destroy()),
      async ({ url, arrived }) => {
        const api = make(url)
        await api.get('/')
        await api.post('/')
        await sleep(20)
        await rejection(api.post('/pay', { json: 1 }))
        assert.equal(arrived, ['GET /', 'POST /', 'POST /pay'])
      },
    )
  }
})

test('a POST that was redirected and then refused is not retried', async () => {
  const rows = [
    [307, ['POST /pay', 'POST /next']],
    [303, ['POST /pay', 'GET /next', 'GET /next', 'GET /next']],
  ] as const
  for (const [status, expected] of rows) {
    await withPeer(
      (socket) => socket.end(reply(status, '', 'Location: /next')),
      async ({ url, close }) => {
        const sign = (request: Request) => request.url.endsWith('/next') && close()
        const { api, attempts } = counted(url, { sign })
        assert.instance(await rejection(api.post('/pay', { json: 1 })), TypeError)
        assert.equal(attempts, expected)
      },
    )
  }
})

test('an error status or a malformed reply is not retried', async () => {
  for (const message of [reply(500), reply(503), reply(429), 'not HTTP\r\n\r\n']) {
    await withPeer(
      (socket) => socket.end(message),
      async ({ url, arrived }) => {
        await rejection(counted(url).api.get('/'))
        assert.equal(arrived, ['GET /'], message)
      },
    )
  }
})

test('a stream body is not retried', async () => {
  const { api, attempts } = counted((await closedPeer()).url)
  await rejection(api.put('/', { body: new Blob(['a']).stream() }))
  assert.equal(attempts, ['PUT /'])
})

test("a failure of the sign hook is not retried, though it is a connection's", async () => {
  const { url } = await closedPeer()
  let calls = 0
  const { api, attempts } = counted(url, { sign: () => fetch(`${url}/token/${++calls}`) })
  await rejection(api.get('/'))
  assert.equal([calls, attempts], [1, []])
})

test('an error from a custom fetch is retried only as far as it proves', async () => {
  const failed = (cause: unknown) => new TypeError('fetch failed', { cause })
  const connect = { code: 'ETIMEDOUT', syscall: 'connect' }
  const rows = [
    [failed({ code: 'EAI_AGAIN', syscall: 'getaddrinfo' }), 3, 3],
    [failed(new AggregateError([connect, connect])), 3, 3],
    [failed({ code: 'ETIMEDOUT', syscall: 'read' }), 3, 1],
    [new TypeError('Failed to fetch'), 3, 1],
    [failed({ code: 'DEPTH_ZERO_SELF_SIGNED_CERT' }), 1, 1],
    [new DOMException('Too slow', 'TimeoutError'), 1, 1],
    [new TypeError('proxy is not a function'), 1, 1],
    ['text', 1, 1],
  ] as const
  for (const [error, gets, posts] of rows) {
    const calls = { GET: 0, POST: 0 }
    function fetch({ method }: Request): never {
      calls[method]++
      throw error
    }
    const api = new Client('http://api.test', { fetch, retry: QUICK })
    assert.is(await rejection(api.get('/')), error)
    assert.is(await rejection(api.post('/')), error)
    assert.equal(calls, { GET: gets, POST: posts })
  }
})

test("a request's retry option is laid over the client's", async () => {
  const { url } = await closedPeer()
  const rows = [
    [QUICK, false, 1],
    [QUICK, { limit: 4 }, 5],
    [false, undefined, 1],
    [false, { delay: 0 }, 4],
  ] as const
  for (const [usual, retry, expected] of rows) {
    const { api, attempts } = counted(url, { retry: usual })
    await rejection(api.get('/', { retry }))
    assert.is(attempts.length, expected)
  }
})

test('the delay doubles up to its bound, less up to half', () => {
  const ceilings = [100, 200, 400, 800, 1600, 2000, 2000]
  for (let round = 0; round < 50; round++) {
    const shares = [...backoff({ limit: 7 }, undefined)].map((ms, index) => ms / ceilings[index])
    assert.is(shares.filter((share) => share >= 0.5 && share <= 1).length, 7)
  }
})

test.run()
