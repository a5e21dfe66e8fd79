/** The figures of two processes that ran side by side. Less is better. */
export interface Pair {
  readonly base: number
  readonly head: number
}

export interface Verdict {
  /** The working tree's figure over the base's. */
  readonly ratio: number
  /** The true ratio lies within a factor of `1 + noise` of that. */
  readonly noise: number
  readonly change: 'better' | 'worse' | 'none'
}

/** However well the processes agree, a change this small may come of where the code was put. */
const LEAST_NOISE = 0.02
/** Student's t for 99% on both sides, by degrees of freedom from 1. Past the end, the last holds. */
const STUDENT = [
  63.66, 9.92, 5.84, 4.6, 4.03, 3.71, 3.5, 3.36, 3.25, 3.17, 3.11, 3.05, 3.01, 2.98, 2.95,
]

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length
}

/**
 * A paired t-test on the logarithms. A pair of processes is one sample, however many rounds it ran,
 * since the rounds of a process share whatever luck it had with the JIT.
 */
export function judge(pairs: readonly Pair[]): Verdict {
  const logs = pairs.map(({ base, head }) => Math.log(head / base))
  const centre = mean(logs)
  const ratio = Math.exp(centre)
  const freedom = logs.length - 1
  if (freedom < 1) return { ratio, noise: Number.POSITIVE_INFINITY, change: 'none' }
  const error = Math.sqrt(mean(logs.map((log) => (log - centre) ** 2)) / freedom)
  const margin = Math.max(
    STUDENT[Math.min(freedom, STUDENT.length) - 1] * error,
    Math.log1p(LEAST_NOISE),
  )
  const change = Math.abs(centre) <= margin ? 'none' : centre > 0 ? 'worse' : 'better'
  return { ratio, noise: Math.expm1(margin), change }
}
