/** Sets `req` and `res` up as Express would for one middleware, and undoes that afterwards. */
import { splitTarget } from '@trieway/core/adapter'
import type { Context } from '@trieway/core/app'
import type { NodeExchange } from './exchange.ts'
import { addExpressHelpers } from './express-helpers.ts'
import { FRAMING_HEADERS, mergeHeader } from './head.ts'
import type { Req, Res } from './messages.ts'

type AnyContext = Context<unknown, unknown>
type ExpressReq = Req & { baseUrl?: string; originalUrl?: string; params?: unknown }

/**
 * A middleware that has changed `req.url` or `req.method` expects another route. `url` is what it was
 * given. Only a `pre` can have that: anywhere else, setting the target throws.
 */
export function obeyRewrite(c: AnyContext, req: Req, url: string | undefined): void {
  if (req.method !== c.method) {
    throw new Error(
      `A middleware set req.method, but a request is routed by the method it came with.`,
    )
  }
  if (req.url === url) return
  const target = splitTarget(c).base + req.url
  try {
    c.target = target
  } catch (cause) {
    throw new Error('A middleware set req.url, which takes a path and works only in app.pre().', {
      cause,
    })
  }
}

/** Returns what undoes it. */
export function mountRequest(c: AnyContext, exchange: NodeExchange): () => void {
  const req: ExpressReq = exchange.req
  const { base, rest } = splitTarget(c)
  const { url, baseUrl = '', params } = req
  // First, or the helpers would count among the members that it keeps.
  exchange.share()
  addExpressHelpers(c, req, exchange.res)
  req.originalUrl ??= exchange.target
  // With `ignoreTrailingSlash` the router drops the slash, and a file server would redirect for ever.
  req.url = /^[^?#]*\/(?:[?#]|$)/.test(c.target) ? rest.replace(/\/?(\?|$)/, '/$1') : rest
  req.baseUrl = baseUrl + base
  req.params = c.params
  return () => Object.assign(req, { url, baseUrl, params })
}

/**
 * Puts the headers set through `c` on `res`, in case the middleware answers. Returns what takes
 * them back if it does not, but for those it has changed, which stay on `res` and leave `c`.
 */
export function shareHeaders(c: AnyContext, res: Res): () => void {
  const drafted = res.headersSent ? [] : [...c.responseHeaders]
  const headers = drafted.filter(([name]) => !FRAMING_HEADERS.includes(name))
  const before = new Map(headers.map(([name]) => [name, res.getHeader(name)]))
  for (const [name, value] of headers) mergeHeader(res, name, value)
  const shared = new Map(headers.map(([name]) => [name, String(res.getHeader(name))]))

  return () => {
    if (res.headersSent) return
    for (const [name, value] of before) {
      if (String(res.getHeader(name)) !== shared.get(name)) c.responseHeaders.delete(name)
      else if (value === undefined) res.removeHeader(name)
      else res.setHeader(name, value)
    }
  }
}
