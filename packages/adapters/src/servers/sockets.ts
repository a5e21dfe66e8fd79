/** What a server knows of WebSockets. websocket.ts fills it in, so that only its users load crossws. */
import type { Reply } from '@trieway/core/adapter'
import type { Settings } from './options.ts'
import { Sync } from './sync.ts'
import { orAfter, until } from './until.ts'

/** How long a peer has to answer the server's goodbye. */
const GOODBYE_MS = 1000
const GOING_AWAY = 1001

/** A quiet socket is pinged within this time, and a silent one closed within twice that. nginx waits 60. */
export const HEARTBEAT_SECONDS = 30

export const websocketModule = { isLoaded: false }

/** For each answer of `upgrade`, what switches the protocol, given the reply's headers. */
export const handshakes = new WeakMap<
  Response,
  (headers: Reply['headers']) => Promise<Response | undefined>
>()

export function handshakeOf({ status, response }: Reply): ReturnType<typeof handshakes.get> {
  return status === 101 && response ? handshakes.get(response) : undefined
}

interface Socket {
  close(code?: number): void
  terminate(): void
}

/** The open WebSockets of one server. */
export class Sockets {
  readonly maxMessageSize: number
  readonly open = new Set<Socket>()
  readonly sync: Sync | undefined
  #isClosing = false
  /** Bun takes its handlers when it starts, so it is given some that call these. */
  bunHandlers: Record<string, (...given: unknown[]) => unknown> | undefined
  onClosed: (() => void) | undefined

  constructor({ maxMessageSize, sync }: Settings) {
    this.maxMessageSize = maxMessageSize
    this.sync = sync ? new Sync(sync) : undefined
  }

  add(socket: Socket): void {
    this.open.add(socket)
    if (this.#isClosing) socket.close(GOING_AWAY)
  }

  async close(overdue: () => boolean): Promise<void> {
    this.#isClosing = true
    for (const socket of this.open) socket.close(GOING_AWAY)
    const isLate = orAfter(GOODBYE_MS, overdue)
    await until(() => this.open.size === 0 || isLate())
    for (const socket of this.open) socket.terminate()
    this.onClosed?.()
  }
}

/** An exchange whose connection can become a WebSocket. */
export interface Upgradable {
  readonly runtime: 'node' | 'bun' | 'deno'
  readonly server: { readonly requestTimeout: number; readonly sockets?: Sockets }
  /** The arguments of that runtime's `handleUpgrade` in crossws. It is called once, to switch. */
  upgradeArguments(): unknown[]
}
