import { serve } from '@trieway/adapters'
import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, deferred, head, open, runtime, served, sleep } from './wire.ts'

// Deno's own server keeps an idle connection for good.
if (runtime !== 'deno') {
  test(
    'a connection that falls idle is closed, whatever it was last sent',
    served(async ({ app, url }) => {
      app.get('/sync', () => 'done').get('/async', () => sleep(600).then(() => 'done'))
      app.get('/response', () => new Response('done'))
      const closings = ['sync', 'async', 'response'].map((path) => {
        const client = open(url)
        client.socket.write(head(`GET /${path}`))
        return client.closed
      })
      for (const text of await Promise.all(closings)) assert.match(text, /done$/)
    }),
  )
}

test(
  'after close, a busy keep-alive connection gets its answer and no other',
  served(async ({ app, url, close }) => {
    const [started, release] = [deferred(), deferred<string>()]
    app.get('/first', () => {
      started.resolve()
      return release.promise
    })
    app.get('/second', () => 'served')
    const client = open(url)
    client.socket.write(head('GET /first'))
    await started.promise
    const closed = close({ timeout: 2000 })
    release.resolve('answered')
    await client.until('answered')
    client.socket.write(head('GET /second'))
    await closed
    assert.not.match(await client.closed, 'served')
  }),
)

test('serve takes a port of digits, and warns of an option that it does not know', async () => {
  const { warn } = console
  const warnings: string[] = []
  console.warn = (line) => warnings.push(line)
  try {
    const server = await serve(new App(), { port: '0', hostnmae: '0.0.0.0' })
    assert.is((await ask(server.url, 'GET /')).status, 404)
    await server.close()
  } finally {
    console.warn = warn
  }
  assert.match(warnings.join(), '"hostnmae"')
})

test('serve does not go on in the clear when it is given a key', async () => {
  for (const name of ['key', 'cert', 'https', 'keyFile']) {
    assert.instance(
      await serve(new App(), { port: 0, [name]: 'x' }).catch((error) => error),
      TypeError,
    )
  }
})

test.run()
