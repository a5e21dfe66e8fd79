// One row of a comparison: two builds and the yardstick, in new processes again and again.
import type { Contestant } from '../contestants/contestant.ts'
import { CONTESTANTS, REFERENCE } from '../contestants/index.ts'
import { type Effort, type Heat, runHeat } from '../heat.ts'
import type { Failure } from '../measure/check.ts'
import { failsTheRun } from '../measure/race.ts'
import type { Runtime } from '../measure/runtimes.ts'
import { summaryOf } from '../reports/standings.ts'

export type Side = 'base' | 'head' | 'yardstick'

export interface Duel {
  /** Its one contestant is run on both builds. */
  readonly heat: Heat
  /** A figure from each process. */
  readonly figures: Record<Side, number[]>
  readonly failures: Partial<Record<Side, Failure>>
}

/** The modules that `buildEngine` gave. The base has none if it did not build. */
export interface Builds {
  readonly base?: string
  readonly head: string
}

export function duelOf(heat: Heat): Duel {
  return { heat, figures: { base: [], head: [], yardstick: [] }, failures: {} }
}

/** Gives each side that has not failed one more process. */
export async function runPass(
  duel: Duel,
  builds: Builds,
  runtime: Runtime,
  effort: Effort,
): Promise<void> {
  const [subject] = duel.heat.contestants
  const [yardstick] = CONTESTANTS.filter(({ id }) => id === REFERENCE)
  const sides: Contestant[] = [{ ...subject, id: 'head', module: builds.head }]
  if (builds.base) sides.push({ ...subject, id: 'base', module: builds.base })
  // The builds swap places, so that neither gains by its place in the order.
  if (duel.figures.head.length % 2 === 1) sides.reverse()
  sides.push({ ...yardstick, id: 'yardstick' })
  const contestants = sides.filter(({ id }) => !(id in duel.failures))
  for (const { contestant, outcome } of await runHeat(
    { ...duel.heat, contestants },
    runtime,
    effort,
  )) {
    const side = contestant.id as Side
    if (outcome.status === 'right') duel.figures[side].push(summaryOf(outcome.rounds).figure)
    else duel.failures[side] = outcome
  }
}

/** Only the working tree can fail a comparison: the change may be what mends the base. */
export function isLost({ failures: { head } }: Duel): boolean {
  return head !== undefined && failsTheRun({ contestant: { side: 'ours' }, outcome: head })
}
