import { fromKey, pathOfKey } from '../key.ts'
import { endOfPath, ORIGIN, readPath } from '../match/target.ts'
import { encodePath } from '../pattern/forms.ts'
import type { Settings } from '../settings.ts'
import { HttpError } from './http-error.ts'

/** A name or an IP address, and perhaps a port: nothing that could end a URL's authority. */
const HOST = /^(?:[\w.~-]*|\[[\da-f:.]+\])(?::\d*)?$/i

// Most requests name the host that the last one did, and comparing is cheaper than a regex.
let lastHost = ''
let lastOrigin = 'http://localhost/'

export function isHost(host: string): boolean {
  if (host === lastHost) return true
  if (!HOST.test(host)) return false
  lastHost = host
  return true
}

/** Bun and Deno give whole URLs, and the router's quick walk wants a path. */
export function originForm(target: string): string {
  if (target[0] === '/') return target
  if (target.startsWith(lastOrigin)) return target.slice(lastOrigin.length - 1)
  const origin = ORIGIN.exec(target)?.[0]
  if (origin === undefined) return target
  lastOrigin = `${origin}/`
  const rest = target.slice(origin.length)
  return rest[0] === '/' ? rest : `/${rest}`
}

/** A target, read as the router reads it. Each part is worked out when first asked for. */
export class Location {
  readonly target: string
  readonly #settings: Settings
  #key: string | number | undefined
  #query: URLSearchParams | undefined
  #url: URL | undefined

  constructor(target: string, settings: Settings) {
    this.target = target
    this.#settings = settings
  }

  /** The path as a key; see key.ts. Nothing, if the target has no path. */
  get key(): string | undefined {
    this.#key ??= readPath(this.target, this.#settings)
    return typeof this.#key === 'string' ? this.#key : undefined
  }

  get path(): string {
    return pathOfKey(this.requireKey())
  }

  /** With its question mark, or empty. */
  get search(): string {
    return this.target.slice(endOfPath(this.target)).split('#', 1)[0]
  }

  get query(): URLSearchParams {
    this.#query ??= new URLSearchParams(this.search)
    return this.#query
  }

  /** Joined and not resolved: against a base, `//a/b` would make `a` the host. */
  url(scheme: string, host: string): URL {
    if (this.#url) return this.#url
    const origin = `${scheme}://${URL.canParse(`http://${host}`) ? host : 'localhost'}`
    this.#url = new URL(origin + encodeKey(this.requireKey()) + this.search)
    return this.#url
  }

  /** Guards cannot tell what lies under them without a path, so no handler is given a guess. */
  requireKey(): string {
    const { key } = this
    if (key === undefined) throw new HttpError(400, 'The request target has no valid path')
    return key
  }
}

export function encodeKey(key: string): string {
  return key.replace(/[^/]+/g, (segment) => encodePath(fromKey(segment)).replaceAll('/', '%2F'))
}
