import type { Header, Reply } from './exchange.ts'
import { problemOf } from './status.ts'
import { isSource, type Report, toByteStream } from './stream.ts'

const TEXT: Header[] = [['content-type', 'text/plain; charset=utf-8']]
const JSON_TEXT: Header[] = [['content-type', 'application/json']]
const BYTES: Header[] = [['content-type', 'application/octet-stream']]

/** Decides what each kind of value that a handler can return means. */
export function toReply(answer: unknown, report: Report): Reply {
  if (typeof answer === 'string') return new PlainReply(200, TEXT, answer)
  if (answer === undefined) return new PlainReply(204, [], null)
  // Plain objects are the usual answer, so they skip the tests below.
  if (answer === null || (answer.constructor === Object && !isSource(answer))) return json(answer)

  if (answer instanceof Response) return new ResponseReply(answer, report)
  if (answer instanceof ArrayBuffer) return new PlainReply(200, BYTES, new Uint8Array(answer))
  if (ArrayBuffer.isView(answer)) {
    const bytes = new Uint8Array(answer.buffer, answer.byteOffset, answer.byteLength)
    return new PlainReply(200, BYTES, bytes)
  }
  if (answer instanceof Blob) return new ResponseReply(blobResponse(answer), report)
  if (isSource(answer)) return new PlainReply(200, BYTES, toByteStream(answer, report))
  // As JSON, an error would show its fields to the client under a 200.
  if (answer instanceof Error) throw answer
  return json(answer)
}

/** The reply for an error status that has nothing more to say. */
export function statusReply(status: number): Reply {
  return new PlainReply(status, JSON_TEXT, JSON.stringify(problemOf(status)))
}

function json(answer: unknown): Reply {
  const text: string | undefined = JSON.stringify(answer)
  if (text === undefined) throw new TypeError(`A handler's ${typeof answer} has no JSON form.`)
  return new PlainReply(200, JSON_TEXT, text)
}

function blobResponse(blob: Blob): Response {
  const type = blob.type || 'application/octet-stream'
  return new Response(blob, { headers: { 'content-type': type, 'content-length': `${blob.size}` } })
}

/** `Headers` lets most control characters in. Node then throws, and Deno aborts the process. */
export function checkHeaders(headers: Iterable<Header>): void {
  for (const [name, value] of headers) {
    if (/[^\t -~\x80-\uffff]/.test(value)) {
      throw new TypeError(`The ${name} header holds a control character.`)
    }
  }
}

export class PlainReply implements Reply {
  readonly status: number
  readonly headers: Header[]
  readonly body: Reply['body']

  constructor(status: number, headers: Header[], body: Reply['body']) {
    this.status = status
    this.headers = headers
    this.body = body
  }

  toResponse(): Response {
    return new Response(this.body as BodyInit, { status: this.status, headers: this.headers })
  }
}

/** A handler's own `Response`, taken apart only for a server that cannot send it whole. */
class ResponseReply implements Reply {
  readonly response: Response
  readonly #report: Report
  #body: Reply['body'] | undefined

  constructor(response: Response, report: Report) {
    if (response.bodyUsed) {
      throw new TypeError('This Response has been read or sent. Make a new one for each request.')
    }
    if (response.status === 0) throw new TypeError('An error or opaque Response cannot be sent.')
    checkHeaders(response.headers)
    this.response = response
    this.#report = report
  }

  get status(): number {
    return this.response.status
  }

  get headers(): Header[] {
    return [...this.response.headers]
  }

  get body(): Reply['body'] {
    const { body } = this.response
    this.#body ??= body && toByteStream(body, this.#report)
    return this.#body
  }

  toResponse(): Response {
    return this.response
  }
}

/** A handler's `Response` under other headers. Its own may be immutable. */
export function withHeaders(reply: Reply, response: Response, headers: Header[]): Reply {
  const { status, statusText } = response
  return {
    status,
    headers,
    response,
    get body() {
      return reply.body
    },
    toResponse: () => new Response(response.body, { status, statusText, headers }),
  }
}
