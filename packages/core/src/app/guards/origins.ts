/**
 * A page of any site can have a browser post a form or open a WebSocket, with the visitor's cookies
 * and without asking. Whatever else can change something needs a preflight, and is left to CORS.
 */
import { HttpError } from '../http/errors.ts'
import { type Exchange, hostOf, schemeOf } from '../http/exchange.ts'

/** The origins that may do so, besides the app's own. */
export type Origins = '*' | readonly string[]

/** No type, or one that a form, a link's ping or a report of CSP has. */
const TYPE_WITHOUT_PREFLIGHT =
  /^\s*(?:$|(?:text\/(?:plain|ping)|multipart\/form-data|application\/(?:x-www-form-urlencoded|csp-report))\b)/i
const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?#@*\s]+\/?$/i

/** Gives them as a browser spells them. */
export function readOrigins(given: Origins | undefined): Origins | undefined {
  if (given === undefined || given === '*') return given
  const advice = `origins is "*", or a list such as ["https://shop.example"]`
  if (!Array.isArray(given)) throw new TypeError(`${advice}, not ${String(given)}.`)
  return given.map((origin) => {
    if (typeof origin !== 'string' || !ORIGIN.test(origin) || !URL.canParse(origin)) {
      throw new TypeError(
        `${advice}. "${origin}" is not a scheme and a host, with no path or wildcard.`,
      )
    }
    const { protocol, host } = new URL(origin)
    return `${protocol}//${host}`
  })
}

export function isFromStranger(exchange: Exchange, allowed: Origins, proxies: number): boolean {
  if (allowed === '*') return false
  const origin = exchange.header('origin')
  return !isFromOwnOrigin(exchange, origin, proxies) && !allowed.includes(origin as string)
}

export function refuseStranger(): never {
  throw new HttpError(403, 'This request came from another origin, which "origins" does not list')
}

export function needsNoPreflight(exchange: Exchange): boolean {
  const { method } = exchange
  if (method === 'GET')
    return exchange.canUpgrade !== false && exchange.header('upgrade') !== undefined
  // CONNECT is how HTTP/2 opens a WebSocket.
  if (method !== 'POST') return method === 'CONNECT'
  if (!TYPE_WITHOUT_PREFLIGHT.test(exchange.header('content-type') ?? '')) return false
  // Only a script sets a bearer token, and that takes a preflight. But a proxy may make one of a cookie.
  const hasToken = /^bearer /i.test(exchange.header('authorization') ?? '')
  return !hasToken || exchange.header('cookie') !== undefined
}

/** Also true of a program, which sends neither header. */
function isFromOwnOrigin(exchange: Exchange, origin: string | undefined, proxies: number): boolean {
  const site = exchange.header('sec-fetch-site')
  if (site !== undefined) return site === 'same-origin' || site === 'none'
  if (origin === undefined) return true
  // What reaches the app by HTTP may have reached a proxy by HTTPS.
  const isPlain = origin.startsWith('http:') && schemeOf(exchange, proxies) === 'http'
  const own = `${isPlain ? 'http' : 'https'}://${hostOf(exchange)}`
  return URL.canParse(own) && new URL(own).origin === origin
}
