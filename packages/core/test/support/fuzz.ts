/**
 * Properties are seeded, so a run repeats exactly. To look further:
 *
 *   FUZZ_SCALE=20 FUZZ_SEED=7 node scripts/test.js node core/test
 */
import process from 'node:process'
import fc from 'fast-check'

const seed = Number(process.env.FUZZ_SEED ?? 1)
const scale = Number(process.env.FUZZ_SCALE ?? 1)

/** A count of runs, or of what they must reach, as it stands in a short run. */
export const shortened = (count) => Math.ceil(count * Math.min(scale, 1))

/** Runs that a short run leaves whole, since a rare kind's share needs them all. */
export const inFull = (runs) => runs / Math.min(scale, 1)

export function forAll(arbitrary, runs, check) {
  const numRuns = Math.ceil(runs * scale)
  fc.assert(fc.property(arbitrary, check), { seed, numRuns, includeErrorInReport: true })
}

export function sample(arbitrary, runs) {
  return fc.sample(arbitrary, { seed, numRuns: Math.ceil(runs * scale) })
}
