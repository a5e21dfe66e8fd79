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

export class Sync {
  /** Set once this server has a WebSocket. */
  onMessage: ((message: Published) => void) | undefined
  readonly #driver: Driver
  #isFailing = false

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
    try {
      await this.#driver.publish(message)
      this.#isFailing = false
    } catch (cause) {
      const loss = 'The sync driver has failed. Until it recovers, other servers miss messages.'
      if (!this.#isFailing) report(new Error(loss, { cause }))
      this.#isFailing = true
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
