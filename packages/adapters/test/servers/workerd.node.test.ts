import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { bounded, sleep } from '../support/wire.ts'
import { COMPATIBILITY_DATES, startWorkerd } from '../support/workerd.ts'

for (const [index, walker] of ['typescript', 'simd'].entries()) {
  const date = COMPATIBILITY_DATES[index]
  const test = suite(`workerd as of ${date}`)
  let workerd: Awaited<ReturnType<typeof startWorkerd>>

  const call = (path: string, init?: RequestInit) => bounded(fetch(workerd.url + path, init))

  test('a bundle with no Node built-ins starts on workerd', async () => {
    const { outputFiles } = buildSync({
      entryPoints: [fileURLToPath(new URL('fixtures/worker.js', import.meta.url))],
      write: false,
      bundle: true,
      platform: 'neutral',
    })
    workerd = await startWorkerd(date, outputFiles[0].text)
    assert.is((await call('/test/missing')).status, 404)
  })

  test(`a large table is matched by the ${walker} walker, with no eval`, async () => {
    const host = await (await call('/test/host')).json()
    assert.equal(host, { eval: false, wasm: false, walker })
    // Often enough for whatever is compiled only once it is hot.
    for (let count = 0; count < 100; count++) {
      const [pattern, params] = await (await call(`/repos/a%20b/r${count}/issues`)).json()
      assert.equal(
        [pattern, params],
        ['/repos/:owner/:repo/issues', { owner: 'a b', repo: `r${count}` }],
      )
    }
  })

  test('bodies, streams, cookies and HEAD work on workerd', async () => {
    assert.is(await (await call('/test/echo', { method: 'POST', body: '["é"]' })).text(), '["é"]')
    assert.is(await (await call('/test/stream')).text(), 'Grüße')
    assert.equal((await call('/test/cookies')).headers.getSetCookie(), ['a=1', 'b=2'])
    const head = await call('/repos/a/b/issues', { method: 'HEAD' })
    assert.equal([head.status, await head.text()], [200, ''])
  })

  test('c.env has the bindings of a Worker', async () => {
    assert.is(await (await call('/test/env')).text(), 'Hello')
  })

  test('bodyLimit holds for c.request on workerd, which keeps its cf', async () => {
    const post = (body) => call('/test/limited', { method: 'POST', body, duplex: 'half' })
    const [text, cf] = await (await post('12345')).json()
    assert.equal([text, typeof cf.clientIp], ['12345', 'string'])
    for (const body of ['123456', new Blob(['123456']).stream()])
      assert.is((await post(body)).status, 413)
  })

  test('a reply that is encoded by hand is not encoded again', async () => {
    for (const query of ['', 'marked', 'watched'])
      assert.is(await (await call(`/test/packed?${query}`)).text(), 'packed', query)
  })

  test('an after-hook outlives the reply', async () => {
    const get = async (path) => (await call(path, { headers: { 'x-hooked': '1' } })).text()
    await get('/')
    for (let tries = 0; tries < 100 && !(await get('/log')).includes('"/"'); tries++)
      await sleep(20)
    assert.match(await get('/log'), '"/"')
  })

  test('errors keep their status on workerd, and reveal nothing', async () => {
    assert.is((await call('/test/echo', { method: 'POST', body: '{' })).status, 400)
    assert.is((await call('/test/echo')).status, 405)
    const failed = await call('/test/throw')
    assert.is(failed.status, 500)
    assert.not.match(await failed.text(), 'secret')
  })

  test.after(() => workerd?.stop())

  test.run()
}
