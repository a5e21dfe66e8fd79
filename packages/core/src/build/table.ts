/**
 * Ties routes to the tree. An endpoint is one form of one route. A leaf lists the endpoints that
 * share its shape, and keeps the best of them for each common method ready for the walkers.
 *
 * Routes with constraints or matchers are kept beside the tree, so other routes pay nothing for them.
 */

import { Address, Answer, Leaf, Node } from '../base/layout.ts'
import type { Settings } from '../base/settings.ts'
import type { Route } from '../base/types.ts'
import { type Candidate, orderOf } from '../lookup/candidates.ts'
import { hostOf } from '../lookup/constraints.ts'
import { ANY_METHOD, columnOf, HEAD_COLUMN, OTHER_COLUMN } from '../lookup/methods.ts'
import { builderFor, namesOf } from '../lookup/params.ts'
import {
  type CompiledWalk,
  type Endpoint,
  endpointsAt,
  type ReadonlyTable,
} from '../lookup/readonly-table.ts'
import type { Form } from '../pattern/forms.ts'
import { fail, splitPlain } from '../pattern/parse.ts'
import { Tree } from '../tree/tree.ts'
import { chooseWalker, onChange } from './choose-walker.ts'
import { Matchers } from './matcher-table.ts'
import { exampleOf, formatOf, type Plan, planRoute } from './plan.ts'
import { type HostPlan, planHost } from './plan-host.ts'
import { Variants } from './variant-table.ts'

export class Table<T> implements ReadonlyTable<T> {
  readonly settings: Settings
  /** Each route and its serial number, in the order of adding. */
  readonly routes = new Map<Route<T>, number>()
  /** By id. `NONE` is no id. */
  readonly endpoints: Endpoint<T>[] = new Array(1)
  variants: Variants<T> | undefined
  matchers: Matchers<T> | undefined
  tree: Tree
  /** These two belong to choose-walker.ts. */
  compiled: CompiledWalk<T> | undefined
  lookupsUntilUpgrade = 0
  activeCallbacks = 0
  /** How many routes have been removed or refused. Their nodes stay, with no answers, until a rebuild. */
  #removed = 0

  constructor(settings: Settings) {
    this.settings = settings
    this.tree = new Tree(settings)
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

  /** A table that is mostly removed routes is built afresh. Each removal so costs about one `add`. */
  #beforeChange(): void {
    // Before, since even a refused route may move nodes.
    onChange(this)
    if (this.#removed <= this.routes.size) return
    this.#removed = 0
    this.tree = new Tree(this.settings)
    this.variants = this.matchers = undefined
    this.endpoints.length = 1
    for (const [route, serial] of this.routes) this.#put(route, serial)
  }

  #put(route: Route<T>, serial: number): void {
    if (route.matcher) {
      this.matchers ??= new Matchers<T>(new Variants())
      this.matchers.add(route, serial, this.hostPlanOf(route), this.settings)
    } else if (!this.#placePlain(route, serial)) this.#place(route, serial)
  }

  planOf({ pattern, where }: Route<T>): Plan {
    return planRoute(pattern, this.settings, where)
  }

  /** Where each form ends. Two forms may have one shape, and then the earlier stands. */
  #nodesOf({ forms, checks }: Plan): number[] {
    return forms.map((form) => this.tree.reach(form, checks))
  }

  endpoint(id: number): Endpoint<T> {
    return this.endpoints[id]
  }

  chooseWalker(): void {
    chooseWalker(this)
  }

  hostPlanOf(route: Route<T>): HostPlan | undefined {
    const host = hostOf(route)
    return host === undefined ? undefined : planHost(host, this.settings, route.where)
  }

  /** The short way. It leaves a conflict for `#place` to report. */
  #placePlain(route: Route<T>, serial: number): boolean {
    const parts = !route.where && !route.constraints && splitPlain(route.pattern)
    if (!parts) return false
    const node = this.tree.reachPlain(parts)
    const names: string[] = []
    for (let index = 1; index < parts.length; index += 2) names.push(parts[index])
    const params = builderFor(names, this.settings)
    if (this.#link(node, { route, params, order: orderOf(serial, 0) })) return false
    this.#refresh(node)
    return true
  }

