/** The headers that options ask for. */
import type { ClientOptions } from './types.ts'

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
/** The runtimes disagree on the rest: some send a control character, and some fail late. */
const FIELD_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/

export function isToken(text: unknown): boolean {
  return typeof text === 'string' && TOKEN.test(text)
}

/** A copy of `lower` with the headers of these options laid over it. */
export function withHeaders(lower: Headers, options: ClientOptions): Headers {
  const { auth, version, headers = {} } = options
  if (typeof headers !== 'object' || headers === null) {
    throw new TypeError('The headers option is an object, a Headers or a list of pairs.')
  }
  const result = new Headers(lower)
  if (auth !== undefined) result.set('authorization', basicAuth(auth))
  if (version !== undefined) result.set('accept-version', checked('accept-version', version))

  const pairs = Symbol.iterator in headers ? [...headers] : Object.entries(headers)
  for (const [name] of pairs) {
    if (!isToken(name)) throw new TypeError(`${JSON.stringify(name)} is not a header's name.`)
    result.delete(name)
  }
  for (const [name, value] of pairs) {
    if (value !== undefined) result.append(name, checked(name, value))
  }
  return result
}

/** The error leaves the value out, since it may be a secret. */
function checked(name: string, value: unknown): string {
  if (typeof value !== 'string') throw new TypeError(`The ${name} header takes a string.`)
  if (FIELD_VALUE.test(value)) return value
  throw new TypeError(
    `The ${name} header has a control character, or one beyond Latin-1. ` +
      'Encode it, as with encodeURIComponent().',
  )
}

function basicAuth(auth: ClientOptions['auth']): string {
  if (typeof auth?.username !== 'string' || typeof auth.password !== 'string') {
    throw new TypeError('The auth option is { username, password }, both strings.')
  }
  if (auth.username.includes(':')) {
    throw new TypeError('A user name has no colon: the server would read the rest as the password.')
  }
  const bytes = new TextEncoder().encode(`${auth.username}:${auth.password}`)
  return `Basic ${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`
}
