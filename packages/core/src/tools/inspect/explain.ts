import type { Settings } from '../../engine/base/settings.ts'
import type { Match, Miss, Route } from '../../engine/base/types.ts'
import { hostOf } from '../../engine/lookup/constraints.ts'
import { explain as explainMiss } from '../../engine/lookup/full-search.ts'
import { NEVER, tierOf } from '../../engine/lookup/methods.ts'
import { Table } from '../../engine/table/table.ts'
import { type Segment, segmentsOf } from '../../engine/tree/segments.ts'
import { hostOfRequest } from '../../engine/url/host.ts'
import { checkStrings, readPath } from '../../engine/url/target.ts'
import { Distance, distanceOf, type Fault, faultsIn } from './mismatch.ts'
import { compareForms, ruleAmongEquals } from './precedence.ts'
import { type AnyRoute, type Inspected, subjectOf } from './subject.ts'

/** Where a request goes, and why not elsewhere. */
export interface Explanation<T = unknown> {
  /** What `find` gives. */
  match: Match<T> | null
  /** What `explainMiss` gives, if there is no match. */
  miss?: Miss
  /** The routes that match and lose, and then the near misses, nearest first. */
  others: { route: Route<T>; reason: string }[]
}

interface Question {
  readonly table: Table<unknown>
  readonly method: string
  readonly url: string
  readonly key: string
  readonly request: unknown
}

/** How a route fares: by its best form, if it has a pattern. */
interface Verdict {
  readonly route: AnyRoute
  readonly segments: Segment[] | undefined
  readonly faults: Fault[]
}

const MAX_NEAR_MISSES = 5

/** Says which route takes a request, by which rule each other one loses, and why the nearest do not match. */
export function explain<T = unknown>(
  router: Inspected<T>,
  method: string,
  url: string,
  request?: unknown,
): Explanation<T> {
  checkStrings(method, url)
  const { table, show, requestFor } = subjectOf(router, 'explain()')
  const facts = requestFor(method, url, request) ?? {}
  const found = table.find(method, url, facts)
  const key = readPath(url, table.settings)
  const question = { table, method, url, key: key as string, request: facts }
  const verdicts =
    typeof key === 'string' ? [...table.routes.keys()].map((route) => judge(route, question)) : []
  const winner = verdicts.find(({ route }) => route === found?.route)
  const rest = verdicts.filter((verdict) => verdict !== winner)

  const losers = winner ? rest.filter(({ faults }) => faults.length === 0) : []
  const others = [
    ...losers.map((loser) => ({
      route: loser.route,
      reason: `It matches too. ${ruleFor(winner as Verdict, loser, question)}.`,
    })),
    ...nearMisses(rest, winner).map(({ route, faults }) => ({
      route,
      reason: faults.map(({ reason }) => reason).join(' '),
    })),
  ].map(({ route, reason }) => ({ route: show(route), reason }))
  if (!found) return { match: null, miss: explainMiss(table, method, url, facts), others }
  const route = show(found.route)
  return { match: { value: route.value, params: found.params, route }, others }
}

/** Beside a match, only a route that has one slight fault is worth a word. */
function nearMisses(verdicts: Verdict[], winner: Verdict | undefined): Verdict[] {
  const near = verdicts.filter(
    ({ faults }) => faults.length > 0 && distanceOf(faults) < Distance.FAR,
  )
  const nearest = near.reduce(
    (least, { faults }) => Math.min(least, distanceOf(faults)),
    Distance.FAR,
  )
  const limit = winner ? Distance.SLIGHT : Math.max(nearest, Distance.TYPO)
  return near
    .filter(({ faults }) => distanceOf(faults) <= limit)
    .sort((a, b) => distanceOf(a.faults) - distanceOf(b.faults))
    .slice(0, MAX_NEAR_MISSES)
}

function judge(route: AnyRoute, question: Question): Verdict {
  const { table, method } = question
  const best = route.matcher ? judgeMatcher(route, question) : bestForm(route, question)
  const faults = [...best.faults]
  const slight = (reason: string): number => faults.push({ distance: Distance.SLIGHT, reason })
  if (tierOf(route.method, method) === NEVER) slight(`It takes ${route.method}, not ${method}.`)
  const host = hostOf(route)
  if (host !== undefined && distanceOf(faults) < Distance.FAR) {
    const { where } = route
    const onHost = { method, pattern: '*', name: undefined, value: 0, where, constraints: { host } }
    const given = hostOfRequest(question.request as object, question.url)
    if (
      !matchesAlone(onHost, table.settings, { ...question, url: '/', request: { host: given } })
    ) {
      slight(`It needs the host ${host}, and the request has ${given ? `"${given}"` : 'none'}.`)
    }
  }
  // As in a lookup, a user's test sees only a request that fits otherwise.
  for (const [name, given] of faults.length === 0 ? Object.entries(route.constraints ?? {}) : []) {
    if (typeof given === 'string') continue
    const passes =
      typeof given === 'function' ? given(question.request) : given.test(question.request)
    if (!passes) slight(`The request does not pass its constraint "${name}".`)
  }
  return { route, segments: best.segments, faults }
}

function bestForm(route: AnyRoute, { table, key }: Question): Omit<Verdict, 'route'> {
  const { settings } = table
  const { forms, checks } = table.planOf(route)
  return forms
    .map((form) => segmentsOf(form, checks))
    .map((segments) => ({ segments, faults: faultsIn(key, segments, settings) }))
    .reduce((best, next) => {
      const lead =
        distanceOf(next.faults) - distanceOf(best.faults) ||
        compareForms(next.segments, best.segments, settings)?.[0]
      return lead && lead < 0 ? next : best
    })
}

function judgeMatcher(route: AnyRoute, question: Question): Omit<Verdict, 'route'> {
  const isAsked = tierOf(route.method, question.method) !== NEVER || route.matcher instanceof RegExp
  const bare = { ...route, method: question.method, constraints: undefined }
  if (isAsked && matchesAlone(bare, question.table.settings, question))
    return { segments: undefined, faults: [] }
  const what = route.matcher instanceof RegExp ? 'RegExp' : 'function'
  return {
    segments: undefined,
    faults: [{ distance: Distance.FAR - 1, reason: `Its ${what} does not take the path.` }],
  }
}

function matchesAlone(
  route: AnyRoute,
  settings: Settings,
  { method, url, request }: Question,
): boolean {
  const table = new Table({ ...settings, walker: 'typescript' })
  table.add(route, 0)
  return table.find(method, url, request) !== null
}

function ruleFor(winner: Verdict, loser: Verdict, { table, method }: Question): string {
  if (winner.segments && loser.segments) {
    const rule = compareForms(winner.segments, loser.segments, table.settings)?.[1]
    return rule ?? ruleAmongEquals(winner.route, loser.route, method)
  }
  if (winner.segments) return 'A RegExp or a function is tried only if no pattern matches'
  if (winner.route.pattern === loser.route.pattern)
    return ruleAmongEquals(winner.route, loser.route, method)
  return 'RegExps and functions are tried in the order of adding'
}
