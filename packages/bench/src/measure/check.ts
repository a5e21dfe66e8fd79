import type { Answer, Build, Contestant, Feature, Matcher } from '../contestants/contestant.ts'
import type { Route } from '../tables.ts'
import type { Probe } from '../workloads/workload.ts'
import { Traffic } from './traffic.ts'

/** What every contestant in a race is given. */
export interface Course {
  readonly routes: readonly Route[]
  readonly probes: readonly Probe[]
  readonly needs?: Feature
}

export interface Failure {
  readonly status: 'refused' | 'wrong' | 'crashed' | 'unfit' | 'slow'
  readonly reason: string
}

export type Verdict = Failure | { readonly status: 'right'; readonly matcher: Matcher }

/** Builds a router and asks it every probe. Only one that gets them all right may be timed. */
export function check(
  build: Build,
  job: Contestant['job'],
  { routes, probes, needs }: Course,
): Verdict {
  let matcher: Matcher
  try {
    matcher = build(routes, needs)
  } catch (error) {
    return { status: 'refused', reason: summarize(error) }
  }

  const { methods, targets, facts } = new Traffic(probes).take(probes.length)
  for (const [index, { method, target, route, params }] of probes.entries()) {
    const expected = describe(route === null ? null : { route: routes[route], params }, job)
    const actual = ask(matcher, job, methods[index], targets[index], facts?.[index])
    if (actual !== expected) {
      return { status: 'wrong', reason: `${method} ${target} gave ${actual}, not ${expected}` }
    }
  }
  return { status: 'right', matcher }
}

function ask(
  matcher: Matcher,
  job: Contestant['job'],
  method: string,
  target: string,
  fact?: string,
): string {
  try {
    const result =
      fact === undefined ? matcher.lookup(method, target) : matcher.lookup(method, target, fact)
    return describe(
      result === null || result === undefined ? null : matcher.read(result, fact),
      job,
    )
  } catch (error) {
    return summarize(error)
  }
}

/** Equal answers have equal text, whatever the order and prototype of their params. */
function describe(answer: Answer | null, job: Contestant['job']): string {
  if (answer === null) return 'no match'
  const { method, pattern, constraint } = answer.route
  const route = `${method} ${pattern}${constraint === undefined ? '' : ` for ${constraint}`}`
  if (job === 'route') return route
  return `${route} ${JSON.stringify(answer.params, Object.keys(answer.params).sort())}`
}

export function summarize(error: unknown): string {
  const text = error instanceof Error ? `${error.constructor.name}: ${error.message}` : `${error}`
  return text.split('\n')[0]
}
