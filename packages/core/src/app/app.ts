import type { Exchange } from '../http/exchange.ts'
import { DirectExchange } from '../http/fetch.ts'
import {
  type Constraint,
  checkKeys,
  type Params,
  type ParamsOf,
  type RouteOptions,
  type RouterOptions,
  type UrlOptions,
  type UrlParams,
} from '../internal.ts'
import type { AnyEnv, AnyState, Context } from './context.ts'
import { type Callback, Definition, type RouteInfo } from './definition.ts'
import { Dispatcher, type Features } from './dispatch.ts'
import { timeLayer, watch } from './features/after-hooks.ts'
import { negotiate } from './features/negotiate.ts'
import { notFound } from './features/not-found.ts'
import { onError } from './features/on-error.ts'
import { passOn, reroute } from './features/reroute.ts'
import type { AfterHook, ErrorHandler, Handler, Middleware } from './types.ts'

const FEATURES: Features = { notFound, passOn, reroute, negotiate, onError, watch, timeLayer }

/** The router's options, and those of the request pipeline. */
export interface AppOptions extends Omit<RouterOptions, 'resolveDots' | 'escapesMatchReserved'> {
  /** The most bytes of a request's body that the context reads. The default is 1 MiB. */
  bodyLimit?: number
  /** How many proxies stand in front, each adding to `X-Forwarded-For`. The default is none. */
  trustProxy?: number
  /** Takes every error that is not the client's fault. The default writes to `console.error`. */
  logError?: (error: unknown, c: Context) => unknown
}

/** One, or lists of them to any depth. */
type Many<F> = F | readonly Many<F>[]

type Path = string | RegExp

interface AppRouteOptions<Host extends string = string> extends RouteOptions<Context> {
  constraints?: RouteOptions<Context>['constraints'] & {
    readonly host?: Host | Constraint<Context> | Constraint<Context>['test']
  }
  /** Anything that middleware should know of the route. It reads this as `c.route.meta`. */
  meta?: object
}

type RouteArguments<H, Host extends string> = [
  first: AppRouteOptions<Host> | Many<H>,
  ...rest: Many<H>[],
]

/** A host pattern as more of the path. A bare `*` gives no key there, and an address has no parameters. */
type AsPath<Host extends string> = string extends Host
  ? ''
  : Host extends `[${string}`
    ? ''
    : Host extends `${infer Before}*.${infer After}`
      ? `/${Before}${After}`
      : `/${Host}`

/** A route's arguments after its pattern. `c.params` is read from that, its host and the app's `Base`. */
type For<P extends Path, Host extends string, State, Base extends string, Env> = RouteArguments<
  Handler<NoInfer<P extends string ? `${Base}${P}${AsPath<Host>}` : string>, State, Env>,
  Host
>

/**
 * Routes, middleware and hooks. It answers the same whichever server hands it a request.
 * `State` types `c.state`. `Base` is the prefix that it is to be mounted at, which types `c.params`.
 * `Env` types `c.env`.
 */
export class App<
  State extends object = AnyState,
  Base extends string = '',
  Env extends object = AnyEnv,
