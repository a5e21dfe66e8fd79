import {
  breakOff,
  hasBody,
  hostOf,
  onReplied,
  type Req,
  type Res,
  schemeOf,
  streamOf,
} from './messages.ts'

/** Node serves these, but its `Request` constructor refuses them. */
const FORBIDDEN_METHODS = new Set(['CONNECT', 'TRACE'])

/** The bytes of a body that must come within each `requestTimeout`. */
const PROGRESS = 64 * 1024

/** How long a reader may hold up the connection, once the reply is out. */
const PATIENCE_MS = 1000

/** A read may outlast the reply. What its reader leaves is discarded, to keep the connection usable. */
export async function* readChunks(req: Req, res: Res): AsyncGenerator<Uint8Array> {
  const chunks: AsyncIterableIterator<Uint8Array> = req.iterator({ destroyOnReturn: false })
  let timer: NodeJS.Timeout | undefined
  async function discard(): Promise<void> {
    await chunks.return?.()
    req.resume()
  }
  function losePatience(): void {
    timer = setTimeout(discard, PATIENCE_MS).unref()
  }
  try {
    for await (const chunk of chunks) {
      const callOff = onReplied(req, res, losePatience)
      yield chunk
      callOff()
      clearTimeout(timer)
    }
    if (!req.readableEnded) throw new Error('The request body was discarded before it was read.')
  } finally {
    req.resume()
  }
}

/** For a body that other code reads from `req`. The core keeps the time of one that it reads itself. */
export function endIfStalled(req: Req, res: Res, ms: number, isReadByCore: () => boolean): void {
  if (!Number.isFinite(ms) || !hasBody(req) || req.complete) return
  res.setTimeout(ms, () => {
    const stream = streamOf(req)
    if (req.complete || stream?.state.remoteClose || isReadByCore()) return
    if (res.headersSent) return breakOff(req, res)
    // The reader learns of it as of a client that has left.
    onReplied(req, res, () => (stream ? stream.close() : req.destroy()))
    res.writeHead(408, stream ? {} : { connection: 'close' }).end()
  })
}

/** What is left of a body after the reply is read and dropped. It must come as fast as any other. */
export function endIfLeftOver(req: Req, res: Res, ms: number): void {
  const stream = streamOf(req)
  const { headers, socket } = req
  const mayHaveBody = stream
    ? !stream.endAfterHeaders
    : 'content-length' in headers || 'transfer-encoding' in headers
  if (!mayHaveBody || req.complete || !Number.isFinite(ms)) return
  let received = 0
  const total = (): number => (stream ? received : socket.bytesRead)
  // Unlike `on`, this does not set the stream flowing.
  stream?.prependListener('data', ({ length }) => {
    received += length
  })
  onReplied(req, res, () => {
    const source = stream ?? socket
    if (req.complete || source.destroyed) return
    let before = total()
    const timer = setInterval(() => {
      if (req.complete) stop()
      else if (total() - before >= PROGRESS) before = total()
      else if (stream) stream.close()
      else socket.destroy()
    }, ms).unref()
    function stop(): void {
      clearInterval(timer)
      source.off('close', stop)
    }
    source.once('close', stop)
    req.once('end', stop)
  })
}

/** Asks a client that waits for `100 Continue` for its body only once something reads that. */
export function continueOnRead(req: Req, res: Res): Req {
  const read = req._read
  req._read = (size) => {
    req._read = read
    if (!res.headersSent) res.writeContinue()
    req._read(size)
  }
  return req
}

/** Platforms for functions read the body before they call a listener, and leave its bytes here. */
function rawBodyOf(req: Req & { rawBody?: unknown }): Buffer | undefined {
  const { rawBody } = req
  if (!req.readableEnded) return undefined
  return typeof rawBody === 'string' || rawBody instanceof Uint8Array
    ? Buffer.from(rawBody)
    : undefined
}

export function readByPlatform(req: Req): AsyncGenerator<Uint8Array> | undefined {
  const bytes = rawBodyOf(req)
  return (
    bytes &&
    (async function* () {
      yield bytes
    })()
  )
}

/** Some decompress it too, and leave the header. gzip starts with 0x1f, and deflate mostly with 0x78. */
export function isInflatedByPlatform(req: Req): boolean {
  const isZipped = /^(gzip|deflate)$/i.test(req.headers['content-encoding'] ?? '')
  const first = isZipped ? rawBodyOf(req)?.[0] : undefined
  return first !== undefined && first !== 0x1f && first !== 0x78
}

export function toRequest(
  req: Req,
  target: string,
  signal: AbortSignal,
  takeBody: () => AsyncGenerator<Uint8Array>,
): Request {
  const method = req.method as string
  const forbidden = FORBIDDEN_METHODS.has(method)
  const init = {
    method: forbidden ? 'POST' : method,
    headers: toPairs(req),
    body: hasBody(req) ? lazyStream(takeBody) : null,
    duplex: 'half',
    signal,
  }
  const request = new Request(toUrl(req, target), init)
  return forbidden ? Object.defineProperty(request, 'method', { value: method }) : request
}

/** `Headers` refuses the pseudo-headers of HTTP/2. */
function toPairs(req: Req): [string, string][] {
  return Object.entries({ ...req.headers, host: hostOf(req) })
    .filter(([name]) => !name.startsWith(':'))
    .flatMap(([name, values = []]) =>
      [values].flat().map((value): [string, string] => [name, value]),
    )
}

/** Joins rather than resolves: against a base, the target `//a/b` would make `a` the host. */
function toUrl(req: Req, target: string): string {
  if (!target.startsWith('/')) return target
  const host = hostOf(req)
  return `${schemeOf(req)}://${host && URL.canParse(`http://${host}`) ? host : 'localhost'}${target}`
}

/** Takes the body at the first read, so that building a `Request` leaves `c.json()` usable. */
function lazyStream(takeBody: () => AsyncGenerator<Uint8Array>): ReadableStream<Uint8Array> {
  let chunks: AsyncGenerator<Uint8Array> | undefined
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    chunks ??= takeBody()
    const { done, value } = await chunks.next()
    if (done) controller.close()
    else controller.enqueue(value)
  }
  const cancel = (): void => void chunks?.return(undefined).catch(() => {})
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 })
}
