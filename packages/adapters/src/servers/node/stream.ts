/** Sends a streamed body as fast as the client takes it, and no longer than it stays. */
import type { Ending } from './ending.ts'
import type { Head } from './head.ts'
import { breakOff, type Req, type Res, streamOf } from './messages.ts'

export interface Outlet {
  readonly req: Req
  /** `flush` is added by middleware that holds chunks back, as `compression` does. */
  readonly res: Res & { flush?(): void }
  readonly ending: Ending
  /** Writes the reply's status and headers, or others. */
  start(length: number | undefined, other?: Head): void
}

/** Node refuses a session's new streams while 10 MB wait to be sent, so HTTP/2 gets this much at a time. */
export const PIECE = 65_536

const FAILED: Head = { status: 500, headers: [['content-type', 'application/json']] }
const FAILED_BODY = '{"code":"InternalServerError","message":"Internal Server Error"}'

export function asStream(body: string | Uint8Array): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start(controller) {
      controller.enqueue(typeof body === 'string' ? Buffer.from(body) : body)
      controller.close()
    },
  })
}

export function writeStream(outlet: Outlet, stream: ReadableStream<Uint8Array>): void {
  const { req, res, ending } = outlet
  const reader = stream.getReader()
  ending.on(() => reader.cancel().catch(() => {}))
  if (ending.aborted) return
  // A body that belies its Content-Length would corrupt the next reply on the connection.
  res.strictContentLength = true
  pump(outlet, reader)
    .catch((error) => {
      if (res.headersSent) throw error
      outlet.start(FAILED_BODY.length, FAILED)
      res.end(req.method === 'HEAD' ? undefined : FAILED_BODY)
    })
    .catch(() => breakOff(req, res))
}

async function pump(
  outlet: Outlet,
  reader: ReadableStreamDefaultReader<Uint8Array>,
): Promise<void> {
  const { req, res, ending } = outlet
  // Even `new Response('text')` shows only a stream. One that ends at once can be given a length.
  const first = reader.read()
  const second = first.then(() => reader.read())
  const nextTurn = new Promise<undefined>((resolve) => setImmediate(resolve, undefined))
  const whole = (await Promise.race([second, nextTurn]))?.done
  const content = whole ? ((await first).value ?? new Uint8Array()) : undefined
  if (ending.aborted) return
  outlet.start(content?.length)
  if (req.method === 'HEAD') return void res.end()
  if (content && (!streamOf(req) || content.length <= PIECE)) return void res.end(content)

  // On HTTP/1, `flushHeaders` would write them in UTF-8.
  if (streamOf(req)) res.flushHeaders()
  else res.write('', 'latin1')
  const write = streamOf(req) ? inPieces(chunkWriter(outlet)) : chunkWriter(outlet)
  await write((await first).value)
  for (let chunk = await second; !chunk.done; chunk = await reader.read()) await write(chunk.value)
  if (!ending.aborted) res.end()
}

type Write = (chunk?: Uint8Array) => Promise<void> | undefined

function inPieces(write: Write): Write {
  return async (chunk = new Uint8Array()) => {
    for (let at = 0; at < chunk.length; at += PIECE) await write(chunk.subarray(at, at + PIECE))
  }
}

/** Makes a function that writes a chunk, and resolves when `res` can take more or is gone. */
function chunkWriter({ res, ending }: Outlet): Write {
  let resume = () => {}
  // One listener for the whole stream: `compression` moves it to where `off` cannot find it.
  res.on('drain', () => resume())
  ending.on(() => resume())
  return (chunk) => {
    if (chunk === undefined || ending.aborted) return undefined
    const hasRoom = res.write(chunk)
    res.flush?.()
    if (hasRoom) return undefined
    return new Promise((resolve) => {
      resume = resolve
    })
  }
}
