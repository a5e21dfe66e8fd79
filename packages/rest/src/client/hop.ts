/** One request of a call: the first, or one that a redirect asked for. */
export interface Hop {
  method: string
  url: URL
  headers: Headers
  body: BodyInit | undefined
  /** How many redirects led here. */
  redirects: number
  /** Whether a redirect has left the base URL's origin, and the credentials with it. */
  isForeign: boolean
}

const IDEMPOTENT = ['GET', 'HEAD', 'PUT', 'DELETE', 'OPTIONS', 'QUERY']

export function isIdempotent({ method }: Hop): boolean {
  return IDEMPOTENT.includes(method)
}

export function isStreamed({ body }: Hop): boolean {
  return body instanceof ReadableStream
}

export function toRequest(hop: Hop, signal: AbortSignal): Request {
  const { method, url, headers, body } = hop
  const init: RequestInit = { method, headers, body, signal, redirect: 'manual' }
  if (isBrowser()) init.redirect = 'follow'
  // Unless a redirect is an error, Node keeps a copy of all that it streams: 300 MiB against 1.
  if (isStreamed(hop)) Object.assign(init, { duplex: 'half', redirect: 'error', window: null })
  if (!isIdempotent(hop)) Object.assign(init, unpooledOnDeno())
  const request = new Request(url.href, init)
  // A runtime that cannot stream an upload would send the text "[object ReadableStream]".
  if (isStreamed(hop) && !request.body) {
    throw new TypeError('This runtime cannot send a stream. Send a Blob.')
  }
  return request
}

let dropsCookies: boolean | undefined

/** A browser hides a redirect's target, so it has to follow them itself. It alone drops Cookie. */
export function isBrowser(): boolean {
  dropsCookies ??= !new Request('http://localhost', { headers: { cookie: 'a' } }).headers.has(
    'cookie',
  )
  return dropsCookies
}

interface Globals {
  Deno?: { createHttpClient?(options: { poolMaxIdlePerHost: number }): unknown }
}

let unpooled: unknown

/** When a reused connection drops, Deno sends the request again, even a POST that arrived. */
function unpooledOnDeno(): { client?: unknown } {
  unpooled ??= (globalThis as Globals).Deno?.createHttpClient?.({ poolMaxIdlePerHost: 0 })
  return unpooled ? { client: unpooled } : {}
}
