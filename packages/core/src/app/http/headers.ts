/** The headers that handlers set for a reply. They are a plain list unless someone asks for `Headers`. */
import type { Header } from './exchange.ts'

/** True only of the body that was to be sent, so an error's body must not inherit them. */
const OF_THE_BODY =
  /^(content-(type|length|encoding|language|range|location|disposition)|etag|last-modified|cache-control|expires|transfer-encoding)$/
const OF_THE_FRAMING = /^(content-(type|length|encoding)|transfer-encoding)$/
const NAME = /^[\w!#$%&'*+.^`|~-]+$/
/** `Headers` lets most control characters in. Node then throws, and Deno aborts the process. */
const NOT_IN_A_VALUE = /[^\t -~\x80-\xff]/

export type HeaderValue = string | number | readonly string[]

export class ReplyHeaders {
  #list: Header[] = []
  /** Takes the place of the list, once it has been asked for. */
  #live: Headers | undefined
  #vary: readonly string[] | undefined

  get live(): Headers {
    this.#live ??= new Headers(this.#list)
    return this.#live
  }

  /** Replaces a header, except that cookies add up. */
  set(given: string, value: HeaderValue): void {
    const known = knownNames.get(given) ?? readName(given)
    const name = known.last[0]
    if (typeof value === 'string') {
      if (value !== known.last[1]) known.last = [name, checked(name, value)]
      this.#put(known.last)
    } else {
      const values = [value].flat().map((item) => checked(name, item))
      if (name === 'set-cookie') for (const cookie of values) this.#put([name, cookie])
      else if (values.length > 0) this.#put([name, values.join(', ')])
      else this.#drop((other) => other === name)
    }
  }

  /** Names request headers that chose the route. They are in `Vary` whatever is set later. */
  varyOn(names: readonly string[]): void {
    this.#vary = [...(this.#vary ?? []), ...names]
    this.#restoreVary()
  }

  /** For an error or a miss. It keeps what suits any reply, such as CORS headers and cookies. */
  forgetBody(): void {
    this.#drop((name, value) => {
      const forbidsCaching = name === 'cache-control' && /no-store|no-cache/i.test(value)
      return OF_THE_BODY.test(name) && !forbidsCaching
    })
  }

  /** For a reply that must take nothing from the handlers. */
  forgetAll(): void {
    this.#drop(() => true)
  }

  copy(): ReplyHeaders {
    const copy = new ReplyHeaders()
    copy.#list = this.#live ? [...this.#live] : [...this.#list]
    copy.#vary = this.#vary
    return copy
  }

  /** Does to these what was done between two states of a copy. */
  applyChanges(before: ReplyHeaders, after: ReplyHeaders): void {
    const [old, now] = [before.toList(), after.toList()]
    const lacks = (list: Header[], name: string, value: string): boolean =>
      !list.some((other) => other[0] === name && other[1] === value)
    this.#drop((name, value) => !lacks(old, name, value) && lacks(now, name, value))
    for (const [name, value] of now) if (lacks(old, name, value)) this.#put([name, value])
  }

  toList(): Header[] {
    if (this.#vary) this.#restoreVary()
    return this.#live ? checkHeaders([...this.#live]) : this.#list
  }

  #put(header: Header): void {
    const name = header[0]
    const isCookie = name === 'set-cookie'
    if (this.#live) {
      this.#live[isCookie ? 'append' : 'set'](name, header[1])
      return
    }
    const list = this.#list
    let at = isCookie ? list.length : 0
    while (at < list.length && list[at][0] !== name) at++
    list[at] = header
  }

  #drop(isDropped: (name: string, value: string) => boolean): void {
    this.#list = this.#list.filter((header) => !isDropped(...header))
    for (const header of [...(this.#live ?? [])])
      if (isDropped(...header)) this.live.delete(header[0])
  }

  #restoreVary(): void {
    for (const name of this.#vary ?? []) {
      const listed = this.live.get('vary')?.toLowerCase().split(',') ?? []
      if (listed.every((other) => other.trim() !== name.toLowerCase()))
        this.live.append('vary', name)
    }
  }
}

/** Valid names, each with the last header of it that passed. An app sets much the same in every request. */
const knownNames = new Map<string, { last: Header }>()
const MAX_KNOWN_NAMES = 256

function readName(given: string): { last: Header } {
  if (typeof given !== 'string' || !NAME.test(given)) {
    throw new TypeError(`${JSON.stringify(given)} is not the name of a header.`)
  }
  if (knownNames.size === MAX_KNOWN_NAMES) knownNames.clear()
  const known = { last: [given.toLowerCase(), ''] as Header }
  knownNames.set(given, known)
  return known
}

function checked(name: string, value: unknown): string {
  if (typeof value === 'number') return String(value)
  if (typeof value !== 'string') {
    throw new TypeError(`The ${name} header takes a string, a number or a list of strings.`)
  }
  if (!NOT_IN_A_VALUE.test(value)) return value
  throw new TypeError(`The ${name} header holds a control character, or one beyond Latin-1.`)
}

export function checkHeaders(headers: Header[]): Header[] {
  for (const [name, value] of headers) checked(name, value)
  return headers
}

export function headerIn(headers: readonly Header[], wanted: string): string | undefined {
  for (const header of headers) if (header[0] === wanted) return header[1]
  return undefined
}

/** The length that a stream can be held to. With 0 or less, a server would not even read it. */
export function statedLength(headers: readonly Header[]): number | undefined {
  const stated = headerIn(headers, 'content-length') ?? ''
  return /^0*[1-9]\d*$/.test(stated) ? Number(stated) : undefined
}

export function without(headers: readonly Header[], unwanted: string): Header[] {
  return headers.filter(([name]) => name !== unwanted)
}

/** Leaves out those that say how a body is to be read, for a reply that has another body or none. */
export function withoutFraming(headers: Iterable<Header>): Header[] {
  return [...headers].filter(([name]) => !OF_THE_FRAMING.test(name))
}

/** The upper headers replace the lower ones of their name. Cookies and `Vary` add up. */
export function overlay(lower: readonly Header[], upper: readonly Header[]): Header[] {
  const shows = ([name]: Header): boolean =>
    name === 'set-cookie' || name === 'vary' || headerIn(upper, name) === undefined
  return [...lower.filter(shows), ...upper]
}
