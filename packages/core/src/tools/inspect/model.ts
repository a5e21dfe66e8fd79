/** A table, as far as it can be known without running a user's code. */
import type { Settings } from '../../engine/base/settings.ts'
import type { Constraints, Params } from '../../engine/base/types.ts'
import { hostOf } from '../../engine/lookup/constraints.ts'
import { NEVER, tierOf } from '../../engine/lookup/methods.ts'
import { fail } from '../../engine/pattern/parse.ts'
import { type Check, compileCheck } from '../../engine/regex/check.ts'
import { passes } from '../../engine/regex/run.ts'
import { withoutLabel } from '../../engine/table/compile-matcher.ts'
import { type Plan, planRoute } from '../../engine/table/plan.ts'
import type { HostPlan } from '../../engine/table/plan-host.ts'
import { Table } from '../../engine/table/table.ts'
import type { Checks } from '../../engine/tree/segments.ts'
import { Machine, type Node } from './machine.ts'
import type { AnyRoute } from './subject.ts'
import type { Answer, Surveyed } from './survey.ts'

/** One request, which stands for all that match the same routes. */
export interface Probe {
  readonly method: string
  readonly example: string
  readonly host: string | undefined
}

export class Model implements Surveyed {
  readonly hasOurPrecedence = true
  readonly table: Table<unknown>
  readonly settings: Settings
  readonly routes: Map<AnyRoute, number>
  readonly machine: Machine<AnyRoute>
  readonly opaque = new Map<AnyRoute, string>()
  readonly #hosts = new Map<AnyRoute, HostPlan | undefined>()
  readonly #lookups: Lookup[] = []

  constructor(table: Table<unknown>) {
    this.table = table
    this.settings = table.settings
    this.routes = table.routes
    this.machine = new Machine(table.settings)
    for (const route of table.routes.keys()) {
      const host = table.hostPlanOf(route)
      if (host) this.#hosts.set(route, host)
      this.#noteUnsafe(route, host?.checks)
      const custom = Object.entries(route.constraints ?? {}).find(
        ([, given]) => typeof given !== 'string',
      )
      if (custom) this.opaque.set(route, `its constraint "${custom[0]}" is code`)
      for (const node of route.matcher
        ? this.#endsOfMatcher(route)
        : this.#endsOf(route, table.planOf(route))) {
        node.ends ??= []
        node.ends.push(route)
      }
    }
  }

  hostPlanOf(route: AnyRoute): HostPlan | undefined {
    return this.#hosts.get(route)
  }

  answer(probe: Probe, routes: AnyRoute[]): Answer {
    const matching = routes.filter(({ method }) => tierOf(method, probe.method) !== NEVER)
    const winner = this.#find(probe)
    return { matching, winner, contender: this.#contender(probe, matching, winner) }
  }

  /** A table with opaque routes would run a user's code. */
  paramsOf({ method, example, host }: Probe, winner: AnyRoute): Params | undefined {
    const table = this.opaque.size === 0 ? this.table : this.#tableOf([winner])
    return table.find(method, example, { host })?.params
  }

  /** What the engine's `find` gives if every opaque route refuses. */
  #find(probe: Probe): AnyRoute | undefined {
    this.#lookups[0] ??=
      this.opaque.size === 0 ? lookupIn(this.table) : this.lookupOf(this.plainRoutes)
    return this.#lookups[0](probe)
  }

