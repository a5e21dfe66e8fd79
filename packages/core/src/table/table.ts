/**
 * Ties routes to the tree. An endpoint is one form of one route. A leaf lists the endpoints that
 * share its shape, and keeps the best of them for each common method ready for the walkers.
 */
import { sharedArena } from '../match/simd.ts'
import { fail } from '../pattern/parse.ts'
import type { Settings } from '../settings.ts'
import { Arena } from '../tree/arena.ts'
import { Address, Answer, Leaf, Node } from '../tree/layout.ts'
import { Tree } from '../tree/tree.ts'
import type { Route } from '../types.ts'
import { ANY_METHOD, COLUMN_METHODS, columnOf, NEVER, OTHER_COLUMN, tierOf } from './methods.ts'
import { builderFor, type ParamsBuilder } from './params.ts'
import { exampleOf, type Plan, planRoute } from './plan.ts'

export interface Endpoint<T> {
  readonly route: Route<T>
  readonly params: ParamsBuilder
  /** Its index among the forms of the pattern. */
  readonly form: number
  /** Lower was added earlier. */
  readonly order: number
  /** Its index in `endpoints`, and that of the next one at its leaf. */
  readonly id: number
  next: number
}

/** With fewer routes, copying the target costs more than SIMD saves. */
const SIMD_FROM_ENDPOINTS = 32
/** Past this, more routers keep to their own memory, which the collector frees sooner. */
const SHARED_WORDS = 2 ** 27

let reaper: FinalizationRegistry<Tree> | undefined

export class Table<T> {
  readonly settings: Settings
  /** By id. `NONE` is no id. */
  readonly endpoints: Endpoint<T>[] = []
  tree: Tree
  /** Whether the tree lies where the SIMD walker can read it. */
  simd = false
  #added = 0

  constructor(settings: Settings) {
    this.settings = settings
    this.endpoints.length = 1
    this.tree = new Tree(new Arena(), settings)
    if (settings.walker === 'simd' && !this.#moveToSimd()) {
      throw new Error('WebAssembly SIMD cannot run here. Leave the option "walker" at "auto".')
    }
  }

  /** Adds all of the routes, which share a pattern, or none. */
  add(routes: Route<T>[], plan: Plan): void {
    const nodes = plan.forms.map((form) => this.tree.reach(form, plan.checks))
    this.#refuseConflicts(routes, plan, nodes)
    const before = this.endpoints.length
    nodes.forEach((node, index) => {
      // Of two forms with one shape, the earlier stands.
      if (nodes.indexOf(node) < index) return
      const params = builderFor(plan.forms[index].holes.map((hole) => hole.name))
      for (const route of routes) {
        const id = this.endpoints.length
        this.endpoints[id] = {
          route,
          params,
          form: index,
          order: this.#added++,
          id,
          next: Address.NONE,
        }
        this.#attach(this.endpoints[id], node)
      }
    })
    const outgrown = before <= SIMD_FROM_ENDPOINTS && this.endpoints.length > SIMD_FROM_ENDPOINTS
    if (outgrown && this.settings.walker === 'auto') this.#moveToSimd()
  }

  endpointsAt(node: number): Endpoint<T>[] {
    const found: Endpoint<T>[] = []
    const { words } = this.tree.arena
    let id = words[words[node + Node.LEAF] + Leaf.FIRST_ENDPOINT]
    for (; id !== Address.NONE; id = this.endpoints[id].next) found.push(this.endpoints[id])
    return found
  }

  /** The endpoints at a leaf that take a method, best first. */
  offersAt(node: number, method: string): Endpoint<T>[] {
    const tier = ({ route }: Endpoint<T>): number => tierOf(route.method, method)
    return this.endpointsAt(node)
      .filter((endpoint) => tier(endpoint) !== NEVER)
      .sort((a, b) => tier(a) - tier(b))
  }

  #refuseConflicts(routes: Route<T>[], plan: Plan, nodes: number[]): void {
    nodes.forEach((node, index) => {
      for (const { route: rival } of this.endpointsAt(node)) {
        if (!routes.some((route) => route.method === rival.method)) continue
        this.#dropEmpty(nodes)
        const { method, pattern } = rival
        const path = exampleOf(plan.forms[index], plan.checks)
        const both = `${method} ${plan.pattern.source} conflicts with ${method} ${pattern}`
        fail(plan.pattern, 'CONFLICT', `${both}: both match ${path}. Change or remove one.`, 0)
      }
    })
  }

  #dropEmpty(nodes: number[]): void {
    nodes.forEach((node, index) => {
      if (nodes.indexOf(node) < index || this.endpointsAt(node).length > 0) return
      this.tree.prune(node)
    })
  }

  #attach(endpoint: Endpoint<T>, node: number): void {
    const { words } = this.tree.arena
    const leaf = words[node + Node.LEAF]
    endpoint.next = words[leaf + Leaf.FIRST_ENDPOINT]
    words[leaf + Leaf.FIRST_ENDPOINT] = endpoint.id
    const { method } = endpoint.route
    if (method !== ANY_METHOD && columnOf(method) === OTHER_COLUMN) {
      words[leaf + Leaf.ANSWERS + OTHER_COLUMN] = (node << Answer.FLAG_BITS) | Answer.UNDECIDED
      return
    }
    for (let column = 0; column <= OTHER_COLUMN; column++) {
      const requested = COLUMN_METHODS[column] ?? ''
      const answer = words[leaf + Leaf.ANSWERS + column]
      if (answer & Answer.UNDECIDED) continue
      const toBeat =
        answer === Answer.MISS
          ? NEVER
          : tierOf(this.endpoints[answer >> Answer.FLAG_BITS].route.method, requested)
      if (tierOf(method, requested) < toBeat)
        words[leaf + Leaf.ANSWERS + column] = endpoint.id << Answer.FLAG_BITS
    }
  }

  /** Builds the tree again in the shared arena. It happens once, while the table is small. */
  #moveToSimd(): boolean {
    const arena = sharedArena()
    if (!arena || (arena.top > SHARED_WORDS && this.settings.walker === 'auto')) return false
    this.tree = new Tree(arena, this.settings)
    this.simd = true
    reaper ??= new FinalizationRegistry(release)
    reaper.register(this, this.tree)
    for (const endpoint of this.endpoints.slice(1)) {
      const { forms, checks } = planRoute(endpoint.route.pattern, this.settings)
      this.#attach(endpoint, this.tree.reach(forms[endpoint.form], checks))
    }
    return true
  }
}

function release(tree: Tree): void {
  tree.release()
}
