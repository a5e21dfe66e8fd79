/** The status and headers that handlers have asked for, and how they join an answer. */
import type { Header, Reply } from './exchange.ts'
import { checkHeaders, PlainReply, withHeaders } from './reply.ts'

/** True only of the body that was to be sent, so an error's body must not inherit them. */
const OF_THE_BODY =
  /^(content-(type|length|encoding|language|range|location|disposition)|etag|last-modified|cache-control|expires|transfer-encoding)$/
/** An error's own headers may say how it is cached, but not how it is framed. */
const OF_THE_FRAMING = /^(content-(type|length|encoding)|transfer-encoding)$/

export class Draft {
  status: number | undefined
  #headers: Headers | undefined
  #vary: readonly string[] | undefined

  get headers(): Headers {
    this.#headers ??= new Headers()
    return this.#headers
  }

  /** Replaces a header, except that cookies add up. */
  set(name: string, value: string | number | readonly string[]): void {
    const values = [value].flat()
    if (values.some((item) => typeof item !== 'string' && typeof item !== 'number')) {
      throw new TypeError(`The ${name} header takes a string, a number or a list of strings.`)
    }
    const pairs = values.map((item): Header => [name, String(item)])
    checkHeaders(pairs)
    if (name.toLowerCase() !== 'set-cookie') this.headers.delete(name)
    for (const pair of pairs) this.headers.append(...pair)
  }

  /** Names request headers that chose the route. They are in `Vary` whatever is set later. */
  varyOn(names: readonly string[]): void {
    this.#vary = [...(this.#vary ?? []), ...names]
    this.#restoreVary()
  }

  #restoreVary(): void {
    for (const name of this.#vary ?? []) {
      const listed = this.headers.get('vary')?.toLowerCase().split(',') ?? []
      if (listed.some((other) => other.trim() === name.toLowerCase())) continue
      this.headers.append('vary', name)
    }
  }

  /** For a reply that must take nothing from the handlers. */
  withVaryAlone(reply: Reply): Reply {
    if (!this.#vary?.length) return reply
    const vary: Header = ['vary', [...new Set(this.#vary)].join(', ')]
    return new PlainReply(reply.status, [...reply.headers, vary], reply.body)
  }

  /** For an error or a miss. It keeps what suits any reply, such as CORS headers and cookies. */
  turnTo(status: number): void {
    this.status = status
    for (const [name, value] of [...(this.#headers ?? [])]) {
      const forbidsCaching = name === 'cache-control' && /no-store|no-cache/i.test(value)
      if (OF_THE_BODY.test(name) && !forbidsCaching) this.headers.delete(name)
    }
  }

  addErrorHeaders(headers: Headers | undefined): void {
    for (const [name, value] of headers ?? []) if (!OF_THE_FRAMING.test(name)) this.set(name, value)
  }

  applyTo(reply: Reply): Reply {
    if (this.status === undefined && this.#headers === undefined) return reply
    if (this.#vary) this.#restoreVary()
    const drafted = [...(this.#headers ?? [])]
    checkHeaders(drafted)
    if (reply.response) return intoResponse(reply, reply.response, drafted)

    const { status = reply.status } = this
    const { body } = reply
    const isStream = body instanceof ReadableStream
    if (status === 204 || status === 205 || status === 304) {
      if (isStream) body.cancel()
      return new PlainReply(
        status,
        drafted.filter(([name]) => !OF_THE_FRAMING.test(name)),
        null,
      )
    }
    // A length that belies the body would corrupt the connection, and the server can count.
    const kept = isStream ? drafted : drafted.filter(([name]) => name !== 'content-length')
    return new PlainReply(status, overlay(reply.headers, kept), body)
  }
}

/** A `Response` is complete: its status and headers stand, and the draft only adds to them. */
function intoResponse(reply: Reply, response: Response, drafted: Header[]): Reply {
  const added = drafted.filter(([name]) => !OF_THE_FRAMING.test(name))
  if (added.length === 0 || response.status < 200) return reply
  return withHeaders(reply, response, overlay(added, reply.headers))
}

/** The upper headers replace the lower ones of their name. Cookies and `Vary` add up. */
function overlay(lower: readonly Header[], upper: readonly Header[]): Header[] {
  const shows = ([name]: Header): boolean =>
    name === 'set-cookie' || name === 'vary' || !upper.some(([other]) => other === name)
  return [...lower.filter(shows), ...upper]
}
