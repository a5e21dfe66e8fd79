import type { Contestant } from '../contestants/contestant.ts'
import { Random } from '../random.ts'
import type { GaugeName } from './gauges.ts'
import { type Entry, entriesOf, FEWEST_SAMPLES, type Field, type Result } from './race.ts'
import { startRunner, within } from './runner.ts'
import { bundleOf, readStart } from './start.ts'
import type { Reading } from './worker.ts'

/** After this long, a contestant is given no more processes than it needs for a figure. */
const SHARE_MS = 8000

export interface Trials extends Field {
  readonly gauge: GaugeName | 'start' | 'import' | 'serve'
  readonly processes: number
}

/** Takes each reading in a new process, one process at a time and in shuffled order. */
export async function runTrials(trials: Trials): Promise<Result[]> {
  const entries = entriesOf(trials)
  const readers = await Promise.all(entries.map(({ contestant }) => readerOf(contestant, trials)))
  const random = new Random(1)
  for (let pass = 1; pass <= trials.processes; pass++) {
    for (const [index, entry] of random.shuffled([...entries.entries()])) {
      trials.onProgress?.(`process ${pass} of ${trials.processes}, ${entry.contestant.id}`)
      await takeReading(entry, readers[index])
    }
  }
  return entries.map(({ contestant, outcome }) => ({ contestant, outcome }))
}

async function readerOf(contestant: Contestant, trials: Trials): Promise<() => Promise<Reading>> {
  const { gauge } = trials
  if (gauge !== 'start' && gauge !== 'import' && gauge !== 'serve')
    return () => readGauge(contestant, gauge, trials)
  const code = await bundleOf(contestant, gauge === 'start')
  return () => readStart(contestant, code, trials, gauge)
}

async function readGauge(contestant: Contestant, gauge: GaugeName, field: Field): Promise<Reading> {
  const runner = startRunner(field.runtime, contestant, ['--expose-gc'])
  const reading = await within(field.patienceMs, runner, async () => {
    await runner.call('load', contestant, field.course)
    return runner.call('gauge', gauge)
  })
  await runner.close()
  return reading
}

async function takeReading(entry: Entry, read: () => Promise<Reading>): Promise<void> {
  if (entry.outcome.status !== 'right') return
  const { rounds } = entry.outcome
  if (rounds.length >= FEWEST_SAMPLES && entry.spentMs > SHARE_MS) return
  const start = performance.now()
  const reading = await read()
  entry.spentMs += performance.now() - start
  entry.outcome =
    reading.status === 'right'
      ? { status: 'right', note: reading.note, rounds: [...rounds, reading.value] }
      : reading
}
