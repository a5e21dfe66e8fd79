/** Changes a table, all or nothing, and keeps its names and the routers that mount it in step. */

import { boundedCache } from '../base/cache.ts'
import type { Settings } from '../base/settings.ts'
import type { Route } from '../base/types.ts'
import type { PatternError } from '../pattern/error.ts'
import { fail } from '../pattern/parse.ts'
import { patternUnder } from '../table/prefix.ts'
import { Table } from '../table/table.ts'
import { checkNames } from './define.ts'

/** The routes of one call of `add`. */
type Batch<T> = Route<T>[]

interface Mount<T> {
  parent: Registry<unknown>
  prefix: string
  namePrefix: string
  /** Makes the parent's value of the child's. */
  map: (value: T) => unknown
  /** For each route here, the one that stands for it in the parent. */
  copies: Map<Route<T>, Route<unknown>>
}

export type Index<T> = Map<string, Set<Route<T>>>

export class Registry<T> {
  readonly table: Table<T>
  readonly #byName: Index<T> = new Map()
  /** Keeps a further index in step. See select.ts. */
  onChange: ((change: typeof enter, route: Route<T>) => void) | undefined
  /** The places where other routers show these routes. */
  mounts: Mount<T>[] = []
  /** Bounded, so that routes which come and go leave nothing behind. */
  readonly #warned = boundedCache<boolean>(1000)
  #serial = 0

  constructor(settings: Settings) {
    this.table = new Table(settings)
  }

  /** Refuses another router's spelling, unless `warnings` lets it load. Each warning is printed once. */
  report(error: PatternError | undefined): void {
    const { warnings } = this.table.settings
    if (!error || warnings === 'off') return
    if (warnings === 'error') throw error
    this.#warned(error.message, () => {
      console.warn(`Trieway: ${error.message}`)
      return true
    })
  }

  named(name: string): Route<T>[] {
    return [...(this.#byName.get(name) ?? [])]
  }

  /** Spares most routes every check but the table's. It tells whether the route is in. */
  addIfPlain(method: string, pattern: string, name: string | undefined, value: T): boolean {
    if (this.mounts.length > 0 || (name !== undefined && this.#byName.has(name))) return false
    const route = { method, pattern, name, value }
    if (!this.table.addIfPlain(route, this.#serial + 1)) return false
    this.#serial++
    if (name !== undefined || this.onChange) this.#index(enter, route)
    return true
  }

  add(batches: Batch<T>[]): void {
    this.#checkIdle()
    try {
      for (const batch of batches) {
        this.#serial++
        for (const route of batch) this.#addOne(route, this.#serial)
      }
      for (const mount of this.mounts) copyInto(mount, batches)
    } catch (error) {
      for (const route of batches.flat()) this.remove(route)
      throw error
    }
  }

  remove(route: Route<T>): void {
    if (!this.table.routes.has(route)) return
    this.#checkIdle()
    for (const { parent, copies } of this.mounts) {
      const copy = copies.get(route)
      if (copy) parent.remove(copy)
      copies.delete(route)
    }
    this.#removeOne(route)
  }

  /** Copies the routes into a parent. If `live`, it does the same with every later change. */
  mountIn(place: Omit<Mount<T>, 'copies'>, live: boolean): void {
    if (live && place.parent.#liesIn(this))
      throw new Error('A router cannot be mounted within itself.')
    const batches = new Map<number, Batch<T>>()
    for (const [route, serial] of this.table.routes) {
      batches.set(serial, [...(batches.get(serial) ?? []), route])
    }
    const mount = { ...place, copies: new Map() }
    copyInto(mount, [...batches.values()])
    if (live) this.mounts.push(mount)
  }

  /** Takes the routes out of a parent, from under some prefixes. If `then` throws, they are put back. */
  mountOut(
    parent: Registry<unknown>,
    isMeant: (prefix: string) => boolean,
    then?: () => void,
  ): boolean {
    const gone = this.mounts.filter((mount) => mount.parent === parent && isMeant(mount.prefix))
    if (gone.length === 0) return false
    parent.#checkIdle()
    const copies = gone.flatMap(({ copies }) => [...copies.values()])
    const restore = parent.#checkpoint(copies)
    for (const copy of copies) parent.remove(copy)
    try {
      then?.()
    } catch (error) {
      restore()
      throw error
    }
    this.mounts = this.mounts.filter((mount) => !gone.includes(mount))
    return true
  }

  /** Gives what brings some routes back, here and in the parents, to their places in the order. */
  #checkpoint(given: Route<T>[]): () => void {
    const { routes } = this.table
    const saved = given.filter((route) => routes.has(route))
    const serials = saved.map((route) => [route, routes.get(route) as number] as const)
    const inParents = this.mounts.map(({ parent, copies }) => {
      const pairs = saved.map((route) => [route, copies.get(route) as Route<unknown>] as const)
      return { copies, pairs, restore: parent.#checkpoint(pairs.map(([, copy]) => copy)) }
    })
    return () => {
      const all = [...routes, ...serials].sort((a, b) => a[1] - b[1])
      for (const route of routes.keys()) this.#removeOne(route)
      for (const [route, serial] of all) this.#addOne(route, serial)
      for (const { copies, pairs, restore } of inParents) {
        for (const [route, copy] of pairs) copies.set(route, copy)
        restore()
      }
    }
  }

  #liesIn(other: unknown): boolean {
    return this === other || this.mounts.some(({ parent }) => parent.#liesIn(other))
  }

  #addOne(route: Route<T>, serial: number): void {
    const { name, pattern } = route
    const [namesake] = name === undefined ? [] : (this.#byName.get(name) ?? [])
    if (namesake && namesake.pattern !== pattern) {
      const reason = `The name "${name}" belongs to ${namesake.method} ${namesake.pattern}. Rename one.`
      fail({ source: pattern }, 'CONFLICT', reason, 0)
    }
    this.table.add(route, serial)
    this.#index(enter, route)
  }

  #removeOne(route: Route<T>): void {
    this.table.remove(route)
    this.#index(leave, route)
  }

  #index(change: typeof enter, route: Route<T>): void {
    if (route.name !== undefined) change(this.#byName, route.name, route)
    this.onChange?.(change, route)
  }

  #checkIdle(): void {
    for (const { parent } of this.mounts) parent.#checkIdle()
    if (this.table.activeCallbacks === 0) return
    throw new Error('A constraint or a function route cannot change the router that is calling it.')
  }
}

function copyInto<T>(mount: Mount<T>, batches: Batch<T>[]): void {
  const { parent, prefix, namePrefix, map, copies } = mount
  const copyOf = (route: Route<T>): Route<unknown> => {
    const name = route.name === undefined ? undefined : namePrefix + route.name
    const copy = { ...route, pattern: patternUnder(prefix, route), name, value: map(route.value) }
    if (copy.constraints) checkNames(copy, parent.table.settings)
    copies.set(route, copy)
    return copy
  }
  parent.add(batches.map((batch) => batch.map(copyOf)))
}

export function enter<T>(index: Index<T>, key: string, route: Route<T>): void {
  index.set(key, (index.get(key) ?? new Set<Route<T>>()).add(route))
}

function leave<T>(index: Index<T>, key: string, route: Route<T>): void {
  const routes = index.get(key)
  if (routes?.delete(route) && routes.size === 0) index.delete(key)
}
