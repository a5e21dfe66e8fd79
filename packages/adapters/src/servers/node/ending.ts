/** Tells when a response is over, and whether the client was still there. */
import type { Socket } from 'node:net'
import { type Req, type Res, streamOf } from './messages.ts'

type Listener = (aborted: boolean) => void

/** Made only for a request whose end someone asks about. It adds one set of listeners for all. */
export class Ending {
  /** `undefined` until the response is over. */
  aborted: boolean | undefined
  readonly #listeners = new Set<Listener>()

  constructor(req: Req, res: Res) {
    const settle = (aborted: boolean) => {
      if (this.aborted !== undefined) return
      this.aborted = aborted
      for (const listener of this.#listeners) listener(aborted)
      this.#listeners.clear()
    }
    if (streamOf(req)) watchHttp2(req, res, settle)
    else watchHttp1(req, res, settle)
  }

  /** Calls `listener` once: at once, if the response is over. */
  on(listener: Listener): void {
    if (this.aborted === undefined) this.#listeners.add(listener)
    else listener(this.aborted)
  }

  off(listener: Listener): void {
    this.#listeners.delete(listener)
  }
}

/** Watches `res`, because `req` also closes when its body has simply been read. */
function watchHttp1({ socket }: Req, res: Res, settle: Listener): void {
  if (res.destroyed || socket?.destroyed) {
    settle(!res.writableFinished)
    return
  }
  // Node also emits `finish` when the last write has failed.
  res.once('finish', () => settle(Boolean(socket?.destroyed || socket?.errored)))
  res.once('close', () => settle(true))
  if (res.socket || !socket) return

  const queue = queueOf(socket).add(settle)
  res.once('close', () => queue.delete(settle))
}

const queues = new WeakMap<Socket, Set<Listener>>()

/** A pipelined response that waits for its turn is not told when the connection closes. */
function queueOf(socket: Socket): Set<Listener> {
  const known = queues.get(socket)
  if (known) return known
  const queue = new Set<Listener>()
  queues.set(socket, queue)
  socket.once('close', () => {
    for (const settle of queue) settle(true)
  })
  return queue
}

/** Watches the stream, because `res` emits `finish` either way, and for HEAD may emit nothing. */
function watchHttp2({ stream }: Req, res: Res, settle: Listener): void {
  if (!stream) return
  const onClose = () => settle(stream.aborted || Boolean(stream.rstCode) || !res.headersSent)
  if (stream.destroyed) onClose()
  else stream.once('close', onClose)
}
