// A user's own routes: a list of them, or an OpenAPI document.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { fromOpenApi } from '@trieway/core/syntax'
import { isOpenApi } from '../../cli/dist/openapi/document.js'
import { entriesOfDocument } from '../../cli/dist/openapi/routes.js'
import { textOf } from '../../cli/dist/read-text.js'
import { parseLines, type Route, type Table, tableOf } from './tables.ts'

export function readOwnTable(file: string): Table {
  const name = basename(file)
  const text = textOf(readFileSync(file))
  const routes = isOpenApi(name, text)
    ? routesOfDocument(name, text)
    : parseLines(name, text).map(({ method, pattern }) => ({
        method,
        pattern: /\/\{/.test(pattern)
          ? toPattern(pattern)
          : pattern.replace(/\/\*\w+(?:\(\[\^\]\+\))?$/, '/*'),
      }))
  const table = tableOf(name, routes)
  if (table.routes.length > 0) return table
  if (routes.length === 0) throw new Error(`${name} has no routes.`)
  throw new Error(
    `${name} has no route that every router can hold. Those have only text, parameters that fill a segment, and a final "*".`,
  )
}

/** What the command leaves out gets a pattern that no router holds, and so is counted. */
function routesOfDocument(name: string, text: string): Route[] {
  return entriesOfDocument(name, text, { realUrls: true, heedsValues: false }).flatMap(
    ({ place, route, problem }) => {
      if (route) return { method: route.method, pattern: inCommonSyntax(route.pattern) }
      if (problem && !place.includes(' ')) throw new Error(`${name}, ${place}: ${problem}`)
      return problem ? { method: '', pattern: place } : []
    },
  )
}

/** Names become identifiers, and a final wildcard loses its own. */
function inCommonSyntax(pattern: string): string {
  return pattern
    .replace(/:"([^"]+)"(?=\/|$)/g, (_, name: string) => `:${name.replace(/\W|^(?=\d)/g, '_')}`)
    .replace(/\/\*\w+$/, '/*')
}

function toPattern(path: string): string {
  try {
    return inCommonSyntax(fromOpenApi(path))
  } catch {
    // Such as `{proxy+}`. Its braces get it left out, and counted.
    return path
  }
}
