// The process of one contestant.
import type { Contestant, Matcher } from '../contestants/contestant.ts'
import { type Course, check, type Failure, summarize, type Verdict } from './check.ts'
import { loadRouter } from './entrant.ts'
import { GAUGES, type GaugeName } from './gauges.ts'
import { obey } from './obey.ts'
import { Stopwatch, type WarmUp } from './stopwatch.ts'
import { Traffic } from './traffic.ts'

type Admission = Failure | { readonly status: 'right'; readonly note?: string }
type Reading =
  Failure | { readonly status: 'right'; readonly note?: string; readonly value: number }

export type Commands = typeof commands

let job: Contestant['job']
let course: Course
let build: () => Matcher
let stopwatch: Stopwatch

const commands = {
  async load(contestant: Contestant, given: Course): Promise<void> {
    job = contestant.job
    course = given
    build = await loadRouter(contestant, course)
  },
  enter(): Admission {
    const verdict = check(build, job, course)
    if (verdict.status !== 'right') return verdict
    stopwatch = new Stopwatch(verdict.matcher, new Traffic(course.probes))
    return { status: 'right', note: verdict.matcher.note }
  },
  warmUp: (plan: WarmUp): void => stopwatch.warmUp(plan),
  round: (ms: number): Promise<number> => stopwatch.round(ms),

  async gauge(name: GaugeName): Promise<Reading> {
    let verdict: Verdict | undefined
    try {
      const value = await GAUGES[name](build, course, (matcher) => {
        verdict = check(() => matcher, job, course)
      })
      if (verdict === undefined) throw new Error('Its answers were not checked.')
      return verdict.status === 'right'
        ? { status: 'right', note: verdict.matcher.note, value }
        : verdict
    } catch (error) {
      return { status: 'refused', reason: summarize(error) }
    }
  },
}

await obey(commands)
