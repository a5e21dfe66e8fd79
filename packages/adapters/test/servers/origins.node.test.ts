// A real browser on a page of another origin, straight to the app and through the guide's nginx.
import { readFileSync } from 'node:fs'
import { serve } from '@trieway/adapters'
import { upgrade } from '@trieway/adapters/websocket'
import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { inChromium } from '../../../../test/support/chromium.ts'
import { freePort, hasPrograms, startNginx } from '../../../../test/support/programs.ts'

const WAYS = ['socket', 'empty', 'text', 'multipart', 'form']

const blank = () => new Response('<body>', { headers: { 'content-type': 'text/html' } })

/** Runs in the page. */
async function tryAll(base) {
  await new Promise((resolve) => {
    new WebSocket(`${base.replace('http', 'ws')}/socket`).onclose = resolve
  })
  for (const [way, body] of [['empty'], ['text', '{}'], ['multipart', new FormData()]])
    await fetch(`${base}/${way}`, { method: 'POST', mode: 'no-cors', credentials: 'include', body })
  document.body.innerHTML = `<form method="post" action="${base}/form"><button>Send</button></form>`
}

async function check(page, front) {
  const other = await serve(new App().get('/', blank), { port: 0 })
  const ran = []
  const site = (options) =>
    new App(options)
      .get('/socket', (c) => upgrade(c, { open: (peer) => ran.push('socket') && peer.close() }))
      .post('/:way', (c) => ran.push(c.params.way))
  const app = new App({ trustProxy: front ? 1 : 0 }).get('/', blank)
  app.mount('/closed', site()).mount('/listed', site({ origins: [other.url] }))
  const server = await serve(app, { port: 0 })
  const { url, stop } = (await front?.(new URL(server.url).host)) ?? server
  try {
    for (const [from, path, expected] of [
      [url, '/closed', WAYS],
      [other.url, '/closed', []],
      [other.url, '/listed', WAYS],
    ]) {
      await page.goto(from)
      await page.evaluate(tryAll, url + path)
      await Promise.all([page.waitForURL('**/form'), page.getByRole('button').click()])
      assert.equal(ran.splice(0), expected, `${from} to ${path}`)
    }
  } finally {
    await page.close()
    await Promise.all([stop?.(), server.close(), other.close()])
  }
}

async function nginxBefore(host) {
  const port = await freePort()
  const [, lines] = /```nginx\n(.*?)```/s.exec(readFileSync('docs/guides/production.md', 'utf8'))
  const local = lines
    .replace(/127\.0\.0\.1:300\d/g, host)
    .replace('listen 80', `listen 127.0.0.1:${port}`)
  return { url: `http://127.0.0.1:${port}`, stop: await startNginx(port, local) }
}

inChromium('forms and WebSockets are taken from the own origin and a listed one alone', (page) =>
  check(page),
)

const BEHIND_NGINX = "the same holds behind the production guide's nginx"
if (hasPrograms(BEHIND_NGINX, 'nginx')) inChromium(BEHIND_NGINX, (page) => check(page, nginxBefore))
else test.skip(BEHIND_NGINX, () => {})

test.run()
