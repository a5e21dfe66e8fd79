import { Client } from '@trieway/rest/client'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import {
  closedPeer,
  counted,
  deferred,
  rejection,
  reply,
  sleep,
  stalled,
  withApi,
  withPeer,
} from './support.ts'

const AN_HOUR = { delay: 3_600_000, maxDelay: 3_600_000 }
const never = () => new Promise<never>(() => {})

test('the timeout covers the headers and the body, and is not retried', async () => {
  for (const sent of ['', reply(200, 'abc').slice(0, -1), reply(500, 'abc').slice(0, -1)]) {
    await withPeer(
      (socket) => socket.write(sent),
      async ({ url }) => {
        const { api, attempts } = counted(url, { timeout: 100 })
        const { name, message } = await rejection(api.get('/slow', { query: { key: 'secret' } }))
        assert.is(name, 'TimeoutError')
        assert.is(message, `GET ${url}/slow took longer than its timeout of 100 ms.`)
        assert.is(attempts.length, 1)
      },
    )
  }
})

test('the timeout covers a backoff, the sign hook, and a fetch that ignores it', async () => {
  const api = new Client((await closedPeer()).url, { timeout: 50 })
  for (const options of [{ retry: AN_HOUR }, { sign: never }, { fetch: never }]) {
    assert.is((await rejection(api.get('/', options))).name, 'TimeoutError')
  }
})

test('an abort closes the connection, rejects with its reason, and is not retried', () => {
  const controller = new AbortController()
  const reason = Object.assign(new Error('Stop'), { code: 'ECONNRESET' })
  const closed = deferred<unknown>()
  return withPeer(
    (socket) => {
      socket.on('close', closed.resolve)
      controller.abort(reason)
    },
    async ({ url }) => {
      const { api, attempts } = counted(url, { timeout: Infinity })
      assert.is(await rejection(api.get('/', { signal: controller.signal })), reason)
      await closed.promise
      assert.is(await rejection(api.get('/again', { signal: controller.signal })), reason)
      assert.equal(attempts, ['GET /'])
    },
  )
})

test('an abort ends a backoff', async () => {
  const controller = new AbortController()
  let attempts = 0
  const api = new Client((await closedPeer()).url, {
    retry: AN_HOUR,
    fetch: (request) =>
      fetch(request).finally(() => {
        attempts++
        setTimeout(() => controller.abort(), 10)
      }),
  })
  assert.is((await rejection(api.get('/', { signal: controller.signal }))).name, 'AbortError')
  assert.is(attempts, 1)
})

test(
  'a streamed reply outlives the timeout, but not an abort',
  withApi(async ({ app, api }) => {
    const left = deferred()
    app.get('/feed', () => stalled(left.resolve))
    const controller = new AbortController()
    const { body } = await api.get('/feed', {
      as: 'stream',
      timeout: 1000,
      signal: controller.signal,
    })
    await sleep(1100)
    const reader = body.getReader()
    assert.not((await reader.read()).done)
    controller.abort()
    assert.is((await rejection(reader.read())).name, 'AbortError')
    await left.promise
  }),
)

test(
  "a finished call leaves no listener on the caller's signal",
  withApi(async ({ app, api }) => {
    app.get('/gone', () => new Response(null, { status: 410 }))
    const { signal } = new AbortController()
    const listeners = new Set()
    let added = 0
    signal.addEventListener = (_: string, listener: unknown) => {
      added++
      listeners.add(listener)
    }
    signal.removeEventListener = (_: string, listener: unknown) => listeners.delete(listener)
    await api.get('/', { signal })
    await rejection(api.get('/gone', { signal }))
    await new Response((await api.get('/', { signal, as: 'stream' })).body).text()
    await (await api.get('/', { signal, as: 'stream' })).body.cancel()
    assert.equal([added, listeners.size], [4, 0])
  }),
)

test.run()
