/** The two kinds of step, as users make them. steps.ts runs them. */
import type { Params } from '../engine/internal.ts'
import type { AnyEnv, Context } from './context.ts'
import { functionOf } from './options.ts'
import { middlewareFor } from './steps.ts'
import type { Middleware, Provider } from './types.ts'

/** What reaches `c.state`. A value with a name and a message is not yet an error. */
type Value<Given> = Given extends Response
  ? never
  : Given extends Error
    ? 'stack' extends keyof Given
      ? never
      : Given
    : Given

/** The state of a step that names none. Unlike `AnyState`, an interface fits it. */
type LooseState = AnyEnv

/**
 * Middleware that goes on if `run` gives `undefined`. An error, `false` or an error status that it has
 * set refuses, `true` is a mistake, and anything else is the answer.
 */
export function before<State = LooseState, P = Params, Env = AnyEnv>(
  run: (c: Context<P, State, Env>) => unknown,
): Middleware<State, P, Env> {
  return middlewareFor({ run: functionOf(run, 'before()'), key: undefined })
}

/** Middleware that puts what `run` gives into `c.state`. An error refuses, and a `Response` is the answer. */
export function provide<Key extends string, Given, State = LooseState, P = Params, Env = AnyEnv>(
  key: Key,
  run: (c: Context<P, State, Env>) => Given,
): Provider<{ [Name in Key]: Value<Awaited<Given>> }, State, P, Env> {
  if (typeof key !== 'string' || key === '__proto__') {
    throw new TypeError('provide() takes the name of a field of c.state, and then a function.')
  }
  return middlewareFor({ run: functionOf(run, 'provide()'), key })
}
