import type { Feature } from '../contestants/contestant.ts'
import type { Course } from '../measure/check.ts'
import type { Route } from '../tables.ts'
import { anyCase, distinctInAnyCase } from './any-case.ts'
import { constant } from './constant.ts'
import { constrain, constrained } from './constrained.ts'
import { escaped } from './escaped.ts'
import { misses, withRegExpRoute } from './misses.ts'
import { refereeOf } from './referee.ts'
import { skewed } from './skewed.ts'
import { uniform } from './uniform.ts'
import { inVersions, onHostPatterns, onHosts, variants } from './variants.ts'
import type { Workload } from './workload.ts'

const SEED = 1

interface Kind {
  readonly draw: Workload
  readonly needs?: Feature
  /** Changes the table before anything is drawn. */
  readonly adapt?: (routes: readonly Route[]) => Route[]
}

const KINDS = {
  uniform: { draw: uniform },
  skewed: { draw: skewed },
  constant: { draw: constant },
  misses: { draw: misses },
  'regexp-misses': { draw: misses, needs: 'regex', adapt: withRegExpRoute },
  escaped: { draw: escaped },
  constrained: { draw: constrained, needs: 'regex', adapt: constrain },
  'any-case': { draw: anyCase, needs: 'anyCase', adapt: distinctInAnyCase },
  hosts: { draw: variants, needs: 'host', adapt: onHosts },
  'host-patterns': { draw: variants, needs: 'hostPattern', adapt: onHostPatterns },
  versions: { draw: variants, needs: 'version', adapt: inVersions },
} satisfies Record<string, Kind>

export type WorkloadName = keyof typeof KINDS

export const WORKLOADS = Object.keys(KINDS) as WorkloadName[]

/** Drops each request that belongs to another route than it was made for. None may be left. */
export function courseOf(workload: WorkloadName, table: readonly Route[], count: number): Course {
  const { draw, needs, adapt }: Kind = KINDS[workload]
  const routes = adapt?.(table) ?? table
  const routeOf = refereeOf(routes, needs === 'anyCase')
  // The referee reads no constraints, so routes that differ only in theirs are one to it.
  const patternOf = (route: number | null): string | null =>
    route === null ? null : routes[route].pattern
  const probes = draw(routes, count, SEED).filter(
    (probe) => patternOf(routeOf(probe)) === patternOf(probe.route),
  )
  return { routes, probes, needs }
}
