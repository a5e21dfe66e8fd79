export type Walker = 'compiled' | 'simd' | 'typescript'

/** How a router reads patterns and targets. */
export interface RouterOptions {
  /** When off, literal text matches in any case. Values keep theirs. Default: `true`. */
  caseSensitive?: boolean
  /** Makes `/a` and `/a/` one path. Default: `false`. */
  ignoreTrailingSlash?: boolean
  /** Makes a run of slashes one slash. Default: `false`. */
  ignoreDuplicateSlashes?: boolean
  /** Lets a parameter match no characters, so `/a/:x` matches `/a/`. Default: `false`. */
  allowEmptyParams?: boolean
  /** When off, `.` and `..` are segments like any other. Default: `true`. */
  resolveDots?: boolean
  /** When off, an escaped `$ & + , : ; = @` can be part of a value, but not of text. Default: `true`. */
  escapesMatchReserved?: boolean
  /** A longer decoded parameter does not match. Wildcards are exempt. Default: no limit. */
  maxParamLength?: number
  /** A longer target is a 414. Default: 65,536. */
  maxUrlLength?: number
  /** Runs a regex that no automaton can express on the runtime's `RegExp`. Default: `false`. */
  allowUnsafeRegex?: boolean
  /** Forces a walker. The default, `'auto'`, takes the fastest for the table once it is in use. */
  walker?: 'auto' | Walker
  /**
   * When off, the router never calls `new Function`, and compiles WebAssembly only if `walker` is
   * `'simd'`. For pages whose Content-Security-Policy would report the attempt. Default: `true`.
   */
  generateCode?: boolean
  /** What to do about a route in another router's spelling. Default: `'error'`. */
  warnings?: 'warn' | 'error' | 'off'
}

/** What constraints are told of a request. Any object will do; the router itself reads `host`. */
export interface RequestFacts {
  /** As in a Host header. Without it, the host of an absolute target counts. */
  readonly host?: string | undefined
  /** Without either, the host of Node's own request or of a `Request` counts. */
  readonly headers?: unknown
}

/** The default for a router that does not name its request type. */
// biome-ignore lint/suspicious/noExplicitAny: predicates may read whatever the caller passes
export type AnyRequest = any

/** A condition on the request, which lets several routes share a path. */
export interface Constraint<R = AnyRequest> {
  /** Whether the request passes. It may not return a promise. */
  test(request: R): unknown
  /** Two constraints of one name are the same if this is. Without it, each is unlike any other. */
  readonly value?: unknown
  /** Sorts the values of routes that all pass: negative if `a` is to be tried before `b`. */
  compare?(a: unknown, b: unknown): number
}

/** `host` may be a pattern. Any name may have a constraint, or just its `test`. */
export type Constraints<R = AnyRequest> = Readonly<
  Record<string, string | Constraint<R> | Constraint<R>['test']>
>

/** For each parameter, a regex or a list of words and regexes that its whole value must fit. */
export type Where = Readonly<Record<string, RegExp | readonly (string | RegExp)[]>>

/** Decides on a whole path, once the tree has missed. A function returns params, or nothing. */
export type Matcher<R = AnyRequest> =
  RegExp | ((path: string, request: R) => Params | undefined | null | false)

/** What a route may have besides its method, pattern and value. */
export interface RouteOptions<R = AnyRequest> {
  /** For `url`, `has`, `remove` and `replace`. */
  name?: string
  /** For each parameter, a regex or a list of words that its value must fit. */
  where?: Where
  /** Conditions on the request, such as its `host`. */
  constraints?: Constraints<R>
}

/** A route in a table. */
export interface Route<T> {
  /** One method, or `'*'`. Adding a list of methods makes a route for each. */
  readonly method: string
  /** In full, with any prefix. A matcher is shown in angle brackets. */
  readonly pattern: string
  /** The name that `url` knows it by, if it has one. */
  readonly name: string | undefined
  /** The value that it was added with. */
  readonly value: T
  /** As it was given, if it was. */
  readonly where?: Where
  /** As they were given, if they were. */
  readonly constraints?: Constraints
  /** The RegExp or function of a route that has no pattern. */
  readonly matcher?: Matcher
}

/** Decoded values, by the name of their parameter. */
export type Params = Record<string, string>

/** A route that matches a request, with what it captured. */
export interface Match<T> {
  /** The value that the route was added with. */
  value: T
  /** A new object of decoded values. */
  params: Params
  /** The route that matched. */
  route: Route<T>
}

/** Why nothing matched, as an HTTP status. A 405 lists the methods that would. */
export type Miss = { status: 400 | 404 | 414 } | { status: 405; allow: string[] }
