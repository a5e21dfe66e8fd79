/** Has crossws's peers behave alike on every runtime, and bounds what waits to be sent to one. */
import { Buffer } from 'node:buffer'
import type { Peer } from 'crossws'
import { type Message, toMessage } from '../message.ts'

const OPEN = 1
const TRY_AGAIN_LATER = 1013
/** Past this much memory for what is unsent, a socket is closed. To drop a message would leave a gap that nobody sees. */
const MAX_BACKLOG = 32 * 1024 * 1024
/** What a runtime keeps for a waiting message besides its bytes. Node takes about this much, and Deno more. */
const COST_A_MESSAGE = 256

/** A client that we have turned away can go on sending until it has said goodbye. */
export function isOpen(peer: Peer): boolean {
  return peer.websocket.readyState === OPEN
}

/** Has `send` take any value, and close a socket whose backlog is full. */
export function prepareSend(peer: Peer): void {
  const send = peer.send.bind(peer)
  const backlog = new Backlog()
  peer.send = (value, options) => {
    const message = toMessage(value)
    if (!isOpen(peer)) return 0
    if (backlog.costWith(message, peer.bufferedAmount) <= MAX_BACKLOG) return send(message, options)
    peer.close(TRY_AGAIN_LATER)
    return 0
  }
}

/** A runtime tells how many bytes wait. This works out how many messages those are. */
class Backlog {
  /** For each message that may still wait, the count of bytes up to its end. */
  #ends: number[] = []
  #first = 0

  /** Of what waits now. It then counts the next message as sent. */
  costWith(next: Message, waiting: number): number {
    const sent = this.#ends.at(-1) ?? 0
    while (this.#ends[this.#first] <= sent - waiting) this.#first++
    if (this.#first * 2 > this.#ends.length) {
      this.#ends = this.#ends.slice(this.#first)
      this.#first = 0
    }
    const count = this.#ends.push(sent + Buffer.byteLength(next)) - this.#first
    return waiting + count * COST_A_MESSAGE
  }
}
