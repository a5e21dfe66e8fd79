import { availableParallelism } from 'node:os'
import type { Contestant } from '../contestants/contestant.ts'
import { Random } from '../random.ts'
import type { Course, Failure } from './check.ts'
import { type Runner, startRunner, unfitFor, within } from './runner.ts'
import type { Runtime } from './runtimes.ts'
import type { WarmUp } from './stopwatch.ts'

export { crash } from './runner.ts'

/** One that has overrun its share of time takes no more turns than this. */
export const FEWEST_SAMPLES = 3
const OVERRUN = 4

export interface Field {
  readonly runtime: Runtime
  readonly contestants: readonly Contestant[]
  readonly course: Course
  /** How long a contestant may take to build its router and answer the probes. */
  readonly patienceMs: number
  readonly onProgress?: (step: string) => void
}

export interface Race extends Field {
  /** One that generates no code stops at `minMs`. */
  readonly warmUp: WarmUp
  readonly rounds: number
  readonly roundMs: number
}

export interface Timing {
  readonly status: 'right'
  readonly note?: string
  /** The reading of each round. In a race, nanoseconds a lookup. */
  readonly rounds: number[]
}

export interface Result {
  readonly contestant: Contestant
  readonly outcome: Timing | Failure
}

export interface Entry extends Result {
  outcome: Timing | Failure
  spentMs: number
}

export function entriesOf({ contestants, course }: Field): Entry[] {
  return contestants.map((contestant) => ({
    contestant,
    outcome: unfitFor(course, contestant) ?? { status: 'right', rounds: [] },
    spentMs: 0,
  }))
}

/**
 * Checks and warms each contestant in a process of its own, then lets them take short turns in
 * shuffled order. One runs at a time, and a slow spell of the machine falls on all of them.
 */
export async function runRace(race: Race): Promise<Result[]> {
  const entries = entriesOf(race)
  const runners = new Map<Entry, Runner>()
  const waiting = entries
    .filter(({ outcome }) => outcome.status === 'right')
    .sort((a, b) => Number(!a.contestant.generatesCode) - Number(!b.contestant.generatesCode))
  async function prepareWaiting(): Promise<void> {
    for (let entry = waiting.shift(); entry; entry = waiting.shift()) {
      race.onProgress?.(`warming up ${entry.contestant.id}`)
      const runner = startRunner(race.runtime, entry.contestant)
      runners.set(entry, runner)
      entry.outcome = await prepare(runner, entry.contestant, race)
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, prepareWaiting))

  const random = new Random(1)
  for (let round = 1; round <= race.rounds; round++) {
    race.onProgress?.(`round ${round} of ${race.rounds}`)
    for (const [entry, runner] of random.shuffled([...runners])) await takeTurn(entry, runner, race)
  }

  for (const [entry, runner] of runners) await finish(entry, runner, race)
  await Promise.all([...runners.values()].map((runner) => runner.close()))
  return entries.map(({ contestant, outcome }) => ({ contestant, outcome }))
}

/** A peer may refuse a table or get it wrong. We may not, and nobody may crash. */
export function failsTheRun({
  contestant,
  outcome: { status },
}: {
  contestant: Pick<Contestant, 'side'>
  outcome: Pick<Result['outcome'], 'status'>
}): boolean {
  if (status === 'refused' || status === 'wrong') return contestant.side === 'ours'
  return status === 'crashed'
}

async function prepare(
  runner: Runner,
  contestant: Contestant,
  race: Race,
): Promise<Timing | Failure> {
  const admission = await within(race.patienceMs, runner, async () => {
    await runner.call('load', contestant, race.course)
    return runner.call('enter')
  })
  if (admission.status !== 'right') return admission
  const plan = contestant.generatesCode ? race.warmUp : { ...race.warmUp, lookups: 0 }
  return within(race.patienceMs + plan.maxMs, runner, async () => {
    await runner.call('warmUp', plan)
    return { ...admission, rounds: [] }
  })
}

async function finish(entry: Entry, runner: Runner, race: Race): Promise<void> {
  if (entry.outcome.status !== 'right') return
  const { rounds } = entry.outcome
  const last = await within(race.patienceMs, runner, () => runner.call('leave'))
  entry.outcome = last.status === 'right' ? { ...last, rounds } : last
}

async function takeTurn(entry: Entry, runner: Runner, race: Race): Promise<void> {
  if (entry.outcome.status !== 'right') return
  const { rounds } = entry.outcome
  const shareMs = Math.max(1000, race.rounds * race.roundMs)
  if (rounds.length >= FEWEST_SAMPLES && entry.spentMs > OVERRUN * shareMs) return
  const start = performance.now()
  const reading = await within(race.patienceMs, runner, () => runner.call('round', race.roundMs))
  entry.spentMs += performance.now() - start
  if (typeof reading === 'number') rounds.push(reading)
  else entry.outcome = reading
}