  /** An opaque route that may take a request from its `winner`. `matching` are those that its pattern lets in. */
  #contender(
    probe: Probe,
    matching: AnyRoute[],
    winner: AnyRoute | undefined,
  ): AnyRoute | undefined {
    const opaque = matching.filter((route) => this.opaque.has(route))
    if (opaque.length === 0) return undefined
    this.#lookups[1] ??= this.lookupOf(
      [...this.table.routes.keys()].filter(({ matcher }) => !matcher),
    )
    const best = this.#lookups[1](probe)
    // Matchers are tried only once the tree has missed.
    if (!best) return opaque[0]
    return best === winner ? undefined : best
  }

  get plainRoutes(): AnyRoute[] {
    return [...this.table.routes.keys()].filter((route) => !this.opaque.has(route))
  }

  /** The engine's `find` for these routes, added in this order. What is opaque in them passes. */
  lookupOf(routes: AnyRoute[]): Lookup {
    const table = this.#tableOf(routes)
    return ({ method, example, host }) =>
      table.find(method, example, { host })?.value as AnyRoute | undefined
  }

  #tableOf(routes: AnyRoute[]): Table<unknown> {
    const table = new LenientTable({ ...this.table.settings, walker: 'typescript' })
    if (this.table.givesWay) table.givesWay = this.table.givesWay
    routes.forEach((route, serial) => {
      table.add(
        { ...route, ...(route.constraints && { constraints: lenient(route) }), value: route },
        serial,
      )
    })
    return table
  }

  #endsOf(route: AnyRoute, { forms, checks }: Plan): Node<AnyRoute>[] {
    this.#noteUnsafe(route, checks)
    return forms.map((form) => this.machine.reach(form, checks))
  }

  /** A matcher is shown the rest of the path after its prefix, or `/` if there is none. */
  #endsOfMatcher(route: AnyRoute): Node<AnyRoute>[] {
    const { machine } = this
    const check = this.#checkOf(route)
    const source = withoutLabel(route)
    const prefixes = source
      ? this.#endsOf(route, planRoute(source, machine.settings, route.where))
      : [machine.start]
    const root = machine.reachText(machine.start, '/')
    return prefixes.flatMap((prefix) => {
      const end = prefix === root ? machine.start : prefix
      const rest = machine.reachValue(machine.reachText(end, '/'), 'regexp', check, '/')
      return end !== machine.start && (!check || passes(check, '/')) ? [rest, end] : [rest]
    })
  }

  #checkOf(route: AnyRoute): Check | undefined {
    const { matcher } = route
    if (typeof matcher === 'function') this.opaque.set(route, 'a function decides it')
    else {
      try {
        return compileCheck([matcher as RegExp], false, (code, reason) =>
          fail({ source: '' }, code, reason, 0),
        )
      } catch {
        this.opaque.set(route, UNSAFE)
      }
    }
    return undefined
  }

  #noteUnsafe(route: AnyRoute, checks: Checks | undefined): void {
    for (const { unsafe } of checks?.values() ?? []) if (unsafe) this.opaque.set(route, UNSAFE)
  }
}

export const UNSAFE = 'it has a regex that needs backtracking'

export type Lookup = (probe: Probe) => AnyRoute | undefined

function lookupIn(table: Table<unknown>): Lookup {
  return ({ method, example, host }) => table.find(method, example, { host })?.route
}

function lenient(route: AnyRoute): Constraints {
  const entries = Object.keys(route.constraints ?? {}).map((name) => [
    name,
    (name === 'host' && hostOf(route)) || (() => true),
  ])
  return Object.fromEntries(entries)
}

/** A table in which a regex that needs backtracking passes any value. */
class LenientTable extends Table<unknown> {
  override planOf(route: AnyRoute): Plan {
    return withLenientChecks(super.planOf(route))
  }

  override hostPlanOf(route: AnyRoute): HostPlan | undefined {
    const plan = super.hostPlanOf(route)
    return plan && withLenientChecks(plan)
  }
}

function withLenientChecks<P extends { checks: Checks }>(plan: P): P {
  const checks = new Map(plan.checks)
  for (const [name, check] of checks) {
    if (check.unsafe) checks.set(name, { ...check, unsafe: { ...check.unsafe, whole: [/^/] } })
  }
  return { ...plan, checks }
}

/** For a result, which has no key for a host that does not matter. */
export function requestOf({ method, example, host }: Probe): {
  method: string
  example: string
  host?: string
} {
  return host === undefined ? { method, example } : { method, example, host }
}
