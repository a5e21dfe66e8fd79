import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { head, send, served } from '../support/wire.ts'

test(
  'Node builds no Request or Response unless a handler asks',
  served(async ({ app, url }) => {
    app.post('/plain/:id', async (c) => [c.method, c.params.id, c.header('host'), await c.json()])
    app.post('/asks', (c) => c.request.method)
    const post = (path: string) =>
      send(url, `${head(`POST ${path}`, 'Content-Length: 1', 'Connection: close')}1`)

    const { Request, Response } = globalThis
    const built: string[] = []
    const counted = <T extends typeof Request | typeof Response>(original: T) =>
      new Proxy(original, {
        construct(target, parameters) {
          built.push(original === Request ? 'Request' : 'Response')
          return Reflect.construct(target, parameters)
        },
      })
    Object.assign(globalThis, { Request: counted(Request), Response: counted(Response) })
    try {
      assert.is((await post('/plain/7')).body, '["POST","7","example.test",1]')
      assert.equal(built, [])
      assert.is((await post('/asks')).body, 'POST')
      assert.equal([...new Set(built)], ['Request'])
    } finally {
      Object.assign(globalThis, { Request, Response })
    }
  }),
)

test.run()
