/** Names the rule by which one matching route beats another. The engine has already decided which does. */
import type { Settings } from '../../engine/base/settings.ts'
import { comesBefore, countConstraints, hostOf } from '../../engine/lookup/constraints.ts'
import { tierOf } from '../../engine/lookup/methods.ts'
import { type Segment, spell } from './segments.ts'
import type { AnyRoute } from './subject.ts'

const BY_ORDER = 'they tie, and the winner was added first'

/** Negative if `a` comes first, with the rule that says so. Nothing, if they have one shape. */
export function compareSegments(
  a: Segment[],
  b: Segment[],
  settings: Settings,
): [lead: number, rule: string] | undefined {
  const shapeOf = ({ texts, parameters, checks }: Segment): string => {
    const text = JSON.stringify(texts)
    return `${settings.caseSensitive ? text : text.toLowerCase()}${parameters.map(({ kind, name }) => kind + checks.get(name)?.id)}`
  }
  const at = a.findIndex((segment, index) => !b[index] || shapeOf(segment) !== shapeOf(b[index]))
  if (at < 0 || !b[at]) return undefined
  const [ours, theirs] = [a[at], b[at]]
  const kindOf = ({ parameters: [first] }: Segment): string =>
    first.kind === 'param' ? 'a parameter' : 'a wildcard'
  const measures: [(segment: Segment) => number, () => string][] = [
    [
      ({ texts, parameters }) => (parameters.length === 0 ? Number.MAX_VALUE : texts[0].length),
      () => `text beats ${kindOf(theirs.parameters.length > 0 ? theirs : ours)}`,
    ],
    [({ takesRest }) => Number(!takesRest), () => 'a parameter beats a wildcard'],
    [({ texts }) => [...texts.join('')].length, () => 'more text wins'],
    [
      ({ parameters, checks }) => parameters.filter(({ name }) => checks.has(name)).length,
      () => 'more regexes win',
    ],
  ]
  const where = `Between "${spell(ours)}" and "${spell(theirs)}", `
  for (const [measure, rule] of measures) {
    const lead = measure(theirs) - measure(ours)
    if (lead) return [lead, where + rule()]
  }
  return [0, where + BY_ORDER]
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
  return `They have one shape, so ${BY_ORDER}`
}
