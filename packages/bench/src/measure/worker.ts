// The process of one contestant.
import type { Build, Contestant } from '../contestants/contestant.ts'
import { type Course, check, type Failure } from './check.ts'
import { obey } from './obey.ts'
import { Stopwatch, type WarmUp } from './stopwatch.ts'
import { Traffic } from './traffic.ts'

type Admission = Failure | { readonly status: 'right'; readonly note?: string }

export type Commands = typeof commands

let stopwatch: Stopwatch

const commands = {
  async enter(contestant: Contestant, course: Course): Promise<Admission> {
    const build: Build = (await import(contestant.module))[contestant.entry]
    const verdict = check(build, contestant.job, course)
    if (verdict.status !== 'right') return verdict
    stopwatch = new Stopwatch(verdict.matcher, new Traffic(course.probes))
    return { status: 'right', note: verdict.matcher.note }
  },
  warmUp: (plan: WarmUp): void => stopwatch.warmUp(plan),
  round: (ms: number): Promise<number> => stopwatch.round(ms),
}

await obey(commands)
