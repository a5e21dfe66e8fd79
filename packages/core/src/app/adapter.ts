// What an adapter is built from. Applications need none of it.
import { type Context, flowOf } from './context.ts'
import type { Exchange } from './exchange.ts'
import { encodeKey } from './location.ts'

export type { End, Exchange, Reply } from './exchange.ts'
export { FetchExchange } from './fetch.ts'

export function exchangeOf(c: Context<unknown, unknown>): Exchange {
  return flowOf(c).exchange
}

/**
 * Cuts the target where the running middleware's prefix, or a handler's mount, ends. Both parts are
 * resolved as the router reads them, and encoded again. `rest` has the query.
 */
export function splitTarget(c: Context<unknown, unknown>): { base: string; rest: string } {
  const { leg, frame } = flowOf(c)
  const key = leg.location.requireKey()
  const end = frame?.step.prefix.headOf(leg.location)?.end ?? 0
  return {
    base: encodeKey(key.slice(0, end)),
    rest: (encodeKey(key.slice(end)) || '/') + leg.location.search,
  }
}
