/** Makes a table of the command's input. */
import { readFileSync, statSync } from 'node:fs'
import { Router, type RouterOptions } from '@trieway/core'
import { type OrderedRoute, OrderedTable } from '@trieway/core/inspect'
import { fromSnapshot } from '@trieway/core/snapshot'
import type { Entry } from './entries.ts'
import type { Input } from './input.ts'
import { loadModule } from './load-module.ts'
import { isOpenApi } from './openapi/document.ts'
import { type DocumentOptions, entriesOfDocument } from './openapi/routes.ts'
import { readBytes, textOf } from './read-text.ts'
import { entriesOfList } from './route-list.ts'

export interface ReadOptions extends DocumentOptions {
  readonly options: RouterOptions | undefined
  readonly skipBad: boolean
  readonly order: 'added' | 'specific' | undefined
}

const MODULE = /\.[cm]?[jt]sx?$/i
/** So many places are named for one message, and the others are counted. */
const MOST_NAMED = 3

/** Express's generator makes a `bin/www`. A pipe cannot be read twice, and is never a program. */
export function isModule(file: string): boolean {
  if (MODULE.test(file)) return true
  const isFile = file !== '-' && statSync(file).isFile() && !file.startsWith('/dev/')
  return isFile && readFileSync(file).toString('latin1', 0, 2) === '#!'
}

export async function loadRouter(file: string, how: ReadOptions): Promise<Input> {
  if (isModule(file)) return loadModule(file)
  const bytes = await readBytes(file)
  if (String.fromCharCode(...bytes.subarray(0, 4)) === 'TRWY') return { table: fromSnapshot(bytes) }
  const table = how.order === 'added' ? new OrderedTable(how.options) : new Router(how.options)
  const text = textOf(bytes)
  const entries = isOpenApi(file, text) ? entriesOfDocument(file, text, how) : entriesOfList(text)
  const messages = new Map<string, string[]>()
  const deprecated = new Set<string>()
  for (const entry of entries) {
    const { place, route, note, problem = add(table, entry) } = entry
    if (problem && !how.skipBad)
      throw new Error(`${file}, ${place}: ${problem}\nAdd --skip-bad to go on without it.`)
    if (note && how.options?.warnings === 'error') throw new Error(`${file}, ${place}: ${note}`)
    const message = problem
      ? `Left out: ${problem.split('\n')[0]}`
      : how.options?.warnings !== 'off' && note
    if (message) messages.get(message)?.push(place) ?? messages.set(message, [place])
    if (entry.isDeprecated) deprecated.add(`${route?.method} ${route?.pattern}`)
  }
  for (const [message, places] of messages) {
    const more = places.length > MOST_NAMED ? ` and ${places.length - MOST_NAMED} more` : ''
    console.error(`trieway: ${file}, ${places.slice(0, MOST_NAMED).join(', ')}${more}: ${message}`)
  }
  if (table.routes.length === 0) throw new Error(`${file} has no routes.`)
  return { table, deprecated, takesOptions: true }
}

/** Gives the reason, if the router refuses it. */
function add(table: Router | OrderedTable, { route }: Entry): string | undefined {
  if (!route) return undefined
  const { method, pattern, value, where, name } = route
  try {
    if (table instanceof OrderedTable) table.add(route as OrderedRoute)
    else table.add(method, pattern, value, where || name ? ({ where, name } as never) : undefined)
    return undefined
  } catch (error) {
    return (error as Error).message
  }
}
