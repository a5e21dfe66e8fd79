import { CALL_REFERENCE, REFERENCE } from '../contestants/index.ts'
import type { Result } from '../measure/race.ts'

export interface Score {
  /** Nanoseconds a lookup. */
  readonly ns: number
  /** How far the median round lies above `ns`, as a fraction of it. */
  readonly noise: number
}

/** A result with its figures, where it has any. A ratio is how many times as fast it is. */
export interface Standing extends Result {
  readonly score?: Score
  readonly overReference?: number
  readonly overFastestPeer?: number
}

/**
 * The lower quartile of the rounds. Interference only ever adds time, so this holds with most
 * rounds disturbed; unlike the minimum, it does not rest on one lucky round.
 */
export function scoreOf(rounds: readonly number[]): Score {
  const sorted = rounds.toSorted((a, b) => a - b)
  const quantile = (share: number): number => sorted[Math.round(share * (sorted.length - 1))]
  return { ns: quantile(0.25), noise: quantile(0.5) / quantile(0.25) - 1 }
}

/** Fastest first; those that were not timed come last. */
export function standingsOf(results: readonly Result[]): Standing[] {
  const timed = results
    .flatMap(({ contestant, outcome }) =>
      outcome.status === 'right' ? [{ contestant, outcome, score: scoreOf(outcome.rounds) }] : [],
    )
    .sort((a, b) => a.score.ns - b.score.ns)
  const compared = timed.map((standing) => {
    const calls = standing.contestant.job === 'call'
    const field = timed.filter(({ contestant }) => (contestant.job === 'call') === calls)
    const reference = field.find(({ contestant }) =>
      [REFERENCE, CALL_REFERENCE].includes(contestant.id),
    )
    const fastestPeer = field.find(({ contestant }) => contestant.side === 'peer')
    return {
      ...standing,
      overReference: reference && reference.score.ns / standing.score.ns,
      overFastestPeer: fastestPeer && fastestPeer.score.ns / standing.score.ns,
    }
  })
  return [...compared, ...results.filter(({ outcome }) => outcome.status !== 'right')]
}
