// Node is the client here, since it can be told whom to trust and which protocol to speak.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import http2 from 'node:http2'
import https from 'node:https'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { WebSocket } from 'ws'
import { RUNTIMES } from '../../../bench/src/measure/runtimes.ts'
import { selfSigned } from '../support/certificate.ts'
import { ask, bounded, open, sleep } from '../support/wire.ts'

const SCRIPT = fileURLToPath(new URL('fixtures/server.js', import.meta.url))
const tls = selfSigned()
const trust = { ca: tls.cert, servername: 'localhost' }

for (const { name, command, flags } of RUNTIMES) {
  const unstable = name === 'deno' ? ['--unstable-net'] : []
  /** Hands `use` the server's first line, and then has it close. */
  async function running(options, use, more = unstable) {
    const child = spawn(command, [
      ...flags,
      ...more,
      SCRIPT,
      JSON.stringify({ port: 0, ...options }),
    ])
    const exited = once(child, 'exit')
    try {
      const [line] = await bounded(once(child.stdout, 'data'))
      await bounded(Promise.resolve(use(String(line).trim(), child)))
      child.stdin.end()
      await bounded(exited)
    } finally {
      child.kill('SIGKILL')
    }
  }

  test(`${name}: tls serves HTTP/1.1, HTTP/2 and WebSockets, and closes with all three open`, () =>
    running({ tls }, async (url) => {
      assert.match(url, /^https:\/\/127/)
      const expected = '["https:","127.0.0.1","body"]'
      const request = https.request(`${url}/echo`, { method: 'POST', ...trust }).end('body')
      assert.is(await text((await once(request, 'response'))[0]), expected)
      const session = http2.connect(url, trust).on('error', () => {})
      assert.is(
        await text(session.request({ ':method': 'POST', ':path': '/echo' }).end('body')),
        expected,
      )
      const socket = new WebSocket(`${url.replace('http', 'ws')}/socket`, trust).on(
        'error',
        () => {},
      )
      assert.is(String((await once(socket, 'message'))[0]), 'open')
      assert.is.not((await ask(url, 'GET /pid').catch(() => ({}))).status, 200)
    }))

  test(`${name}: on HTTP/2, HEAD has no body and a stalled upload gets a 408`, () =>
    running({ tls, requestTimeout: 300 }, async (url) => {
      const session = http2.connect(url, trust).on('error', () => {})
      const length = (await text(session.request({ ':path': '/pid' }))).length
      const head = session.request({ ':method': 'HEAD', ':path': '/pid' })
      const [headers] = await once(head, 'response')
      assert.equal([headers['content-length'], await text(head)], [`${length}`, ''])

      const upload = session.request({ ':method': 'POST', ':path': '/echo' }).on('error', () => {})
      upload.write('half')
      assert.is((await once(upload, 'response'))[0][':status'], 408)
      assert.match(await text(upload.end()), 'RequestTimeout')
    }))

  test(`${name}: a connection that never starts its handshake does not hold close up`, async () => {
    await running({ tls }, async (url, child) => {
      const { socket } = open(url)
      await sleep(100)
      child.stdin.end()
      const [line] = await bounded(once(child.stdout, 'data')).finally(() => socket.destroy())
      assert.is(String(line), 'closed\n')
    })
  })

  test(`${name}: a bad key is a clear error at the start`, async () => {
    const rows = [
      [{ ...tls, key: './key.pem' }, 'tls.key is not'],
      [{ key: tls.key }, 'tls.cert is not'],
      [{ ...tls, key: selfSigned().key }, 'does not belong'],
      [{ ...tls, requestCert: true }, 'no "requestCert"'],
      [null, 'tls takes'],
    ]
    for (const [given, message] of rows)
      await running({ tls: given }, (line) => assert.match(line, message))
  })

  test(`${name}: with reusePort, two processes share a port or serve says that they cannot`, () =>
    running({ reusePort: true }, async (url) => {
      const isOld = name === 'node' && Number.parseInt(process.versions.node, 10) < 22
      if (isOld || process.platform !== 'linux') return assert.match(url, 'Use node:cluster')
      const { port } = new URL(url)
      if (name === 'deno')
        await running({ reusePort: true }, (line) => assert.match(line, '--unstable-net'), [])
      await running({ port }, (line) => assert.match(line, /in use/i))
      await running({ port, reusePort: true }, async (second) => {
        assert.is(second, url)
        const pids = new Set()
        for (let count = 0; count < 100 && pids.size < 2; count++)
          pids.add((await ask(url, 'GET /pid')).body)
        assert.is(pids.size, 2)
      })
    }))
}

test.run()
