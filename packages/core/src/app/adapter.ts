// What adapters and extensions are built from. Applications need none of it.
import { type Choice, choices } from './choice.ts'
import { type Context, flowOf } from './context.ts'
import type { Exchange } from './exchange.ts'
import { HttpError } from './http-error.ts'
import { encodeKey } from './location.ts'
import { slipsUnderPrefix } from './readings.ts'

export type { Choice, Chooser } from './choice.ts'
export type { End, Exchange, Reply } from './exchange.ts'
export { FetchExchange } from './fetch.ts'

export function exchangeOf(c: Context<unknown, unknown>): Exchange {
  return flowOf(c).exchange
}

/** What `choose` gave for the route that `c.route` names, if it was asked. */
export function choiceOf(c: Context<unknown, unknown>): Choice | undefined {
  const { match } = flowOf(c).leg
  return match && choices.get(match)
}

/** Logs an error that comes too late to be thrown. */
export function logError(c: Context<unknown, unknown>, error: unknown): void {
  flowOf(c).log(error)
}

/**
 * Cuts the target where the running middleware's prefix, or a handler's mount, ends. Both parts are
 * resolved as the router reads them, and encoded again. `rest` has the query.
 *
 * They are for code that reads paths in its own way, so a path that could take such code past a
 * prefix's middleware is a 400.
 */
export function splitTarget(c: Context<unknown, unknown>): { base: string; rest: string } {
  const { leg, frame, root } = flowOf(c)
  const key = leg.location.requireKey()
  if (slipsUnderPrefix(root, leg.location, encodeKey(key))) {
    throw new HttpError(400, 'The request path is ambiguous')
  }
  const end = frame?.step.prefix.headOf(leg.location, leg.match?.params)?.end ?? 0
  return {
    base: encodeKey(key.slice(0, end)),
    rest: (encodeKey(key.slice(end)) || '/') + leg.location.search,
  }
}
