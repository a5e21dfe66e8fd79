/**
 * Holds back a 2xx or a 304 that a middleware writes to `res`, since it may be a file that a guard has
 * yet to see. Nothing of it is on `res` meanwhile, so the guard can answer in its place.
 */
import type { OutgoingHttpHeaders } from 'node:http'
import type { Readable } from 'node:stream'
import type { NodeExchange } from './exchange.ts'
import type { Res } from './messages.ts'

const WRITERS = ['writeHead', 'flushHeaders', 'write', 'end'] as const

type Writer = (typeof WRITERS)[number]
type Writers = Record<Writer, (...given: unknown[]) => unknown>

interface Head {
  status: number
  headers: OutgoingHttpHeaders
}

/** What becomes of a reply that is held: `send` writes it after all. */
interface Outcomes {
  held(send: () => void): void
  failed(error: Error): void
}

const UNFINISHED =
  'A middleware answered ahead of the guards of a mounted app, and wrote its body piece by piece. Add it before the mount, or in onNotFound().'

/** Returns what ends the watch, for a middleware that has not answered. */
export function holdSuccess({ res, method, ending }: NodeExchange, then: Outcomes): () => void {
  const before = headOf(res)
  const held: [Writer, unknown[]][] = []
  const sources = new Set<Readable>()
  const addSource = (source: Readable): unknown => sources.add(source)
  let writers = writersOf(res)
  let state: 'watching' | 'holding' | 'open' = 'watching'

  function gate(name: Writer, given: unknown[]): unknown {
    const status = name === 'writeHead' ? Number(given[0]) : res.statusCode
    const isHeld = held.length > 0 || (!res.headersSent && (status < 300 || status === 304))
    if (state === 'open' || !isHeld) return writers[name].apply(res, given)
    // The head seems unsent, so a wrapper may write it again.
    if (name !== 'writeHead' || held.length === 0) held.push([name, given])
    // By then a stream has been piped, or the reply is whole.
    if (name === 'write' || name === 'end') setImmediate(take)
    return name === 'write' ? false : res
  }

  function take(): void {
    if (state !== 'watching') return
    state = 'holding'
    const own = headOf(res)
    const ownWriters = writersOf(res)
    const isEnded = held.some(([name]) => name === 'end')
    const hasBody = held.some(([name, [body]]) => name !== 'writeHead' && body)
    for (const source of sources) source.unpipe(res as never)
    ending.on(() => sources.forEach((source) => void source.destroy()))
    Object.assign(res, writers)
    for (const name of res.getHeaderNames()) res.removeHeader(name)
    setHead(res, before)

    function send(): void {
      // What a guard has set since, such as `Cache-Control`, stands.
      const isFree = ([name]: [string, unknown]): boolean =>
        String(res.getHeader(name)) === String(before.headers[name])
      setHead(res, {
        ...own,
        headers: Object.fromEntries(Object.entries(own.headers).filter(isFree)),
      })
      writers = writersOf(res)
      Object.assign(res, ownWriters)
      state = 'open'
      for (const [name, given] of held) writers[name].apply(res, given)
      if (!isEnded) for (const source of sources) source.pipe(res as never)
      res.emit('drain')
    }

    // A preflight needs no guards.
    if (method === 'OPTIONS' && isEnded && !hasBody) send()
    else if (isEnded || sources.size > 0) then.held(send)
    else {
      // Its later writes could not be told from a guard's, so the reply ends here.
      res.statusCode = 500
      res.end()
      then.failed(new Error(UNFINISHED))
    }
  }

  res.on('pipe', addSource)
  for (const name of WRITERS) Reflect.set(res, name, (...given: unknown[]) => gate(name, given))
  return () => {
    res.off('pipe', addSource)
    if (state === 'watching') state = 'open'
  }
}

function writersOf(res: Res): Writers {
  return Object.fromEntries(WRITERS.map((name) => [name, Reflect.get(res, name)])) as Writers
}

function headOf(res: Res): Head {
  return { status: res.statusCode, headers: res.getHeaders() }
}

function setHead(res: Res, { status, headers }: Head): void {
  res.statusCode = status
  for (const [name, value = ''] of Object.entries(headers)) res.setHeader(name, value)
}
