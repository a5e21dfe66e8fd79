/**
 * Properties are seeded, so a run repeats exactly. To look further:
 *
 *   FUZZ_SCALE=20 FUZZ_SEED=7 node scripts/test.js node core/test
 */
import process from 'node:process'
import fc from 'fast-check'
import { test } from 'uvu'

const seed = Number(process.env.FUZZ_SEED ?? 1)
const scale = Number(process.env.FUZZ_SCALE ?? 1)

/** A count of runs, or of what they must reach, as it stands in a short run. */
export const shortened = (count) => Math.ceil(count * Math.min(scale, 1))

/** A test of how often a generator makes each rare kind of case. A short run has too few to tell. */
export function testOfShares(name, check) {
  if (scale >= 1) test(name, check)
}

export function forAll(arbitrary, runs, check) {
  const numRuns = Math.ceil(runs * scale)
  fc.assert(fc.property(arbitrary, check), { seed, numRuns, includeErrorInReport: true })
}

export function sample(arbitrary, runs) {
  return fc.sample(arbitrary, { seed, numRuns: Math.ceil(runs * scale) })
}
