/** Decides what each kind of value that a handler can return means, and joins it with its head. */
import type { Header, Reply } from './exchange.ts'
import { headerIn, statedLength, without, withoutFraming } from './headers.ts'
import { kindOf, toJson } from './json.ts'
import { isError } from './refusal.ts'
import { isResponse, ResponseReply, toNativeResponse } from './response.ts'
import { type Reader, type Report, toByteStream } from './stream.ts'

/** Each is a list, which is all the headers of a reply that has no other. */
type ContentType = readonly [Header]

const TEXT: ContentType = [['content-type', 'text/plain; charset=utf-8']]
const JSON_TEXT: ContentType = [['content-type', 'application/json']]
const BYTES: ContentType = [['content-type', 'application/octet-stream']]
const FORM: ContentType = [['content-type', 'application/x-www-form-urlencoded']]

/** What is known of a reply besides its body. */
export interface Head {
  readonly isHead: boolean
  /** Unset, it follows from the answer. */
  readonly status: number | undefined
  readonly headers: Header[]
  readonly report: Report
}

/** The usual reply, by a short way: text or a plain object, with the default status. Else nothing. */
export function usualReply(answer: unknown, own: readonly Header[]): Reply | undefined {
  const isText = typeof answer === 'string'
  if (!isText && (answer as object | undefined)?.constructor !== Object) return undefined
  const headers = withType(isText ? TEXT : JSON_TEXT, own)
  return headers && new PlainReply(200, headers, isText ? answer : toJson(answer))
}

/** For anything but a stream. Throws for a value that has no faithful form on the wire. */
export function toReply(answer: unknown, head: Head): Reply {
  if (typeof answer === 'string') return plainReply(head, TEXT, answer)
  if (answer === undefined) return plainReply(head, undefined, null)
  if (answer === null || answer.constructor === Object) return jsonReply(answer, head)

  if (isResponse(answer)) return new ResponseReply(toNativeResponse(answer, head.report), head)
  if (ArrayBuffer.isView(answer)) {
    return plainReply(
      head,
      BYTES,
      new Uint8Array(answer.buffer, answer.byteOffset, answer.byteLength),
    )
  }
  switch (kindOf(answer)) {
    case 'ArrayBuffer':
      return plainReply(head, BYTES, new Uint8Array(answer as ArrayBuffer))
    case 'SharedArrayBuffer':
      return plainReply(head, BYTES, new Uint8Array(answer as SharedArrayBuffer).slice())
    case 'Blob':
    case 'File':
      return blobReply(answer as Blob, head)
    case 'URLSearchParams':
      return plainReply(head, FORM, String(answer))
    case 'FormData':
      return formReply(answer as FormData, head)
    default:
      // As JSON, an error would show its fields to the client under a 200.
      if (isError(answer)) throw answer
      return answer instanceof Blob ? blobReply(answer, head) : jsonReply(answer, head)
  }
}

export function streamReply(reader: Reader, head: Head): Reply {
  const length = statedLength(head.headers)
  const headers = length ? head.headers : without(head.headers, 'content-length')
  return plainReply({ ...head, headers }, BYTES, toByteStream(reader, head.report, length))
}

function jsonReply(answer: unknown, head: Head): Reply {
  return plainReply(head, JSON_TEXT, toJson(answer))
}

/** A blob is sent as a `Response`, since a runtime may send a file without reading it. */
function blobReply(blob: Blob, head: Head): Reply {
  const type: ContentType = blob.type ? [['content-type', blob.type]] : BYTES
  const { status, headers, body } = plainReply(head, type, '')
  if (body === null) return new PlainReply(status, headers, body)
  const init = { status, headers: [...headers, ['content-length', `${blob.size}`] as Header] }
  const response = new Response(blob instanceof Blob ? blob : (blob as Blob).stream(), init)
  return new ResponseReply(response, { ...head, headers: [] }, true)
}

function formReply(given: FormData, head: Head): Reply {
  // Another package's would be sent as the text "[object FormData]".
  const form = new FormData()
  for (const [name, value] of given) form.append(name, value)
  return new ResponseReply(new Response(form, { status: head.status }), head)
}

function plainReply(head: Head, type: ContentType | undefined, body: Reply['body']): PlainReply {
  const { status = body === null ? 204 : 200 } = head
  let { headers } = head
  if (status === 204 || status === 205 || status === 304) {
    if (body instanceof ReadableStream) body.cancel()
    return new PlainReply(status, withoutFraming(headers), null)
  }
  if (type && headerIn(headers, 'content-type') === undefined) headers = [...type, ...headers]
  if (body instanceof ReadableStream || headerIn(headers, 'content-length') === undefined) {
    return new PlainReply(status, headers, body)
  }
  // A HEAD route describes a body that it does not have. Of any other, the server counts the bytes.
  return head.isHead && !body?.length
    ? new PlainReply(status, headers, null)
    : new PlainReply(status, without(headers, 'content-length'), body)
}

/** The headers with a default type, or nothing if a handler has set a type or a length. */
function withType(type: ContentType, headers: readonly Header[]): readonly Header[] | undefined {
  if (headers.length === 0) return type
  const all = new Array<Header>(headers.length + 1)
  all[0] = type[0]
  for (let at = 0; at < headers.length; at++) {
    const name = headers[at][0]
    if (name === 'content-type' || name === 'content-length') return undefined
    all[at + 1] = headers[at]
  }
  return all
}

class PlainReply implements Reply {
  readonly status: number
  readonly headers: readonly Header[]
  readonly body: Reply['body']

  constructor(status: number, headers: readonly Header[], body: Reply['body']) {
    this.status = status
    this.headers = headers
    this.body = body
  }

  /** Deno takes eight times as long over an object of headers as it does to append them. */
  toResponse(): Response {
    const { status, headers } = this
    const type = headerIn(headers, 'content-type')
    const init = { status, headers: type === undefined ? undefined : { 'content-type': type } }
    const response = new Response(this.body as BodyInit, init)
    for (const header of headers) {
      if (header[0] !== 'content-type') response.headers.append(header[0], header[1])
    }
    return response
  }
}
