import type { Route } from '../../engine/base/types.ts'
import { type Lookup, Model, type Probe, requestOf } from './model.ts'
import { OrderedTable } from './ordered.ts'
import { checkOrdered } from './ordered-check.ts'
import { type AnyRoute, type Inspected, subjectOf, titleOf } from './subject.ts'
import { type Case, survey, TOO_MUCH_WORK } from './survey.ts'

/** Something about a route that its author may not have meant. */
export interface Finding<T = unknown> {
  /** `unknown` says that the route could not be proved either reachable or not. */
  kind: 'unreachable' | 'shadowed' | 'order-decides' | 'needs-escape' | 'unknown'
  /** The route that it is about. Where the order decides, this is the one that loses. */
  route: Route<T>
  /** The route that takes its requests. */
  rival?: Route<T>
  /** For `shadowed`: whether the rival has its method, and a parameter in place of its text. */
  isLikelyDead?: boolean
  /** A URL that shows it. */
  example?: string
  /** The method to send `example` with. */
  method?: string
  /** The host to send it to, if that matters. */
  host?: string
  /** The same in a sentence. */
  reason: string
}

/** For one route, the first case of each sort. */
interface Results {
  won?: Case
  /** Won, unless an opaque route takes it. */
  mayWin?: Case
  lost?: Case
}

/** Finds the routes that no request reaches, or only an odd one, and the pairs that depend on their order. */
export function checkRoutes<T = unknown>(router: Inspected<T> | OrderedTable<T>): Finding<T>[] {
  if (router instanceof OrderedTable) return checkOrdered(router) as Finding<T>[]
  const { table, show } = subjectOf(router, 'checkRoutes()')
  const model = new Model(table)
  const { cases, unsure } = survey([model])
  const records = recordsOf(cases)
  const ties = tiesIn(model, cases)
  return [...table.routes.keys()]
    .flatMap((route) => {
      const own = findingFor(route, records.get(route) ?? {}, model, unsure[0].has(route))
      if (own?.kind === 'unreachable') return [own]
      const tied = [...(ties.get(route) ?? [])].map(([rival, probe]): Finding => {
        const reason = `${titleOf(rival)} wins ${probe.example} only because it was added first.`
        return { kind: 'order-decides', route, rival, ...requestOf(probe), reason }
      })
      return own ? [own, ...tied] : tied
    })
    .map(
      (found) =>
        ({
          ...found,
          route: show(found.route),
          ...(found.rival && { rival: show(found.rival) }),
        }) as Finding<T>,
    )
}

/** Cases come shortest first, and those that need an escape last. */
function recordsOf(cases: Case[]): Map<AnyRoute, Results> {
  const records = new Map<AnyRoute, Results>()
  for (const each of cases) {
    const [{ matching, winner, contender }] = each.answers
    for (const route of matching) {
      const record = records.get(route) ?? {}
      record[route !== winner ? 'lost' : contender ? 'mayWin' : 'won'] ??= each
      records.set(route, record)
    }
  }
  return records
}

function findingFor(
  route: AnyRoute,
  { won, mayWin, lost }: Results,
  model: Model,
  isUnsure: boolean,
): Finding | undefined {
  const unknown = (why: string): Finding => ({
    kind: 'unknown',
    route,
    reason: `It cannot be checked, since ${why}.`,
  })
  const opacity = model.opaque.get(route)
  if (opacity) return unknown(opacity)
  if (isUnsure) return unknown(TOO_MUCH_WORK)
  if (won && !won.needsEscape) return undefined
  if (mayWin && !(won && mayWin.needsEscape)) {
    const rival = mayWin.answers[0].contender as AnyRoute
    const why = `${titleOf(rival)} may take its requests: ${model.opaque.get(rival)}`
    return { ...unknown(why), rival, ...requestOf(mayWin) }
  }
  if (won) {
    const reason = `Only a URL with an escaped "/", "?" or "#" reaches it, such as ${won.example}.`
    return { kind: 'needs-escape', route, ...requestOf(won), reason }
  }
  const rival = lost?.answers[0].winner
  if (!lost || !rival) return { kind: 'unreachable', route, reason: 'No request can match it.' }
  const reason = `Other routes win every request that it matches: ${lost.example} goes to ${titleOf(rival)}.`
  return { kind: 'unreachable', route, rival, ...requestOf(lost), reason }
}

/** For each route, those that beat it but would not if it were added first. */
function tiesIn(model: Model, cases: Case[]): Map<AnyRoute, Map<AnyRoute, Probe>> {
  const ties = new Map<AnyRoute, Map<AnyRoute, Probe>>()
  let reversed: Lookup | undefined
  for (const each of cases) {
    const [{ matching, winner, contender }] = each.answers
    if (!winner || contender || matching.length < 2) continue
    reversed ??= model.lookupOf(model.plainRoutes.reverse())
    if (reversed(each) === winner) continue
    const others = matching.filter((route) => route !== winner && !model.opaque.has(route))
    for (const route of others) {
      if (ties.get(route)?.has(winner)) continue
      const reordered = [route, winner, ...others.filter((other) => other !== route)]
      if (model.lookupOf(reordered)(each) === route)
        ties.set(route, (ties.get(route) ?? new Map()).set(winner, each))
    }
  }
  return ties
}
