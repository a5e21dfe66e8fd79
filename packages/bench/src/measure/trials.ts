import { Random } from '../random.ts'
import type { GaugeName } from './gauges.ts'
import { type Entry, entriesOf, FEWEST_SAMPLES, type Field, type Result } from './race.ts'
import { startRunner, within } from './runner.ts'

/** After this long, a contestant is given no more processes than it needs for a figure. */
const SHARE_MS = 8000

export interface Trials extends Field {
  readonly gauge: GaugeName
  readonly processes: number
}

/** Takes each reading in a new process, one process at a time and in shuffled order. */
export async function runTrials(trials: Trials): Promise<Result[]> {
  const entries = entriesOf(trials)
  const random = new Random(1)
  for (let pass = 1; pass <= trials.processes; pass++) {
    for (const entry of random.shuffled(entries)) {
      trials.onProgress?.(`process ${pass} of ${trials.processes}, ${entry.contestant.id}`)
      await takeReading(entry, trials)
    }
  }
  return entries.map(({ contestant, outcome }) => ({ contestant, outcome }))
}

async function takeReading(entry: Entry, trials: Trials): Promise<void> {
  if (entry.outcome.status !== 'right') return
  const { rounds } = entry.outcome
  if (rounds.length >= FEWEST_SAMPLES && entry.spentMs > SHARE_MS) return
  const start = performance.now()
  const runner = startRunner(trials.runtime, entry.contestant, ['--expose-gc'])
  const reading = await within(trials.patienceMs, runner, async () => {
    await runner.call('load', entry.contestant, trials.course)
    return runner.call('gauge', trials.gauge)
  })
  await runner.close()
  entry.spentMs += performance.now() - start
  entry.outcome =
    reading.status === 'right'
      ? { status: 'right', note: reading.note, rounds: [...rounds, reading.value] }
      : reading
}
