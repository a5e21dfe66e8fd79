// What a request keeps, and lets go of, once its client has left.
import v8 from 'node:v8'
import vm from 'node:vm'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { deferred, head, open, served, sleep } from '../support/wire.ts'

function collectGarbage() {
  if (globalThis.Bun) return Bun.gc(true)
  v8.setFlagsFromString('--expose-gc')
  vm.runInNewContext('gc')()
}

/** Sends a request whose handler goes on once the client has left. */
async function leave(app, url, path, handler) {
  const [client, done] = [open(url), deferred()]
  app.get(path, async (c) => {
    await sleep(10)
    client.socket.destroy()
    await sleep(30)
    done.resolve(handler(c))
  })
  client.socket.write(head(`GET ${path}`))
  return done.promise
}

test(
  'c.ip is known when it is first read after the client has left',
  served(async ({ app, url }) => assert.is(await leave(app, url, '/', (c) => c.ip), '127.0.0.1')),
)

test(
  'a listener on c.closing goes with its request',
  served(async ({ app, url }) => {
    const jobs = []
    function listen(c) {
      const job = {}
      c.closing.addEventListener('abort', () => job)
      return new WeakRef(job)
    }
    for (let n = 0; n < 12; n++) jobs.push(await leave(app, url, `/${n}`, listen))
    for (let n = 0; n < 5; n++) await sleep(150).then(collectGarbage)
    assert.ok(jobs.filter((job) => job.deref()).length < 6)
  }),
)

test.run()
