import type { Exchange } from './exchange.ts'
import { HttpError } from './http-error.ts'

const utf8 = new TextDecoder('utf-8', { fatal: true })

/** Reads a request's whole body, and stops as soon as it is known to exceed `limit` bytes. */
export async function readBytes(exchange: Exchange, limit: number) {
  if (Number(exchange.header('content-length')) > limit) throw tooLarge(limit)

  const body = exchange.body() ?? []
  const chunks: Uint8Array[] = []
  let length = 0
  try {
    for await (const chunk of body) {
      length += chunk.length
      if (length > limit) break
      chunks.push(chunk)
    }
  } catch (cause) {
    throw new HttpError(400, 'The request body was cut short', { cause })
  }
  if (length > limit) throw tooLarge(limit)
  return concat(chunks, length)
}

export function decodeText(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes)
  } catch (cause) {
    throw new HttpError(400, 'The request body is not valid UTF-8', { cause })
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (cause) {
    throw new HttpError(400, 'The request body is not valid JSON', { cause })
  }
}

function tooLarge(limit: number): HttpError {
  return new HttpError(413, `The request body is over the limit of ${limit} bytes`)
}

/** Copies even a lone chunk: it may be a view of a buffer that holds other requests' bytes. */
function concat(chunks: Uint8Array[], length: number) {
  const bytes = new Uint8Array(length)
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}
