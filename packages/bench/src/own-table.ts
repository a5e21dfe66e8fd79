// A user's own routes: a list of them, or an OpenAPI document.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { fromOpenApi } from '@trieway/core/syntax'
import { parse as parseYaml } from 'yaml'
import { parseLines, type Route, type Table, tableOf } from './tables.ts'

const OPERATIONS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

export function readOwnTable(file: string): Table {
  const name = basename(file)
  const text = decode(readFileSync(file))
  const isDocument =
    /\.(json|ya?ml)$/i.test(name) || /^\s*\{|^["']?(openapi|swagger)["']?:/m.test(text)
  const routes = isDocument
    ? operationsOf(name, parseDocument(name, text))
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

/** UTF-8, or UTF-16 after its byte-order mark. The decoder drops the mark. */
function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8'
  return new TextDecoder(encoding).decode(bytes)
}

function parseDocument(name: string, text: string): unknown {
  const isJson = /\.json$/i.test(name)
  try {
    if (isJson) return JSON.parse(text)
    return parseYaml(text.replace(/\r\n?/g, '\n'), { merge: true, maxAliasCount: -1 })
  } catch (error) {
    throw new Error(`${name} is not valid ${isJson ? 'JSON' : 'YAML'}: ${(error as Error).message}`)
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function operationsOf(name: string, document: unknown): Route[] {
  if (!isObject(document) || !isObject(document.paths)) {
    throw new Error(`${name} is not an OpenAPI document: it has no "paths" object.`)
  }
  return Object.entries(document.paths).flatMap(([path, entry]) => {
    if (path.startsWith('x-') || !isObject(entry)) return []
    if (!path.startsWith('/')) throw new Error(`${name}: the path "${path}" must start with "/".`)
    const item = typeof entry.$ref === 'string' ? follow(document, entry.$ref) : entry
    if (!isObject(item)) {
      throw new Error(
        `${name}: ${path} refers to "${entry.$ref}", which is not in this file. Bundle the document into one file.`,
      )
    }
    return Object.keys({ ...item, ...entry })
      .filter((key) => OPERATIONS.includes(key.toLowerCase()))
      .map((key) => ({ method: key.toUpperCase(), pattern: toPattern(path) }))
  })
}

function follow(document: unknown, reference: string): unknown {
  if (!reference.startsWith('#/')) return undefined
  const keys = decodeURIComponent(reference).split('/').slice(1)
  return keys.reduce<unknown>(
    (value, key) =>
      isObject(value) ? value[key.replaceAll('~1', '/').replaceAll('~0', '~')] : undefined,
    document,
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
