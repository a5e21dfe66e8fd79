/**
 * What an error from `fetch` says about the connection.
 *
 *            no connection was made                  it broke
 *   Node     cause.syscall is connect                cause.code is ECONNRESET or UND_ERR_SOCKET
 *   Bun      syscall is connect                      code is ECONNRESET
 *   Deno     cause.message has "tcp connect error"   cause.message, in several forms
 *   browser  "Failed to fetch", for both
 *
 * Anything else, such as a bad certificate or a malformed reply, would only happen again.
 */
export type Failure = 'unconnected' | 'broken' | 'other'

const DEEPEST_CAUSE = 4

const BEFORE_CONNECTING = ['connect', 'getaddrinfo']
const UNCONNECTED_CODES = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT']
const BROKEN_CODES = [
  'ECONNRESET',
  'ECONNABORTED',
  'EPIPE',
  'ETIMEDOUT',
  'EHOSTUNREACH',
  'ENETUNREACH',
  'UND_ERR_SOCKET',
  'UND_ERR_RES_CONTENT_LENGTH_MISMATCH',
]

/** Anchored, with a URL that has no spaces, so that no text in a URL can pass for the proof. */
const DENO_UNCONNECTED =
  /^error sending request for url \(\S+\): client error \(Connect\): (tcp connect|dns) error/
const DENO_BROKEN =
  /connection (closed before|reset|error|aborted)|broken pipe|error reading a body from connection/i
/** Chromium's two, then Firefox's and Safari's. */
const BROWSER_BROKEN = /^(Failed to fetch|network error$|NetworkError when|Load failed)/

interface Clues {
  code?: string
  syscall?: string
  message?: string
  cause?: unknown
  errors?: unknown
}

export function failureOf(error: unknown, depth = 0): Failure {
  if (typeof error !== 'object' || error === null || depth > DEEPEST_CAUSE) return 'other'
  const { code = '', syscall = '', message = '', cause, errors }: Clues = error
  // Node tries each of a host's addresses, and lists their errors.
  if (Array.isArray(errors) && errors.length > 0) {
    const isProved = errors.every((each) => failureOf(each, depth + 1) === 'unconnected')
    return isProved ? 'unconnected' : 'other'
  }
  if (BEFORE_CONNECTING.includes(syscall) || UNCONNECTED_CODES.includes(code)) return 'unconnected'
  if (DENO_UNCONNECTED.test(message)) return 'unconnected'
  if (BROKEN_CODES.includes(code) || DENO_BROKEN.test(message)) return 'broken'
  if (error instanceof TypeError && BROWSER_BROKEN.test(message)) return 'broken'
  return failureOf(cause, depth + 1)
}
