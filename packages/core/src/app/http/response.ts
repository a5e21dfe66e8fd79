/** A `Response` as a reply. It is complete: its status and headers stand, and others only add to them. */
import { withoutEncoding } from './encodings.ts'
import type { Header, Reply } from './exchange.ts'
import {
  checkHeaders,
  headerIn,
  overlay,
  statedLength,
  without,
  withoutFraming,
} from './headers.ts'
import { isSource, openReader, type Report, toByteStream } from './stream.ts'

interface Additions {
  readonly isHead: boolean
  readonly headers: Header[]
  readonly report: Report
}

/** Also true of those that undici, node-fetch and their like make. */
export function isResponse(answer: unknown): answer is Response {
  if (answer instanceof Response) return true
  const { status, arrayBuffer } = (answer ?? {}) as Partial<Response>
  return typeof arrayBuffer === 'function' && typeof status === 'number'
}

export function toNativeResponse(response: Response, report: Report): Response {
  if (response.bodyUsed) {
    throw new TypeError('This Response has been read or sent. Make a new one for each request.')
  }
  if (response.status === 0) throw new TypeError('An error or opaque Response cannot be sent.')
  if (response instanceof Response) return response

  const { status, statusText, url, body, headers: given } = response as Response
  // node-fetch joins cookies in all but `raw()`.
  const raw = (given as { raw?(): Record<string, string[]> }).raw?.()
  const pairs = raw
    ? Object.entries(raw).flatMap(([name, values]) => values.map((value): Header => [name, value]))
    : [...given]
  const headers = [...(url ? withoutEncoding(pairs) : pairs)]
  const content = isSource(body) ? toByteStream(openReader(body), report) : body
  const hasBody = status !== 204 && status !== 205 && status !== 304
  return new Response(hasBody ? content : null, { status, statusText, headers })
}

/** The same reply, with another body and other headers. */
export function copyResponse(
  original: Response,
  body: BodyInit | null,
  headers: Headers | Header[],
): Response {
  const { status, statusText } = original
  if (!original.headers.has('content-encoding'))
    return new Response(body, { status, statusText, headers })
  // A Worker's `encodeBody` cannot be read, and passes on only from a Response that is the init.
  const copy = new Response(body, original)
  for (const name of new Set(copy.headers.keys())) copy.headers.delete(name)
  for (const [name, value] of headers) copy.headers.append(name, value)
  return copy
}

/** A `Response` is taken apart only for a server that cannot send it whole, or to add to it. */
export class ResponseReply implements Reply {
  readonly response: Response
  readonly headers: Header[]
  /** Whether it is known not to be a stream, so that there is no end to wait for. */
  readonly isWhole: boolean
  readonly #report: Report
  /** The `Content-Length` that the body must be held to, if any. */
  readonly #length: number | undefined
  readonly #isChanged: boolean
  #body: Reply['body'] | undefined

  constructor(response: Response, { isHead, headers, report }: Additions, isWhole = false) {
    let own = checkHeaders([...response.headers])
    // What `fetch` gives has been checked against its length, and may have been decompressed since.
    const isTrusted = isWhole || isHead || response.url !== '' || response.status === 304
    const stated = isTrusted ? undefined : headerIn(own, 'content-length')
    if (stated !== undefined) {
      this.#length = response.body ? statedLength(own) : undefined
      if (this.#length === undefined) own = without(own, 'content-length')
    }
    const added = withoutFraming(headers)
    this.response = response
    this.headers = added.length > 0 ? overlay(added, own) : own
    this.isWhole = isWhole
    // A switch of protocols cannot be copied.
    this.#isChanged = response.status >= 200 && (added.length > 0 || stated !== undefined)
    this.#report = report
  }

  get status(): number {
    return this.response.status
  }

  get body(): Reply['body'] {
    const { body } = this.response
    this.#body ??= body && toByteStream(body.getReader(), this.#report, this.#length)
    return this.#body
  }

  decodedHeaders(): Reply['headers'] {
    return withoutEncoding(this.headers)
  }

  /** A copy if anything differs, since the original's headers may be immutable or shared. */
  toResponse(): Response {
    const { response, headers } = this
    if (!this.#isChanged) return response
    const body = this.#length === undefined ? response.body : (this.body as BodyInit)
    return copyResponse(response, body, headers)
  }
}
