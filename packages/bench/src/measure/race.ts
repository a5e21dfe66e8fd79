import type { Contestant } from '../contestants/contestant.ts'
import { Random } from '../random.ts'
import type { Course, Failure } from './check.ts'
import { Lane } from './lane.ts'
import type { Runtime } from './runtimes.ts'
import type { WarmUp } from './stopwatch.ts'
import type { Commands } from './worker.ts'

const WORKER = new URL('./worker.js', import.meta.url)

export interface Race {
  readonly runtime: Runtime
  readonly contestants: readonly Contestant[]
  readonly course: Course
  readonly warmUp: WarmUp
  readonly rounds: number
  readonly roundMs: number
  readonly onProgress?: (step: string) => void
}

export interface Timing {
  readonly status: 'right'
  readonly note?: string
  /** Nanoseconds a lookup in each round. */
  readonly rounds: number[]
}

export interface Result {
  readonly contestant: Contestant
  readonly outcome: Timing | Failure
}

interface Runner {
  readonly contestant: Contestant
  readonly lane: Lane<Commands>
  outcome: Timing | Failure
}

/**
 * Checks and warms each contestant in a process of its own, then lets them take short turns in
 * shuffled order. One runs at a time, and a slow spell of the machine falls on all of them.
 */
export async function runRace(race: Race): Promise<Result[]> {
  const runners: Runner[] = []
  for (const contestant of race.contestants) {
    race.onProgress?.(`warming up ${contestant.id}`)
    const lane = new Lane<Commands>(race.runtime, WORKER)
    runners.push({ contestant, lane, outcome: await prepare(lane, contestant, race).catch(crash) })
  }

  const random = new Random(1)
  for (let round = 1; round <= race.rounds; round++) {
    race.onProgress?.(`round ${round} of ${race.rounds}`)
    for (const runner of random.shuffled(runners)) await takeTurn(runner, race.roundMs)
  }

  await Promise.all(runners.map(({ lane }) => lane.close()))
  return runners.map(({ contestant, outcome }) => ({ contestant, outcome }))
}

/** A peer may refuse a table or get it wrong. We may not, and nobody may crash. */
export function failsTheRun({
  contestant,
  outcome,
}: {
  contestant: Pick<Contestant, 'side'>
  outcome: Pick<Result['outcome'], 'status'>
}): boolean {
  return outcome.status === 'crashed' || (contestant.side === 'ours' && outcome.status !== 'right')
}

async function prepare(
  lane: Lane<Commands>,
  contestant: Contestant,
  race: Race,
): Promise<Timing | Failure> {
  const admission = await lane.call('enter', contestant, race.course)
  if (admission.status !== 'right') return admission
  await lane.call('warmUp', race.warmUp)
  return { ...admission, rounds: [] }
}

async function takeTurn(runner: Runner, ms: number): Promise<void> {
  if (runner.outcome.status !== 'right') return
  try {
    runner.outcome.rounds.push(await runner.lane.call('round', ms))
  } catch (error) {
    runner.outcome = crash(error)
  }
}

export function crash(error: unknown): Failure {
  return { status: 'crashed', reason: (error as Error).message }
}
