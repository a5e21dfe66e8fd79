/**
 * The members that Express adds to `req` and `res`, as far as common middleware leans on them. They go
 * on a prototype, which an attached Express app replaces with its own.
 */
import type { OutgoingHttpHeader } from 'node:http'
import { encodeLocation } from '@trieway/core/adapter'
import type { Context } from '@trieway/core/app'
import { http, querystring } from './builtins.ts'
import type { Req, Res } from './messages.ts'

type Fields = Record<string, OutgoingHttpHeader>

const contexts = new WeakMap<Req | Res, Context<unknown, unknown>>()

const contextOf = (message: Req | Res): Context<unknown, unknown> =>
  contexts.get(message) as Context<unknown, unknown>

/** Each is worked out when it is read, unless a middleware has set it. */
const REQUEST_FIELDS: Record<string, (req: Req) => unknown> = {
  // Middleware asks it for Express's settings, of which none is set here.
  app: () => ({ get() {}, enabled: () => false }),
  hostname: (req) => contextOf(req).host.replace(/:\d*$/, ''),
  ip: (req) => contextOf(req).ip,
  path: (req) => String(req.url).split('?', 1)[0],
  protocol: (req) => contextOf(req).url.protocol.slice(0, -1),
  query: (req) => querystring().parse(String(req.url).replace(/^[^?]*\??/, '')),
  secure: (req) => contextOf(req).url.protocol === 'https:',
}

function header(this: Req, name: string): unknown {
  return contextOf(this).header(name.toLowerCase().replace('referrer', 'referer'))
}

/** Once the reply has begun these do nothing: an error thrown in a middleware's timer ends the process. */
const RESPONSE_METHODS = {
  status(code: number) {
    this.statusCode = code
    return this
  },
  get(name: string) {
    return this.getHeader(name)
  },
  set(name: string | Fields, value?: OutgoingHttpHeader) {
    const fields = typeof name === 'string' ? { [name]: value ?? '' } : name
    for (const key in fields) if (!this.headersSent) this.setHeader(key, fields[key])
    return this
  },
  header(name: string | Fields, value?: OutgoingHttpHeader) {
    return this.set(name, value)
  },
  append(name: string, value: OutgoingHttpHeader) {
    return this.set(name, [this.getHeader(name) ?? [], value].flat().map(String))
  },
  send(body?: unknown) {
    if (typeof body === 'string') return end(this, 'text/html; charset=utf-8', body)
    if (body instanceof Uint8Array) return end(this, 'application/octet-stream', body)
    return body === undefined || body === null ? end(this, undefined, '') : this.json(body)
  },
  json(value: unknown) {
    return end(this, 'application/json; charset=utf-8', JSON.stringify(value) ?? '')
  },
  sendStatus(code: number) {
    return end(
      this.status(code),
      'text/plain; charset=utf-8',
      http().STATUS_CODES[code] ?? String(code),
    )
  },
  redirect(...given: [location: string] | [status: number, location: string]) {
    const [status, location] = given.length === 1 ? [302, given[0]] : given
    return end(this.status(status).set('location', encodeLocation(location)), undefined, '')
  },
} satisfies ThisType<ExpressResponse>

interface ExpressResponse extends Res {
  status(code: number): ExpressResponse
  set(name: string | Fields, value?: OutgoingHttpHeader): ExpressResponse
  json(value: unknown): Res
}

function end(res: Res, type: string | undefined, body: string | Uint8Array): Res {
  if (res.headersSent) return res
  if (type && !res.hasHeader('content-type')) res.setHeader('content-type', type)
  if (res.statusCode === 204 || res.statusCode === 304) return res.end()
  res.setHeader('content-length', Buffer.byteLength(body))
  return contextOf(res).method === 'HEAD' ? res.end() : res.end(Buffer.from(body))
}

function requestMembers(): PropertyDescriptorMap {
  const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors({ get: header, header })
  for (const [name, read] of Object.entries(REQUEST_FIELDS)) {
    members[name] = {
      get(this: Req) {
        return read(this)
      },
      set(this: Req, value: unknown) {
        Object.defineProperty(this, name, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        })
      },
    }
  }
  return members
}

const REQUEST_MEMBERS = requestMembers()
const RESPONSE_MEMBERS = Object.getOwnPropertyDescriptors(RESPONSE_METHODS)

/** For each prototype that a server uses, one that adds the members that it lacks. */
const extended = new WeakMap<object, object>()

function extend(message: Req | Res, members: PropertyDescriptorMap): void {
  const base = Object.getPrototypeOf(message)
  if (!extended.has(base)) {
    const missing = Object.entries(members).filter(([name]) => !(name in base))
    extended.set(base, Object.create(base, Object.fromEntries(missing)))
  }
  Object.setPrototypeOf(message, extended.get(base) as object)
}

export function addExpressHelpers(
  c: Context<unknown, unknown>,
  req: Req & { res?: Res },
  res: Res & { locals?: object },
): void {
  if (contexts.has(req)) return
  contexts.set(req, c).set(res, c)
  extend(req, REQUEST_MEMBERS)
  extend(res, RESPONSE_MEMBERS)
  req.res ??= res
  res.locals ??= Object.create(null)
}
