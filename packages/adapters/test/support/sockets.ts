// WebSocket clients: a real one, and a bare handshake.
import { Buffer } from 'node:buffer'
import { head, open, sleep } from './wire.ts'

const Client = globalThis.WebSocket ?? (await import('ws')).WebSocket

export const HANDSHAKE = [
  'Connection: Upgrade',
  'Upgrade: websocket',
  'Sec-WebSocket-Version: 13',
  `Sec-WebSocket-Key: ${Buffer.from('sixteen byte key').toString('base64')}`,
]

export async function connect(url, protocols?) {
  const socket = new Client(url.replace('http', 'ws'), protocols)
  const messages: string[] = []
  socket.addEventListener('message', ({ data }) => messages.push(data))
  const closed = new Promise((resolve) =>
    socket.addEventListener('close', ({ code }) => resolve(code)),
  )
  await new Promise((resolve, reject) => {
    socket.addEventListener('open', resolve)
    socket.addEventListener('error', reject)
  })
  async function next() {
    while (messages.length === 0) await sleep(2)
    return messages.shift()
  }
  return { socket, messages, next, closed }
}

export async function shake(url, path, headers = HANDSHAKE) {
  const client = open(url)
  client.socket.write(head(`GET ${path}`, ...headers))
  const text = await client.until('\r\n\r\n')
  client.socket.destroy()
  return text
}
