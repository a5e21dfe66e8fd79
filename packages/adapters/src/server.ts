/** How often a closing server looks whether its last request is done. */
export const CLOSE_POLL_MS = 10

export interface ServeOptions {
  /** The default is 3000. With 0 the system picks a free one. */
  port?: number
  /** The default is `127.0.0.1`, which other machines cannot reach; they can reach `0.0.0.0`. */
  hostname?: string
}

export interface Server {
  /** Where it listens, with no trailing slash: `http://127.0.0.1:3000`. */
  readonly url: string
  /** Stops listening, drops idle connections, and resolves once requests in flight are answered. */
  close(): Promise<void>
}

export function withDefaults({ port = 3000, hostname = '127.0.0.1' }: ServeOptions = {}) {
  // Left to themselves, runtimes clamp a bad port or take it for the path of a socket.
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new RangeError(`A port is a whole number from 0 to 65535, not ${typeof port} ${port}.`)
  }
  return { port, hostname }
}

export function toServer(hostname: string, port: number, stop: () => Promise<void>): Server {
  let stopped: Promise<void> | undefined
  return {
    url: `http://${hostname.includes(':') ? `[${hostname}]` : hostname}:${port}`,
    close: () => (stopped ??= stop()),
  }
}
