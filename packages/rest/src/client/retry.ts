/** Whether to try again, and when. */
import { failureOf } from './failure.ts'
import { type Hop, isBrowser, isIdempotent, isStreamed } from './hop.ts'
import type { Retry } from './types.ts'

/** There is a `response` if it was the reading of its body that failed. */
export function mayRepeat(hop: Hop, error: unknown, response: Response | undefined): boolean {
  // Node and Deno start to read a stream before they connect.
  if (isStreamed(hop)) return false
  const failure = failureOf(error)
  if (isIdempotent(hop)) return failure !== 'other'
  const mayHaveArrived = hop.redirects > 0 || response !== undefined || isBrowser()
  return failure === 'unconnected' && !mayHaveArrived
}

/** The wait before each retry. Up to half is taken off, so that clients do not return together. */
export function* backoff(
  usual: Retry | false | undefined,
  given: Retry | false | undefined,
): Generator<number, undefined> {
  if ((given ?? usual) === false) return
  const [upper, lower]: Retry[] = [given || {}, usual || {}]
  const read = (key: keyof Retry): number | undefined => upper[key] ?? lower[key]
  const limit = read('limit') ?? 3
  const maxDelay = read('maxDelay') ?? 2000
  for (let count = 0, delay = read('delay') ?? 100; count < limit; count++, delay *= 2) {
    yield Math.min(delay, maxDelay) * (1 - Math.random() / 2)
  }
}
