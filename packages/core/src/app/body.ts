import type { Exchange } from './exchange.ts'
import { HttpError } from './http-error.ts'

const utf8 = new TextDecoder('utf-8', { fatal: true })

const FORM_TYPE = /^(?:(application\/x-www-form-urlencoded)|multipart\/form-data)\s*(?:;|$)/i

/** A request's body, which stops as soon as it is known to exceed `limit` bytes. */
async function* readChunks(exchange: Exchange, limit: number): AsyncGenerator<Uint8Array> {
  if (Number(exchange.header('content-length')) > limit) throw tooLarge(limit)

  const body = exchange.body() ?? []
  let length = 0
  try {
    for await (const chunk of body) {
      length += chunk.length
      if (length > limit) break
      yield chunk
    }
  } catch {
    throw new HttpError(400, 'The request body was cut short')
  }
  if (length > limit) throw tooLarge(limit)
}

/** Copies even a lone chunk: it may be a view of a buffer that holds other requests' bytes. */
export async function readBytes(
  exchange: Exchange,
  limit: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = []
  for await (const chunk of readChunks(exchange, limit)) chunks.push(chunk)
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0))
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

/** `whole` gives the body, if something has asked for all of it already. */
export function bodyStream(
  exchange: Exchange,
  limit: number,
  whole: (() => Promise<Uint8Array>) | undefined,
): ReadableStream<Uint8Array> {
  const chunks = whole ? once(whole) : readChunks(exchange, limit)
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const { done, value } = await chunks.next()
    if (done) controller.close()
    else controller.enqueue(value)
  }
  const cancel = (): void => void chunks.return(undefined).catch(() => {})
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 })
}

async function* once(whole: () => Promise<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield whole()
}

export function decodeText(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes)
  } catch {
    throw new HttpError(400, 'The request body is not valid UTF-8')
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw new HttpError(400, 'The request body is not valid JSON')
  }
}

export async function parseForm(bytes: Uint8Array<ArrayBuffer>, type = ''): Promise<FormData> {
  const [isForm, isUrlEncoded] = FORM_TYPE.exec(type) ?? []
  if (!isForm) throw new HttpError(415, 'The request body must be a URL-encoded or multipart form')
  try {
    // The standard parser would put a replacement character for a bad escape, and lose the data.
    if (isUrlEncoded) decodeURIComponent(utf8.decode(bytes))
    return await new Response(bytes, { headers: { 'content-type': type } }).formData()
  } catch {
    throw new HttpError(400, 'The request body is not a valid form')
  }
}

export function within<Bytes extends Uint8Array>(limit: number, bytes: Bytes): Bytes {
  if (bytes.length > limit) throw tooLarge(limit)
  return bytes
}

function tooLarge(limit: number): HttpError {
  return new HttpError(413, `The request body is over the limit of ${limit} bytes`)
}
