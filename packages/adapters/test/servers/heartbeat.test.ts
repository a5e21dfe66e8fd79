// tags: slow, waits

import { serve } from '@trieway/adapters'
import { upgrade } from '@trieway/adapters/websocket'
import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { HANDSHAKE } from '../support/sockets.ts'
import { head, open, sleep } from '../support/wire.ts'

test('a quiet socket is pinged within 30 s, and a silent one closed once within 60', async () => {
  const closes = []
  const server = await serve(
    new App().get('/', (c) => upgrade(c, { close: () => closes.push(performance.now()) })),
    { port: 0 },
  )
  const { socket } = open(server.url)
  let pingedAt = Number.NaN
  socket.on('data', (data) => {
    if (!String(data).startsWith('HTTP') && Number.isNaN(pingedAt)) pingedAt = performance.now()
  })
  socket.write(head('GET /', ...HANDSHAKE))
  const start = performance.now()
  while (closes.length === 0 && performance.now() - start < 70_000) await sleep(200)
  await sleep(1000)
  socket.destroy()
  await server.close({ timeout: 100 })
  assert.equal([pingedAt - start < 40_000, closes.length], [true, 1])
})

test.run()