> {
  readonly #definition: Definition
  readonly #dispatcher: Dispatcher

  constructor(options: AppOptions = {}) {
    const { bodyLimit, logError = logToConsole, trustProxy = 0, ...routerOptions } = options
    if (!Number.isInteger(trustProxy) || trustProxy < 0) {
      const why = 'To trust them all would let a client choose its address.'
      throw new RangeError(`trustProxy is a count of proxies, not "${trustProxy}". ${why}`)
    }
    if (bodyLimit !== undefined && !(typeof bodyLimit === 'number' && bodyLimit >= 0)) {
      throw new RangeError(`bodyLimit is a number of bytes, or Infinity, not "${bodyLimit}".`)
    }
    if ('resolveDots' in options) {
      throw new TypeError('An App always resolves dot segments, or they could lead around a guard.')
    }
    if ('escapesMatchReserved' in options) {
      throw new TypeError('An App always decodes escapes, or they could lead around a guard.')
    }
    this.#definition = new Definition(routerOptions, bodyLimit)
    this.#dispatcher = new Dispatcher(
      this.#definition,
      FEATURES,
      functionOf(logError, 'logError'),
      trustProxy,
    )
  }

  /** Adds a route for a method, a list of them, or `'*'` for any. */
  on<P extends Path, Host extends string = string>(
    method: string | readonly string[],
    pattern: P,
    ...rest: For<P, Host, State, Base, Env>
  ): this {
    const [first] = rest
    const hasOptions = typeof first === 'object' && !Array.isArray(first)
    const handlers = handlersOf(rest.slice(Number(hasOptions)), `The route ${pattern}`)
    if (!hasOptions || first === null) this.#definition.add(method, pattern, handlers)
    else {
      checkKeys(first, ['name', 'where', 'constraints', 'meta'], 'route option')
      const { meta, ...options } = first as AppRouteOptions
      if (meta !== undefined && Object(meta) !== meta)
        throw new TypeError(`meta is an object, not ${meta}.`)
      this.#definition.add(method, pattern, handlers, options, meta as RouteInfo['meta'])
    }
    return this
  }

  /** Also answers HEAD, unless a HEAD route of the same shape does. */
  get<P extends Path, Host extends string = string>(
    pattern: P,
    ...rest: For<P, Host, State, Base, Env>
  ): this {
    return this.on('GET', pattern, ...rest)
  }

  /** Adds a route for HEAD. */
  head<P extends Path, Host extends string = string>(
    pattern: P,
    ...rest: For<P, Host, State, Base, Env>
  ): this {
    return this.on('HEAD', pattern, ...rest)
  }

  /** Adds a route for POST. */
  post<P extends Path, Host extends string = string>(
    pattern: P,
    ...rest: For<P, Host, State, Base, Env>
  ): this {
    return this.on('POST', pattern, ...rest)
  }

  /** Adds a route for PUT. */
  put<P extends Path, Host extends string = string>(
    pattern: P,
    ...rest: For<P, Host, State, Base, Env>
  ): this {
    return this.on('PUT', pattern, ...rest)
  }

  /** Adds a route for PATCH. */
  patch<P extends Path, Host extends string = string>(
    pattern: P,
    ...rest: For<P, Host, State, Base, Env>
  ): this {
    return this.on('PATCH', pattern, ...rest)
  }

  /** Adds a route for DELETE. */
  delete<P extends Path, Host extends string = string>(
    pattern: P,
    ...rest: For<P, Host, State, Base, Env>
  ): this {
    return this.on('DELETE', pattern, ...rest)
  }

  /** Adds a route for OPTIONS. */
  options<P extends Path, Host extends string = string>(
    pattern: P,
    ...rest: For<P, Host, State, Base, Env>
  ): this {
    return this.on('OPTIONS', pattern, ...rest)
  }

  /** Adds a route for every method. */
  all<P extends Path, Host extends string = string>(
    pattern: P,
    ...rest: For<P, Host, State, Base, Env>
  ): this {
    return this.on('*', pattern, ...rest)
  }

  /** Adds middleware that runs before routing, and may set `c.target`. */
  pre(...middleware: Many<Middleware<State, Params, Env>>[]): this {
    for (const handler of handlersOf(middleware, 'pre()')) this.#definition.pres.push(handler)
    this.#definition.changed()
    return this
  }

  /** Adds middleware for every request, or for those under a prefix. It runs on misses too. */
  use(...middleware: Many<Middleware<State, Params, Env>>[]): this
  use<P extends string>(
    prefix: P,
    ...middleware: Many<Middleware<State, ParamsOf<NoInfer<`${Base}${P}`>>, Env>>[]
  ): this
  use(...given: unknown[]): this {
    const prefix = typeof given[0] === 'string' ? (given.shift() as string) : ''
    this.#definition.use(prefix, handlersOf(given, 'use()'))
    return this
  }

  /** Serves another app under a prefix, with its middleware, its hooks and its later changes. */
  mount<Inner extends object, At extends string, InnerEnv extends object>(
    prefix: string,
    app: App<Inner, At, InnerEnv>,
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
    app.changed()
    return this
  }

  /** Answers the 404s under this app's prefix. */
  onNotFound(handler: Middleware<State, Params, Env>): this {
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
    this.#definition.changed()
    return this
  }

  /** The path of a named route of this app, or else of the first mount that has the name. */
  url<Given extends UrlParams<Given>>(name: string, params?: Given, options?: UrlOptions): string {
    return this.#definition.router.url(this.#definition.resolve(name) ?? name, params, options)
  }

  /** A standard fetch handler, bound to the app. It is synchronous when the handlers are. */
  readonly fetch = (request: Request, env?: unknown): Response | Promise<Response> =>
    this.handle(new DirectExchange(request, env))

  /**
   * Answers one request for an adapter, and gives back what `exchange.send` gave. No handler can
   * make it throw or reject.
   */
  handle<Sent>(exchange: Exchange<Sent>): Sent | Promise<Sent> {
    return this.#dispatcher.handle(exchange)
  }
}

function handlersOf(given: unknown[], who: string): Callback[] {
  const handlers = given.flat(Number.POSITIVE_INFINITY)
  if (handlers.length === 0 || handlers.some((handler) => typeof handler !== 'function')) {
    const hint = handlers.some((handler) => handler instanceof App)
      ? ' For an App, use mount().'
      : ''
    throw new TypeError(`${who} takes a handler, or several: functions of (c, next).${hint}`)
  }
  return handlers as Callback[]
}

function functionOf<F>(given: F, who: string): F {
  if (typeof given !== 'function') throw new TypeError(`${who} takes a function, not ${given}.`)
  return given
}

function onlyOne(earlier: Callback | undefined, given: Callback, who: string): Callback {
  if (earlier) throw new Error(`This app has an ${who} handler already. Join the two in one.`)
  return functionOf(given, `${who}()`)
}

/** Names the route, not the target, which may hold secrets. */
function logToConsole(error: unknown, c: Context): void {
  console.error('%s %s failed:', c.method, c.route?.pattern ?? '(no route)', error)
}
