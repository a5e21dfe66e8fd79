import { hasBody, hostOf, type Req, type Res, schemeOf } from './messages.ts'

/** Node serves these, but its `Request` constructor refuses them. */
const FORBIDDEN_METHODS = new Set(['CONNECT', 'TRACE'])

/** What is still unread once the reply is out is discarded, to keep the connection usable. */
export async function* readChunks(req: Req, res: Res) {
  const chunks: AsyncIterableIterator<Uint8Array> = req.iterator({ destroyOnReturn: false })
  res.once('finish', async () => {
    await chunks.return?.()
    req.resume()
  })
  yield* chunks
  if (!req.readableEnded) throw new Error('The reply was sent before the request body was read.')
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
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>) {
    chunks ??= takeBody()
    const { done, value } = await chunks.next()
    if (done) controller.close()
    else controller.enqueue(value)
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 })
}
