import { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import { setImmediate as nextTurn } from 'node:timers/promises'
import zlib from 'node:zlib'
import type { Reply } from '@trieway/core/adapter'

/** The encodings that this Node's `fetch` undoes, though it leaves their headers in place. */
const DECODED = new Set(['gzip', 'x-gzip', 'deflate', 'br'])
if ('createZstdDecompress' in zlib) DECODED.add('zstd')

export function writeReply(res: ServerResponse, reply: Reply): void {
  const { status, body, response } = reply
  const headers = response?.url ? relayedHeaders(response, reply.headers) : reply.headers
  if (body instanceof ReadableStream) {
    writeStream(res, status, headers, body)
    return
  }
  // Node would work the length out for GET, but leave it out for HEAD.
  const known = body !== null || res.req.method !== 'HEAD'
  writeHead(res, status, headers, known ? Buffer.byteLength(body ?? '') : undefined)
  res.end(body)
}

/** A `Response` with a URL came from `fetch`, and some headers were about that transfer alone. */
function relayedHeaders({ headers }: Response, all: Reply['headers']): Reply['headers'] {
  const stale = ['connection', 'keep-alive']
  if (DECODED.has(headers.get('content-encoding') ?? '')) {
    stale.push('content-encoding', 'content-length')
  }
  return all.filter(([name]) => !stale.includes(name))
}

/** Sends `length` unless the reply states its own, or its status allows none. */
function writeHead(
  res: ServerResponse,
  status: number,
  headers: Reply['headers'],
  length?: number,
) {
  const fields: string[] = []
  let needsLength = length !== undefined && status !== 204 && status !== 304
  for (const [name, value] of headers) {
    if (name === 'content-length') needsLength = false
    // Framing is Node's to choose.
    if (name !== 'transfer-encoding' && name !== 'trailer') fields.push(name, value)
  }
  if (needsLength) fields.push('content-length', String(length))
  res.writeHead(status, fields)
}

function writeStream(
  res: ServerResponse,
  status: number,
  headers: Reply['headers'],
  stream: ReadableStream<Uint8Array>,
): void {
  const reader = stream.getReader()
  const release = () => reader.cancel().catch(() => {})
  if (res.destroyed) {
    release()
    return
  }
  res.once('close', release)
  // A body that belies its Content-Length would corrupt the next reply on the connection.
  res.strictContentLength = true
  pump(res, status, headers, reader).catch(() => res.destroy())
}

async function pump(
  res: ServerResponse,
  status: number,
  headers: Reply['headers'],
  reader: ReadableStreamDefaultReader<Uint8Array>,
): Promise<void> {
  // Even `new Response('text')` shows only a stream. One that ends at once can be given a length.
  const first = reader.read()
  const second = first.then(() => reader.read())
  const whole = (await Promise.race([second, nextTurn()]))?.done
  const content = whole ? ((await first).value ?? new Uint8Array()) : undefined
  writeHead(res, status, headers, content?.length)
  if (whole || res.req.method === 'HEAD') return void res.end(content)

  res.flushHeaders()
  await writeChunk(res, (await first).value)
  for (let chunk = await second; !chunk.done; chunk = await reader.read()) {
    await writeChunk(res, chunk.value)
  }
  res.end()
}

/** Resolves when the socket can take more, or is gone. */
function writeChunk(res: ServerResponse, chunk: Uint8Array | undefined): Promise<void> | undefined {
  if (chunk === undefined || res.write(chunk) || res.destroyed) return undefined
  return new Promise((resolve) => {
    function resume() {
      res.off('drain', resume).off('close', resume)
      resolve()
    }
    res.on('drain', resume).on('close', resume)
  })
}
