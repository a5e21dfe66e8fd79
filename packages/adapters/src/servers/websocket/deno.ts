/** Makes up for what Deno's WebSockets, and crossws's adapter for them, do otherwise. */
import type { Peer } from 'crossws'

const GOING_AWAY = 1001
const PROTOCOL = 'sec-websocket-protocol'

/** crossws tells the `close` hook nothing, so `onClose` is called in its place. */
export function prepareDenoPeer(peer: Peer, onClose: (details: object) => void): void {
  // Deno's sockets cannot be cut.
  peer.terminate = () => peer.close(GOING_AWAY)
  const socket = peer.websocket as WebSocket
  // After its heartbeat has ended a socket, Deno tells of that twice.
  socket.addEventListener('close', ({ code, reason }) => onClose({ code, reason }), { once: true })
}

/**
 * Deno leaves the headers out of its 101, and refuses a protocol from a list that has no spaces.
 * So they are added to what `accept` gives, which is told only of a protocol that Deno will take.
 */
export async function acceptOnDeno(
  request: Request,
  headers: Headers,
  accept: (headers: Headers) => Promise<Response | undefined>,
): Promise<Response | undefined> {
  // A socket for a client that has left would never open or close, and would keep the process alive.
  if (await hasLeft(request)) return new Response(null, { status: 400 })
  const protocol = headers.get(PROTOCOL) ?? ''
  const offered = request.headers.get(PROTOCOL) ?? ''
  const isOverlooked =
    offered.split(/\s*,\s*/).includes(protocol) && !offered.split(', ').includes(protocol)
  const response = await accept(
    new Headers(protocol && !isOverlooked ? { [PROTOCOL]: protocol } : {}),
  )
  for (const [name, value] of headers) {
    if (name !== PROTOCOL || isOverlooked) response?.headers.append(name, value)
  }
  return response
}

/** Deno starts to watch a request when its own signal is first read. */
async function hasLeft(request: Request): Promise<boolean> {
  const signal: AbortSignal = Reflect.get(Request.prototype, 'signal', request)
  await new Promise((resolve) => setTimeout(resolve))
  return signal.aborted
}
