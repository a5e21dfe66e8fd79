// What can be measured only once in a process.
import type { Matcher } from '../contestants/contestant.ts'
import type { Course } from './check.ts'
import { allocationCounter, collect, settledBytes, uncountedBytes, watchWasm } from './heap.ts'
import { Stopwatch, send } from './stopwatch.ts'
import { type Batch, Traffic } from './traffic.ts'

const FIRST_LOOKUPS = 10_000
const ALLOCATION = { warmUpMs: 500, batches: 15, lookups: 1024 }

/** Calls `check` only once the reading is safe from it, since checking warms the router. */
type Gauge = (
  build: () => Matcher,
  course: Course,
  check: (matcher: Matcher) => void,
) => Promise<number>

/** Milliseconds from an empty router to its first answer. */
const add: Gauge = async (build, { probes }, check) => {
  const first = new Traffic(probes).take(1)
  await settledBytes()
  const start = performance.now()
  const matcher = build()
  send(matcher.lookup, first)
  const ms = performance.now() - start
  check(matcher)
  return ms
}

/** Bytes a route. Every probe is asked first, so that what is built on demand counts. */
const memory: Gauge = async (build, { routes, probes }, check) => {
  const memories = watchWasm()
  const traffic = new Traffic(probes)
  const before = await settledBytes()
  const matcher = build()
  for (let left = probes.length; left > 0; left--) send(matcher.lookup, traffic.take(1))
  let kept = (await settledBytes()) - before
  // The traffic was alive at the first reading, so it must be at the second.
  traffic.take(1)
  check(matcher)
  for (const wasm of memories) kept += await uncountedBytes(wasm)
  return kept / routes.length
}

/** Nanoseconds a lookup, over the first that the process makes. */
const cold: Gauge = async (build, { probes }, check) => {
  const batch = new Traffic(probes).take(FIRST_LOOKUPS)
  await settledBytes()
  const matcher = build()
  const start = performance.now()
  send(matcher.lookup, batch)
  const ms = performance.now() - start
  check(matcher)
  return (ms * 1e6) / FIRST_LOOKUPS
}

/** What a warm lookup allocates, less what reading the counter does. */
const allocation: Gauge = async (build, { probes }, check) => {
  const { warmUpMs, batches, lookups } = ALLOCATION
  const count = await allocationCounter()
  const matcher = build()
  const traffic = new Traffic(probes)
  new Stopwatch(matcher, traffic).warmUp({ lookups: 0, minMs: warmUpMs, maxMs: warmUpMs })

  function costOf(batch: Batch): number {
    collect()
    const before = count()
    send(matcher.lookup, batch)
    return count() - before
  }
  /** The median passes over a batch in which the collector or the compiler ran. */
  function usualCost(size: number): number {
    const costs = Array.from({ length: batches }, () => costOf(traffic.take(size)))
    return costs.sort((a, b) => a - b)[batches >> 1]
  }
  // The same call comes first, since the counter's own cost settles only with use.
  usualCost(lookups)
  const extra = usualCost(2 * lookups) - usualCost(lookups)
  check(matcher)
  return Math.max(0, extra) / lookups
}

export const GAUGES = { add, memory, cold, allocation }

export type GaugeName = keyof typeof GAUGES
