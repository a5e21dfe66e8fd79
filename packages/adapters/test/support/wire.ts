// A client that sends exactly the bytes it is given, where fetch would tidy them first.
import { Buffer } from 'node:buffer'
import { connect } from 'node:net'
import { type Server, serve } from '@trieway/adapters'
import { App, type AppOptions } from '@trieway/core/app'

const TIME_LIMIT_MS = 15_000

export const runtime = 'Bun' in globalThis ? 'bun' : 'Deno' in globalThis ? 'deno' : 'node'

export interface Site {
  app: App
  url: string
  /** What the app has logged. */
  errors: unknown[]
  close: Server['close']
}

/** Makes a test body that runs against a fresh app on a loopback port. */
export function served(body: (site: Site) => Promise<void>, options?: AppOptions, serving = {}) {
  return async () => {
    const errors: unknown[] = []
    const app = new App({ logError: (error) => errors.push(error), ...options })
    const server = await serve(app, { port: 0, ...serving })
    try {
      await bounded(body({ app, errors, ...server }))
    } finally {
      await bounded(server.close())
    }
  }
}

export function bounded<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('Out of time')), TIME_LIMIT_MS)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

export function open(url: string) {
  const { hostname, port } = new URL(url)
  const socket = connect(Number(port), hostname)
  let received = ''
  socket.on('data', (data: Buffer) => {
    received += data.toString('latin1')
  })
  // A reset shows as a reply that is missing or cut short.
  socket.on('error', () => {})
  return {
    socket,
    /** Everything received, once the connection is closed. */
    closed: new Promise<string>((resolve) => socket.on('close', () => resolve(received))),
    async until(text: string): Promise<string> {
      while (!received.includes(text)) {
        if (socket.destroyed) throw new Error(`Closed before "${text}", after: ${received}`)
        await sleep(5)
      }
      return received
    },
  }
}

/** `line` is a method and a target. A Host is added unless `headers` has one. */
export function head(line: string, ...headers: string[]): string {
  const host = headers.some((header) => header.startsWith('Host:')) ? [] : ['Host: example.test']
  return [`${line} HTTP/1.1`, ...host, ...headers, '', ''].join('\r\n')
}

export function ask(url: string, line: string, ...headers: string[]) {
  return send(url, head(line, 'Connection: close', ...headers))
}

/** Sends one message, and reads until the server closes. The body is left as it came. */
export async function send(url: string, message: string) {
  const { socket, closed } = open(url)
  socket.write(message)
  const [top, ...rest] = (await closed).split('\r\n\r\n')
  const [statusLine, ...lines] = top.split('\r\n')
  return {
    status: Number(statusLine.split(' ')[1]),
    headers: new Headers(lines.map((line) => line.split(/: ?(.*)/, 2) as [string, string])),
    body: Buffer.from(rest.join('\r\n\r\n'), 'latin1').toString(),
  }
}

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms))
}

export function deferred<T = void>() {
  let resolve!: (value: T) => void
  const promise = new Promise<T>((settle) => {
    resolve = settle
  })
  return { promise, resolve }
}

/** A stream that sends `first`, and then nothing until it is cancelled. */
export function stalled(cancel: () => void) {
  const start = (controller: ReadableStreamDefaultController) =>
    controller.enqueue(new TextEncoder().encode('first'))
  return new ReadableStream({ start, cancel })
}
