// A user's own routes: a list of them, or an OpenAPI document.
import { basename } from 'node:path'
import { fromOpenApi } from '@trieway/core/syntax'
import { isOpenApi, operationsIn, readText } from '../../cli/dist/openapi.js'
import { parseLines, type Table, tableOf } from './tables.ts'

export function readOwnTable(file: string): Table {
  const name = basename(file)
  const text = readText(file)
  const routes = isOpenApi(name, text)
    ? operationsIn(name, text).map(({ method, path }) => ({ method, pattern: toPattern(path) }))
    : parseLines(name, text).map(({ method, pattern }) => ({
        method,
        pattern: /\/\{/.test(pattern) ? toPattern(pattern) : pattern.replace(/\/\*\w+$/, '/*'),
      }))
  const table = tableOf(name, routes)
  if (table.routes.length > 0) return table
  if (routes.length === 0) throw new Error(`${name} has no routes.`)
  throw new Error(
    `${name} has no route that every router can hold. Those have only text, parameters that fill a segment, and a final "*".`,
  )
}

/** Names become identifiers, which every router reads. */
function toPattern(path: string): string {
  try {
    return fromOpenApi(path).replace(
      /:"([^"]+)"(?=\/|$)/g,
      (_, name: string) => `:${name.replace(/\W|^(?=\d)/g, '_')}`,
    )
  } catch {
    // Such as `{proxy+}`. Its braces get it left out, and counted.
    return path
  }
}
