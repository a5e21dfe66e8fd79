/** Turns a request's bytes into text, JSON or a form. What cannot be read is the client's error. */
import { type Bytes, collect } from './body.ts'
import { decodeText } from './charset.ts'
import { zlib } from './encodings.ts'
import { HttpError } from './errors.ts'
import { parseMultipart } from './multipart.ts'

const FORM_TYPE = /^(?:(application\/x-www-form-urlencoded)|multipart\/form-data)\s*(?:;|$)/i
/** Besides `identity`, these are what careless clients send for a body that is not compressed. */
const NO_ENCODING = /^(|identity|none|binary|[78]bit|utf-?8)$/

/** Undoes a `Content-Encoding`. `limit` holds for the result. */
export async function decompress(bytes: Bytes, header: string, limit: number): Promise<Bytes> {
  const names = header.split(',').map((name) => name.trim().toLowerCase())
  const encodings = names.filter((name) => !NO_ENCODING.test(name))
  if (encodings.length === 0 || bytes.length === 0) return bytes
  const format = String(encodings).replace('x-gzip', 'gzip')
  if (format !== 'gzip' && format !== 'deflate') {
    const headers = { 'accept-encoding': 'gzip, deflate' }
    throw new HttpError(415, 'The request body may only be compressed with gzip or deflate', {
      headers,
    })
  }
  try {
    return await collect(inflate(bytes, format), limit)
  } catch (error) {
    if (error instanceof HttpError) throw error
    throw new HttpError(400, `The request body is not valid ${format}`)
  }
}

type Inflater = AsyncIterable<Uint8Array> & { end(bytes: Bytes): Inflater }

/** zlib where there is one: a `DecompressionStream` may take a body that is cut short for whole. */
function inflate(bytes: Bytes, format: CompressionFormat): AsyncIterable<Uint8Array> {
  const create = zlib()?.[format === 'gzip' ? 'createGunzip' : 'createInflate']
  if (create) return (create() as Inflater).end(bytes)
  return inPieces(bytes).pipeThrough(new DecompressionStream(format))
}

/** A runtime may inflate a whole chunk at once, a thousandfold, before the limit is looked at. */
function inPieces(bytes: Bytes): ReadableStream<BufferSource> {
  const size = 1024
  let at = 0
  return new ReadableStream({
    pull(controller) {
      controller.enqueue(bytes.slice(at, at + size))
      at += size
      if (at >= bytes.length) controller.close()
    },
  })
}

export function parseJson(bytes: Uint8Array, type: string | undefined): unknown {
  const text = decodeText(bytes, type)
  try {
    return JSON.parse(text)
  } catch {
    throw new HttpError(400, 'The request body is not valid JSON')
  }
}

export function parseForm(bytes: Bytes, type = ''): FormData {
  const [isForm, isUrlEncoded] = FORM_TYPE.exec(type) ?? []
  if (!isForm) throw new HttpError(415, 'The request body must be a URL-encoded or multipart form')
  try {
    if (!isUrlEncoded) return parseMultipart(bytes, type)
    const text = decodeText(bytes, type).replace(/%(?![\da-f]{2})/gi, '%25')
    // The standard parser would put a replacement character for an escape that is not UTF-8.
    decodeURIComponent(text)
    const form = new FormData()
    for (const field of new URLSearchParams(`&${text}`)) form.append(...field)
    return form
  } catch (error) {
    if (error instanceof HttpError) throw error
    throw new HttpError(
      400,
      `The request body is not ${error instanceof URIError ? 'valid UTF-8' : 'a valid form'}`,
    )
  }
}
