/**
 * What @fastify/middie and NestJS import as `find-my-way/lib/url-sanitizer`. They pick middleware by the
 * path that this gives, so it must be the path that the router reads.
 */

/** The escapes that `decodeURI` leaves, and that of the percent sign. */
const RESERVED = /%(?:2[3-6bcf]|3[abdf]|40)/gi

export interface DecodedTarget {
  /** Decoded, but for the reserved escapes. */
  path: string
  querystring: string
  /** Whether any of those is left. */
  shouldDecodeParam: boolean
}

/** Throws a `URIError` on a bad escape. The first character is taken to be a slash. */
export function safeDecodeURI(target: string, useSemicolonDelimiter?: boolean): DecodedTarget {
  const end = target.slice(1).search(useSemicolonDelimiter ? /[?#;]/ : /[?#]/) + 1 || target.length
  const raw = target.slice(1, end)
  return {
    path: target.slice(0, 1) + decodeURI(raw.replaceAll('%25', '%2525')),
    querystring: target.slice(end + 1),
    shouldDecodeParam: raw.search(RESERVED) >= 0,
  }
}

/** Finishes the decoding of a value that was cut from such a path. */
export function safeDecodeURIComponent(value: string): string {
  return value.replace(RESERVED, decodeURIComponent)
}
