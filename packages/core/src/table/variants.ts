/** The routes of one shape that the request chooses among. */
import { search } from '../match/search.ts'
import { readSettings, UNLIMITED } from '../settings.ts'
import { Arena } from '../tree/arena.ts'
import { Address } from '../tree/layout.ts'
import { Tree } from '../tree/tree.ts'
import type { Route } from '../types.ts'
import { comesBefore, haveSameTests } from './constraints.ts'
import { type HostPlan, hostParams } from './hosts.ts'
import type { Offer } from './offers.ts'

export interface Variant<T> extends Offer<T> {
  readonly host: HostPlan | undefined
}

export class Variants<T> {
  /** By their node in `#hosts`, or `NONE` for any host. Each list is best first. */
  readonly #byHost = new Map<number, Variant<T>[]>()
  #hosts: Tree | undefined

  get isEmpty(): boolean {
    return this.#byHost.size === 0
  }

  /** Puts a route in, unless one has its method and constraints. Then it returns that one. */
  add(variant: Variant<T>): Route<T> | undefined {
    const { route } = variant
    const node = this.#reach(variant.host)
    const list = this.#byHost.get(node) ?? []
    const rival = list.find(
      (other) => other.route.method === route.method && haveSameTests(other.route, route),
    )
    if (rival) return rival.route
    const beaten = list.findIndex((other) => comesBefore(route, other.route))
    list.splice(beaten < 0 ? list.length : beaten, 0, variant)
    this.#byHost.set(node, list)
    return undefined
  }

  remove(route: Route<T>, host: HostPlan | undefined): void {
    const node = this.#reach(host)
    const others = this.#byHost.get(node)?.filter((variant) => variant.route !== route) ?? []
    if (others.length > 0) this.#byHost.set(node, others)
    else {
      this.#byHost.delete(node)
      if (host) this.#hosts?.prune(node)
    }
  }

  /** Those that suit a host, from the most exact to those that take any. */
  forHost(readHost: () => string | undefined): Offer<T>[] {
    const anyHost = this.#byHost.get(Address.NONE) ?? []
    const path = this.#hosts && readHost()
    if (!this.#hosts || !path) return anyHost
    const hitsAt = (node: number, values: string[]): Offer<T>[] =>
      (this.#byHost.get(node) as Variant<T>[]).map(({ route, params, order, host }) => {
        return { route, params, order, fromHost: hostParams(host as HostPlan, values) }
      })
    return search(this.#hosts, path, { hitsAt, all: true, paramLimit: UNLIMITED }).concat(anyHost)
  }

  #reach(host: HostPlan | undefined): number {
    if (!host) return Address.NONE
    this.#hosts ??= new Tree(new Arena(), readSettings({}))
    return this.#hosts.reach(host.form, host.checks)
  }
}
