import {
  encodePath,
  endOfPath,
  fromKey,
  ORIGIN,
  pathOfKey,
  readPath,
  type Settings,
} from '../../engine/internal.ts'
import { HttpError } from './errors.ts'

/** A name or an IP address, and perhaps a port: nothing that could end a URL's authority. */
const HOST = /^(?:[\w.~-]*|\[[\da-f:.]+\])(?::\d*)?$/i
/** Starts an escape of anything but a letter, a digit or one of `-._~`. */
const MEANINGFUL_ESCAPE = /%(?!2[de]|3\d|[46][1-9a-f]|[57][\da]|5f|7e)/gi

/** A path with no escape, and no segment that is empty or starts with a dot, is its own key. */
const PLAIN_PATH = /^(?:\/[\w~-][\w.~-]*)+(?:\?|$)/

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

function beforeQuery(target: string): string {
  const end = target.indexOf('?')
  return end < 0 ? target : target.slice(0, end)
}

/** A path and a query, read as the router reads them. Each part is worked out when first asked for. */
export class Target {
  readonly raw: string
  readonly #settings: Settings
  #key: string | number | undefined
  #query: URLSearchParams | undefined
  #url: URL | undefined

  constructor(raw: string, settings: Settings) {
    this.raw = raw
    this.#settings = settings
  }

  /** The path as the tree stores text; see key.ts. Nothing, if the target has no valid path. */
  get key(): string | undefined {
    const { raw } = this
    this.#key ??= PLAIN_PATH.test(raw) ? beforeQuery(raw) : readPath(raw, this.#settings)
    return typeof this.#key === 'string' ? this.#key : undefined
  }

  /** Resolved, and decoded but for `%2F` and `%25`. */
  get path(): string {
    return pathOfKey(this.#requireKey())
  }

  /**
   * Resolved and still encoded, for code that parses paths itself. Escapes stay as they came, except
   * those of letters, digits and `-._~`. A backslash, which URL parsers take for a slash, is escaped.
   */
  get encodedPath(): string {
    this.#requireKey()
    const key = readPath(this.raw.replace(MEANINGFUL_ESCAPE, '%25'), this.#settings) as string
    return fromKey(key).replace(/[^!-~]|\\/gu, encodePath)
  }

  /** With its question mark, or empty. */
  get search(): string {
    return this.raw.slice(endOfPath(this.raw)).split('#', 1)[0]
  }

  get query(): URLSearchParams {
    this.#query ??= new URLSearchParams(this.search)
    return this.#query
  }

  /** Joined and not resolved: against a base, `//a/b` would make `a` the host. */
  url(origin: string): URL {
    const encode = (segment: string): string => encodePath(fromKey(segment)).replaceAll('/', '%2F')
    this.#url ??= new URL(origin + this.#requireKey().replace(/[^/]+/g, encode) + this.search)
    return this.#url
  }

  /** Guards cannot tell what lies under them without a path, so no handler is given a guess. */
  #requireKey(): string {
    const { key } = this
    if (key === undefined) throw new HttpError(400, 'The request target has no valid path')
    return key
  }
}
