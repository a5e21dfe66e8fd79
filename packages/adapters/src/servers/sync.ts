/** Carries topics to and from other servers, through a driver of `crossws/sync`. */

/** What a peer has published. */
export interface Published {
  namespace: string
  topic: string
  data: string | Uint8Array
}

/** crossws's `SyncDriver`. Its own declarations need packages that our users may not have. */
interface Driver {
  subscribe(deliver: (message: Published) => void): unknown
  publish(message: Published): unknown
  close?(): unknown
}

/** What the functions of `crossws/sync` return. */
export type SyncAdapter = (server: { id: string }) => Driver

/** Past this much memory for what the broker has not taken, messages are dropped. */
const MAX_PENDING = 64 * 1024 * 1024
/** What a driver keeps for a pending message besides its bytes. */
const COST_A_MESSAGE = 1024

export class Sync {
  /** Set once this server has a WebSocket. */
  onMessage: ((message: Published) => void) | undefined
  readonly #driver: Driver
  #isFailing = false
  #pending = 0

  constructor(adapter: SyncAdapter) {
    this.#driver = adapter({ id: crypto.randomUUID() })
    if (typeof this.#driver?.subscribe !== 'function') throw notADriver()
  }

  async subscribe(): Promise<void> {
    try {
      await this.#driver.subscribe((message) => this.onMessage?.(message))
    } catch (cause) {
      throw new Error(`The sync driver could not subscribe: ${cause}`, { cause })
    }
  }

  /** Reports the first failure of an outage, so that the log does not grow with the traffic. */
  async publish(message: Published, report: (error: Error) => void): Promise<void> {
    const cost = message.data.length + COST_A_MESSAGE
    const isFull = this.#pending > MAX_PENDING
    this.#pending += cost
    try {
      if (isFull) throw new Error(`Over ${MAX_PENDING} bytes wait for the broker.`)
      await this.#driver.publish(message)
      // Not while an old backlog drains.
      if (this.#pending < MAX_PENDING / 2) this.#isFailing = false
    } catch (cause) {
      const loss = 'The sync driver has failed. Until it recovers, other servers miss messages.'
      if (!this.#isFailing) report(new Error(loss, { cause }))
      this.#isFailing = true
    } finally {
      this.#pending -= cost
    }
  }

  /** A broker that is down must not fail the server's close. */
  async close(): Promise<void> {
    try {
      await this.#driver.close?.()
    } catch (error) {
      console.error('The sync driver could not close:', error)
    }
  }
}

export function notADriver(): TypeError {
  return new TypeError('sync takes a driver of crossws/sync, such as redis({ client, channel }).')
}
