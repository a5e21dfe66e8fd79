import { serve } from '@trieway/adapters'
import { App } from '@trieway/core/app'
import { buildSync } from 'esbuild'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { root } from '../scripts/workspace.js'
import { inChromium } from './support/chromium.ts'

const PROGRAM = `
  import { Router } from '@trieway/core'
  import { App } from '@trieway/core/app'
  import { TriewayRouter } from '@trieway/adapters/hono'

  const options = JSON.parse(decodeURIComponent(location.hash.slice(1)))
  const blocked = []
  addEventListener('securitypolicyviolation', (event) => blocked.push(event.blockedURI))
  const router = new Router(options)
  const app = new App(options).use('/:section', (c, next) => next())
  const hono = new TriewayRouter(options)
  for (let index = 0; index < 20; index++) {
    router.get('/' + index + '/:id', index)
    app.get('/' + index + '/:id', (c) => c.params.id)
    hono.add('GET', '/' + index + '/:id', index)
  }
  globalThis.outcome = (async () => {
    let answers
    for (let count = 0; count < 20000; count++) {
      const reply = await app.fetch(new Request('http://h/7/x'))
      const [[[, places]], values] = hono.match('GET', '/7/y')
      answers = [router.find('GET', '/7/a%20b').params.id, await reply.text(), values[places.id]]
    }
    // Violations are reported in order, so none is on its way once this one has come.
    const last = new Promise((resolve) => addEventListener('securitypolicyviolation', (event) => {
      if (event.effectiveDirective === 'img-src') resolve()
    }))
    new Image().src = '/pixel'
    await last
    return { answers, walker: router.walker, blocked: [...new Set(blocked.slice(0, -1))].sort() }
  })()
`

const [{ text }] = buildSync({
  stdin: { contents: PROGRAM, resolveDir: root },
  bundle: true,
  write: false,
}).outputFiles

const typed = (body, type, headers = {}) =>
  new Response(body, { headers: { 'content-type': type, ...headers } })
const policy = { 'content-security-policy': "default-src 'none'; script-src 'self'" }
const server = await serve(
  new App()
    .get('/', () => typed('<script src="/main.js"></script>', 'text/html', policy))
    .get('/main.js', () => typed(text, 'text/javascript')),
  { port: 0 },
)
test.after(() => server.close())

async function outcomeOf(page, options) {
  await page.goto(`${server.url}/#${JSON.stringify(options)}`)
  return page.evaluate('outcome')
}

const usual = { answers: ['a b', 'x', 'y'], walker: 'typescript' }

inChromium(
  'under a strict policy the answers are right, and attempts are reported',
  async (page) => {
    assert.equal(await outcomeOf(page, {}), { ...usual, blocked: ['eval', 'wasm-eval'] })
  },
)

inChromium('with generateCode off, the browser has nothing to report', async (page) => {
  assert.equal(await outcomeOf(page, { generateCode: false }), { ...usual, blocked: [] })
})

test.run()
