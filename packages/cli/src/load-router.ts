/** Makes a router of the command's input. */
import { pathToFileURL } from 'node:url'
import { Router } from '@trieway/core'
import { fromOpenApi } from '@trieway/core/syntax'
import { isOpenApi, operationsIn, readText } from './openapi.ts'

export async function loadRouter(file: string, options: object | undefined): Promise<Router> {
  if (/\.[cm]?[jt]s$/i.test(file)) {
    if (options) throw new Error("A module's router has options of its own. Leave out --options.")
    return exportedBy(file)
  }
  const router = new Router(options)
  const text = readText(file)
  if (isOpenApi(file, text)) {
    for (const { method, path, operationId } of operationsIn(file, text)) {
      const value = operationId ?? `${method} ${path}`
      at(`${file}, ${method} ${path}`, () => router.add(method, fromOpenApi(path), value))
    }
  } else {
    for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
      at(`${file}, line ${index + 1}`, () => addLine(router, line.replace(/(^|\s)#.*/, '').trim()))
    }
  }
  if (router.routes.length === 0) throw new Error(`${file} has no routes.`)
  return router
}

function addLine(router: Router, line: string): void {
  if (line === '') return
  const [, method, pattern] = /^(\S+)\s+([/*{].*)$/.exec(line) ?? []
  if (!pattern)
    throw new Error(`${JSON.stringify(line.slice(0, 80))} is not a route such as "GET /users/:id".`)
  router.add(method.toUpperCase(), pattern, `${method.toUpperCase()} ${pattern}`)
}

function at(place: string, work: () => unknown): void {
  try {
    work()
  } catch (cause) {
    throw new Error(`${place}: ${(cause as Error).message}`, { cause })
  }
}

async function exportedBy(file: string): Promise<Router> {
  const exported = await import(pathToFileURL(file).href)
  if (exported.default instanceof Router) return exported.default
  // The exports of a CommonJS module are its default one.
  const values = new Set(Object.values({ ...exported.default, ...exported }))
  const routers = [...values].filter((value) => value instanceof Router)
  if (routers.length === 1) return routers[0]
  throw new Error(`${file} exports ${routers.length} routers. Make one its default export.`)
}
