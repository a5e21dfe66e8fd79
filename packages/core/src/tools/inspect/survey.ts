/**
 * Sorts all possible requests into classes, and answers one of each. `checkRoutes` and `diffRoutes` both
 * read the result.
 *
 * Precedence depends on the routes alone, so requests that match the same routes have the same winner.
 * The automata find the classes, and the engine's own `find` names each winner.
 */
import type { Settings } from '../../engine/base/settings.ts'
import type { Params } from '../../engine/base/types.ts'
import { ANY_METHOD, COLUMN_METHODS } from '../../engine/lookup/methods.ts'
import type { HostPlan } from '../../engine/table/plan-host.ts'
import { explore, Steps } from './explore.ts'
import { pathGrammar } from './grammars.ts'
import { Hosts } from './hosts.ts'
import type { Machine } from './machine.ts'
import type { Probe } from './model.ts'
import { Pruner } from './pruner.ts'
import type { AnyRoute } from './subject.ts'

export const TOO_MUCH_WORK = 'the search reached its limit'

/** A table of either kind: with our precedence, or in which the first match wins. */
export interface Surveyed {
  readonly hasOurPrecedence: boolean
  readonly settings: Settings
  /** Each with its serial number. */
  readonly routes: Map<AnyRoute, number>
  readonly machine: Machine<AnyRoute>
  /** The routes that may refuse a request which the machine lets through, each with the reason. */
  readonly opaque: Map<AnyRoute, string>
  hostPlanOf(route: AnyRoute): HostPlan | undefined
  /** The values that its winner gets. */
  paramsOf(probe: Probe, winner: AnyRoute): Params | undefined
  /** `routes` are those whose path and host fit. */
  answer(probe: Probe, routes: AnyRoute[]): Answer
}

export interface Answer {
  /** The routes whose method, path and host fit. */
  readonly matching: AnyRoute[]
  /** In an ordered table: all that match for sure, in order, with its middleware. */
  readonly chain?: AnyRoute[]
  /** The winner, if every opaque route refuses. */
  readonly winner: AnyRoute | undefined
  /** An opaque route that may win instead. */
  readonly contender: AnyRoute | undefined
}

export interface Case extends Probe {
  readonly needsEscape: boolean
  /** One for each model. */
  readonly answers: Answer[]
}

export interface Survey {
  readonly cases: Case[]
  /** For each model, the routes that match requests which no case stands for. */
  readonly unsure: Set<AnyRoute>[]
}

export function survey(models: Surveyed[]): Survey {
  const machines = models.map(({ machine }) => machine)
  const budget = {
    left: machines.reduce((sum, { size }) => sum + size * Steps.A_PLACE, Steps.FREE),
  }
  const grammar = pathGrammar(machines.map(({ settings }) => settings))
  const pruner = models.every(({ hasOurPrecedence }) => hasOurPrecedence)
    ? new Pruner(models)
    : undefined
  const paths = explore(machines, grammar, budget, pruner?.prune.bind(pruner))
  const unsure = paths.unexplored.map((routes) => new Set(routes))
  const hosts = new Hosts(models)
  const hasHead = models.some(({ routes }) =>
    [...routes.keys()].some(({ method }) => method === 'HEAD'),
  )
  const cases: Case[] = []
  for (const { text: example, matched, needsEscape } of paths.samples) {
    const { classes, isWhole } = hosts.among(matched)
    const isTooLong = machines.some(({ settings }) => example.length > settings.maxUrlLength)
    for (const [at, routes] of isTooLong || !isWhole ? matched.entries() : []) {
      for (const route of routes) unsure[at].add(route)
    }
    const byHost = matched.map((routes) => hosts.group(routes))
    for (const { host, matched: keys } of isTooLong ? [] : classes) {
      const onHost = byHost.map((groups) => ['', ...keys].flatMap((key) => groups.get(key) ?? []))
      for (const method of methodsFor(onHost.flat(), hasHead)) {
        const probe = { method, example, host }
        cases.push({
          ...probe,
          needsEscape,
          answers: models.map((model, at) => model.answer(probe, onHost[at])),
        })
      }
    }
  }
  return { cases, unsure }
}

/** The methods that the routes name, and another one if any route takes all methods. */
function methodsFor(routes: AnyRoute[], hasHead: boolean): string[] {
  const methods = new Set(routes.map(({ method }) => method))
  if (methods.has('GET') && (hasHead || methods.size > 1)) methods.add('HEAD')
  if (methods.delete(ANY_METHOD)) {
    let other = COLUMN_METHODS.find((method) => !methods.has(method)) ?? 'OTHER'
    while (methods.has(other)) other += 'X'
    methods.add(other)
  }
  return [...methods]
}
