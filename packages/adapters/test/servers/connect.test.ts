import { fromConnect, serve } from '@trieway/adapters/node'
import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ask, bounded, runtime, served } from '../support/wire.ts'

const hello = fromConnect((_req, res) => res.end('hello'))

test(
  "without Node's req and res, fromConnect says what to do",
  served(async ({ app, url, errors }) => {
    app.use(hello)
    const reply = runtime === 'node' ? app.fetch(new Request(url)) : ask(url, 'GET /')
    assert.is((await reply).status, 500)
    assert.match(String(errors), /^TypeError: fromConnect\(\) needs .*@trieway\/adapters\/node/)
  }),
)

test("the Node adapter runs Connect middleware on each runtime's node:http", async () => {
  const server = await serve(new App().use(hello), { port: 0 })
  try {
    assert.is((await bounded(ask(server.url, 'GET /'))).body, 'hello')
  } finally {
    await server.close({ timeout: 1000 })
  }
})

test.run()
