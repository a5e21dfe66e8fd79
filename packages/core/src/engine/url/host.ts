/** Reads a request's host. See table/plan-host.ts for why it becomes a path. */
import { MAX_AUTHORITY_LENGTH } from '../base/limits.ts'
import type { RequestFacts } from '../base/types.ts'
import { authorityOf } from './target.ts'

/** Gives the name, without a final dot or a port. */
export const AUTHORITY: RegExp = /^([\w~-]+(?:\.[\w~-]+)*|\[[\da-f:.]+\])\.?(?::\d*)?$/i

/** A request's host in lower case, without a port or a final dot. Nothing, if it is not a host. */
export function hostName(authority: string): string | undefined {
  if (authority.length > MAX_AUTHORITY_LENGTH) return undefined
  return AUTHORITY.exec(authority)?.[1].toLowerCase()
}

export function asPath(name: string): string {
  return name.replaceAll('.', '/')
}

export function asName(path: string): string {
  return path.replaceAll('/', '.')
}

/** The host that a lookup is for, as it was sent. `request` may be Node's own, or a `Request`. */
export function hostOfRequest(request: RequestFacts, url: string): unknown {
  const own = request as { headers?: Record<string, string>; url: string }
  return (
    request.host ??
    authorityOf(url) ??
    own.headers?.[':authority'] ??
    own.headers?.host ??
    authorityOf(own.url)
  )
}
