/** Names the rule by which one matching route beats another. The engine has already decided which does. */
import type { Settings } from '../../engine/base/settings.ts'
import {
  comesBefore,
  countConstraints,
  haveSameTests,
  hostOf,
} from '../../engine/lookup/constraints.ts'
import { tierOf } from '../../engine/lookup/methods.ts'
import { compareSegments, type Segment, shapeOf } from '../../engine/tree/segments.ts'
import { spell } from './segments.ts'
import type { AnyRoute } from './subject.ts'

const BY_ORDER = 'they tie, and the winner was added first'

/** Negative if `a` comes first, with the rule that says so. Nothing, if they have one shape. */
export function compareForms(
  a: Segment[],
  b: Segment[],
  settings: Settings,
): [lead: number, rule: string] | undefined {
  const shape = (segment: Segment): string => shapeOf(segment, settings.caseSensitive)
  const at = a.findIndex((segment, index) => !b[index] || shape(segment) !== shape(b[index]))
  if (at < 0 || !b[at]) return undefined
  const [ours, theirs] = [a[at], b[at]]
  const [lead, by] = compareSegments(ours, theirs)
  const { takesRest } = theirs.parameters.length > 0 ? theirs : ours
  const rules = [
    `text beats ${takesRest ? 'a wildcard' : 'a parameter'}`,
    'a parameter beats a wildcard',
    'more text wins',
    'more regexes win',
  ]
  return [lead, `Between "${spell(ours)}" and "${spell(theirs)}", ${rules[by] ?? BY_ORDER}`]
}

/** For two routes of one shape. */
export function ruleAmongEquals(winner: AnyRoute, loser: AnyRoute, method: string): string {
  if (tierOf(winner.method, method) < tierOf(loser.method, method)) {
    return `For a ${method} request, a route for ${winner.method} beats one for ${loser.method === '*' ? 'any method' : loser.method}`
  }
  if (countConstraints(winner) > countConstraints(loser))
    return 'The route with more constraints wins'
  const host = hostOf(winner)
  if (host !== undefined && host !== hostOf(loser))
    return `Hosts are ranked as paths are, and ${host} comes first`
  if (comesBefore(winner, loser)) return "A constraint's compare() puts the winner first"
  if (haveSameTests(winner, loser))
    return 'A route that spells a path out beats one that drops an optional part'
  return `They have one shape, so ${BY_ORDER}`
}
