// What adapters and extensions are built from. Applications need none of it.
import type { Exchange } from '../http/exchange.ts'
import { type Context, stateOf } from './context.ts'
import { type Choice, choices } from './features/negotiate.ts'
import { pathFor, safeTarget } from './handover.ts'

export type { End, Exchange, Reply } from '../http/exchange.ts'
export { FetchExchange } from '../http/fetch.ts'
export { encodeLocation } from '../http/location.ts'
export type { Choice, Chooser } from './features/negotiate.ts'

/** The request as its server holds it. */
export function exchangeOf(c: Context<unknown, unknown>): Exchange {
  return stateOf(c).exchange
}

/** What `choose` gave for the route that `c.route` names, if it was asked. */
export function choiceOf(c: Context<unknown, unknown>): Choice | undefined {
  const { match } = stateOf(c).routing
  return match && choices.get(match)
}

/** Logs an error that comes too late to be thrown. */
export function logError(c: Context<unknown, unknown>, error: unknown): void {
  stateOf(c).log(error)
}

/**
 * Cuts the target where the running middleware's prefix, or a handler's mount, ends. Both parts are
 * resolved as the router reads them, and still encoded. `rest` has the query.
 *
 * They are for code that reads paths in its own way, so a path that could take such code past a
 * prefix's middleware is a 400.
 */
export function splitTarget(c: Context<unknown, unknown>): { base: string; rest: string } {
  const state = stateOf(c)
  const { target, match } = state.routing
  const segments = pathFor(state).split('/')
  const end = state.call?.layer.prefix.match(target, match?.params)?.end ?? 0
  const depth = (target.key as string).slice(0, end).split('/').length
  return {
    base: segments.slice(0, depth).join('/'),
    rest: `/${segments.slice(depth).join('/')}${target.search}`,
  }
}

/**
 * What must take the place of the target as it was sent, if code that reads paths in its own way could
 * take that past a prefix's middleware. It is the routed target, or one that leads nowhere.
 */
export function substituteTarget(c: Context<unknown, unknown>): string | undefined {
  return safeTarget(stateOf(c))
}
