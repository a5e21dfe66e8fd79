/** What the client has asked for. Lengths are bounded before either library reads a header. */
import { type Context, HttpError } from '@trieway/core/app'
import Negotiator from 'negotiator'
import semver from 'semver'

const MAX_RANGE_LENGTH = 256
/** A browser's is about 150 characters. */
const MAX_ACCEPT_LENGTH = 2048

/** Stands for a route that names no type. Only a full wildcard asks for it. */
const UNNAMED = 'x-unnamed/x-unnamed'

/** Nothing if the client has no wish. */
export function rangeOf(c: Context): semver.Range | undefined | HttpError {
  const header = c.header('accept-version')?.trim()
  if (!header) return undefined
  if (header.length > MAX_RANGE_LENGTH) return tooLong('Accept-Version', MAX_RANGE_LENGTH)
  try {
    return new semver.Range(header)
  } catch {
    return new HttpError(400, 'Accept-Version is not a semver range, such as "^1.2.0"')
  }
}

/** The types that the client takes, best first. One with no name is always taken, if only last. */
export function rankTypes(
  c: Context,
  types: readonly (string | undefined)[],
): (string | undefined)[] | HttpError {
  const accept = c.header('accept')?.trim() || '*/*'
  if (accept.length > MAX_ACCEPT_LENGTH) return tooLong('Accept', MAX_ACCEPT_LENGTH)
  const named = [...new Set(types)].filter((type) => type !== undefined)
  // A client that asks for UTF-8 by name is asking for what it would get.
  const shown = named.map((type) => (hasCharset(type) ? type : `${type};charset=utf-8`))
  const ranked = new Negotiator({ headers: { accept } })
    .mediaTypes([UNNAMED, ...shown])
    .map((type): string | undefined => named[shown.indexOf(type)])
  return ranked.includes(undefined) ? ranked : [...ranked, undefined]
}

export function hasCharset(type: string): boolean {
  return /; *charset=/i.test(type)
}

function tooLong(name: string, limit: number): HttpError {
  return new HttpError(400, `${name} is longer than ${limit} characters`)
}
