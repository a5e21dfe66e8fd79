import { notADriver, type SyncAdapter } from './sync.ts'
import { type Pem, readTls, type TlsOptions } from './tls.ts'

/** Where and how `serve` listens. */
export interface ServeOptions {
  /** A number, or its digits. The default is 3000. With 0 the system picks a free one. */
  port?: number | string
  /** The default accepts local connections only. Use `0.0.0.0` in a container. */
  hostname?: string
  /** Serves HTTPS, with HTTP/2 for the clients that ask for it. */
  tls?: TlsOptions
  /** Lets several processes listen on one port, and has Linux share the connections among them. */
  reusePort?: boolean
  /** The most bytes of one WebSocket message. The default is 1 MiB. */
  maxMessageSize?: number
  /** An idle connection is kept for at least this many milliseconds. The default is 5,000. */
  keepAliveTimeout?: number
  /** A request gets a 408 if 64 KiB of its body take longer to come. The default is 300,000 ms. */
  requestTimeout?: number
  /** A driver of `crossws/sync`, which has WebSocket topics span processes and machines. */
  sync?: SyncAdapter
}

export interface Settings {
  port: number
  hostname: string
  tls: Pem | undefined
  reusePort: boolean
  maxMessageSize: number
  /** Both timeouts are `Infinity`, or short enough for a timer. */
  keepAliveTimeout: number
  requestTimeout: number
  sync: SyncAdapter | undefined
}

const KNOWN = [
  'port',
  'hostname',
  'tls',
  'reusePort',
  'maxMessageSize',
  'keepAliveTimeout',
  'requestTimeout',
  'sync',
]
/** A timer fires at once past twice this. */
const LONGEST_TIMEOUT_MS = 2 ** 30
/** To pass over one of these would be to serve in the clear what was meant to be encrypted. */
const OF_TLS = /^(key|cert|pfx|tls|ssl|https)(File|Options)?$/i

export async function readOptions(options: ServeOptions = {}): Promise<Settings> {
  checkNames(options, KNOWN, 'serve()')
  const {
    port: given = 3000,
    hostname = '127.0.0.1',
    reusePort = false,
    maxMessageSize = 1024 * 1024,
    sync,
  } = options
  const port = typeof given === 'string' && /^\d+$/.test(given) ? Number(given) : given
  // Left to themselves, runtimes clamp a bad port or take it for the path of a socket.
  if (typeof port !== 'number' || !Number.isInteger(port) || port < 0 || port > 65535) {
    throw new RangeError(
      `A port is a whole number from 0 to 65535, not ${typeof given} "${given}".`,
    )
  }
  if (typeof reusePort !== 'boolean') throw new TypeError('reusePort is true or false.')
  if (!Number.isInteger(maxMessageSize) || maxMessageSize < 1 || maxMessageSize > 2 ** 30) {
    throw new RangeError(
      `maxMessageSize is a number of bytes up to 1 GiB, not "${maxMessageSize}".`,
    )
  }
  const keepAliveTimeout = readTimeout('keepAliveTimeout', options.keepAliveTimeout ?? 5000)
  const requestTimeout = readTimeout('requestTimeout', options.requestTimeout ?? 300_000)
  if (sync && typeof sync !== 'function') throw notADriver()
  if (reusePort && process.platform !== 'linux') refuseReusePort('Only Linux shares a port evenly')
  // `tls: isProduction && { key, cert }` says plainly what it means. `null` may be a failed read.
  const isPlain = options.tls === undefined || (options.tls as unknown) === false
  const tls = isPlain ? undefined : await readTls(options.tls as TlsOptions)
  return { port, hostname, tls, reusePort, maxMessageSize, keepAliveTimeout, requestTimeout, sync }
}

/** As in Node, 0 means none. */
function readTimeout(name: string, ms: number): number {
  if (typeof ms !== 'number' || !(ms >= 0)) {
    throw new RangeError(`${name} is a number of milliseconds, not ${typeof ms} "${ms}".`)
  }
  return ms === 0 || ms > LONGEST_TIMEOUT_MS ? Number.POSITIVE_INFINITY : Math.ceil(ms)
}

export function refuseReusePort(reason: string): never {
  throw new Error(`${reason}, so reusePort cannot work here. Use node:cluster.`)
}

export function checkNames(options: object, known: string[], who: string): void {
  const advice = `${who} takes an object with any of: ${known.join(', ')}.`
  if (typeof options !== 'object' || options === null) throw new TypeError(advice)
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown === undefined) return
  const hint = OF_TLS.test(unknown) ? 'For HTTPS, give tls: { key, cert }.' : advice
  throw new TypeError(`Unknown option "${unknown}". ${hint}`)
}
