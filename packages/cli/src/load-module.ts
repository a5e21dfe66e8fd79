/** Runs a module for the router or the app that it exports. */
import process from 'node:process'
import { pathToFileURL } from 'node:url'
import { Router } from '@trieway/core'
import { App } from '@trieway/core/app'

const NEEDS_TYPESCRIPT =
  /^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_(TYPESCRIPT_SYNTAX|NODE_MODULES_TYPE_STRIPPING))$/

export async function exportedBy(file: string): Promise<Router | App> {
  const exported = await run(file)
  // The exports of a CommonJS module are its default one, and hold the default of its source.
  const first = [exported.default, exported.default?.default]
  const all = [...new Set(Object.values({ ...exported.default, ...exported }))]
  const routers = all.filter((value) => value instanceof Router)
  const found = routers.length > 0 ? routers : all.filter((value) => value instanceof App)
  const chosen = first.find((value) => value instanceof Router || value instanceof App)
  if (chosen || found.length === 1) return chosen ?? found[0]
  throw new Error(`${file} exports ${found.length} routers or apps. Make one its default export.`)
}

async function run(file: string): Promise<{ default?: { default?: unknown } }> {
  try {
    return await import(pathToFileURL(file).href)
  } catch (cause) {
    if (!NEEDS_TYPESCRIPT.test(Object(cause).code)) throw cause
    const ways =
      'Compile it, or run the command with Bun, Deno, or tsx: NODE_OPTIONS="--import tsx".'
    throw new Error(`Node ${process.versions.node} cannot run the TypeScript in ${file}. ${ways}`, {
      cause,
    })
  }
}
