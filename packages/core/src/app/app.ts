import { type Miss, type RouteOptions, Router, type RouterOptions } from '../index.ts'
import { Context } from './context.ts'
import type { Exchange, Reply } from './exchange.ts'
import { DirectExchange } from './fetch.ts'
import { HttpError } from './http-error.ts'
import type { ParamsOf } from './params-of.ts'
import { errorReply, statusReply, toReply } from './reply.ts'

const DEFAULT_BODY_LIMIT = 1024 * 1024

/** A name or an IP address, and perhaps a port: nothing that could end a URL's authority. */
const HOST = /^(?:[\w.~-]*|\[[\da-f:.]+\])(?::\d*)?$/i

export interface AppOptions extends RouterOptions {
  /** The most bytes that `c.json()`, `c.text()` and `c.bytes()` accept. The default is 1 MiB. */
  bodyLimit?: number
  /** Takes every error that is not the client's fault. The default writes to `console.error`. */
  logError?: (error: unknown, c: Context) => void
}

/** Returns its answer, or a promise of it. */
export type Handler<Pattern extends string = string> = (c: Context<ParamsOf<Pattern>>) => unknown

type RouteArguments<Pattern extends string> =
  [handler: Handler<NoInfer<Pattern>>] | [options: RouteOptions, handler: Handler<NoInfer<Pattern>>]

/** Routes and their handlers. It answers the same whichever server hands it a request. */
export class App {
  readonly #router: Router<Handler>
  readonly #bodyLimit: number
  readonly #logError: NonNullable<AppOptions['logError']>

  constructor(options: AppOptions = {}) {
    const { bodyLimit = DEFAULT_BODY_LIMIT, logError = logToConsole, ...routerOptions } = options
    if (typeof bodyLimit !== 'number' || !(bodyLimit >= 0)) {
      throw new RangeError(`bodyLimit is a number of bytes, or Infinity, not "${bodyLimit}".`)
    }
    this.#router = new Router(routerOptions)
    this.#bodyLimit = bodyLimit
    this.#logError = logError
  }

  /** Adds a route for a method, a list of them, or `'*'` for any. */
  on<P extends string>(
    method: string | readonly string[],
    pattern: P,
    ...rest: RouteArguments<P>
  ): this {
    const [options, handler] = rest.length === 2 ? rest : [undefined, ...rest]
    if (typeof handler !== 'function' || typeof options === 'function' || rest.length > 2) {
      throw new TypeError(`The route ${pattern} takes a handler, or options and then a handler.`)
    }
    this.#router.add(method, pattern, handler as Handler, options)
    return this
  }

  /** Also answers HEAD, unless a HEAD route of the same shape does. */
  get<P extends string>(pattern: P, ...rest: RouteArguments<P>): this {
    return this.on('GET', pattern, ...rest)
  }

  head<P extends string>(pattern: P, ...rest: RouteArguments<P>): this {
    return this.on('HEAD', pattern, ...rest)
  }

  post<P extends string>(pattern: P, ...rest: RouteArguments<P>): this {
    return this.on('POST', pattern, ...rest)
  }

  put<P extends string>(pattern: P, ...rest: RouteArguments<P>): this {
    return this.on('PUT', pattern, ...rest)
  }

  patch<P extends string>(pattern: P, ...rest: RouteArguments<P>): this {
    return this.on('PATCH', pattern, ...rest)
  }

  delete<P extends string>(pattern: P, ...rest: RouteArguments<P>): this {
    return this.on('DELETE', pattern, ...rest)
  }

  options<P extends string>(pattern: P, ...rest: RouteArguments<P>): this {
    return this.on('OPTIONS', pattern, ...rest)
  }

  all<P extends string>(pattern: P, ...rest: RouteArguments<P>): this {
    return this.on('*', pattern, ...rest)
  }

  /** A standard fetch handler, bound to the app. It is synchronous when the handler is. */
  readonly fetch = (request: Request): Response | Promise<Response> =>
    this.handle(new DirectExchange(request))

  /**
   * Answers one request for an adapter, and gives back what `exchange.send` gave. No handler can
   * make it throw or reject, and it makes no promise unless the handler does.
   */
  handle<Sent>(exchange: Exchange<Sent>): Sent | Promise<Sent> {
    const { method, target } = exchange
    // Deno builds the target from Host, where `Host: h/admin` would choose the route.
    if (!HOST.test(exchange.header('host') ?? '')) return exchange.send(statusReply(400))

    const match = this.#router.find(method, target)
    if (match === null) return exchange.send(missReply(this.#router.explainMiss(method, target)))

    const { value: handler, route, params } = match
    const c = new Context(exchange, route, params, this.#bodyLimit)
    try {
      const answer = handler(c)
      return isThenable(answer)
        ? this.#sendLater(exchange, c, answer)
        : this.#send(exchange, c, answer)
    } catch (error) {
      return this.#sendError(exchange, c, error)
    }
  }

  #send<Sent>(exchange: Exchange<Sent>, c: Context, answer: unknown): Sent {
    return exchange.send(toReply(answer, (error) => this.#log(error, c)))
  }

  async #sendLater<Sent>(exchange: Exchange<Sent>, c: Context, answer: PromiseLike<unknown>) {
    try {
      return this.#send(exchange, c, await answer)
    } catch (error) {
      return this.#sendError(exchange, c, error)
    }
  }

  #sendError<Sent>(exchange: Exchange<Sent>, c: Context, error: unknown): Sent {
    if (!(error instanceof HttpError) || error.status >= 500) this.#log(error, c)
    try {
      if (error instanceof HttpError) return exchange.send(errorReply(error))
    } catch (refusal) {
      this.#log(refusal, c)
    }
    return exchange.send(statusReply(500))
  }

  /** A broken logger must not take the server down with it. */
  async #log(error: unknown, c: Context): Promise<void> {
    try {
      await this.#logError(error, c)
    } catch (loggerError) {
      console.error('logError failed:', loggerError, '\nIt was given:', error)
    }
  }
}

function missReply(miss: Miss): Reply {
  return statusReply(miss.status, miss.status === 405 ? [['allow', miss.allow.join(', ')]] : [])
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

/** Names the route, not the target, which may hold secrets. */
function logToConsole(error: unknown, c: Context): void {
  console.error('%s %s failed:', c.method, c.route.pattern, error)
}
