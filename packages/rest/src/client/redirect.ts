/**
 * The client follows redirects itself. Left to `fetch`, a POST that arrived, was redirected and
 * then refused would fail just as one that never left, and an API key would follow to any origin.
 */
import { textIfAny } from './charset.ts'
import type { Hop } from './hop.ts'
import { parseHttpUrl } from './url.ts'

const MOST_REDIRECTS = 20
const REDIRECTS = [301, 302, 303, 307, 308]
/** All that another origin is told. Any other header may be a secret. */
const HARMLESS = ['accept', 'accept-language', 'range', 'user-agent']

export function isRedirect({ status, headers }: Response): boolean {
  return REDIRECTS.includes(status) && headers.has('location')
}

export function follow(from: Hop, { status, headers }: Response): Hop {
  const refusal = (reason: string): TypeError =>
    new TypeError(`${from.method} ${from.url.pathname} was redirected ${reason}.`)
  const url = parseHttpUrl(locationIn(headers), from.url)
  if (!url) throw refusal('to something that is not an HTTP URL')
  if (from.redirects === MOST_REDIRECTS) throw refusal(`more than ${MOST_REDIRECTS} times`)

  const isForeign = from.isForeign || url.origin !== from.url.origin
  const turnsToGet =
    status === 303 ? from.method !== 'HEAD' : status < 303 && from.method === 'POST'
  const method = turnsToGet ? 'GET' : from.method
  if (isForeign && method !== 'GET' && method !== 'HEAD') {
    throw refusal(`to ${url.origin}, and only a GET or HEAD follows to another origin`)
  }
  const stays = ([name]: [string, string]): boolean =>
    isForeign ? HARMLESS.includes(name) : !(turnsToGet && name.startsWith('content-'))
  return {
    method,
    url,
    headers: new Headers([...from.headers].filter(stays)),
    body: turnsToGet ? undefined : from.body,
    redirects: from.redirects + 1,
    isForeign,
  }
}

/** A header has a character for each byte. As `fetch` does, this reads those of a location as UTF-8. */
function locationIn(headers: Headers): string {
  const location = headers.get('location') as string
  if (/[\u0100-\uffff]/.test(location)) return location
  return (
    textIfAny(
      Uint8Array.from(location, (char) => char.charCodeAt(0)),
      new Headers(),
    ) ?? location
  )
}
