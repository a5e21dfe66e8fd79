/** Routes that a RegExp or a function decides. They are tried in order, once the tree has missed. */
import { fail } from '../pattern/parse.ts'
import type { Settings } from '../settings.ts'
import type { Route } from '../types.ts'
import { compileMatcher, type ReadPath } from './compile-matcher.ts'
import type { HostPlan } from './hosts.ts'
import { NEVER, tierOf } from './methods.ts'
import { type Hit, hitsAmong, type Inquiry, orderOf } from './offers.ts'
import { builderFor } from './params.ts'
import { whereOf } from './plan.ts'
import { Variants } from './variants.ts'

/** Like a leaf, it holds the routes that differ only in method and constraints. */
interface Shape<T> {
  read: ReadPath
  variants: Variants<T>
}

export class Matchers<T> {
  readonly shapes = new Map<Route<T>, Shape<T>>()

  add(route: Route<T>, serial: number, host: HostPlan | undefined, settings: Settings): void {
    const shape = this.#shapeLike(route) ?? {
      read: compileMatcher(route, settings),
      variants: new Variants(),
    }
    const order = orderOf(serial, 0)
    if (shape.variants.add({ route, order, host, params: builderFor([]) })) {
      const reason = `${route.method} ${route.pattern} is there already. Change or remove one.`
      fail({ source: route.pattern }, 'CONFLICT', reason, 0)
    }
    this.shapes.set(route, shape)
  }

  remove(route: Route<T>, host: HostPlan | undefined): void {
    this.shapes.get(route)?.variants.remove(route, host)
    this.shapes.delete(route)
  }

  hitsFor(path: string, inquiry: Inquiry): Hit<T>[] {
    const { method, request, readHost, all } = inquiry
    const hits: Hit<T>[] = []
    const tried = new Set<Shape<T>>()
    for (const [route, shape] of this.shapes) {
      if (tried.has(shape) || (method !== undefined && tierOf(route.method, method) === NEVER))
        continue
      tried.add(shape)
      const params = shape.read(path, request)
      if (!params) continue
      hits.push(...hitsAmong(shape.variants.forHost(readHost), inquiry, () => ({ ...params })))
      if (!all && hits.length > 0) break
    }
    return hits
  }

  /** A pattern spells out its RegExp, but only names its function. */
  #shapeLike({ pattern, matcher, where }: Route<T>): Shape<T> | undefined {
    for (const [route, shape] of this.shapes) {
      const alike = typeof matcher !== 'function' || route.matcher === matcher
      if (alike && route.pattern === pattern && whereOf(route) === whereOf({ where })) return shape
    }
    return undefined
  }
}
