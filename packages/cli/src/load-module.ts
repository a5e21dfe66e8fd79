/** Finds the router or the app of a program: ours, or one of Express, NestJS, Koa or Hono. */
import { Router } from '@trieway/core'
import { App } from '@trieway/core/app'
import type { Input } from './input.ts'
import { type Run, runProgram } from './run-program.ts'

const isOurs = (value: unknown): value is Router | App =>
  value instanceof Router || value instanceof App

export async function loadModule(file: string): Promise<Input> {
  // The adapters are needed only for another framework's app.
  const tables = await import('@trieway/adapters/tables').catch(() => undefined)
  const recorder = tables && new tables.Recorder()
  const isTheirs = (value: unknown): boolean => tables?.frameworkOf(value) !== undefined
  /** The servers that were started before any app was made, as one for metrics may be. */
  let served = 0
  const run = await runProgram(file, (run) => {
    if (exportsOf(run).some(isOurs)) return 'done'
    const hasApp = [...(recorder?.apps ?? [])].some(isTheirs)
    if (!hasApp) served = run.listeners.length
    if (hasApp && run.listeners.length > served) return 'done'
    return exportsOf(run).some(isTheirs) ? 'begun' : undefined
  }).finally(() => recorder?.stop())

  const all = exportsOf(run)
  const routers = all.filter((value) => value instanceof Router)
  const ours = routers.length > 0 ? routers : all.filter(isOurs)
  const chosen = defaultsOf(run).find(isOurs) ?? (ours.length === 1 ? ours[0] : undefined)
  if (chosen) return { table: chosen }
  if (ours.length > 1) throw tooMany(file, ours.length)
  if (!tables || !recorder)
    throw new Error(
      `${file} exports no Router or App. For Express, Koa or Hono, install @trieway/adapters.`,
    )

  const choices = [run.listeners, defaultsOf(run), tables.outermostApps(recorder), all].map(
    (values) => [...new Set(values.filter(isTheirs))],
  )
  const apps =
    choices.find(({ length }) => length === 1) ?? choices.find(({ length }) => length > 1) ?? []
  if (apps.length > 1) throw tooMany(file, apps.length)
  if (apps.length === 0)
    throw new Error(
      `${file} exports no Router or App, and builds no app of Express, NestJS, Koa or Hono that has routes.`,
    )
  const table = tables.tableOf(apps[0] as object, recorder)
  const framework = tables.frameworkOf(apps[0])
  if (table.routes.every(({ isMiddleware }) => isMiddleware))
    throw new Error(`The ${framework} app of ${file} has no routes.`)
  return { table, framework }
}

/** The exports of a CommonJS module are its default one, and hold the default of its source. */
function defaultsOf({ exported }: Run): unknown[] {
  return [exported.default, exported.default?.default]
}

function exportsOf(run: Run): unknown[] {
  const { exported } = run
  const named = typeof exported.default === 'function' ? {} : exported.default
  return [...new Set([...defaultsOf(run), ...Object.values({ ...named, ...exported })])]
}

function tooMany(file: string, count: number): Error {
  return new Error(
    `${file} has ${count} routers or apps. Make one its default export, or that of a file which imports it.`,
  )
}
