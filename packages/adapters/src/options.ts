export interface ServeOptions {
  /** A number, or its digits. The default is 3000. With 0 the system picks a free one. */
  port?: number | string
  /** The default accepts local connections only. Use `0.0.0.0` in a container. */
  hostname?: string
}

interface Settings {
  port: number
  hostname: string
}

const KNOWN = ['port', 'hostname']
/** To pass over one of these would be to serve in the clear what was meant to be encrypted. */
const OF_TLS = /^(key|cert|pfx|tls|ssl|https)(File|Options)?$/i

export function readOptions(options: ServeOptions = {}): Settings {
  if (typeof options !== 'object') {
    console.warn(`serve() takes an object of options, such as { port: ${options} }.`)
  }
  for (const [name, value] of Object.entries(typeof options === 'object' ? options : {})) {
    if (KNOWN.includes(name) || value === undefined) continue
    if (OF_TLS.test(name) && value)
      throw new TypeError(`serve() has no option "${name}", and no TLS.`)
    console.warn(`serve() has no option "${name}". It takes: ${KNOWN.join(', ')}.`)
  }
  const { port: given = 3000, hostname = '127.0.0.1' } = options
  const port = typeof given === 'string' && /^\d+$/.test(given) ? Number(given) : given
  // Left to themselves, runtimes clamp a bad port or take it for the path of a socket.
  if (typeof port !== 'number' || !Number.isInteger(port) || port < 0 || port > 65535) {
    throw new RangeError(
      `A port is a whole number from 0 to 65535, not ${typeof given} "${given}".`,
    )
  }
  if (typeof hostname !== 'string') throw new TypeError(`A hostname is a string, not ${hostname}.`)
  return { port, hostname }
}
