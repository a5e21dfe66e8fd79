/** Has crossws's peers behave alike on every runtime, and bounds what waits to be sent to one. */
import type { Peer } from 'crossws'

const OPEN = 1
const TRY_AGAIN_LATER = 1013
/** Past this many unsent bytes a socket is closed. To drop a message would leave a gap that nobody sees. */
const MAX_BACKLOG = 32 * 1024 * 1024

/** A client that we have turned away can go on sending until it has said goodbye. */
export function isOpen(peer: Peer): boolean {
  return peer.websocket.readyState === OPEN
}

export function boundBacklog(peer: Peer): void {
  const send = peer.send.bind(peer)
  peer.send = (data, options) => {
    if (isOpen(peer) && peer.bufferedAmount > MAX_BACKLOG) peer.close(TRY_AGAIN_LATER)
    return isOpen(peer) ? send(data, options) : 0
  }
}
