// The process of one contestant.
import type { Contestant, Matcher } from '../contestants/contestant.ts'
import { type Course, check, type Failure, summarize, type Verdict } from './check.ts'
import { loadRouter } from './entrant.ts'
import { GAUGES, type GaugeName } from './gauges.ts'
import { obey } from './obey.ts'
import { Stopwatch, type WarmUp } from './stopwatch.ts'
import { Traffic } from './traffic.ts'

type Admission = Failure | { readonly status: 'right'; readonly note?: string }
export type Reading =
  Failure | { readonly status: 'right'; readonly note?: string; readonly value: number }

export type Commands = typeof commands

let job: Contestant['job']
let course: Course
let build: () => Matcher
let stopwatch: Stopwatch
let matcher: Matcher
let firstNote: string | undefined

function buildAndNote(): Matcher {
  matcher = build()
  firstNote = matcher.note?.()
  return matcher
}

const commands = {
  async load(contestant: Contestant, given: Course): Promise<void> {
    job = contestant.job
    course = given
    build = await loadRouter(contestant, course)
  },
  enter(): Admission {
    const verdict = check(buildAndNote, job, course)
    if (verdict.status !== 'right') return verdict
    stopwatch = new Stopwatch(matcher, new Traffic(course.probes))
    return { status: 'right' }
  },
  warmUp: (plan: WarmUp): void => stopwatch.warmUp(plan),
  round: (ms: number): Promise<number> => stopwatch.round(ms),
  /** A changed note means that other code was timed than was checked, so the check is repeated. */
  leave(): Admission {
    const note = matcher.note?.()
    const verdict = note === firstNote ? undefined : check(() => matcher, job, course)
    return verdict && verdict.status !== 'right' ? verdict : { status: 'right', note }
  },

  async gauge(name: GaugeName): Promise<Reading> {
    let verdict: Verdict | undefined
    let note: string | undefined
    try {
      const value = await GAUGES[name](build, course, (measured) => {
        note = measured.note?.()
        verdict = check(() => measured, job, course)
      })
      if (verdict === undefined) throw new Error('Its answers were not checked.')
      return verdict.status === 'right' ? { status: 'right', note, value } : verdict
    } catch (error) {
      return { status: 'refused', reason: summarize(error) }
    }
  },
}

await obey(commands)
