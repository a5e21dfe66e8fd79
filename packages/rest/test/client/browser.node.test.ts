import { fileURLToPath } from 'node:url'
import { serve } from '@trieway/adapters'
import { App, HttpError } from '@trieway/core/app'
import { build } from 'esbuild'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { bundleOf } from '../../../../scripts/size.js'
import { inChromium } from '../../../../test/support/chromium.ts'
import { addEcho, closedPeer, type Echo, reply, stalled, withPeer } from './support.ts'

/** The bundle's global, in the page. */
declare const rest: typeof import('@trieway/rest/client') & { HttpError: typeof HttpError }

const contents =
  "export * from '@trieway/rest/client'; export { HttpError } from '@trieway/core/app'"
const { outputFiles } = await build({
  stdin: {
    contents,
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  },
  bundle: true,
  minify: true,
  platform: 'browser',
  globalName: 'rest',
  write: false,
})

test('a bundle for the browser takes only HttpError from the core', () => {
  const { files, minified } = bundleOf(contents)
  const others = files.filter((file) => !/^rest\/src\/(client|check-keys)/.test(file))
  assert.equal(others.sort(), ['core/src/app/http/errors.ts', 'core/src/app/http/status.ts'])
  assert.ok(minified < 20_000, `${minified} bytes`)
})

const app = new App()
  .get('/page', () => new Response('<!doctype html>', { headers: { 'content-type': 'text/html' } }))
  .get('/api/feed', () => stalled(() => {}))
  .post('/api/old', () => new Response(null, { status: 307, headers: { location: '/api/new' } }))
  .post('/api/files', async (c) => ((await c.form()).get('file') as File).text())
  .post('/api/orders', () => new HttpError(409, 'None left', { code: 'OutOfStock' }))
addEcho(app)
const server = await serve(app, { port: 0 })

function withClient(name, body) {
  inChromium(name, async (page) => {
    await page.goto(`${server.url}/page`)
    await page.addScriptTag({ content: outputFiles[0].text })
    await body(page)
  })
}

test.after(() => server.close())

withClient('a page sends its options to a base that is relative to it', async (page) => {
  const { method, target, headers, text } = await page.evaluate(async () => {
    const api = new rest.Client('/api', {
      auth: { username: 'zoë', password: '€' },
      version: '^1.1.0',
      sign: async (request) => request.headers.set('signed', await request.clone().text()),
    })
    const options = { params: { id: 'a/é' }, query: { q: 'b c' }, json: [1] }
    return (await api.put<Echo>('/users/:id', options)).body
  })
  assert.equal([method, target, text], ['PUT', '/api/users/a%2F%C3%A9?q=b%20c', '[1]'])
  assert.equal(
    [headers.authorization, headers['accept-version'], headers.signed],
    [`Basic ${Buffer.from('zoë:€').toString('base64')}`, '^1.1.0', '[1]'],
  )
})

withClient('a page sends forms, and follows a redirect', async (page) => {
  const [file, moved] = await page.evaluate(async () => {
    const api = new rest.Client('/api')
    const form = new FormData()
    form.set('file', new Blob(['contents']))
    const uploaded = await api.post('/files', { form, as: 'text' })
    return [uploaded.body, (await api.post<Echo>('/old', { form: { a: '&' } })).body] as const
  })
  assert.equal([file, moved.target, moved.text], ['contents', '/api/new', 'a=%26'])
})

withClient("a page gets an HttpError with the server's code", async (page) => {
  const seen = await page.evaluate(() =>
    new rest.Client('/api')
      .post('/orders')
      .catch((error) => [error instanceof rest.HttpError, error.code, error.reply.body]),
  )
  assert.equal(seen, [true, 'OutOfStock', { code: 'OutOfStock', message: 'None left' }])
})

withClient('a page streams a reply, aborts, and times out', async (page) => {
  const seen = await page.evaluate(async () => {
    const api = new rest.Client('/api')
    const controller = new AbortController()
    const { body } = await api.get('/feed', { as: 'stream', signal: controller.signal })
    const reader = body.getReader()
    const first = new TextDecoder().decode((await reader.read()).value)
    controller.abort()
    const aborted = await reader.read().catch((error) => error.name)
    return [first, aborted, await api.get('/feed', { timeout: 100 }).catch((error) => error.name)]
  })
  assert.equal(seen, ['first', 'AbortError', 'TimeoutError'])
})

withClient('a page retries a failed GET, but never a POST or a 5xx', async (page) => {
  const attemptsAt = (url: string) =>
    page.evaluate(async (base) => {
      const counts = { GET: 0, POST: 0, failed: 0 }
      const sign = ({ method }: Request) => counts[method]++
      const api = new rest.Client(base, { sign, retry: { limit: 2, delay: 1 } })
      for (const send of [api.get, api.post]) await send('/').catch(() => counts.failed++)
      return counts
    }, url)
  assert.equal(await attemptsAt((await closedPeer()).url), { GET: 3, POST: 1, failed: 2 })

  const cors = 'Access-Control-Allow-Origin: *'
  const rows = [
    ['', 3],
    [reply(200, 'whole', cors).slice(0, -2), 3],
    [reply(503, '', cors), 1],
  ] as const
  for (const [message, GET] of rows) {
    await withPeer(
      (socket) => socket.end(message),
      async ({ url }) => assert.equal(await attemptsAt(url), { GET, POST: 1, failed: 2 }),
    )
  }
})

test.run()
