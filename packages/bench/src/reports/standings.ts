import { CALL_REFERENCE, REFERENCE } from '../contestants/index.ts'
import type { Result } from '../measure/race.ts'

export interface Summary {
  /** In the unit of the samples. Less is better. */
  readonly figure: number
  /** How far the median round lies above `figure`, as a fraction of it. */
  readonly noise: number
}

/** A result with its figures, where it has any. A ratio is how many times as fast it is. */
export interface Standing extends Result {
  readonly score?: Summary
  readonly overReference?: number
  readonly overFastestPeer?: number
}

/**
 * The lower quartile of the rounds. Interference only ever adds time, so this holds with most
 * rounds disturbed; unlike the minimum, it does not rest on one lucky round.
 */
export function summaryOf(rounds: readonly number[]): Summary {
  const sorted = rounds.toSorted((a, b) => a - b)
  const quantile = (share: number): number => sorted[Math.round(share * (sorted.length - 1))]
  const figure = quantile(0.25)
  return { figure, noise: figure > 0 ? quantile(0.5) / figure - 1 : 0 }
}

/** The summary of rounds that are nanoseconds. */
export interface Score {
  readonly ns: number
  readonly noise: number
}

export function scoreOf(rounds: readonly number[]): Score {
  const { figure, noise } = summaryOf(rounds)
  return { ns: figure, noise }
}

/** Fastest first; those that were not timed come last. */
export function standingsOf(results: readonly Result[]): Standing[] {
  const timed = results
    .flatMap(({ contestant, outcome }) =>
      outcome.status === 'right' ? [{ contestant, outcome, score: summaryOf(outcome.rounds) }] : [],
    )
    .sort((a, b) => a.score.figure - b.score.figure)
  const compared = timed.map((standing) => {
    const calls = standing.contestant.job === 'call'
    const field = timed.filter(({ contestant }) => (contestant.job === 'call') === calls)
    const reference = field.find(({ contestant }) =>
      [REFERENCE, CALL_REFERENCE].includes(contestant.id),
    )
    const fastestPeer = field.find(({ contestant }) => contestant.side === 'peer')
    return {
      ...standing,
      overReference: reference && reference.score.figure / standing.score.figure,
      overFastestPeer: fastestPeer && fastestPeer.score.figure / standing.score.figure,
    }
  })
  return [...compared, ...results.filter(({ outcome }) => outcome.status !== 'right')]
}
