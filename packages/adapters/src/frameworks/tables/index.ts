/** Reads an app of Express, Koa or Hono as one table, for the command. */
import type { OrderedTable } from '@trieway/core/inspect'
import { hasMethods } from '../accelerate/hook.ts'
import { isApp, isKnownRouter } from '../express/layers.ts'
import { rowsOfExpress } from './express.ts'
import { type HonoApp, rowsOfHono } from './hono.ts'
import { type KoaApp, rowsOfKoa } from './koa.ts'
import type { Recorder } from './recorder.ts'
import { type Handlers, tableOfRows } from './rows.ts'

export { Recorder } from './recorder.ts'
export type { Handlers } from './rows.ts'

/** Names the framework of an app or a router. */
export function frameworkOf(given: unknown): 'Express' | 'Koa' | 'Hono' | undefined {
  if (isApp(given) || isKnownRouter(given)) return 'Express'
  if (
    hasMethods(given, 'callback', 'createContext') ||
    hasMethods(given, 'routes', 'allowedMethods')
  )
    return 'Koa'
  return hasMethods(given, 'getPath', 'fetch') && Array.isArray(Object(given).routes)
    ? 'Hono'
    : undefined
}

/** `recorder` has watched the app being built. */
export function tableOf(app: object, recorder: Recorder): OrderedTable<Handlers> {
  const framework = frameworkOf(app)
  if (framework === 'Hono') return tableOfRows(rowsOfHono(app as HonoApp), false)
  return tableOfRows(
    framework === 'Koa' ? rowsOfKoa(app as KoaApp) : rowsOfExpress(app, recorder),
    true,
  )
}

/** The apps that were made, have routes, and are no part of another. */
export function outermostApps(recorder: Recorder): object[] {
  const apps = [...recorder.apps].filter(frameworkOf) as { parent?: unknown; routes?: object }[]
  return apps.filter((app, at) => {
    const { parent, routes } = app
    // `basePath()` gives another app with the same list.
    const isPart =
      routes &&
      (recorder.copied.has(routes) || apps.findIndex((other) => other.routes === routes) < at)
    return (
      !parent && !isPart && tableOf(app, recorder).routes.some(({ isMiddleware }) => !isMiddleware)
    )
  })
}
