/** Makes a router of the command's input. */
import { readFileSync } from 'node:fs'
import { Router, type RouterOptions } from '@trieway/core'
import { type OrderedRoute, OrderedTable } from '@trieway/core/inspect'
import { fromSnapshot } from '@trieway/core/snapshot'
import type { Entry } from './entries.ts'
import type { Input } from './input.ts'
import { loadModule } from './load-module.ts'
import { isOpenApi } from './openapi/document.ts'
import { entriesOfDocument } from './openapi/routes.ts'
import { readText } from './read-text.ts'
import { entriesOfList } from './route-list.ts'

export interface ReadOptions {
  readonly options: RouterOptions | undefined
  readonly realUrls: boolean
  readonly skipBad: boolean
  readonly order: 'added' | 'specific' | undefined
}

const MODULE = /\.[cm]?[jt]sx?$/i

/** Express's generator makes a `bin/www`. */
export function isModule(file: string): boolean {
  return MODULE.test(file) || readFileSync(file).toString('latin1', 0, 2) === '#!'
}

/** A module's router and a snapshot have options of their own. */
export function takesOptions(file: string): boolean {
  return !isModule(file) && readFileSync(file).toString('latin1', 0, 4) !== 'TRWY'
}

export async function loadRouter(file: string, how: ReadOptions): Promise<Input> {
  if (isModule(file)) return loadModule(file)
  if (!takesOptions(file)) return { table: fromSnapshot(readFileSync(file)) }
  const router = how.order === 'added' ? new OrderedTable(how.options) : new Router(how.options)
  const text = readText(file)
  const isDocument = isOpenApi(file, text)
  for (const entry of isDocument
    ? entriesOfDocument(file, text, how.realUrls)
    : entriesOfList(text)) {
    const at = `${file}, ${entry.place}`
    const problem = entry.problem ?? add(router, entry)
    if (problem && !how.skipBad) {
      const flags =
        isDocument && !how.realUrls && problem.includes('conflicts')
          ? ' --real-urls may tell the two apart.'
          : ''
      throw new Error(`${at}: ${problem}\nAdd --skip-bad to go on without it.${flags}`)
    }
    // What is left out on request is always named.
    if (problem) console.error(`trieway: ${at}: Left out: ${problem.split('\n')[0]}`)
    if (entry.note && how.options?.warnings === 'error') throw new Error(`${at}: ${entry.note}`)
    if (entry.note && how.options?.warnings !== 'off')
      console.error(`trieway: ${at}: ${entry.note}`)
  }
  if (router.routes.length === 0) throw new Error(`${file} has no routes.`)
  return { table: router }
}

/** Gives the reason, if the router refuses it. */
function add(router: Router | OrderedTable, { route }: Entry): string | undefined {
  try {
    if (route && router instanceof OrderedTable)
      router.add({ ...route, name: undefined } as OrderedRoute)
    else if (route && router instanceof Router)
      router.add(route.method, route.pattern, route.value, route.where && { where: route.where })
    return undefined
  } catch (error) {
    return (error as Error).message
  }
}
