import type { IncomingMessage, ServerResponse } from 'node:http'

/** Node serves these, but its `Request` constructor refuses them. */
const FORBIDDEN_METHODS = new Set(['CONNECT', 'TRACE'])

export function hasBody({ method, headers }: IncomingMessage): boolean {
  if (method === 'GET' || method === 'HEAD') return false
  return 'transfer-encoding' in headers || Number(headers['content-length']) > 0
}

/** What is still unread once the reply is out is discarded, to keep the connection usable. */
export async function* readChunks(req: IncomingMessage, res: ServerResponse) {
  const chunks: AsyncIterableIterator<Uint8Array> = req.iterator({ destroyOnReturn: false })
  res.once('finish', async () => {
    await chunks.return?.()
    req.resume()
  })
  yield* chunks
  if (!req.readableEnded) throw new Error('The reply was sent before the request body was read.')
}

export function toRequest(
  req: IncomingMessage,
  res: ServerResponse,
  takeBody: () => AsyncGenerator<Uint8Array>,
): Request {
  const method = req.method as string
  const forbidden = FORBIDDEN_METHODS.has(method)
  const init = {
    method: forbidden ? 'POST' : method,
    headers: Object.entries(req.headers).flatMap(([name, values = []]) =>
      [values].flat().map((value): [string, string] => [name, value]),
    ),
    body: hasBody(req) ? lazyStream(takeBody) : null,
    duplex: 'half',
  }
  const request = new Request(toUrl(req), { ...init, signal: abortedOnLeaving(res) })
  // A request stops following its signal once collected, even if someone holds `request.signal`.
  res.once('close', () => request)
  return forbidden ? Object.defineProperty(request, 'method', { value: method }) : request
}

/** Joins rather than resolves: against a base, the target `//a/b` would make `a` the host. */
function toUrl({ url = '/', headers: { host } }: IncomingMessage): string {
  if (!url.startsWith('/')) return url
  return host && URL.canParse(`http://${host}`) ? `http://${host}${url}` : `http://localhost${url}`
}

/** Takes the body at the first read, so that building a `Request` leaves `c.json()` usable. */
function lazyStream(takeBody: () => AsyncGenerator<Uint8Array>): ReadableStream<Uint8Array> {
  let chunks: AsyncGenerator<Uint8Array> | undefined
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>) {
    chunks ??= takeBody()
    const { done, value } = await chunks.next()
    if (done) controller.close()
    else controller.enqueue(value)
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 })
}

/** Watches `res`, because `req` also closes when its body has simply been read. */
function abortedOnLeaving(res: ServerResponse): AbortSignal {
  const controller = new AbortController()
  function onClose() {
    if (!res.writableFinished) controller.abort()
  }
  if (res.destroyed) onClose()
  else res.once('close', onClose)
  return controller.signal
}
