import { DEFAULTS } from '../../engine/base/settings.ts'
import { hostOf } from '../../engine/lookup/constraints.ts'
import type { HostPlan } from '../../engine/table/plan-host.ts'
import { hostName } from '../../engine/url/host.ts'
import { type Budget, explore, Steps } from './explore.ts'
import { HOST_GRAMMAR } from './grammars.ts'
import { Machine } from './machine.ts'
import type { AnyRoute } from './subject.ts'
import type { Surveyed } from './survey.ts'

/** A name, and the keys of the host patterns that match it. */
interface HostClass {
  readonly host: string | undefined
  readonly matched: Set<string>
}

/** Sorts hosts as paths are sorted, but only among the routes of one path at a time. */
export class Hosts {
  readonly #models: Surveyed[]
  readonly #known = new Map<string, { classes: HostClass[]; isWhole: boolean }>()
  readonly #keys = new Map<AnyRoute, string>()
  readonly #budget: Budget = { left: Steps.FREE }

  constructor(models: Surveyed[]) {
    this.#models = models
  }

  /** By a text that is the same for the same host pattern, and empty for none. */
  group(routes: AnyRoute[]): Map<string, AnyRoute[]> {
    const groups = new Map<string, AnyRoute[]>()
    for (const route of routes) {
      const key = this.#keys.get(route) ?? ''
      if (!groups.has(key)) groups.set(key, [])
      groups.get(key)?.push(route)
    }
    return groups
  }

  among(matched: AnyRoute[][]): { classes: HostClass[]; isWhole: boolean } {
    const plans = new Map<string, HostPlan>()
    matched.forEach((routes, at) => {
      for (const route of routes) {
        const plan = this.#models[at].hostPlanOf(route)
        if (!plan) continue
        const key = `${hostOf(route)} ${[...plan.checks].map(([name, { id }]) => name + id)}`
        this.#keys.set(route, key)
        plans.set(key, plan)
      }
    })
    const key = [...plans.keys()].sort().join('\0')
    const known = this.#known.get(key) ?? this.#explore(plans)
    this.#known.set(key, known)
    return known
  }

  #explore(plans: Map<string, HostPlan>): { classes: HostClass[]; isWhole: boolean } {
    const machine = new Machine<string>(DEFAULTS)
    for (const [key, { form, checks }] of plans) {
      const node = machine.reach(form, checks)
      node.ends = [...(node.ends ?? []), key]
    }
    this.#budget.left += machine.size * Steps.A_PLACE
    const { samples, unexplored } = explore([machine], HOST_GRAMMAR, this.#budget)
    const named = samples.map(({ text, matched }) => ({
      host: text.slice(1),
      matched: new Set(matched[0]),
    }))
    const usable = named.filter(({ host }) => hostName(host))
    return {
      classes: [{ host: undefined, matched: new Set() }, ...usable],
      isWhole: unexplored[0].length === 0 && usable.length === named.length,
    }
  }
}
