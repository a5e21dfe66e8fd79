/**
 * Ties routes to the tree. Each form of a route is an endpoint at the leaf of its shape.
 *
 * Routes with constraints or matchers are kept beside the tree, so other routes pay nothing for them.
 */
import type { Settings } from '../base/settings.ts'
import type { Route } from '../base/types.ts'
import { orderOf } from '../lookup/candidates.ts'
import { hostOf } from '../lookup/constraints.ts'
import { NameLists } from '../lookup/params.ts'
import { Endpoint, type Find, type ReadonlyTable } from '../lookup/readonly-table.ts'
import type { Form } from '../pattern/forms.ts'
import { fail, namesOf, splitPlain } from '../pattern/parse.ts'
import { Tree } from '../tree/tree.ts'
import { type Lock, testOf } from './callbacks.ts'
import { scheduleUpgrade, upgradeAndCompile } from './choose-walker.ts'
import { link, refresh } from './endpoints.ts'
import { MatcherTable } from './matcher-table.ts'
import { exampleOf, type Plan, planRoute } from './plan.ts'
import { type HostPlan, planHost } from './plan-host.ts'
import { VariantTable } from './variant-table.ts'

export class Table<T> implements ReadonlyTable<T>, Lock {
  readonly settings: Settings
  /** Each route and its serial number, in the order of adding. */
  readonly routes = new Map<Route<T>, number>()
  readonly endpoints: unknown[] = new Array(Endpoint.SIZE)
  tree: Tree
  nameLists: NameLists
  variants: VariantTable<T> | undefined
  matchers: MatcherTable<T> | undefined
  find!: Find<T>
  compiledFind: Find<T> | undefined
  lookupsUntilUpgrade = 0
  activeCallbacks = 0
  /** How many routes have been removed or refused. Their nodes stay, with no answers, until a rebuild. */
  #removed = 0

  constructor(settings: Settings) {
    this.settings = settings
    this.tree = new Tree(settings)
    this.nameLists = new NameLists(settings.generateCode)
    scheduleUpgrade(this)
  }

  get size(): number {
    return this.routes.size
  }

  /** If it throws, the table is as it was. */
  add(route: Route<T>, serial: number): void {
    this.#beforeChange()
    this.#put(route, serial)
    this.routes.set(route, serial)
  }

  remove(route: Route<T>): void {
    this.#beforeChange()
    this.routes.delete(route)
    if (route.matcher) {
      this.#removed++
      this.matchers?.remove(route, this.hostPlanOf(route))
    } else this.#displace(route, this.#nodesOf(this.planOf(route)))
  }

  replace(route: Route<T>, value: T): void {
    ;(route as { value: T }).value = value
    if (route.matcher) return
    for (const node of this.#nodesOf(this.planOf(route))) refresh(this, node)
  }

  upgrade(): void {
    upgradeAndCompile(this)
  }

  planOf({ pattern, where }: Route<T>): Plan {
    return planRoute(pattern, this.settings, where)
  }

  hostPlanOf(route: Route<T>): HostPlan | undefined {
    const host = hostOf(route)
    return host === undefined ? undefined : planHost(host, this.settings, route.where)
  }

  /** A table that is mostly removed routes is built afresh. Each removal so costs about one `add`. */
  #beforeChange(): void {
    // Before, since even a refused route may move nodes.
    scheduleUpgrade(this)
    if (this.#removed <= this.routes.size) return
    this.#removed = 0
    this.tree = new Tree(this.settings)
    this.nameLists = new NameLists(this.settings.generateCode)
    this.variants = this.matchers = undefined
    this.endpoints.length = Endpoint.SIZE
    for (const [route, serial] of this.routes) this.#put(route, serial)
  }

  #put(route: Route<T>, serial: number): void {
    if (route.matcher) {
      this.matchers ??= new MatcherTable<T>(new VariantTable())
      this.matchers.add(route, serial, this.hostPlanOf(route), this)
    } else if (!this.#placePlain(route, serial)) this.#place(route, serial)
  }

  /** Where each form ends. Two forms may have one shape, and then the earlier stands. */
  #nodesOf({ forms, checks }: Plan): number[] {
    return forms.map((form) => this.tree.reach(form, checks))
  }

  /** The short way. It leaves a conflict for `#place` to report. */
  #placePlain(route: Route<T>, serial: number): boolean {
    const parts = !route.where && !route.constraints && splitPlain(route.pattern)
    if (!parts) return false
    const node = this.tree.reachPlain(parts)
    const list: string[] = []
    for (let index = 1; index < parts.length; index += 2) list.push(parts[index])
    const names = this.nameLists.numberOf(list)
    return !link(this, node, { route, names, order: orderOf(serial, 0) })
  }

  #place(route: Route<T>, serial: number): void {
    const plan = this.planOf(route)
    const { forms, dottedValue, globstar } = plan
    const keepsDots = dottedValue?.[2] && (dottedValue as Required<typeof dottedValue>)
    const host = this.hostPlanOf(route)
    const nodes = this.#nodesOf(plan)
    nodes.forEach((node, index) => {
      if (nodes.indexOf(node) < index) return
      const { parameters } = forms[index]
      const names = this.nameLists.numberOf(
        namesOf(parameters).concat(host?.names ?? []),
        keepsDots,
      )
      const givesWay = globstar && !parameters.includes(globstar)
      const candidate = {
        route,
        names,
        order: orderOf(serial, index),
        givesWay,
        passes: testOf(route, this),
      }
      let rival: Route<T> | undefined
      if (route.constraints || givesWay) {
        this.variants ??= new VariantTable()
        rival = this.variants.add(node, candidate, host)
        refresh(this, node)
      } else rival = link(this, node, candidate)
      if (rival) {
        this.#displace(route, nodes)
        failOnConflict(route, rival, plan, forms[index])
      }
    })
  }

  #displace(route: Route<T>, nodes: number[]): void {
    this.#removed++
    const host = this.hostPlanOf(route)
    for (const node of nodes) {
      this.variants?.remove(node, route, host)
      refresh(this, node, route)
    }
  }
}

function failOnConflict<T>(route: Route<T>, rival: Route<T>, plan: Plan, form: Form): never {
  const both = `${route.method} ${route.pattern} conflicts with ${rival.method} ${rival.pattern}`
  const path = exampleOf(form, plan.checks)
  return fail(plan.pattern, 'CONFLICT', `${both}: both match ${path}. Change or remove one.`, 0)
}
