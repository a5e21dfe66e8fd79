/** Reads a request's host. See build/plan-host.ts for why it becomes a path. */
import { MAX_AUTHORITY_LENGTH } from '../base/limits.ts'
import type { RequestFacts } from '../base/types.ts'
import { authorityOf } from './target.ts'

/** Gives the name, without a final dot or a port. */
export const AUTHORITY: RegExp = /^([\w~-]+(?:\.[\w~-]+)*|\[[\da-f:.]+\])\.?(?::\d*)?$/i

/** A request's host in lower case, without a port or a final dot. Nothing, if it is not a host. */
export function hostName(authority: unknown): string | undefined {
  if (typeof authority !== 'string' || authority.length > MAX_AUTHORITY_LENGTH) return undefined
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
  const named = request.host ?? authorityOf(url)
  if (named !== undefined) return named
  const { headers, url: own } = request as { headers?: Record<string, string>; url?: unknown }
  return headers?.[':authority'] ?? headers?.host ?? authorityOf(String(own))
}