  #place(route: Route<T>, serial: number): void {
    const plan = this.planOf(route)
    const host = this.hostPlanOf(route)
    const nodes = this.#nodesOf(plan)
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index]
      if (nodes.indexOf(node) < index) continue
      const form = plan.forms[index]
      const names = namesOf(form.parameters)
      const params = builderFor(names.concat(host?.names ?? []), this.settings, formatOf(plan))
      const candidate = { route, params, order: orderOf(serial, index) }
      // `fromGlob` numbers its captures. Where `**` stands for no folder, another route may go first.
      const givesWay = plan.pattern.parameters.some(
        ({ name, kind }) => kind === 'wildcard' && /^\d/.test(name) && !names.includes(name),
      )
      let rival: Route<T> | undefined
      if (route.constraints || givesWay) {
        this.variants ??= new Variants()
        rival = this.variants.add(node, candidate, host, givesWay)
      } else rival = this.#link(node, candidate)
      if (rival) {
        this.#displace(route, nodes)
        failOnConflict(route, rival, plan, form)
      }
      this.#refresh(node)
    }
  }

  #displace(route: Route<T>, nodes: number[]): void {
    this.#removed++
    const host = this.hostPlanOf(route)
    for (const node of new Set(nodes)) {
      this.variants?.remove(node, route, host)
      this.#unlink(node, route)
      this.#refresh(node)
    }
  }

  /** Lists an endpoint at a leaf, unless one has its method. Then it returns that one's route. */
  #link(node: number, { route, params, order }: Candidate<T>): Route<T> | undefined {
    const { words } = this.tree.arena
    const first = words[node + Node.LEAF] + Leaf.FIRST_ENDPOINT
    for (const other of endpointsAt(this, node)) {
      if (other.route.method === route.method) return other.route
    }
    const id = this.endpoints.length
    this.endpoints[id] = { route, params, order, id, next: words[first] }
    words[first] = id
    return undefined
  }

  #unlink(node: number, route: Route<T>): void {
    const list = endpointsAt(this, node)
    const index = list.findIndex((endpoint) => endpoint.route === route)
    if (index < 0) return
    const { id, next } = list[index]
    const { words } = this.tree.arena
    if (index > 0) list[index - 1].next = next
    else words[words[node + Node.LEAF] + Leaf.FIRST_ENDPOINT] = next
    this.endpoints[id] = this.endpoints[Address.NONE]
  }

  /** Works out a leaf's answers. */
  #refresh(node: number): void {
    const { words } = this.tree.arena
    const answers = words[node + Node.LEAF] + Leaf.ANSWERS
    const endpoints = endpointsAt(this, node)
    if (this.variants?.counts.has(node))
      words.fill(undecided(node), answers, answers + OTHER_COLUMN + 1)
    else writeAnswers(words, node, endpoints)
  }
}

function failOnConflict<T>(route: Route<T>, rival: Route<T>, plan: Plan, form: Form): never {
  const both = `${route.method} ${route.pattern} conflicts with ${rival.method} ${rival.pattern}`
  const path = exampleOf(form, plan.checks)
  return fail(plan.pattern, 'CONFLICT', `${both}: both match ${path}. Change or remove one.`, 0)
}

/** From the weakest claim to the strongest, as in `tierOf`: any method, GET for HEAD, its own. */
function writeAnswers(words: Int32Array, node: number, endpoints: Endpoint<unknown>[]): void {
  const answers = words[node + Node.LEAF] + Leaf.ANSWERS
  let any: number = Answer.MISS
  let get: number = Answer.MISS
  for (const { route, id } of endpoints) {
    if (route.method === ANY_METHOD) any = id << Answer.FLAG_BITS
    if (route.method === 'GET') get = id << Answer.FLAG_BITS
  }
  for (let column = 0; column <= OTHER_COLUMN; column++) words[answers + column] = any
  words[answers + HEAD_COLUMN] = get || any
  for (const { route, id } of endpoints) {
    if (route.method === ANY_METHOD) continue
    const column = columnOf(route.method)
    words[answers + column] = column === OTHER_COLUMN ? undecided(node) : id << Answer.FLAG_BITS
  }
}

function undecided(node: number): number {
  return (node << Answer.FLAG_BITS) | Answer.UNDECIDED
}
