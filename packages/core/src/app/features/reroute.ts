/** Sends a request on to another route: the next that matches, or one that is named. */

import type { Match } from '../../engine/internal.ts'
import type { Call } from '../call.ts'
import type { AppRoute } from '../definition.ts'
import type { Destination, Dispatcher } from '../dispatch.ts'
import { withoutRepeats } from '../guards/reruns.ts'
import { Target } from '../http/target.ts'
import { historyOf, type RequestState, type Routing } from '../state.ts'
import { pathOfName } from '../urls.ts'
import { type Decision, decide, destinationFor } from './negotiate.ts'
import { notFound } from './not-found.ts'

const MAX_REROUTES = 10

const rerouteCounts = new WeakMap<RequestState, number>()

export function passOn(
  dispatcher: Dispatcher,
  routing: Routing,
  caller: Call | undefined,
): unknown {
  const { state, target } = routing
  const tried = historyOf(routing).map((past) => past.target === target && past.match?.route)
  let left = dispatcher.root.app.router
    .findAll(state.exchange.method, target.raw, caller)
    .filter(({ route }) => !tried.includes(route))
  let decision = decide(caller as Call, left)
  // A route has suited the request already, so those that do not are only skipped.
  while (decision && 'refusal' in decision.choice) {
    const { rivals } = decision
    left = left.filter((match) => !rivals.includes(match))
    decision = decide(caller as Call, left)
  }
  const destination = firstOf(dispatcher, left, decision, target, routing)
  return dispatcher.run(withoutRepeats(destination, caller), caller)
}

/** The named route runs whatever its method, if its constraints pass. */
export function reroute(
  dispatcher: Dispatcher,
  call: Call,
  given: string,
  params: object,
): Promise<unknown> {
  const {
    draft,
    routing: { state },
  } = call
  if (call.layer.phase === 'hook') {
    throw new Error('Only a handler or a middleware can reroute. Catch the error in one of those.')
  }
  return call.goOn(() => {
    const count = (rerouteCounts.get(state) ?? 0) + 1
    rerouteCounts.set(state, count)
    if (count > MAX_REROUTES) {
      throw new Error(
        `The request was rerouted ${MAX_REROUTES} times, last to "${given}". Is it a loop?`,
      )
    }
    const { name, methods, path } = pathOfName(call, given, params)
    const { router, settings } = dispatcher.root.app
    const previous = draft.routing
    // The status of a miss is not the new route's.
    if (previous.previous && !previous.match) draft.status = undefined

    const matchesFor = (method: string): Match<AppRoute>[] =>
      router.findAll(method, path, call).filter(({ route }) => route.name === name)
    let matches = matchesFor(state.exchange.method)
    if (matches.length === 0) matches = methods.flatMap(matchesFor)
    const target = new Target(path + previous.target.search, settings)
    const destination = firstOf(dispatcher, matches, decide(call, matches), target, previous)
    return dispatcher.run(withoutRepeats(destination, call), call)
  })
}

/** The match that was decided on, or else the first, or else a 404. */
function firstOf(
  dispatcher: Dispatcher,
  [first]: Match<AppRoute>[],
  decision: Decision | undefined,
  target: Target,
  previous: Routing,
): Destination {
  if (decision) return destinationFor(dispatcher, decision, target, previous)
  if (first) return dispatcher.destinationOf(first, target, previous)
  return notFound(dispatcher, { status: 404 }, target, previous)
}
