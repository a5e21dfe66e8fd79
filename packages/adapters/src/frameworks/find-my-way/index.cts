/**
 * The entry for `require`, and the types of both entries. They stand here, and import nothing of
 * ours, so that a project under any `module` setting can read them.
 */
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'

import entry = require('./index.ts')

// biome-ignore lint/suspicious/noExplicitAny: code written for find-my-way reads these unchecked
type Unchecked = any
type Constraints = Record<string, Unchecked>
type Version = FindMyWay.HTTPVersion

interface Factory {
  <V extends Version = FindMyWay.HTTPVersion.V1>(
    config?: FindMyWay.Config<V>,
  ): FindMyWay.Instance<V>
  /** The path of a target, decoded in full. Throws a `URIError` on a bad escape. */
  sanitizeUrlPath(url: string, useSemicolonDelimiter?: boolean): string
  removeDuplicateSlashes(path: string): string
  trimLastSlash(path: string): string
}

const FindMyWay = entry.default as unknown as Factory

declare namespace FindMyWay {
  type HTTPVersion = HTTPVersion.V1 | HTTPVersion.V2
  namespace HTTPVersion {
    type V1 = 'http1'
    type V2 = 'http2'
  }

  // biome-ignore format: a line for each would hide the rest of the file
  type HTTPMethod =
    | 'ACL' | 'BIND' | 'CHECKOUT' | 'CONNECT' | 'COPY' | 'DELETE' | 'GET' | 'HEAD' | 'LINK' | 'LOCK'
    | 'M-SEARCH' | 'MERGE' | 'MKACTIVITY' | 'MKCALENDAR' | 'MKCOL' | 'MOVE' | 'NOTIFY' | 'OPTIONS'
    | 'PATCH' | 'POST' | 'PROPFIND' | 'PROPPATCH' | 'PURGE' | 'PUT' | 'QUERY' | 'REBIND' | 'REPORT'
    | 'SEARCH' | 'SOURCE' | 'SUBSCRIBE' | 'TRACE' | 'UNBIND' | 'UNLINK' | 'UNLOCK' | 'UNSUBSCRIBE'

  type Req<V> = V extends HTTPVersion.V1 ? IncomingMessage : Http2ServerRequest
  type Res<V> = V extends HTTPVersion.V1 ? ServerResponse : Http2ServerResponse
  type Done = (error: Error | null, result: Unchecked) => void
  type QuerystringParser = (query: string) => unknown

  type Handler<V extends Version> = (
    req: Req<V>,
    res: Res<V>,
    params: FindResult<V>['params'],
    store: Unchecked,
    searchParams: FindResult<V>['searchParams'],
  ) => Unchecked

  interface FindResult<V extends Version> {
    handler: Handler<V>
    params: Record<string, string | undefined>
    store: Unchecked
    searchParams: Record<string, string>
  }

  interface FindRouteResult<V extends Version> extends Pick<FindResult<V>, 'handler' | 'store'> {
    /** The names of the route's parameters. */
    params: string[]
  }

  interface ConstraintStrategy<V extends Version, T = string> {
    name: string
    /** If a request has a value, routes without this constraint do not match it. */
    mustMatchWhenDerived?: boolean
    /** Called for each path that has this constraint. What is stored there is opaque. */
    storage(): {
      get(value: T): Handler<V> | null
      set(value: T, stored: Handler<V>): void
      del?(value: T): void
      empty?(): void
    }
    /** Throws if a route may not have this value. */
    validate?(value: unknown): void
    deriveConstraint<Context>(req: Req<V>, ctx?: Context): T
  }

  interface Config<V extends Version> {
    caseSensitive?: boolean
    ignoreTrailingSlash?: boolean
    ignoreDuplicateSlashes?: boolean
    useSemicolonDelimiter?: boolean
    allowUnsafeRegex?: boolean
    /** Default: 100. */
    maxParamLength?: number
    querystringParser?: QuerystringParser
    constraints?: Record<string, ConstraintStrategy<V>>
    defaultRoute?(req: Req<V>, res: Res<V>): void
    onBadUrl?(path: string, req: Req<V>, res: Res<V>): void
    onMaxParamLength?(path: string, req: Req<V>, res: Res<V>): void
    buildPrettyMeta?(route: Instance<V>['routes'][number]): object
  }

  interface RouteOptions {
    constraints?: Constraints
  }

  interface ShortHandRoute<V extends Version> {
    (path: string, handler: Handler<V>, store?: Unchecked): void
    (path: string, options: RouteOptions, handler: Handler<V>, store?: Unchecked): void
  }

  interface Instance<V extends Version>
    extends Record<Lowercase<HTTPMethod> | 'all', ShortHandRoute<V>> {
    readonly routes: readonly (FindRouteResult<V> & {
      method: HTTPMethod
      path: string
      opts: RouteOptions
    })[]

    on(
      method: HTTPMethod | HTTPMethod[],
      path: string,
      handler: Handler<V>,
      store?: Unchecked,
    ): void
    on(
      method: HTTPMethod | HTTPMethod[],
      path: string,
      options: RouteOptions,
      handler: Handler<V>,
      store?: Unchecked,
    ): void
    /** Without `constraints`, it removes the path's routes whatever theirs are. */
    off(method: HTTPMethod | HTTPMethod[], path: string, constraints?: Constraints): void
    reset(): void

    /** Calls the request's handler, with `ctx` as its `this`. Async strategies need `done`. */
    lookup<Context>(req: Req<V>, res: Res<V>, ctx?: Context | Done, done?: Done): Unchecked
    find(method: HTTPMethod, url: string, constraints?: Constraints): FindResult<V> | null
    /** Takes a route's path, not a target. The names of parameters do not count. */
    findRoute(
      method: HTTPMethod,
      path: string,
      constraints?: Constraints,
    ): FindRouteResult<V> | null
    hasRoute(method: HTTPMethod, path: string, constraints?: Constraints): boolean

    addConstraintStrategy(strategy: ConstraintStrategy<V>): void
    hasConstraintStrategy(name: string): boolean

    /** Generates no code: the engine needs none. It does now what the next lookup would. */
    compile(): this
    prettyPrint(options?: {
      method?: HTTPMethod
      commonPrefix?: boolean
      includeMeta?: boolean | (string | symbol)[]
    }): string
  }
}

export = FindMyWay
