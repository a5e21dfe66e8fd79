import { isSecure } from '@trieway/core/adapter'
import type { Context } from '@trieway/core/app'
import { parse, serialize } from 'cookie'
import { checkKeys } from '../check-keys.ts'

type AnyContext = Context<unknown, unknown>

/** The attributes of a cookie. */
export interface CookieOptions {
  /** The default is `/`. */
  path?: string
  /** Also sends it to the subdomains of this domain. */
  domain?: string
  /** In seconds. Without this or `expires`, the cookie ends with the browser's session. */
  maxAge?: number
  /** When the browser drops it. `maxAge` goes before this. */
  expires?: Date
  /** Hides the cookie from the page's scripts. The default is true. */
  httpOnly?: boolean
  /** The default is true over HTTPS, and where a browser would drop the cookie otherwise. */
  secure?: boolean
  /** Whether requests from other sites carry it. The default is `lax`. */
  sameSite?: 'strict' | 'lax' | 'none' | 'Strict' | 'Lax' | 'None'
  /** Keeps it apart for each site that embeds this one. */
  partitioned?: boolean
}

const OPTIONS = [
  'path',
  'domain',
  'maxAge',
  'expires',
  'httpOnly',
  'secure',
  'sameSite',
  'partitioned',
]
/** Browsers drop a cookie whose name and value are longer. */
const MAX_LENGTH = 4096

/** The decoded value of a cookie of the request. Of several with one name, the first counts. */
export function getCookie(c: AnyContext, name: string): string | undefined {
  if (typeof name !== 'string') throw new TypeError('getCookie() takes the context and a name.')
  return parse(c.header('cookie') ?? '')[name]
}

/** Adds a `Set-Cookie` header. The value may be any text. Throws for what a browser would drop. */
export function setCookie(
  c: AnyContext,
  name: string,
  value: string,
  options: CookieOptions = {},
): void {
  checkKeys(options, OPTIONS, "A cookie's options")
  if (typeof name !== 'string' || typeof value !== 'string') {
    throw new TypeError(
      `A cookie's name and value are strings, not ${typeof name} and ${typeof value}.`,
    )
  }
  const sameSite = options.sameSite?.toLowerCase?.() ?? options.sameSite ?? 'lax'
  const needsSecure =
    /^__(secure|host|http)-/i.test(name) || sameSite === 'none' || options.partitioned === true
  const needsHttpOnly = /^__(host-)?http-/i.test(name)
  const { path = '/', secure = needsSecure || isSecure(c), httpOnly = true } = options
  const cookie = serialize(name, value, {
    ...options,
    path,
    secure,
    httpOnly,
    sameSite: sameSite as 'lax',
  })
  if (needsSecure && !secure)
    throw new TypeError(`The cookie "${name}" works only with secure: true.`)
  if (needsHttpOnly && !httpOnly)
    throw new TypeError(`The cookie "${name}" works only with httpOnly: true.`)
  if (/^__host-/i.test(name) && (path !== '/' || options.domain)) {
    throw new TypeError(`The cookie "${name}" works only with the path "/" and no domain.`)
  }
  if (cookie.split(';', 1)[0].length - '='.length > MAX_LENGTH) {
    throw new RangeError(`The cookie "${name}" is over ${MAX_LENGTH} bytes, which browsers refuse.`)
  }
  c.setHeader('set-cookie', cookie)
}

/** Has the browser forget a cookie. Give the `path` and `domain` that it was set with. */
export function deleteCookie(c: AnyContext, name: string, options: CookieOptions = {}): void {
  setCookie(c, name, '', { ...options, maxAge: 0, expires: new Date(0) })
}
