/** The drop-in's view of what callers pass. Their view is in ../find-my-way.cts. */
import type { Params } from '@trieway/core'

export interface Request {
  method: string
  url: string
  headers: Record<string, unknown>
}

export interface Response {
  statusCode: number
  end(): void
}

export type Handler = (
  req: Request,
  res: Response,
  params: Params,
  store: unknown,
  searchParams: unknown,
) => unknown

export type Done = (error: unknown, result?: unknown) => void
export type Refusal = (path: string, req: Request, res: Response) => unknown

/** By the name of a strategy: what a route asks for, or what a request has. */
export type Constraints = Record<string, unknown>

/** An item of `routes`. An optional parameter makes two, and so do two methods. */
export interface Route {
  method: string
  path: string
  pattern: string
  params: string[]
  opts: { constraints?: Constraints }
  handler: Handler
  store: unknown
}

export interface Found {
  handler: Handler
  store: unknown
  params: Params
  searchParams?: unknown
}

/** Maps a constraint's value to a set of routes, which is a number with a bit for each. */
export interface Storage {
  get(value: unknown): number | null | undefined
  set(value: unknown, routes: number): void
}

export interface Strategy {
  name: string
  mustMatchWhenDerived?: boolean
  storage(): Storage
  validate?(value: unknown): void
  /** A strategy that declares `done` is asynchronous. */
  deriveConstraint(req: Request, ctx: unknown, done?: Done): unknown
}

/** Any truthy value turns a flag on, and unknown keys are ignored: Fastify passes all of its own. */
export interface Options {
  caseSensitive?: unknown
  ignoreTrailingSlash?: unknown
  ignoreDuplicateSlashes?: unknown
  useSemicolonDelimiter?: unknown
  allowUnsafeRegex?: unknown
  maxParamLength?: number
  querystringParser?: (query: string) => unknown
  constraints?: Record<string, Strategy>
  defaultRoute?: (req: Request, res: Response) => unknown
  onBadUrl?: Refusal
  onMaxParamLength?: Refusal
  buildPrettyMeta?: (route?: Route) => object
}
