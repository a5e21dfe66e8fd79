/** What is being inspected: a router, or the router of an app. */
import type { Route } from '../../engine/base/types.ts'
import { inspectables } from '../../engine/router/inspectable.ts'
import { Router, tableOf } from '../../engine/router/router.ts'
import type { Table } from '../../engine/table/table.ts'

export type AnyRoute = Route<unknown>

/** An `App`. Its class lies above this folder. */
interface AnyApp {
  handle(exchange: never): unknown
}

export type Inspected<T> = Router<T, never> | AnyApp

export interface Subject<T> {
  readonly table: Table<unknown>
  /** A route of the table, as users may see it. It is the same object each time. */
  show(route: AnyRoute): Route<T>
  requestFor(method: string, url: string, request: unknown): unknown
}

export function subjectOf<T>(given: Inspected<T>, who: string): Subject<T> {
  if (given instanceof Router) {
    const table = tableOf(given) as Table<unknown>
    return {
      table,
      show: (route) => route as Route<T>,
      requestFor: (_method, _url, request) => request,
    }
  }
  const app = inspectables.get(given)?.()
  if (!app)
    throw new TypeError(`${who} takes a Router or an App. For a snapshot, call fromSnapshot().`)
  const shown = new Map<AnyRoute, unknown>()
  function show(route: AnyRoute): Route<T> {
    if (!shown.has(route)) shown.set(route, app?.show(route as never))
    return shown.get(route) as Route<T>
  }
  return { table: app.router.table as Table<unknown>, show, requestFor: app.requestFor }
}

/** The routes of a router or an app, in the order of adding. */
export function listRoutes<T = unknown>(router: Inspected<T>): Route<T>[] {
  const { table, show } = subjectOf(router, 'listRoutes()')
  return [...table.routes.keys()].map(show)
}

export function titleOf({ method, pattern, constraints }: AnyRoute): string {
  const host = typeof constraints?.host === 'string' ? ` on ${constraints.host}` : ''
  return `${method} ${pattern}${host}`
}
