/** Runs Connect and Express middleware as one middleware of an app. */
import type { IncomingMessage, ServerResponse } from 'node:http'
import { exchangeOf, logError, mountedGuards, substituteTarget } from '@trieway/core/adapter'
import type { Context, Next } from '@trieway/core/app'
import { NodeExchange } from './exchange.ts'
import { mountRequest, obeyRewrite, shareHeaders } from './express-view.ts'
import { holdSuccess } from './hold.ts'

type AnyContext = Context<unknown, unknown>
type Many<F> = F | readonly Many<F>[]

interface ConnectRequest extends IncomingMessage {
  baseUrl: string
  originalUrl: string
  /** Never lists, but Express's types allow them, and middleware with those types must fit. */
  params: Record<string, string | string[] | undefined>
  body?: unknown
}

/** A method, so that middleware typed for a richer request than Node's is accepted too. */
type ConnectMiddleware = {
  run(req: ConnectRequest, res: ServerResponse, next: (error?: unknown) => void): unknown
}['run']

/** Node's own request and response, with whatever middleware has put on them, such as `req.body`. */
export function nodeOf(c: AnyContext): {
  req: IncomingMessage & { body?: unknown }
  res: ServerResponse
} {
  const exchange = nodeExchangeOf(c, 'nodeOf()')
  // It may be handed to Express.
  exchange.req.url = substituteTarget(c) ?? exchange.req.url
  exchange.share()
  return { req: exchange.req, res: exchange.res }
}

/** Makes one middleware or handler of `(req, res, next)` functions, which run in the order given. */
export function fromConnect(
  ...middleware: Many<ConnectMiddleware>[]
): (c: AnyContext, next: Next) => Promise<unknown> {
  const layers = (middleware as unknown[]).flat(Number.POSITIVE_INFINITY)
  if (layers.length === 0 || layers.some((layer) => typeof layer !== 'function')) {
    throw new TypeError('fromConnect() takes a function of (req, res, next), or several.')
  }
  if (layers.some((layer) => (layer as ConnectMiddleware).length === 4)) {
    throw new TypeError('A function of (error, req, res, next) handles errors. Use app.onError().')
  }
  return (c, next) =>
    new Promise((resolve, reject) => {
      new Run(c, layers as ConnectMiddleware[], { next, resolve, reject }).start()
    })
}

function nodeExchangeOf(c: AnyContext, who: string): NodeExchange {
  const exchange = exchangeOf(c)
  if (exchange instanceof NodeExchange) return exchange
  throw new TypeError(
    `${who} needs Node's req and res, and this request has none. Serve the app with serve() or toListener() from "@trieway/adapters/node".`,
  )
}

/** The way on, and the way back to the app. */
interface Exits {
  next: Next
  resolve(answer: unknown): void
  reject(error: unknown): void
}

/** One request's way through the layers. It ends by passing on, by failing, or with the response. */
class Run {
  readonly #c: AnyContext
  readonly #layers: ConnectMiddleware[]
  readonly #exits: Exits
  readonly #exchange: NodeExchange
  readonly #guards: ReturnType<typeof mountedGuards>
  /** Emptied when the layers have had their turn. */
  #undo: (() => void)[] = []
  /** `req.url` as the first layer got it. */
  #url: string | undefined
  /** Ends the watch on what the last layer writes. */
  #unwatch: (() => void) | undefined
  #settled = false

  constructor(c: AnyContext, layers: ConnectMiddleware[], exits: Exits) {
    this.#c = c
    this.#layers = layers
    this.#exits = exits
    this.#exchange = nodeExchangeOf(c, 'fromConnect()')
    this.#guards = mountedGuards(c)
  }

  start(): void {
    const { res, ending } = this.#exchange
    this.#undo.push(mountRequest(this.#c, this.#exchange), shareHeaders(this.#c, res))
    this.#undo.push(() => ending.off(this.#onEnd))
    ending.on(this.#onEnd)
    this.#url = this.#exchange.req.url
    this.#enter(0)
  }

  /** A layer's own success goes out only once the guards of the apps mounted before it have passed. */
  #watch(): void {
    const guards = this.#guards
    if (!guards) return
    const held = (send: () => void): void => {
      this.#release()
      guards(fromConnect(send)).then(this.#answer, this.#exits.reject)
    }
    this.#unwatch?.()
    this.#unwatch = holdSuccess(this.#exchange, { held, failed: this.#fail })
  }

  /** The pipeline's own reply is then discarded, but middleware upstream sees the real status. */
  readonly #onEnd = (): void => {
    const { headersSent, statusCode } = this.#exchange.res
    if (headersSent && statusCode >= 200 && statusCode <= 599) this.#c.status = statusCode
    this.#answer(undefined)
  }

  /** Synchronous, so that what a layer sets up around `next()`, such as an async context, holds. */
  #enter(index: number): void {
    const exchange = this.#exchange
    if (this.#settled || exchange.ended) return
    if (index === this.#layers.length) {
      try {
        obeyRewrite(this.#c, exchange.req, this.#url)
      } catch (error) {
        this.#fail(error)
        return
      }
      this.#release()
      // A layer may yet fail while downstream is at work, as a timeout does. The pipeline then
      // logs what downstream throws.
      this.#exits.next().then(this.#answer, (error) => {
        if (!this.#settled) this.#exits.reject(error)
        this.#settled = true
      })
      return
    }
    let passed = false
    const next = (error?: unknown): void => {
      if (error) this.#fail(error === 'route' || error === 'router' ? noSkipping(error) : error)
      else if (passed) this.#fail(new Error('next() was called twice by one middleware.'))
      else {
        passed = true
        this.#enter(index + 1)
      }
    }
    try {
      exchange.share()
      this.#watch()
      const layer = this.#layers[index]
      const result = layer(exchange.req as ConnectRequest, exchange.res, next)
      if (result) Promise.resolve(result).catch(this.#fail)
    } catch (error) {
      this.#fail(error)
    }
  }

  readonly #answer = (answer: unknown): void => {
    this.#release()
    this.#settled = true
    this.#exits.resolve(answer)
  }

  readonly #fail = (error: unknown): void => {
    this.#release()
    adoptStatus(error)
    if (!this.#settled) this.#exits.reject(error)
    else if (!isClientFault(error)) logError(this.#c, error)
    this.#settled = true
  }

  #release(): void {
    this.#unwatch?.()
    for (const undo of this.#undo.splice(0)) undo()
  }
}

/** Taking it for a plain `next()` would run the very handlers that a guard meant to skip. */
function noSkipping(word: string): Error {
  return new Error(`next('${word}') is Express's own. To pass to another route, call next() last.`)
}

/** Express goes by `status` too. Outside middleware, that is mostly what some other server said. */
function adoptStatus(error: unknown): void {
  const { status, statusCode } = Object(error)
  if (statusCode === undefined && typeof status === 'number')
    Reflect.set(Object(error), 'statusCode', status)
}

/** True of a body parser's complaint about an upload that the client gave up, for example. */
function isClientFault(error: unknown): boolean {
  return Object(error).statusCode < 500
}
