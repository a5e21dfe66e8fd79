/**
 * A test sees one route at a time, so it cannot say which of several suits a request best, or that
 * none does. A constraint that has `choose` is shown them all, once the path and method have decided.
 */

import { type Constraint, type Match, planRoute, type Route, Tree } from '../../engine/internal.ts'
import { type Chain, hookContext } from '../call.ts'
import { type Context, turnOf } from '../context.ts'
import type { AppRoute } from '../definition.ts'
import type { Destination, Dispatcher } from '../dispatch.ts'
import type { Target } from '../http/target.ts'
import type { Mount } from '../mounts.ts'
import type { Routing } from '../state.ts'
import type { Middleware } from '../types.ts'

/**
 * A constraint that picks one of the routes of a path and a method. An App asks the first chooser of
 * the best match, and `choiceOf(c)` gives its choice back.
 */
export interface Chooser extends Constraint<Context> {
  /**
   * `rivals` has an item for each route of this shape and method that passes its tests, best first:
   * its constraint that has this same `choose`, if it has one.
   */
  choose(c: Context, rivals: readonly (Chooser | undefined)[]): Choice
}

/** What a chooser has decided. */
export type Choice = {
  /** The request headers that had a say. */
  readonly vary: readonly string[]
} & (
  | {
      /** Of the rival that answers. */
      readonly index: number
      /** Runs just before its handlers. */
      readonly middleware?: Middleware
    }
  | {
      /** Thrown in place of the first rival's handlers, so behind its guards. */
      readonly refusal: Error
    }
)

export interface Decision {
  readonly match: Match<AppRoute>
  readonly rivals: readonly Match<AppRoute>[]
  readonly choice: Choice
}

/** What was said of each match that a chooser has picked. */
export const choices = new WeakMap<Match<AppRoute>, Choice>()

/** If the route has a chooser, its chain is replaced by one that asks it first. */
export function negotiate(dispatcher: Dispatcher, route: Route<AppRoute>, chain: Chain): Chain {
  if (!chooserOf(route)) return chain
  return (routing, caller) => {
    const { state, target, match, previous } = routing
    const c = caller ?? hookContext(dispatcher.root, state.draft)
    const all = dispatcher.root.app.router.findAll(state.exchange.method, target.raw, c)
    // A constraint may answer otherwise when it is asked again.
    const decision = decide(c, all) ?? (decide(c, [match as Match<AppRoute>]) as Decision)
    return dispatcher.run(destinationFor(dispatcher, decision, target, previous as Routing), caller)
  }
}

/** Decides among the first of `matches` and its rivals, if it has a chooser. */
export function decide(c: object, matches: readonly Match<AppRoute>[]): Decision | undefined {
  const [first] = matches
  const chooser = first && chooserOf(first.route)
  if (!chooser) return undefined
  const { routing, draft } = turnOf(c)
  const rivals = matches.filter(({ route }) =>
    areRivals(routing.state.pipeline.root, first.route, route),
  )
  const shown = rivals.map(({ route }) => chooserOf(route, chooser))
  const choice = chooser.choose(c as Context, shown)
  draft.headers.varyOn(choice.vary)
  const match = 'refusal' in choice ? first : rivals[choice.index]
  if (!match) throw new RangeError('choose() gave an index that is not that of a rival.')
  choices.set(match, choice)
  return { match, rivals, choice }
}

export function destinationFor(
  dispatcher: Dispatcher,
  { match, choice }: Decision,
  target: Target,
  previous: Routing,
): Destination {
  const { routing, layers } = dispatcher.destinationOf(match, target, previous)
  // An error that a handler returns is thrown.
  const handler = 'refusal' in choice ? () => choice.refusal : choice.middleware
  if (!handler || !routing.match) return { routing, layers }
  const at = layers.findIndex(({ phase }) => phase === 'route')
  return { routing, layers: layers.toSpliced(at, 0, { ...layers[at], handler }) }
}

function chooserOf({ constraints }: Route<AppRoute>, like?: Chooser): Chooser | undefined {
  for (const name in constraints) {
    const given = constraints[name] as Chooser
    if (like ? given.choose === like.choose : typeof given.choose === 'function') return given
  }
  return undefined
}

function areRivals(root: Mount, a: Route<AppRoute>, b: Route<AppRoute>): boolean {
  if (a === b) return true
  if (a.method !== b.method) return false
  if (a.matcher || b.matcher) return a.pattern === b.pattern
  const ends = endsOf(root, a)
  return endsOf(root, b).some((end) => ends.includes(end))
}

const shapes = new WeakMap<Mount, { tree: Tree; ends: WeakMap<Route<AppRoute>, number[]> }>()

/** Patterns of one shape end at one node of a tree, however they are spelt. */
function endsOf(root: Mount, route: Route<AppRoute>): number[] {
  const { settings } = root.app
  const known = shapes.get(root) ?? { tree: new Tree(settings), ends: new WeakMap() }
  let ends = known.ends.get(route)
  if (!ends) {
    const { forms, checks } = planRoute(route.pattern, settings, route.where)
    ends = forms.map((form) => known.tree.reach(form, checks))
    known.ends.set(route, ends)
    shapes.set(root, known)
  }
  return ends
}
