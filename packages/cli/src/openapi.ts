/** Lists the operations of an OpenAPI document. The benchmark reads users' documents with this too. */
import { readFileSync } from 'node:fs'
import { parse as parseYaml } from 'yaml'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']

export interface Operation {
  method: string
  path: string
  operationId: string | undefined
}

/** UTF-8, or UTF-16 after its byte-order mark. The decoder drops the mark. */
export function readText(file: string): string {
  const bytes = readFileSync(file)
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8'
  return new TextDecoder(encoding).decode(bytes)
}

export function isOpenApi(name: string, text: string): boolean {
  return /\.(json|ya?ml)$/i.test(name) || /^\s*\{|^["']?(openapi|swagger)["']?:/m.test(text)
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

export function operationsIn(name: string, text: string): Operation[] {
  const document = parseDocument(name, text)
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
    return Object.entries({ ...item, ...entry })
      .filter(([key]) => METHODS.includes(key.toLowerCase()))
      .map(([key, operation]) => {
        const { operationId } = Object(operation)
        return { method: key.toUpperCase(), path, operationId: operationId?.toString() }
      })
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
