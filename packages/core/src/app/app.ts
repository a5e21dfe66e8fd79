import {
  checkKeys,
  inspectables,
  type Params,
  type ParamsOf,
  type RouterOptions,
  type UrlOptions,
  type UrlParams,
} from '../engine/internal.ts'
import type { AnyEnv, AnyState, Context } from './context.ts'
import { type Callback, Definition, type RouteInfo } from './definition.ts'
import { Dispatcher, type Features } from './dispatch.ts'
import { watch } from './features/after-hooks.ts'
import { negotiate } from './features/negotiate.ts'
import { notFound } from './features/not-found.ts'
import { onError } from './features/on-error.ts'
import { passOn, reroute } from './features/reroute.ts'
import type { Origins } from './guards/origins.ts'
import type { Exchange } from './http/exchange.ts'
import { DirectExchange, type Platform } from './http/fetch.ts'
import { inspectableOf } from './inspectable.ts'
import { functionOf } from './options.ts'
import { handlersOf, type Many, Routes } from './routes.ts'
import type { AfterHook, ErrorHandler, MiddlewareOf, Mountable, Problem } from './types.ts'

const FEATURES: Features = { notFound, passOn, reroute, negotiate, onError, watch }

/** The router's options, and those of the request pipeline. */
export interface AppOptions extends Omit<RouterOptions, 'resolveDots' | 'escapesMatchReserved'> {
  /** The most bytes of a request's body that the context reads. The default is 1 MiB. */
  bodyLimit?: number
  /** How many proxies stand in front, each adding to `X-Forwarded-For`. The default is none. */
  trustProxy?: number
  /** Other origins whose forms and WebSockets are taken, or `'*'` for any. The default is none. */
  origins?: Origins
  /** Takes every error that is not the client's fault. The default writes to `console.error`. */
  logError?: (error: unknown, c: Context) => unknown
  /** Gives the answer to send in place of each `{ code, message }`, for errors and misses alike. */
  formatError?: (problem: Problem, c: Context) => unknown
}

/**
 * Routes, middleware and hooks. It answers the same whichever server hands it a request.
 * `State` types `c.state`. `Base` is the prefix that it is to be mounted at, which types `c.params`.
 * `Env` types `c.env`.
 */
export class App<
  State extends object = AnyState,
  Base extends string = '',
  Env extends object = AnyEnv,
> extends Routes<State, Base, Env> {
  readonly #definition: Definition
  readonly #dispatcher: Dispatcher

  constructor(options: AppOptions = {}) {
    const definition = new Definition(options)
    super(definition, [])
    this.#definition = definition
    this.#dispatcher = new Dispatcher(definition, FEATURES, options.logError ?? logToConsole)
    inspectables.set(this, () => inspectableOf(this.#dispatcher))
  }

  /** Adds middleware that runs before routing, and may set `c.target`. */
  pre(...middleware: Many<MiddlewareOf<State, Params, Env>>[]): this {
    this.#definition.pre(handlersOf(middleware, 'pre()'))
    return this
  }

  /** Adds middleware for every request, or for those under a prefix. It runs on misses too. */
  use(...middleware: Many<MiddlewareOf<State, Params, Env>>[]): this
  use<P extends string>(
    prefix: P,
    ...middleware: Many<MiddlewareOf<State, ParamsOf<NoInfer<`${Base}${P}`>>, Env>>[]
  ): this
  use(...given: unknown[]): this {
    const prefix = typeof given[0] === 'string' ? (given.shift() as string) : ''
    this.#definition.use(prefix, handlersOf(given, 'use()'))
    return this
  }

  /** Serves another app under a prefix, with its middleware, its hooks and its later changes. */
  mount<P extends string, Inner extends object, At extends string, InnerEnv extends object>(
    prefix: P,
    app: App<Inner, At, InnerEnv> & NoInfer<Mountable<State, `${Base}${P}`, Inner, At>>,
    options: { namePrefix?: string } = {},
  ): this {
    checkKeys(options, ['namePrefix'], 'mount option')
    if (!(app instanceof App)) throw new TypeError('mount() takes a prefix and an App.')
    this.#definition.mount(prefix, app.#definition, options.namePrefix ?? '')
    return this
  }

  /** Answers the errors of this app, and of those within it that do not answer their own. */
  onError(handler: ErrorHandler<State, Env>): this {
    const app = this.#definition
    app.errorHandler = onlyOne(app.errorHandler, handler, 'onError')
    app.grow({ errorHandlers: 1 })
    return this
  }

  /** Answers the 404s under this app's prefix. */
  onNotFound(handler: MiddlewareOf<State, Params, Env>): this {
    const app = this.#definition
    app.notFoundHandler = onlyOne(app.notFoundHandler, handler, 'onNotFound')
    return this
  }

  /** Calls `hook` with each route that there is or will be, mounted ones too. */
  onRoute(hook: (route: RouteInfo) => unknown): this {
    this.#definition.onRoute(functionOf(hook, 'onRoute()'))
    return this
  }

  /** Calls `hook` once the reply is flushed and the handlers are done, or the client has left. */
  onAfter(hook: AfterHook<State, Env>): this {
    this.#definition.afterHooks.push(functionOf(hook, 'onAfter()'))
    this.#definition.grow({ afterHooks: 1 })
    return this
  }

  /** The path of a named route of this app, or else of the first mount that has the name. */
  url<Given extends UrlParams<Given>>(name: string, params?: Given, options?: UrlOptions): string {
    return this.#definition.router.url(
      this.#definition.resolve(name)?.name ?? name,
      params,
      options,
    )
  }

  /** A standard fetch handler, bound to the app. It is synchronous when the handlers are. */
  readonly fetch = (
    request: Request,
    env?: unknown,
    platform?: unknown,
  ): Response | Promise<Response> => {
    if (typeof request?.url !== 'string') {
      throw new TypeError('app.fetch() takes a Request. For a path or a URL, call app.request().')
    }
    return this.handle(new DirectExchange(request, env, platform as Platform | undefined))
  }

  /** Answers a request with no socket, as for a test. It takes a path, or what `fetch` does. */
  async request(input: string | URL | Request, init?: RequestInit, env?: Env): Promise<Response> {
    if (typeof input === 'string' && !/^(\/|https?:\/\/)/i.test(input)) {
      throw new TypeError(
        `app.request() takes a path that starts with "/", or a URL, not "${input}".`,
      )
    }
    // Joined and not resolved: against a base, `//a/b` would make `a` the host.
    const url = typeof input === 'string' && input[0] === '/' ? `http://localhost${input}` : input
    return this.fetch(new Request(url, init), env)
  }

  /**
   * Answers one request for an adapter, and gives back what `exchange.send` gave. No handler can
   * make it throw or reject.
   */
  handle<Sent>(exchange: Exchange<Sent>): Sent | Promise<Sent> {
    return this.#dispatcher.handle(exchange)
  }
}

function onlyOne(earlier: Callback | undefined, given: Callback, who: string): Callback {
  if (earlier) throw new Error(`This app has an ${who} handler already. Join the two in one.`)
  return functionOf(given, `${who}()`)
}

/** Names the route, not the target, which may hold secrets. */
function logToConsole(error: unknown, c: Context): void {
  console.error('%s %s failed:', c.method, c.route?.pattern ?? '(no route)', error)
}
