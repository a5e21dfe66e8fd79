/** The ways to add a route: on an app, and on what its `with` gives. */
import {
  type Constraint,
  checkKeys,
  type Params,
  type ParamsOf,
  type RouteOptions,
} from '../engine/internal.ts'
import type { AnyEnv, AnyState, Context } from './context.ts'
import type { Callback, Definition, RouteInfo } from './definition.ts'
import { type Origins, readOrigins } from './guards/origins.ts'
import { checkBodyLimit } from './options.ts'
import type { HandlerOf, MiddlewareOf, ProvidedBy } from './types.ts'

/** One, or lists of them to any depth. */
export type Many<F> = F | readonly Many<F>[]

type Path = string | RegExp

interface AppRouteOptions<Host extends string = string> extends RouteOptions<Context> {
  constraints?: RouteOptions<Context>['constraints'] & {
    readonly host?: Host | Constraint<Context> | Constraint<Context>['test']
  }
  /** Anything that middleware should know of the route. It reads this as `c.route.meta`. */
  meta?: object
  /** Takes the place of the app's, for this route. */
  bodyLimit?: number
  /** Takes the place of the app's, for this route. */
  origins?: Origins
}

type RouteArguments<H, Host extends string> = [
  first: AppRouteOptions<Host> | Many<H>,
  ...rest: Many<H>[],
]

/** A host pattern as more of the path. A bare `*` gives no key there, and an address has no parameters. */
type AsPath<Host extends string> =
  string extends Known<Host>
    ? ''
    : Host extends `[${string}`
      ? ''
      : Host extends `${infer Before}*.${infer After}`
        ? `/${Before}${After}`
        : `/${Host}`

/** A route's arguments after its pattern. `c.params` is read from that, its host and the app's `Base`. */
type For<P extends Path, Host extends string, State, Base extends string, Env> = RouteArguments<
  HandlerOf<
    State,
    ParamsOf<NoInfer<P extends string ? `${Base}${P}${AsPath<Host>}` : string>>,
    Env
  >,
  Host
>

/** Middleware for `with`, which may add to the state that it finds. */
type Adding<Added, State, Env> = MiddlewareOf<NoInfer<State>, Params, Env> & {
  readonly '~provides'?: Added
}

/** While the compiler reads a step among the arguments, it has `never` for what the others left open. */
type Known<Given> = [Given] extends [never] ? unknown : Given

/** Adds routes to an app, each behind the middleware that `with` was given. */
export class Routes<
  State extends object = AnyState,
  Base extends string = '',
  Env extends object = AnyEnv,
> {
  readonly #definition: Definition
  readonly #middleware: Callback[]

  constructor(definition: Definition, middleware: Callback[]) {
    this.#definition = definition
    this.#middleware = middleware
  }

  /** For routes that run this middleware before their own. Their `c.state` has what it provides. */
  with<A = unknown, B = unknown, C = unknown, D = unknown, E = unknown>(
    a: Adding<A, State, Env>,
    b?: Adding<B, State & Known<A>, Env>,
    c?: Adding<C, State & Known<A> & Known<B>, Env>,
    d?: Adding<D, State & Known<A> & Known<B> & Known<C>, Env>,
    e?: Adding<E, State & Known<A> & Known<B> & Known<C> & Known<D>, Env>,
  ): Routes<State & A & B & C & D & E, Base, Env>
  with<const List extends readonly Many<Adding<unknown, State, Env>>[]>(
    ...middleware: List
  ): Routes<State & ProvidedBy<List>, Base, Env>
  with(...given: unknown[]): unknown {
    return new Routes(this.#definition, [...this.#middleware, ...handlersOf(given, 'with()')])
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
    const options =
      hasOptions && first !== null ? readRouteOptions(first as AppRouteOptions) : undefined
    this.#definition.add(method, pattern, [...this.#middleware, ...handlers], options)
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
}

function readRouteOptions(given: AppRouteOptions): Parameters<Definition['add']>[3] {
  checkKeys(given, ['name', 'where', 'constraints', 'meta', 'bodyLimit', 'origins'], 'route option')
  const { meta, bodyLimit } = given
  if (meta !== undefined && Object(meta) !== meta)
    throw new TypeError(`meta is an object, not ${meta}.`)
  checkBodyLimit(bodyLimit)
  return { ...given, meta: meta as RouteInfo['meta'], origins: readOrigins(given.origins) }
}

export function handlersOf(given: unknown[], who: string): Callback[] {
  const handlers = given.flat(Number.POSITIVE_INFINITY)
  if (handlers.length === 0 || handlers.some((handler) => typeof handler !== 'function')) {
    const hint = handlers.some((handler) => handler instanceof Routes)
      ? ' For an App, use mount().'
      : ''
    throw new TypeError(`${who} takes a handler, or several: functions of (c, next).${hint}`)
  }
  return handlers as Callback[]
}
