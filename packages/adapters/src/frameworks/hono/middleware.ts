/** Runs Hono's own middleware in an App: in a Hono app of its own, whose one handler is our `next`. */
import { finalStatusOf, mountedGuards, responseOf, routedRequest } from '@trieway/core/adapter'
import type { Context, Next } from '@trieway/core/app'
import type { Hono, Context as HonoContext } from 'hono'
import { RouteShower, shareMatch } from './shown-route.ts'

type AnyContext = Context<unknown, unknown>
type Many<F> = F | readonly Many<F>[]

/** Loose, so that these declarations need no Hono, and fit the middleware of any version. */
// biome-ignore lint/suspicious/noExplicitAny: Hono's context has types that only its app knows
type HonoMiddleware = (c: any, next: () => Promise<void>) => unknown

/** One request's way through Hono. */
interface Run {
  readonly c: AnyContext
  readonly next: Next
  /** What lay downstream, and how it was shown to Hono. */
  inner?: { answer: unknown; status: number; headers: Headers; body: unknown; isStandIn: boolean }
  /** The `Response` that Hono was given for that. Cloning it, as `etag` does, changes its `body`. */
  shown?: Response
  failure?: { error: unknown }
  final?: Response
}

const runs = new WeakMap<Request, Run>()

/** Makes one middleware of Hono's, such as `cors()` or `jwt()`. They run in the order given. */
export function fromHono(
  ...middleware: Many<HonoMiddleware>[]
): (c: AnyContext, next: Next) => Promise<unknown> {
  const list = (middleware as unknown[]).flat(Number.POSITIVE_INFINITY)
  if (list.length === 0 || list.some((item) => typeof item !== 'function')) {
    throw new TypeError("fromHono() takes one of Hono's middleware, or several, such as cors().")
  }
  const router = new RouteShower()
  let hono: Promise<Hono> | undefined
  return async (c, next) => {
    hono ??= createHono(list as HonoMiddleware[], router)
    const run: Run = { c, next }
    const request = routedRequest(c)
    runs.set(request, run)
    const app = await hono
    router.current = c
    await app.fetch(request, c.env)
    refuseAmbiguousPath(run)
    return heldForGuards(run) ?? outcomeOf(run)
  }
}

async function createHono(list: HonoMiddleware[], router: RouteShower): Promise<Hono> {
  const { Hono } = await import('hono')
  // A middleware may put another request in its context, so a run is looked up only once.
  const runOf = new WeakMap<HonoContext, Run>()
  const hono = new Hono({ router: router as never }).use(async (hc, next) => {
    const run = runs.get(hc.req.raw) as Run
    runOf.set(hc, run)
    shareMatch(hc.req)
    for (const [name, value] of Object.entries(run.c.state as object))
      hc.set(name as never, value as never)
    await next()
    // Not what `fetch` gives, which for HEAD has lost its body and its length.
    if (hc.finalized) run.final = hc.res
  })
  for (const item of list) hono.use(item as () => Promise<void>)
  hono.use((hc) => goDownstream(hc, runOf.get(hc) as Run))
  return hono.onError((error, hc) => {
    if ('getResponse' in error) {
      const response = error.getResponse()
      return hc.newResponse(response.body, response)
    }
    ;(runOf.get(hc) as Run).failure = { error }
    return hc.newResponse(null, 500)
  })
}

async function goDownstream(hc: HonoContext, run: Run): Promise<void> {
  const { c } = run
  Object.assign(c.state as object, hc.var)
  let answer: unknown
  let response: Response
  try {
    answer = await run.next()
    // An upgrade and an error are shown as empty replies, which can still be given headers.
    response = c.status === 101 ? new Response(null) : await responseOf(c, answer)
  } catch (error) {
    run.failure = { error }
    hc.error = error as Error
    response = new Response(null, { status: await finalStatusOf(c, error) })
  }
  const { status, body } = response
  const isStandIn = run.failure !== undefined || c.status === 101
  run.inner = { answer, status, body, headers: new Headers(response.headers), isStandIn }

  // Hono's own merging would let earlier headers replace the handler's, and drop its cookies.
  for (const [name, value] of hc.res.headers) {
    if (name === 'set-cookie' || name === 'vary' || !run.inner.headers.has(name))
      response.headers.append(name, value)
  }
  hc.res = undefined
  hc.res = response
  run.shown = hc.res
}

/**
 * A file server may find `/Admin/f` in the folder that a guard on `/admin` protects. Middleware that
 * only adds to an answer, refuses, or answers a preflight gives nothing away, and works on any path.
 */
function refuseAmbiguousPath({ c, inner, final }: Run): void {
  const isOwnSuccess = final?.ok && (inner === undefined || inner.status >= 400)
  if (!isOwnSuccess || isPreflight(c, final)) return
  try {
    // Throws a 400 if the path is ambiguous.
    void c.request.url
  } catch (error) {
    final.body?.cancel().catch(() => {})
    throw error
  }
}

/** The same file server must not answer ahead of the guards of an app that was mounted before it. */
function heldForGuards({ c, inner, final }: Run): Promise<unknown> | undefined {
  if (inner || !final || !(final.ok || final.status === 304) || isPreflight(c, final))
    return undefined
  let isTaken = false
  return mountedGuards(c)?.(() => {
    isTaken = true
    return final
  }).finally(() => void (isTaken || final.body?.cancel().catch(() => {})))
}

/** Some file servers send their file for any method. */
function isPreflight(c: AnyContext, { body }: Response): boolean {
  return c.method === 'OPTIONS' && body === null
}

function outcomeOf({ c, inner, shown, failure, final }: Run): unknown {
  if (!final)
    throw failure?.error ?? new Error("A middleware of Hono's neither answered nor called next().")
  const isAsItWas =
    inner !== undefined && final.status === inner.status && final.body === inner.body
  if (failure && (isAsItWas || final.status === 500)) {
    copyChanges(inner?.headers ?? new Headers(), final.headers, c)
    throw failure.error
  }
  if (inner && isAsItWas && (inner.isStandIn || isPlain(inner.answer))) {
    copyChanges(inner.headers, final.headers, c)
    return inner.answer
  }
  // The reply has these already, unless Hono has taken them out.
  if (inner && !inner.isStandIn)
    for (const name of inner.headers.keys()) c.responseHeaders.delete(name)
  // Hono copies the old headers to a reply that replaces another. One from `fetch` is no such copy.
  const oldLength = inner?.headers.get('content-length')
  const isReplaced = final.body !== shown?.body && !final.url
  if (oldLength && isReplaced && final.headers.get('content-length') === oldLength)
    final.headers.delete('content-length')
  return final
}

/** Text or plain data can be sent again, so middleware upstream still gets the value and not a `Response`. */
function isPlain(answer: unknown): boolean {
  if (typeof answer !== 'object' || answer === null) return true
  return (
    Array.isArray(answer) || (answer.constructor === Object && !(Symbol.asyncIterator in answer))
  )
}

function copyChanges(before: Headers, after: Headers, c: AnyContext): void {
  for (const name of new Set([...before.keys(), ...after.keys()])) {
    if (name === 'set-cookie' || before.get(name) === after.get(name)) continue
    const value = after.get(name)
    if (value === null) c.responseHeaders.delete(name)
    else if (name === 'vary' && !before.has(name)) c.responseHeaders.append(name, value)
    else c.setHeader(name, value)
  }
  const known = before.getSetCookie()
  c.setHeader(
    'set-cookie',
    after.getSetCookie().filter((cookie) => !known.includes(cookie)),
  )
}
