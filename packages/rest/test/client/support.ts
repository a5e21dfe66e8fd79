import { createServer, type Socket } from 'node:net'
import type { App } from '@trieway/core/app'
import { Client, type ClientOptions } from '@trieway/rest/client'
import * as assert from 'uvu/assert'
import { bounded, type Site, served } from '../../../adapters/test/support/wire.ts'

export { deferred, runtime, sleep, stalled } from '../../../adapters/test/support/wire.ts'

export const QUICK = { limit: 2, delay: 1 }

export interface Echo {
  method: string
  target: string
  headers: Record<string, string>
  text: string
}

export function addEcho(app: App): void {
  app.all('/*', async (c): Promise<Echo> => {
    const { method, target } = c
    return { method, target, headers: Object.fromEntries(c.request.headers), text: await c.text() }
  })
}

/** A test body with a real app, which echoes whatever it has no route for, and a client of it. */
export function withApi(body: (site: Site & { api: Client }) => Promise<void>) {
  return served((site) => {
    addEcho(site.app)
    return body({ ...site, api: new Client(site.url) })
  })
}

export async function rejection(work: Promise<unknown>) {
  const outcome = await work.then(
    (value) => ({ value }),
    (error) => ({ error }),
  )
  assert.ok('error' in outcome, 'It should have been rejected')
  return outcome.error
}

/** A client on the real `fetch` that lists each request it hands over. */
export function counted(url: string, options?: ClientOptions) {
  const attempts: string[] = []
  const api = new Client(url, {
    retry: QUICK,
    fetch(request) {
      attempts.push(`${request.method} ${new URL(request.url).pathname}`)
      return fetch(request)
    },
    ...options,
  })
  return { api, attempts }
}

export function reply(status: number, body = '', ...headers: string[]): string {
  const lines = [`HTTP/1.1 ${status} X`, `Content-Length: ${body.length}`, ...headers]
  return [...lines, 'Connection: close', '', body].join('\r\n')
}

type Answer = (socket: Socket, count: number) => void

/** A TCP server that lists each request's method and target, and answers as it is told. */
export async function listen(answer: Answer, port = 0) {
  const arrived: string[] = []
  const sockets = new Set<Socket>()
  const server = createServer((socket) => {
    sockets.add(socket)
    socket.on('error', () => {})
    socket.on('data', (data) => {
      const line = /^[A-Z]+ \S+(?= HTTP)/.exec(data.toString('latin1'))?.[0]
      if (line) answer(socket, arrived.push(line))
    })
  })
  await new Promise<void>((resolve) => server.listen(port, '127.0.0.1', resolve))
  const bound = (server.address() as { port: number }).port
  function close(): Promise<unknown> {
    const closed = new Promise((resolve) => server.close(resolve))
    for (const socket of sockets) socket.destroy()
    return closed
  }
  return { url: `http://127.0.0.1:${bound}`, port: bound, arrived, close }
}

export type Peer = Awaited<ReturnType<typeof listen>>

export async function withPeer(answer: Answer, body: (peer: Peer) => Promise<void>) {
  const peer = await listen(answer)
  await bounded(body(peer)).finally(peer.close)
}

/** A loopback port that was ours a moment ago, and now refuses. */
export async function closedPeer(): Promise<Peer> {
  const peer = await listen(() => {})
  await peer.close()
  return peer
}
