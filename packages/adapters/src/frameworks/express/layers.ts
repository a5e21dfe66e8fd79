/** The insides of Express 4 and 5, and the tests of whether they are as Express made them. */
import type { RequestListener, Server } from 'node:http'
import { hasMethods } from '../accelerate/hook.ts'
import { ANY_PATH, type Outline, outlinesOfPath, outlinesOfRegExp } from '../accelerate/outline.ts'
import { hasStockClass } from '../accelerate/stack-copy.ts'

export type Matcher = (path: string) => unknown

export interface Layer {
  name?: string
  handle?: unknown
  match(path: string): unknown
  route?: { path?: unknown; stack: Layer[] }
  /** Of a layer within a route. It has none if it takes all. */
  method?: string
  /** Express 4 */
  regexp?: unknown
  /** Express 5. Before 5.3 only a route keeps its path. */
  matchers?: Matcher[]
  rawPath?: unknown
  slash?: boolean
}

export interface Req {
  url?: unknown
  /** What Express routes by, as long as it is of the present `url`. */
  _parsedUrl?: { _raw?: unknown; pathname?: unknown }
}

export interface ExpressRouter {
  stack: Layer[]
  /** The callbacks of `param()`, by name. */
  params: Record<string, unknown[]>
  handle(req: Req, res: unknown, next: unknown): unknown
}

export interface App extends RequestListener {
  request: object
  response: object
  parent?: App
  /** Express 4 */
  lazyrouter?: unknown
  _router?: unknown
  /** Express 5 */
  router?: unknown
  handle(...given: unknown[]): unknown
  listen(...given: unknown[]): Server
}

export function isApp(given: unknown): given is App {
  return typeof given === 'function' && hasMethods(given, 'handle', 'use', 'set', 'listen')
}

export function isRouter(given: unknown): given is ExpressRouter {
  return typeof given === 'function' && hasMethods(given, 'handle', 'use', 'route', 'param')
}

export function isKnownApp(app: App): boolean {
  const hasRouter = app.lazyrouter || Object.getOwnPropertyDescriptor(app, 'router')?.get
  if (!hasRouter || !app.request || !app.response || 'stack' in app) return false
  const router = routerIfMade(app)
  return !router || isKnownRouter(router)
}

export function isKnownRouter(router: unknown): router is ExpressRouter {
  if (!isRouter(router) || !Array.isArray(router.stack)) return false
  return router.stack.length === 0 || router.stack.some(isKnownLayer)
}

function isKnownLayer(layer: Layer): boolean {
  return layer?.regexp instanceof RegExp || Array.isArray(layer?.matchers)
}

/** Express 5 makes its router at the first read, and only settings from before that count. */
export function routerIfMade(app: App): unknown {
  if (app.lazyrouter) return app._router
  try {
    // Making one would ask `this` for the settings, and so throws.
    return Object.getOwnPropertyDescriptor(app, 'router')?.get?.call(undefined)
  } catch {
    return undefined
  }
}

// Each of these also fits the minified function.
/** `while (!match && idx < stack.length) { layer = stack[idx++]`, which Express has from 4.11 on. */
const STOCK_HANDLE = /&&\s*([\w$]+)\s*<\s*([\w$]+)\.length.{0,40}?\2\[\1\+\+\]/s
/** `function router(req, res, next) { router.handle(req, res, next) }` */
const STOCK_ROUTER = /^function ([\w$]+)\s*\(([^)]*)\)\s*\{\s*\1\.handle\(\2\);?\s*\}$/
/** `function match(input) { const m = regexp.exec(input)` */
const STOCK_MATCHER = /^function[^(]*\(([\w$]+)\)\s*\{\s*\w+ [\w$]+\s*=\s*[\w$]+\.exec\(\1\)/

export const isStockHandle = (handle: unknown): boolean => STOCK_HANDLE.test(String(handle))
export const isStockMatcher = (matcher: unknown): boolean => STOCK_MATCHER.test(String(matcher))

/** A tracer's stand-in for a router has its members, but runs code of its own. */
export const isStockRouter = (router: unknown): boolean => STOCK_ROUTER.test(String(router))

export function outlinesOf(layer: Layer): Outline[] {
  if (!isKnownLayer(layer) || !hasStockClass(layer)) return ANY_PATH
  const { regexp, matchers = [], route } = layer
  if (regexp) return outlinesOfRegExp(regexp)
  if (layer.slash) return outlinesOfPath('/', true)
  const paths = [layer.rawPath ?? route?.path].flat()
  if (paths.length !== matchers.length) return ANY_PATH
  return paths.flatMap((path, at) => {
    if (typeof path !== 'string') return ANY_PATH
    const outlines = outlinesOfPath(path, !route)
    return isMatcherOf(path, outlines[0], matchers[at]) ? outlines : ANY_PATH
  })
}

/** Express 5 hides a layer's RegExp, so its matcher is tried: on its path, and on each near miss. */
function isMatcherOf(path: string, { segments, rest }: Outline, matcher: Matcher): boolean {
  const filled = path.replace(/[:*]\w+/g, 'x').replace(/[{}\\%]/g, '')
  const parts = filled.split('/')
  const misses = segments.flatMap((text, at) => (text ? parts.with(at + 1, '!').join('/') : []))
  if (segments[0]) misses.push(`/!${filled}`)
  if (rest === 'nothing') misses.push(`${filled}/!`)
  return isStockMatcher(matcher) && Boolean(matcher(filled)) && !misses.some(matcher)
}
