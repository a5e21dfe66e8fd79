/**
 * Decides what runs for a request. A leg is one list of steps, and what follows the last of them.
 *
 *   pre ──> route ──> the next route that matches ──> … ──> miss
 *     └───> miss      any step ──> reroute ──> a named route
 */
import type { Match, Miss, Params } from '../index.ts'
import { chooserOf, type Decision, decide } from './choice.ts'
import type { Flow } from './flow.ts'
import { Location } from './location.ts'
import type { Scope, Step } from './scope.ts'
import type { Entry } from './site.ts'
import { problemOf } from './status.ts'
import type { Middleware } from './types.ts'

export interface Leg {
  readonly steps: readonly Step[]
  /** A `pre` may put another in its place. */
  location: Location
  readonly match: Match<Entry> | undefined
  readonly params: Params
  /** The apps that it belongs to, with the nearest last. */
  readonly scopes: readonly Scope[]
  readonly previous: Leg | undefined
  /** Gives the leg that follows the last step. */
  readonly onward: (flow: Flow, leg: Leg) => Leg
}

export function firstLeg(root: Scope, location: Location): Leg {
  const { pres: steps, lineage: scopes } = root
  return {
    steps,
    location,
    match: undefined,
    params: {},
    scopes,
    previous: undefined,
    onward: route,
  }
}

function route(flow: Flow, leg: Leg): Leg {
  const { router } = flow.root.site
  const { location } = leg
  const { method } = flow.exchange
  const match = router.find(method, location.target, flow.context)
  if (!match) {
    return missLeg(flow, router.explainMiss(method, location.target, flow.context), location, leg)
  }
  if (!match.route.constraints || !chooserOf(match.route))
    return routeLeg(flow, match, location, leg)
  const matches = router.findAll(method, location.target, flow.context)
  return legAmong(flow, matches, decide(flow, matches), location, leg)
}

function pass(flow: Flow, leg: Leg): Leg {
  const { location } = leg
  const matches = flow.root.site.router.findAll(flow.exchange.method, location.target, flow.context)
  const tried = new Set(
    legsUpTo(leg).map((past) => past.location === location && past.match?.route),
  )
  let left = matches.filter(({ route }) => !tried.has(route))
  let decision = decide(flow, left)
  // A route has suited the request already, so those that do not are only skipped.
  while (decision && 'refusal' in decision.choice) {
    const { rivals } = decision
    left = left.filter((match) => !rivals.includes(match))
    decision = decide(flow, left)
  }
  return legAmong(flow, left, decision, location, leg)
}

/** `name` is the outermost router's. The route runs whatever its method, if its constraints pass. */
export function reroute(flow: Flow, name: string, path: string): Leg {
  const { site } = flow.root
  const previous = flow.leg
  const location = new Location(path + previous.location.search, site.settings)
  const matchesFor = (method: string): Match<Entry>[] =>
    site.router.findAll(method, path, flow.context).filter(({ route }) => route.name === name)
  let matches = matchesFor(flow.exchange.method)
  if (matches.length === 0) matches = site.methodsOf(name).flatMap(matchesFor)
  return legAmong(flow, matches, decide(flow, matches), location, previous)
}

/** For the match that was decided on, or else the first, or else a 404. */
function legAmong(
  flow: Flow,
  matches: Match<Entry>[],
  decision: Decision | undefined,
  location: Location,
  previous: Leg,
): Leg {
  if (matches.length === 0) return missLeg(flow, { status: 404 }, location, previous)
  const leg = routeLeg(flow, decision?.match ?? matches[0], location, previous)
  if (!decision) return leg
  const { choice } = decision
  // An error that a handler returns is thrown.
  const added = 'refusal' in choice ? () => choice.refusal : choice.middleware
  if (!added) return leg
  const at = leg.steps.findIndex((step) => step.phase === 'route')
  return { ...leg, steps: leg.steps.toSpliced(at, 0, leg.steps[at].scope.step(added, 'route')) }
}

function routeLeg(flow: Flow, match: Match<Entry>, location: Location, previous: Leg): Leg {
  const { steps: all, unsure, scope } = flow.root.chainOf(match.route)
  const steps = unsure
    ? all.flatMap((step) => (unsure.has(step) ? fit(step, location, match.params) : step))
    : all
  return {
    steps,
    location,
    match,
    params: match.params,
    scopes: scope.lineage,
    previous,
    onward: pass,
  }
}

function missLeg(flow: Flow, miss: Miss, location: Location, previous: Leg): Leg {
  const covering = scopesOfMiss(flow, miss, location)
  const uses = covering.flatMap((scope) => scope.uses).flatMap((step) => fit(step, location))
  const scopes = covering.reverse().sort(byNearness)
  const finder = miss.status === 404 && scopes.findLast((scope) => scope.site.notFoundHandler)
  const own = finder ? fit(finder.step(notFound(finder), 'route'), location) : []
  const steps = [...uses, ...own, flow.root.step(answerTo(miss, flow), 'route')]
  // The last step never goes onward.
  return {
    steps,
    location,
    match: undefined,
    params: {},
    scopes,
    previous,
    onward: pass,
  }
}

/** The longer prefix is nearer, then the inner app. */
function byNearness(a: Scope, b: Scope): number {
  return a.prefix.depth - b.prefix.depth || a.lineage.length - b.lineage.length
}

/**
 * The apps whose prefix the path lies under. A path that has a route for another method is its
 * owner's, so apps beside that one are left out: their guards must not answer its preflights.
 */
function scopesOfMiss(flow: Flow, miss: Miss, location: Location): Scope[] {
  const { root, context } = flow
  const covering = root.family.filter((scope) => scope.prefix.headOf(location))
  if (miss.status !== 405 || covering.length === 1) return covering
  const owners = miss.allow.flatMap((method) => {
    const route = root.site.router.findRoute(method, location.target, context)
    return route ? root.chainOf(route).scope : []
  })
  const isBelow = (scope: Scope): boolean =>
    owners.every(({ prefix }) => scope.prefix.depth > prefix.depth)
  // An app is never reached but through those around it.
  const reached = [root, ...owners, ...covering.filter(isBelow)].flatMap(({ lineage }) => lineage)
  return covering.filter((scope) => reached.includes(scope))
}

function notFound({ site }: Scope): Middleware {
  return (c, next) => {
    c.status = 404
    return site.notFoundHandler?.(c, next)
  }
}

function answerTo(miss: Miss, { draft, exchange }: Flow): Middleware {
  return () => {
    const isAnswer = miss.status === 405 && exchange.method === 'OPTIONS'
    draft.turnTo(isAnswer ? 204 : miss.status)
    if (miss.status === 405) {
      draft.set('allow', (isAnswer ? [...miss.allow, 'OPTIONS'].sort() : miss.allow).join(', '))
    }
    return isAnswer ? undefined : problemOf(miss.status)
  }
}

/** The step with what its prefix captures, if the path lies under that. */
export function fit(step: Step, location: Location, routed?: Params): Step[] {
  const head = step.prefix.headOf(location, routed)
  if (!head) return []
  return step.prefix.names.length > 0 ? [{ ...step, params: head.params }] : [step]
}

export function legsUpTo(last: Leg): Leg[] {
  const legs: Leg[] = []
  for (let leg: Leg | undefined = last; leg; leg = leg.previous) legs.push(leg)
  return legs
}
