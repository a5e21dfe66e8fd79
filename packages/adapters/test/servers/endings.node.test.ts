import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { hosted, KINDS } from '../support/servers.ts'
import { deferred, head, open, served, sleep, stalled } from '../support/wire.ts'

for (const kind of KINDS) {
  test(
    `${kind}: a request ends once, as aborted only if the client left`,
    hosted(kind, async ({ app, call, start, session }) => {
      const ends: unknown[] = []
      const signals: AbortSignal[] = []
      let [started, ended] = [deferred(), deferred()]
      app.use((c, next) => {
        signals.push(c.signal)
        started.resolve()
        return next()
      })
      app.onAfter(({ status, aborted }) => {
        ends.push([status, aborted])
        ended.resolve()
      })
      app.get('/plain', () => 'text')
      app.get('/stream', () => new Blob(['x'.repeat(300_000)]).stream())
      // More than a socket buffers, or than an HTTP/2 window but within its session's memory.
      app.get('/large', () => 'x'.repeat(session ? 1_000_000 : 30_000_000))
      app.get('/stalled', () => stalled(() => {}))
      app.get('/never', () => new Promise(() => {}))

      const rows = [
        ['GET', '/plain', 200, false],
        ['HEAD', '/plain', 200, false],
        ['GET', '/missing', 404, false],
        ['GET', '/stream', 200, false],
        ['HEAD', '/stalled', 200, false],
        ['GET', '/large', 200, true],
        ['GET', '/stalled', 200, true],
        ['GET', '/never', 499, true],
        ['HEAD', '/never', 499, true],
        ['GET', '/plain', 200, false],
      ] as const
      for (const [method, path, , leaves] of rows) {
        if (leaves) {
          const { response, leave } = start(path, { method })
          await (path === '/never' ? started.promise : response)
          leave()
        } else await call(path, { method })
        await ended.promise
        ;[started, ended] = [deferred(), deferred()]
      }
      assert.equal(
        ends,
        rows.map((row) => row.slice(2)),
      )
      assert.equal(
        signals.map((signal) => signal.aborted),
        rows.map((row) => row[3]),
      )
    }),
  )
}

test(
  'pipelined requests that wait for their turn end when the client leaves',
  served(async ({ app, url }) => {
    const count = 20
    const ends: boolean[] = []
    const [started, ended] = [deferred(), deferred()]
    app.onAfter(({ aborted }) => ends.push(aborted) === count && ended.resolve())
    app.get('/:index', (c) => {
      if (Number(c.params.index) === count - 1) started.resolve()
      return c.params.index === '0' ? new Promise(() => {}) : 'queued'
    })
    const { socket } = open(url)
    socket.write(Array.from({ length: count }, (_, index) => head(`GET /${index}`)).join(''))
    await started.promise
    socket.destroy()
    await ended.promise
    await sleep(10)
    assert.equal(ends, Array(count).fill(true))
  }),
)

test.run()
