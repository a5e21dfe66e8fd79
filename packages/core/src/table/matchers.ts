/** Routes that a RegExp or a function decides. They are tried in order, once the tree has missed. */
import { fail } from '../pattern/parse.ts'
import { mayPass } from '../regex/run.ts'
import type { Settings } from '../settings.ts'
import type { Route } from '../types.ts'
import { type CompiledMatcher, compileMatcher } from './compile-matcher.ts'
import type { HostPlan } from './hosts.ts'
import { NEVER, tierOf } from './methods.ts'
import { type Hit, hitsAmong, type Inquiry, orderOf } from './offers.ts'
import { builderFor } from './params.ts'
import { whereOf } from './plan.ts'
import { Variants } from './variants.ts'

/** Like a leaf, it stands for the routes that differ only in method and constraints. */
interface Shape extends CompiledMatcher {
  place: number
}

export class Matchers<T> {
  readonly shapes = new Map<Route<T>, Shape>()
  readonly #variants = new Variants<T>()
  #places = 0

  add(route: Route<T>, serial: number, host: HostPlan | undefined, settings: Settings): void {
    const shape = this.#shapeLike(route) ?? {
      ...compileMatcher(route, settings),
      place: this.#places++,
    }
    const params = builderFor(host?.names ?? [], settings)
    if (this.#variants.add(shape.place, { route, params, order: orderOf(serial, 0) }, host)) {
      const reason = `${route.method} ${route.pattern} is there already. Change or remove one.`
      fail({ source: route.pattern }, 'CONFLICT', reason, 0)
    }
    this.shapes.set(route, shape)
  }

  remove(route: Route<T>, host: HostPlan | undefined): void {
    this.#variants.remove((this.shapes.get(route) as Shape).place, route, host)
    this.shapes.delete(route)
  }

  /** False if the start of a raw target, which has no dot or empty segments, rules them all out. */
  mayMatch(url: string, end: number): boolean {
    for (const { gate } of this.shapes.values()) if (!gate || mayPass(gate, url, end)) return true
    return false
  }

  hitsFor(path: string, inquiry: Inquiry): Hit<T>[] {
    const { method, request, all } = inquiry
    const hits: Hit<T>[] = []
    const tried = new Set<Shape>()
    for (const [route, shape] of this.shapes) {
      if (tried.has(shape) || (method !== undefined && tierOf(route.method, method) === NEVER))
        continue
      tried.add(shape)
      const params = shape.read(path, request)
      if (!params) continue
      for (const hit of hitsAmong(this.#variants.at(shape.place, inquiry), inquiry, [])) {
        hits.push({ ...hit, params: { ...params, ...hit.params } })
      }
      if (!all && hits.length > 0) break
    }
    return hits
  }

  /** A pattern spells out its RegExp, but only names its function. */
  #shapeLike({ pattern, matcher, where }: Route<T>): Shape | undefined {
    for (const [route, shape] of this.shapes) {
      const alike = typeof matcher !== 'function' || route.matcher === matcher
      if (alike && route.pattern === pattern && whereOf(route) === whereOf({ where })) return shape
    }
    return undefined
  }
}
