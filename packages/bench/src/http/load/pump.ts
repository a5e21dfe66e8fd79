import type { Connection } from './connection.ts'
import type { Reply } from './replies.ts'
import type { Script } from './script.ts'

/** No request is sent past either limit. */
export interface Limit {
  readonly requests?: number
  readonly ms?: number
}

export interface Load extends Limit {
  readonly script: Script
  readonly connections: readonly Connection[]
  /** How many requests a connection sends at once, before it waits for their replies. */
  readonly pipeline: number
  readonly firstSerial: number
  readonly onReply: (serial: number, reply: Reply) => void
}

/** How long a server may go without any reply. */
const STALL_MS = 10_000

/** Keeps every connection busy up to the limit. Gives the number sent, once all are answered. */
export async function pump(load: Load): Promise<number> {
  const { script, pipeline, firstSerial, onReply, requests = Infinity, ms = Infinity } = load
  const out = new Uint8Array(script.longest * pipeline)
  const deadline = performance.now() + ms
  let sent = 0

  const drive = (connection: Connection): Promise<void> =>
    new Promise((resolve, reject) => {
      let awaited = 0
      let end = 0
      function sendBatch(): void {
        const count = performance.now() < deadline ? Math.min(pipeline, requests - sent) : 0
        awaited = firstSerial + sent
        end = awaited + count
        sent += count
        let length = 0
        for (let serial = awaited; serial < end; serial++)
          length = script.write(serial, out, length)
        if (count === 0) resolve()
        else connection.send(out, length)
      }
      connection.onFailure = reject
      connection.onReply = (reply) => {
        onReply(awaited++, reply)
        if (awaited === end) sendBatch()
      }
      sendBatch()
    })

  let watchdog: ReturnType<typeof setInterval> | undefined
  const stalled = new Promise<never>((_, reject) => {
    let seen = 0
    watchdog = setInterval(() => {
      if (sent === seen) reject(new Error(`it left a request unanswered for ${STALL_MS / 1000} s`))
      seen = sent
    }, STALL_MS)
  })
  try {
    await Promise.race([Promise.all(load.connections.map(drive)), stalled])
    return sent
  } finally {
    clearInterval(watchdog)
  }
}
