/** One crossws adapter for each server, whose hooks call those of each connection's route. */
import { Buffer } from 'node:buffer'
import { logError } from '@trieway/core/adapter'
import type { Context } from '@trieway/core/app'
import type { AdapterInstance, AdapterOptions, Message, Peer } from 'crossws'
import type { SSEOptions } from 'crossws/adapters/sse'
import { HEARTBEAT_SECONDS, type Sockets, type Upgradable } from '../sockets.ts'
import { acceptOnDeno, prepareDenoPeer } from './deno.ts'
import { isOpen, prepareSend } from './peer.ts'
import { deliver, publisher } from './topics.ts'

const TOO_BIG = 1009
const INTERNAL_ERROR = 1011

/** The types of crossws's main entry need srvx, which our users may not have. */
type Hooks = Required<NonNullable<SSEOptions['hooks']>>

/** What crossws's `upgrade` hook may say of a connection that it accepts. */
export type Acceptance = Exclude<Extract<Awaited<ReturnType<Hooks['upgrade']>>, object>, Response>

type Decision = Awaited<ReturnType<Hooks['upgrade']>> | Error | false

/** crossws's hooks, but what they return is of no account, except for `upgrade`. */
export type SocketHooks = {
  upgrade?: (...given: Parameters<Hooks['upgrade']>) => Decision | Promise<Decision>
} & {
  [Name in Exclude<keyof Hooks, 'upgrade'>]?: (...given: Parameters<Hooks[Name]>) => unknown
}

interface Route {
  c: Context<unknown, unknown>
  hooks: SocketHooks
}

/** An acceptance with all the headers of the 101, the protocol's too, and its namespace. */
type Settled = Acceptance & { headers: Headers; namespace: string }

interface Adapter {
  accept(exchange: Upgradable, acceptance: Settled, route: Route): Promise<Response | undefined>
}

interface RuntimeAdapter extends AdapterInstance {
  handleUpgrade(...given: unknown[]): Promise<Response | undefined>
  websocket?: Sockets['bunHandlers']
}

const ROUTE = Symbol('route')

const LOADERS = {
  // The default export refuses to run under Bun's and Deno's `node:http`. This one is internal, so
  // package.json pins the version.
  node: async () => (await import('crossws/adapters/node'))._nodeAdapter,
  bun: async () => (await import('crossws/adapters/bun')).default,
  deno: async () => (await import('crossws/adapters/deno')).default,
}

const adapters = new WeakMap<Sockets, Promise<Adapter>>()

export function adapterFor(runtime: Upgradable['runtime'], sockets: Sockets): Promise<Adapter> {
  const adapter = adapters.get(sockets) ?? createAdapter(runtime, sockets)
  adapters.set(sockets, adapter)
  return adapter
}

async function createAdapter(runtime: Upgradable['runtime'], sockets: Sockets): Promise<Adapter> {
  /** crossws calls its `upgrade` hook before it first waits, so there is one of these at a time. */
  let accepted: Acceptance
  function prepare(peer: Peer): void {
    if (Object.hasOwn(peer, 'publish')) return
    prepareSend(peer)
    peer.publish = publisher(peer, sockets.sync, (error) => logError(routeOf(peer).c, error))
    if (runtime === 'deno') prepareDenoPeer(peer, (details) => onClose(peer, details))
  }
  function onClose(peer: Peer, details: object): void {
    sockets.open.delete(peer)
    // crossws would keep a set for every path that was ever connected to.
    if (instance.peers.get(peer.namespace)?.size === 0) instance.peers.delete(peer.namespace)
    call(peer, 'close', details)
  }
  const hooks: Hooks = {
    upgrade: () => accepted,
    open(peer) {
      prepare(peer)
      sockets.add(peer)
      call(peer, 'open')
    },
    message(peer, message) {
      if (sizeOf(message) > sockets.maxMessageSize) peer.close(TOO_BIG)
      else if (isOpen(peer)) call(peer, 'message', withOwnBytes(message))
    },
    close: (peer, details) => void (runtime !== 'deno' && onClose(peer, details)),
    error: (peer, error) => call(peer, 'error', error),
    drain: (peer) => void (isOpen(peer) && call(peer, 'drain')),
    ping: (peer, data) => void (isOpen(peer) && call(peer, 'ping', data)),
    pong: (peer, data) => void (isOpen(peer) && call(peer, 'pong', data)),
  }
  const create = (await LOADERS[runtime]()) as (options: AdapterOptions) => unknown
  const options = {
    hooks,
    idleTimeout: HEARTBEAT_SECONDS,
    serverOptions: { maxPayload: sockets.maxMessageSize },
  }
  const instance = create(options) as RuntimeAdapter
  sockets.bunHandlers = instance.websocket
  sockets.onClosed = () => instance.close()
  if (sockets.sync) sockets.sync.onMessage = (message) => deliver(instance.peers, message)
  return {
    async accept(exchange, acceptance, route) {
      const given = exchange.upgradeArguments()
      const context = { ...acceptance.context, [ROUTE]: route }
      function handle(headers: Headers): Promise<Response | undefined> {
        accepted = { ...acceptance, headers, context }
        return instance.handleUpgrade(...given)
      }
      if (runtime !== 'deno') return handle(acceptance.headers)
      const response = await acceptOnDeno(given[0] as Request, acceptance.headers, handle)
      // On Deno, the others can send to a peer before it is open.
      for (const peer of instance.peers.get(acceptance.namespace) ?? []) prepare(peer)
      return response
    },
  }
}

function routeOf(peer: Peer): Route {
  return Reflect.get(peer.context, ROUTE) as Route
}

/** A hook that fails ends its connection, and never the process. */
async function call(
  peer: Peer,
  name: Exclude<keyof Hooks, 'upgrade'>,
  argument?: unknown,
): Promise<void> {
  const { c, hooks } = routeOf(peer)
  try {
    await hooks[name]?.(peer, argument as never)
  } catch (error) {
    logError(c, error)
    if (name !== 'close') peer.close(INTERNAL_ERROR)
  }
}

/** A runtime's bytes may be a view of a pool that holds other clients' too. */
function withOwnBytes(message: Message): Message {
  const { rawData } = message
  if (!(rawData instanceof Uint8Array) || rawData.length === rawData.buffer.byteLength)
    return message
  return Object.assign(message, { rawData: Buffer.from(new Uint8Array(rawData).buffer) })
}

function sizeOf({ rawData }: Message): number {
  const data = rawData as string | ArrayBuffer | Uint8Array | Blob
  return data instanceof Blob ? data.size : Buffer.byteLength(data)
}
