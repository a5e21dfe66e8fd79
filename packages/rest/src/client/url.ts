/** A request's URL, which is always under the client's base URL. */
import { encode, textOf, toSearchParams } from './fields.ts'
import type { Fields, RequestOptions } from './types.ts'

const ABSOLUTE = /^[a-z][a-z\d+.-]*:\/\//i
/** A colon right after a word is text, as in `/jobs:cancel`. */
const PARAMETER = /(?<![\w:]):([A-Za-z_]\w*)/g
/** `URL` resolves these even when they are escaped. */
const DOT_SEGMENT = /(^|\/)(\.|%2e){1,2} *(\/|$)/i
/** `URL` would drop these, or read them as something else. */
const MISREAD_IN_PATH = /[\p{Cc}\\#]| $/u
const MISREAD_IN_QUERY = /[\p{Cc}#]/u

/** In a browser the base may be relative to the page. */
export function parseBase(base: string | URL): URL {
  const isRelative = typeof base === 'string' && /^[./]/.test(base)
  const url = parseHttpUrl(base, isRelative ? globalThis.location?.href : undefined)
  if (!url) throw new TypeError('A base URL starts with http:// or https://, and has a host.')
  if (url.username || url.password) {
    throw new TypeError('A base URL has no user name or password. Use the auth option.')
  }
  if (url.search || url.hash) {
    throw new TypeError('A base URL has no query or fragment. Use the query option.')
  }
  return url
}

export function parseHttpUrl(text: string | URL, base?: string | URL): URL | undefined {
  if (!URL.canParse(text, base)) return undefined
  const url = new URL(text, base)
  return /^https?:$/.test(url.protocol) ? url : undefined
}

export function urlOf(
  base: URL,
  target: string | URL,
  usualQuery: Fields | undefined,
  { params, query }: RequestOptions,
): URL {
  if (typeof target !== 'string' && !(target instanceof URL)) {
    throw new TypeError(`A path is a string or a URL, not ${target}.`)
  }
  const [pattern, search = ''] = String(target).split(/\?(.*)/s)
  if (MISREAD_IN_PATH.test(pattern) || MISREAD_IN_QUERY.test(search)) {
    throw new TypeError(
      `${JSON.stringify(target)} has a character that a URL would lose. ` +
        'Put text in the params or query option.',
    )
  }
  const isAbsolute = ABSOLUTE.test(pattern)
  const path = isAbsolute && !params ? pattern : fill(pattern, params ?? {})
  if (DOT_SEGMENT.test(path)) {
    throw new TypeError(`"${path}" has a "." or ".." segment, which would lead to another path.`)
  }

  const root = base.origin + base.pathname.replace(/\/$/, '')
  const joined = path === '' ? base.href : `${root}/${path.replace(/^\//, '')}`
  const url = parseHttpUrl(isAbsolute ? path : joined)
  if (!url || !`${url.href}/`.startsWith(`${root}/`)) {
    throw new TypeError(`"${path}" is not under the base URL, ${root}. Make another client for it.`)
  }
  url.search = mergeQueries(usualQuery ?? {}, search, query ?? {})
  return url
}

function fill(pattern: string, params: Record<string, unknown>): string {
  const unused = new Set(Object.keys(params))
  const path = pattern.replace(PARAMETER, (_, name: string) => {
    if (!Object.hasOwn(params, name)) {
      throw new TypeError(`"${pattern}" needs params.${name}. Write a plain colon as %3A.`)
    }
    const text = textOf(params[name], `params.${name}`)
    if (text === '') throw new TypeError(`params.${name} is empty, which would change the path.`)
    if (/\p{Cs}/u.test(text)) throw new TypeError(`params.${name} has half of a surrogate pair.`)
    unused.delete(name)
    return encodeURIComponent(text)
  })
  const [extra] = unused
  if (extra !== undefined) throw new TypeError(`"${pattern}" has no :${extra} for params.${extra}.`)
  return path
}

/** A name in a later query replaces it in the earlier ones. The path's own keeps its spelling. */
function mergeQueries(usual: Fields, inPath: string, given: Fields): string {
  const last = toSearchParams(given, 'query')
  const givenNames = given instanceof URLSearchParams ? [...given.keys()] : Object.keys(given)
  const first = new URLSearchParams(toSearchParams(usual, 'query'))
  for (const name of [...new URLSearchParams(inPath).keys(), ...givenNames]) first.delete(name)
  const kept = inPath
    .split('&')
    .filter((pair) => !givenNames.some((name) => new URLSearchParams(pair).has(name)))
  return [encode(first), ...kept, encode(last)].filter(Boolean).join('&')
}
