import type { Exchange } from '@trieway/core/adapter'
import type { Settings } from './options.ts'
import { Sockets } from './sockets.ts'

/** What the requests of one server share, on any runtime. */
export class ServerState {
  readonly settings: Settings
  readonly requestTimeout: number
  readonly sockets: Sockets
  isClosing = false
  /** For each request in flight that has read `c.closing`. */
  readonly #watchers = new Set<AbortController>()
  #shared: AbortController | undefined

  constructor(settings: Settings) {
    this.settings = settings
    this.requestTimeout = settings.requestTimeout
    this.sockets = new Sockets(settings)
  }

  /** A request has a signal of its own, so that the listeners it leaves are collected with it. */
  closingSignal(exchange: Exchange): AbortSignal {
    if (this.isClosing) return AbortSignal.abort()
    const own = new AbortController()
    this.#watchers.add(own)
    exchange.onEnd(() => this.#watchers.delete(own))
    if (this.#watchers.has(own)) return own.signal
    // The reply has been handed over already, and may still be streaming.
    this.#shared ??= new AbortController()
    return this.#shared.signal
  }

  startClosing(): void {
    this.isClosing = true
    for (const watcher of [...this.#watchers, this.#shared]) watcher?.abort()
  }
}
