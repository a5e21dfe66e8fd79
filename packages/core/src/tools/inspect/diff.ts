import type { Route } from '../../engine/base/types.ts'
import { Identity } from './identity.ts'
import { Model, requestOf } from './model.ts'
import { OrderedTable } from './ordered.ts'
import { OrderedModel } from './ordered-model.ts'
import { type AnyRoute, type Inspected, subjectOf, titleOf } from './subject.ts'
import { type Surveyed, survey, TOO_MUCH_WORK } from './survey.ts'

/** Requests that two tables answer differently. */
export interface Change<Old = unknown, New = Old> {
  /** With `unknown`, these requests may or may not have changed. */
  kind: 'lost' | 'gained' | 'moved' | 'unknown'
  /** The method of the requests. */
  method: string
  /** The URL of one of them. Only an `unknown` may have none. */
  example?: string
  /** The host to send it to, if that matters. */
  host?: string
  /** The route that the old table gives. */
  before: Route<Old> | null
  /** The route that the new table gives. */
  after: Route<New> | null
  /** For an `unknown`, or a route that has moved to itself, why. */
  reason?: string
}

/** Gives each pair of an old and a new answer that differ, with a request that gets them. */
export function diffRoutes<Old = unknown, New = Old>(
  old: Inspected<Old> | OrderedTable<Old>,
  now: Inspected<New> | OrderedTable<New>,
): Change<Old, New>[] {
  const subjects = [sideOf(old), sideOf(now)] as const
  const models = subjects.map(({ model }) => model)
  const { cases, unsure } = survey(models)
  const identity = new Identity(models)
  const changes = new Map<string, Change>()
  function note(change: Change): void {
    const key = [
      change.kind,
      identity.numberOf(change.before),
      identity.numberOf(change.after),
    ].join()
    if (!changes.has(key)) changes.set(key, change)
  }

  for (const each of cases) {
    const [was, is] = each.answers
    const before = was.contender ?? was.winner ?? null
    const after = is.contender ?? is.winner ?? null
    const opaque = was.contender ?? is.contender
    if (opaque && !identity.decideAlike(was, is)) {
      const reason = `${titleOf(opaque)} cannot be compared, since ${models[was.contender ? 0 : 1].opaque.get(opaque)}.`
      note({ kind: 'unknown', ...requestOf(each), before, after, reason })
    } else if (!opaque && !identity.areSame(before, after)) {
      note({
        kind: !after ? 'lost' : before ? 'moved' : 'gained',
        ...requestOf(each),
        before,
        after,
      })
    } else if (!opaque && before && after && !identity.getSameValues(before, after, each)) {
      note({
        kind: 'moved',
        ...requestOf(each),
        before,
        after,
        reason: 'A value goes to another parameter.',
      })
    }
  }
  const reason = `It was not compared in full, since ${TOO_MUCH_WORK}.`
  for (const before of unsure[0])
    note({ kind: 'unknown', method: before.method, before, after: null, reason })
  for (const after of unsure[1])
    note({ kind: 'unknown', method: after.method, before: null, after, reason })
  for (const option of ['resolveDots', 'maxUrlLength'] as const) {
    if (models[0].settings[option] === models[1].settings[option]) continue
    const reason = `The tables differ in ${option}, and the URLs that this affects were not compared.`
    changes.set(option, { kind: 'unknown', method: '*', before: null, after: null, reason })
  }
  return [...changes.values()].map(({ before, after, ...change }) => ({
    ...change,
    before: before && subjects[0].show(before),
    after: after && subjects[1].show(after),
  }))
}

function sideOf<T>(given: Inspected<T> | OrderedTable<T>): {
  model: Surveyed
  show(route: AnyRoute): Route<T>
} {
  if (given instanceof OrderedTable)
    return { model: new OrderedModel(given), show: (route) => route as Route<T> }
  const { table, show } = subjectOf(given, 'diffRoutes()')
  return { model: new Model(table), show }
}
