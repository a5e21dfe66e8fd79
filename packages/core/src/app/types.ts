import type { Params, ParamsOf } from '../engine/internal.ts'
import type { AnyEnv, AnyState, Context } from './context.ts'
import type { RouteInfo } from './definition.ts'

/** Runs what lies downstream. It gives that answer, or rejects with that error. */
export type Next = () => Promise<unknown>

/** Returns its answer, or a promise of it. If it has called `next`, no answer means that one. */
export type Middleware<State = AnyState, P = Params, Env = AnyEnv> = (
  c: Context<P, State, Env>,
  next: Next,
) => unknown

/** So that an optional key of a state takes `undefined`, and a required one does not. */
type Boxed<Fields> = { [Key in keyof Fields]: [Fields[Key]] }

/** Holds what a provider gives to what an app's state declares for that key. */
interface Fitting<State> {
  readonly '~gives'?: Partial<Boxed<State>> & object
}

/** The same fields. An interface does not fit the state of code that names none, but this does. */
type Plain<State> = State extends AnyState ? State : Pick<State, keyof State>

/** Middleware for an app with this state. */
export interface MiddlewareOf<State, P, Env> extends Fitting<State> {
  (c: Context<P, Plain<State>, Env>, next: Next): unknown
}

/** The same for a route, which is known there. */
export interface HandlerOf<State, P, Env> extends Fitting<State> {
  (c: Context<P, Plain<State>, Env> & { readonly route: RouteInfo }, next: Next): unknown
}

/** A route's own middleware. In the last one, `next` passes to the next route that matches. */
export type Handler<Pattern extends string = string, State = AnyState, Env = AnyEnv> = (
  c: Context<ParamsOf<Pattern>, State, Env> & { readonly route: RouteInfo },
  next: Next,
) => unknown

/** Middleware that puts the fields of `Added` into `c.state`, as what `provide` makes does. */
export interface Provider<Added, State = AnyState, P = Params, Env = AnyEnv> {
  (c: Context<P, State, Env>, next: Next): unknown
  /** Only for the types. It has no value. */
  readonly '~provides'?: Added
  /** The same, for an app to check. */
  readonly '~gives'?: Boxed<Added>
}

/** All that the middleware in a tuple provides. A list of unknown length may be empty. */
export type ProvidedBy<Given> = Given extends readonly [infer First, ...infer Rest]
  ? ProvidedBy<First> & ProvidedBy<Rest>
  : [Given] extends [{ readonly '~provides'?: infer Added }]
    ? Added
    : unknown

/** The keys that two states both declare, where the outer one's value would not do for the inner app. */
type Contradicted<Outer, Inner> = {
  [Key in keyof Inner & keyof Outer]-?: unknown extends Outer[Key]
    ? never
    : Exclude<Outer[Key], undefined> extends Inner[Key]
      ? never
      : Key
}[keyof Inner & keyof Outer]

/** Nothing more if an app can be mounted there, and else a field that it lacks, named for the reason. */
export type Mountable<Outer, Path extends string, Inner, Base extends string> = [
  Contradicted<Outer, Inner>,
] extends [never]
  ? string extends keyof ParamsOf<Path> | keyof ParamsOf<Base>
    ? unknown
    : ParamsOf<Path> extends ParamsOf<Base>
      ? unknown
      : { 'needs a prefix with the parameters of': Base }
  : { 'declares another type for the state': Contradicted<Outer, Inner> }

/** The body of an error reply, unless `formatError` gives another. */
export interface Problem {
  /** A word for programs to test, such as `NotFound`. */
  code: string
  /** For people. It tells nothing of an error that is the server's fault. */
  message: string
  /** The error's `details`. */
  [detail: string]: unknown
}

/** With no answer, it leaves the error to the next handler outward. */
export type ErrorHandler<State = AnyState, Env = AnyEnv> = (
  error: unknown,
  c: Context<Params, Plain<State>, Env>,
) => unknown

/** How a request ended. */
export interface Outcome {
  /** The route that answered, unless the request was a miss. */
  route: RouteInfo | undefined
  /** 499 if the client left before there was a reply. */
  status: number
  /** What was thrown and reached the top, or broke a streamed reply. */
  error: unknown
  /** Whether the connection closed before the whole reply was out. */
  aborted: boolean
  /** In milliseconds. The first three leave out what ran downstream of them. */
  times: { pre: number; use: number; route: number; total: number }
}

export type AfterHook<State = AnyState, Env = AnyEnv> = (
  outcome: Outcome,
  c: Context<Params, Plain<State>, Env>,
) => unknown
