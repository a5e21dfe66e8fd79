// Node's own servers around a listener, and a client for each.
import { Buffer } from 'node:buffer'
import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import https from 'node:https'
import type { AddressInfo, Socket } from 'node:net'
import { toListener } from '@trieway/adapters/node'
import { App } from '@trieway/core/app'
import { selfSigned } from './certificate.ts'
import { bounded } from './wire.ts'

export const KINDS = ['http', 'https', 'http2', 'secure http2', 'http1 on secure http2'] as const
type Kind = (typeof KINDS)[number]

const credentials = selfSigned()
const trust = { ca: credentials.cert, servername: 'localhost' }

function createServer(kind: Kind, listener: ReturnType<typeof toListener>) {
  if (kind === 'http') return http.createServer(listener)
  if (kind === 'https') return https.createServer(credentials, listener)
  if (kind === 'http2') return http2.createServer(listener)
  return http2.createSecureServer({ ...credentials, allowHTTP1: true }, listener)
}

interface Init {
  method?: string
  headers?: Record<string, string>
  body?: string
}

function client(kind: Kind, url: string) {
  const session = /^(secure )?http2/.test(kind) ? http2.connect(url, trust) : undefined
  session?.on('error', () => {})

  /** Sends a request, with no Content-Length. The reply is read only when asked for. */
  function start(path: string, { method = 'GET', headers, body }: Init = {}) {
    const request = session
      ? session.request(
          { ':path': path, ':method': method, ':authority': new URL(url).host, ...headers },
          { endStream: !body },
        )
      : (kind === 'http' ? http : https).request(url, { path, method, headers, ...trust })
    request.on('error', () => {})
    if (body) request.write(body)
    request.end()
    const response = once(request, 'response').then(([head]) =>
      session
        ? { status: head[':status'], headers: head, body: request }
        : { status: head.statusCode, headers: head.headers, body: head },
    )
    response.catch(() => {})
    const leave = () =>
      session ? request.close(http2.constants.NGHTTP2_CANCEL) : request.destroy()
    return { response, leave }
  }

  async function call(path: string, init?: Init) {
    const { status, headers, body } = await start(path, init).response
    const bytes = Buffer.concat(await body.toArray())
    return { status, headers, bytes, text: bytes.toString() }
  }
  return { session, start, call }
}

export type Host = ReturnType<typeof client> & { app: App; url: string; errors: unknown[] }

/** Makes a test body that runs against a fresh app behind a server of this kind. */
export function hosted(kind: Kind, body: (host: Host) => Promise<void>) {
  return async () => {
    const errors: unknown[] = []
    const app = new App({ logError: (error) => errors.push(error) })
    const server = createServer(kind, toListener(app))
    const sockets: Socket[] = []
    server.on('connection', (socket) => sockets.push(socket))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const scheme = kind === 'http' || kind === 'http2' ? 'http' : 'https'
    const url = `${scheme}://127.0.0.1:${(server.address() as AddressInfo).port}`
    const host = { app, url, errors, ...client(kind, url) }
    try {
      await bounded(body(host))
    } finally {
      host.session?.destroy()
      for (const socket of sockets) socket.destroy()
      server.close()
    }
  }
}
