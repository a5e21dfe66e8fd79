/** Where find-my-way ends a path, and how it tidies one. Decoding is left to the engine. */
import type { Rules } from './rules.ts'

const ORIGIN = /^https?:\/\/[^/?]+/i

/** The index of the character that starts the query, or the length if there is none. */
export function endOfPath(url: string, useSemicolonDelimiter: boolean): number {
  const end = earlier(earlier(url.length, url.indexOf('?')), url.indexOf('#'))
  return useSemicolonDelimiter ? earlier(end, url.indexOf(';')) : end
}

function earlier(end: number, index: number): number {
  return index >= 0 && index < end ? index : end
}

/** The path and query of an absolute target, or `undefined` if it is not a valid one. */
export function withoutOrigin(url: string): string | undefined {
  const origin = ORIGIN.exec(url)?.[0]
  if (origin === undefined || url.includes('#') || !isUrl(url)) return undefined
  const rest = url.slice(origin.length)
  return rest[0] === '/' ? rest : `/${rest}`
}

/** Not `URL.canParse`: once it is hot, Node 20's refuses a host such as `hé`. */
function isUrl(url: string): boolean {
  try {
    return Boolean(new URL(url))
  } catch {
    return false
  }
}

export function removeDuplicateSlashes(path: string): string {
  return path.includes('//') ? path.replace(/\/{2,}/g, '/') : path
}

export function trimLastSlash(path: string): string {
  return path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path
}

/** For the paths of routes and of requests alike. */
export function applySlashRules(path: string, rules: Rules): string {
  const single = rules.ignoreDuplicateSlashes ? removeDuplicateSlashes(path) : path
  return rules.ignoreTrailingSlash ? trimLastSlash(single) : single
}

export function sanitizeUrlPath(url: string, useSemicolonDelimiter?: boolean): string {
  return decodeURIComponent(url.slice(0, endOfPath(url, Boolean(useSemicolonDelimiter))))
}

/** Decoded, but for `%25` and reserved characters. `undefined` if an escape is bad. */
export function readablePath(path: string): string | undefined {
  try {
    return decodeURI(path.replaceAll('%25', '%2525'))
  } catch {
    return undefined
  }
}
