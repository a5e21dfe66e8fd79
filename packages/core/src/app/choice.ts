/**
 * A test sees one route at a time, so it cannot say which of several suits a request best, or that
 * none does. A constraint that has `choose` is shown them all, once the path and method have decided.
 */
import type { Constraint, Match, Route } from '../index.ts'
import { planRoute } from '../table/plan.ts'
import { Tree } from '../tree/tree.ts'
import type { Context } from './context.ts'
import type { Flow } from './flow.ts'
import type { Scope } from './scope.ts'
import type { Entry } from './site.ts'
import type { Middleware } from './types.ts'

export interface Chooser extends Constraint<Context> {
  /**
   * `rivals` has an item for each route of this shape and method that passes its tests, best first:
   * its constraint that has this same `choose`, if it has one.
   */
  choose(c: Context, rivals: readonly (Chooser | undefined)[]): Choice
}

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
  readonly match: Match<Entry>
  readonly rivals: readonly Match<Entry>[]
  readonly choice: Choice
}

/** What was said of each match that a chooser has picked. */
export const choices = new WeakMap<Match<Entry>, Choice>()

export function chooserOf({ constraints }: Route<Entry>, like?: Chooser): Chooser | undefined {
  for (const name in constraints) {
    const given = constraints[name] as Chooser
    if (like ? given.choose === like.choose : typeof given.choose === 'function') return given
  }
  return undefined
}

/** Decides among the first of `matches` and its rivals, if it has a chooser. */
export function decide(flow: Flow, matches: readonly Match<Entry>[]): Decision | undefined {
  const [first] = matches
  const chooser = first && chooserOf(first.route)
  if (!chooser) return undefined
  const rivals = matches.filter(({ route }) => areRivals(flow.root, first.route, route))
  const shown = rivals.map(({ route }) => chooserOf(route, chooser))
  const choice = chooser.choose(flow.context, shown)
  flow.draft.varyOn(choice.vary)
  const match = 'refusal' in choice ? first : rivals[choice.index]
  if (!match) throw new RangeError('choose() gave an index that is not that of a rival.')
  choices.set(match, choice)
  return { match, rivals, choice }
}

function areRivals(root: Scope, a: Route<Entry>, b: Route<Entry>): boolean {
  if (a === b) return true
  if (a.method !== b.method) return false
  if (a.matcher || b.matcher) return a.pattern === b.pattern
  const ends = endsOf(root, a)
  return endsOf(root, b).some((end) => ends.includes(end))
}

const shapes = new WeakMap<Scope, { tree: Tree; ends: WeakMap<Route<Entry>, number[]> }>()

/** Patterns of one shape end at one node of a tree, however they are spelt. */
function endsOf(root: Scope, route: Route<Entry>): number[] {
  const { settings } = root.site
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
