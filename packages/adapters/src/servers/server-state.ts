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
  /** For those that read it after their end, as a reply may that still streams. They are held weakly. */
  readonly #late = new Set<WeakRef<AbortController>>()
  readonly #collected = new FinalizationRegistry<WeakRef<AbortController>>((late) =>
    this.#late.delete(late),
  )
  /** Keeps a controller as long as its signal lives. */
  readonly #controllers = new WeakMap<AbortSignal, AbortController>()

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
    const late = new WeakRef(own)
    this.#late.add(late)
    this.#collected.register(own, late)
    this.#controllers.set(own.signal, own)
    return own.signal
  }

  startClosing(): void {
    this.isClosing = true
    for (const watcher of [...this.#watchers]) watcher.abort()
    for (const late of this.#late) late.deref()?.abort()
  }
}
