/** A request's body. All but a stream can be sent again, byte for byte. */
import { encode, toSearchParams } from './fields.ts'
import type { RawBody, RequestOptions } from './types.ts'

const BYTES = 'application/octet-stream'

export interface Payload {
  body: BodyInit
  /** The `Content-Type`, unless the caller gives one. */
  type: string
}

export async function payloadOf(
  method: string,
  { json, form, body }: RequestOptions,
): Promise<Payload | undefined> {
  const count = [json, form, body].filter((given) => given !== undefined).length
  if (count === 0) return undefined
  if (count > 1) throw new TypeError('A request has one body: give one of json, form and body.')
  if (method === 'GET' || method === 'HEAD') {
    throw new TypeError(`A ${method} request has no body. Use the query option.`)
  }
  if (body !== undefined) return raw(body)
  if (form instanceof FormData) return multipart(form)
  if (form !== undefined) {
    return { body: encode(toSearchParams(form, 'form')), type: 'application/x-www-form-urlencoded' }
  }
  const text: string | undefined = JSON.stringify(json, unlessLost)
  if (text === undefined) throw new TypeError(`JSON cannot hold a ${typeof json}.`)
  return { body: text, type: 'application/json' }
}

/** A `Set`, a `Map`, a `Blob`, an error or a promise would be sent as `{}`. */
function unlessLost(_: string, value: unknown): unknown {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1)
  const isBuiltIn = typeof value === 'object' && kind !== 'Object' && kind !== 'Array'
  if (isBuiltIn && JSON.stringify(value) === '{}')
    throw new TypeError(`JSON cannot hold a ${kind}.`)
  return value
}

/** Encoded here, so that the boundary which is signed is the one which is sent. */
async function multipart(form: FormData): Promise<Payload> {
  const encoded = new Response(form)
  const type = encoded.headers.get('content-type') as string
  return { body: await encoded.arrayBuffer(), type }
}

function raw(body: RawBody): Payload {
  if (typeof body === 'string') return { body, type: 'text/plain; charset=utf-8' }
  if (body instanceof Blob) return { body, type: body.type || BYTES }
  if (body instanceof ArrayBuffer || ArrayBuffer.isView(body)) {
    return { body: body as BufferSource, type: BYTES }
  }
  if (body instanceof ReadableStream) {
    if (body.locked) throw new TypeError('The body is a stream that is already being read.')
    return { body, type: BYTES }
  }
  if (Symbol.asyncIterator in Object(body)) return { body: streamOf(body), type: BYTES }
  throw new TypeError('A body is a string, bytes, a Blob or a stream. For data, use json or form.')
}

function streamOf(source: AsyncIterable<Uint8Array | string>): ReadableStream<Uint8Array> {
  const chunks = source[Symbol.asyncIterator]()
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next()
      if (done) controller.close()
      else controller.enqueue(typeof value === 'string' ? new TextEncoder().encode(value) : value)
    },
    async cancel() {
      await chunks.return?.()
    },
  })
}
