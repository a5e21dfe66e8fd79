/** Has crossws's peers behave alike on every runtime, and bounds what waits to be sent to one. */
import type { Peer } from 'crossws'

const OPEN = 1
const GOING_AWAY = 1001
const TRY_AGAIN_LATER = 1013
/** Past this many unsent bytes a socket is closed. To drop a message would leave a gap that nobody sees. */
const MAX_BACKLOG = 32 * 1024 * 1024

/** A client that we have turned away can go on sending until it has said goodbye. */
export function isOpen(peer: Peer): boolean {
  return peer.websocket.readyState === OPEN
}

export function preparePeer(peer: Peer): void {
  if (Object.hasOwn(peer, 'publish')) return
  const send = peer.send.bind(peer)
  peer.send = (data, options) => {
    if (isOpen(peer) && peer.bufferedAmount > MAX_BACKLOG) peer.close(TRY_AGAIN_LATER)
    return isOpen(peer) ? send(data, options) : 0
  }
  // crossws's own would go around `send`, and on Bun reach every namespace.
  peer.publish = (topic, data, options) => {
    for (const other of peer.peers)
      if (other !== peer && other.topics.has(topic)) other.send(data, options)
  }
  // Deno's sockets cannot be cut.
  if ('Deno' in globalThis) peer.terminate = () => peer.close(GOING_AWAY)
}
