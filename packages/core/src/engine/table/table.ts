/**
 * Ties routes to the tree. Each form of a route is an endpoint at the leaf of its shape.
 *
 * Routes with constraints or matchers are kept beside the tree, so other routes pay nothing for them.
 */
import type { Settings } from '../base/settings.ts'
import type { Route } from '../base/types.ts'
import { orderOf, serialOf } from '../lookup/candidates.ts'
import { hostOf } from '../lookup/constraints.ts'
import { NameLists } from '../lookup/params.ts'
import { Endpoint, type Find, type ReadonlyTable } from '../lookup/readonly-table.ts'
import type { Form } from '../pattern/forms.ts'
import { fail, namesOf } from '../pattern/parse.ts'
import { Tree } from '../tree/tree.ts'
import { loadSimd, wasmAdd } from '../walk/simd.ts'
import { addPlain } from './add-plain.ts'
import { type Lock, testOf } from './callbacks.ts'
import { checkWalker, scheduleUpgrade, suits, upgrade } from './choose-walker.ts'
import { compileWalk } from './compile-walker.ts'
import { link, refresh } from './endpoints.ts'
import { MatcherTable } from './matcher-table.ts'
import { exampleOf, type Plan, planRoute } from './plan.ts'
import { type HostPlan, planHost } from './plan-host.ts'
import { VariantTable } from './variant-table.ts'
import { WALKER_AND_ADDER } from './wasm.generated.ts'

/** Compiled code is ahead of the SIMD walker on Calendar's 38 routes, and behind on Gmail's 76. */
const COMPILED_UP_TO = 64

export class Table<T> implements ReadonlyTable<T>, Lock {
  readonly settings: Settings
  readonly endpoints: unknown[] = new Array(Endpoint.SIZE)
  tree: Tree
  nameLists: NameLists
  variants: VariantTable<T> | undefined
  matchers: MatcherTable<T> | undefined
  find!: Find<T>
  busyFind: Find<T> | undefined
  compiledFind: Find<T> | undefined
  lookupsUntilUpgrade = 0
  activeCallbacks = 0
  /** Picks the forms that conflict with none, and come last. See router/globstar.ts. */
  declare givesWay?: (plan: Plan, form: Form) => boolean
  /** How many routes have been removed or refused. Their nodes stay, with no answers, until a rebuild. */
  #removed = 0
  readonly #routes = new Map<Route<T>, number>()
  /** How many of the last endpoints are of routes that are not in `#routes` yet. Most never need to be. */
  #unlisted = 0
  readonly #mayAddPlain: boolean

  constructor(settings: Settings) {
    this.settings = settings
    this.tree = new Tree(settings)
    this.nameLists = new NameLists(settings.generateCode)
    const wantsSimd = suits(this, 'simd', true)
    if (wantsSimd) loadSimd(WALKER_AND_ADDER)
    this.#mayAddPlain = wantsSimd && wasmAdd !== undefined
    if (settings.walker !== 'auto') checkWalker(settings)
    scheduleUpgrade(this)
  }

  get size(): number {
    return this.#routes.size + this.#unlisted
  }

  /** Each route and its serial number, in the order of adding. */
  get routes(): Map<Route<T>, number> {
    const { endpoints } = this
    for (; this.#unlisted > 0; this.#unlisted--) {
      const at = endpoints.length - this.#unlisted * Endpoint.SIZE
      const serial = serialOf(endpoints[at + Endpoint.ORDER] as number)
      this.#routes.set(endpoints[at + Endpoint.ROUTE] as Route<T>, serial)
    }
    return this.#routes
  }

  /** If it throws, the table is as it was. */
  add(route: Route<T>, serial: number): void {
    this.#beforeChange()
    this.#put(route, serial)
    this.routes.set(route, serial)
  }

  /** `add` for a route that nothing has checked. It tells whether the route was plain, and is in. */
  addIfPlain(route: Route<T>, serial: number): boolean {
    if (!this.#mayAddPlain || this.activeCallbacks > 0) return false
    if (this.busyFind || this.#removed > 0) this.#beforeChange()
    if (!addPlain(this, route, serial)) return false
    this.#unlisted++
    return true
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
    const { size, settings } = this
    if (!upgrade(this) || !suits(this, 'compiled', size <= COMPILED_UP_TO)) return
    // The SIMD walker takes what the compiled one hands on.
    this.compiledFind = compileWalk(this, settings.walker === 'auto' ? size / 2 : 0)
    this.find = this.compiledFind ?? this.find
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
    const { routes } = this
    if (this.#removed <= routes.size) return
    this.#removed = 0
    this.tree = new Tree(this.settings)
    this.nameLists = new NameLists(this.settings.generateCode)
    this.variants = this.matchers = undefined
    this.endpoints.length = Endpoint.SIZE
    for (const [route, serial] of routes) this.#put(route, serial)
  }

  #put(route: Route<T>, serial: number): void {
    if (route.matcher) {
      this.matchers ??= new MatcherTable<T>(new VariantTable())
      this.matchers.add(route, serial, this.hostPlanOf(route), this)
    } else {
      const isBare = this.#mayAddPlain && !route.where && !route.constraints
      if (!isBare || !addPlain(this, route, serial)) this.#place(route, serial)
    }
  }

  /** Where each form ends. Two forms may have one shape, and then the earlier stands. */
  #nodesOf({ forms, checks }: Plan): number[] {
    return forms.map((form) => this.tree.reach(form, checks))
  }

  #place(route: Route<T>, serial: number): void {
    const plan = this.planOf(route)
    const { forms, dottedValue } = plan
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
      const givesWay = this.givesWay?.(plan, forms[index])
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
