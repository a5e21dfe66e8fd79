/** Reads a request target: where its path ends, and for an unusual one, the path in full. */
import { Char } from '../base/chars.ts'
import type { Settings } from '../base/settings.ts'
import { decode } from './escapes.ts'
import { collapseSlashes, spellOut, toKey } from './key.ts'

export const ORIGIN: RegExp = /^https?:\/\/[^/?#]*/i

/** Free once optimised: the JIT already checks these types. */
export function checkStrings(method: unknown, url: unknown): void {
  if (typeof method !== 'string' || typeof url !== 'string') {
    throw new TypeError('The method and the target must be strings.')
  }
}

export function endOfPath(url: string): number {
  const query = url.indexOf('?')
  const fragment = url.indexOf('#')
  const end = query < 0 ? url.length : query
  return fragment >= 0 && fragment < end ? fragment : end
}

/** Where a walk of the target ends, or 0 if it must be read in full. */
export function endToWalk(url: string, settings: Settings): number {
  let end = url.length
  if (end > settings.maxUrlLength || end === 0 || url.charCodeAt(0) !== Char.SLASH) return 0
  if (!settings.ignoreTrailingSlash) return end
  end = endOfPath(url)
  return end > 1 && url[end - 1] === '/' && url[--end - 1] === '/' ? 0 : end
}

/** The host and port of an absolute target. */
export function authorityOf(url: string): string | undefined {
  return /^https?:\/\/(?:[^/?#]*@)?([^/?#]*)/i.exec(url)?.[1]
}

/** The target's path as a key, decoded and resolved but in its own case; or why it has none. */
export function readPath(url: string, settings: Settings): string | 400 | 404 | 414 {
  if (url.length > settings.maxUrlLength) return 414
  let raw = url.slice(0, endOfPath(url))
  if (raw[0] !== '/') {
    if (!ORIGIN.test(raw)) return raw === '*' ? 404 : 400
    raw = raw.replace(ORIGIN, '') || '/'
  }
  // No text has these spelt out, so only a value can take them. `decodeURI` leaves them escaped too.
  const data = settings.escapesMatchReserved ? '/' : '/$&+,:;=@'
  const write = (point: number): string => {
    const char = String.fromCodePoint(point)
    return data.includes(char) ? spellOut(point) : toKey(char)
  }
  let path = decode(raw.replace(/[\x80-\uffff]+/g, toKey), write)
  if (path === undefined) return 400
  if (settings.resolveDots && path.includes('/.')) path = resolveDots(path)
  if (settings.ignoreDuplicateSlashes) path = collapseSlashes(path)
  if (settings.ignoreTrailingSlash && path !== '/' && path.endsWith('/')) path = path.slice(0, -1)
  return path
}

/** RFC 3986, 5.2.4. A path that ends in a dot segment keeps the slash before it. */
function resolveDots(path: string): string {
  const kept: string[] = []
  let endsInDots = false
  for (const segment of path.slice(1).split('/')) {
    endsInDots = segment === '.' || segment === '..'
    if (segment === '..') kept.pop()
    if (!endsInDots) kept.push(segment)
  }
  if (endsInDots) kept.push('')
  return `/${kept.join('/')}`
}
