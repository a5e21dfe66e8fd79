/** Lists the operations of an OpenAPI or Swagger document, with all that decides their URLs. */
import { readYaml } from './yaml.ts'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']
const ANY_METHOD = 'x-amazon-apigateway-any-method'

type Fields = Record<string, unknown>

export interface Operation {
  readonly method: string
  readonly path: string
  readonly operationId: string | undefined
  /** The paths of its servers, each without a final slash. */
  readonly bases: string[]
  /** Its path parameters, by name. */
  readonly parameters: Map<string, Fields>
  readonly isDeprecated: boolean
}

/** A path whose operations cannot be read. */
export interface BadPath {
  readonly path: string
  readonly problem: string
}

export function isOpenApi(name: string, text: string): boolean {
  return (
    /\.(json|ya?ml)$/i.test(name) ||
    /^\s*\{/.test(text) ||
    /^["']?(openapi|swagger)["']?:/m.test(text)
  )
}

export function operationsIn(name: string, text: string): (Operation | BadPath)[] {
  const document = parseDocument(name, text)
  if (!isObject(document) || !isObject(document.paths)) {
    throw new Error(`${name} is not an OpenAPI document: it has no "paths" object.`)
  }
  return Object.entries(document.paths).flatMap(([path, entry]): (Operation | BadPath)[] => {
    if (path.startsWith('x-') || !isObject(entry)) return []
    if (!path.startsWith('/')) return [{ path, problem: `The path "${path}" must start with "/".` }]
    const chain = chainFrom(document, entry)
    const dangling = chain.at(-1)?.$ref
    const problem = `It refers to "${dangling}", which is not in this file. Bundle the document into one file.`
    const bad = typeof dangling === 'string' ? [{ path, problem }] : []
    return [...bad, ...operationsOf(document, path, chain)]
  })
}

function parseDocument(name: string, text: string): unknown {
  const isJson = /\.json$/i.test(name) || (!/\.ya?ml$/i.test(name) && /^\s*\{\s*"/.test(text))
  try {
    return isJson ? JSON.parse(text) : readYaml(text)
  } catch (error) {
    throw new Error(`${name} is not valid ${isJson ? 'JSON' : 'YAML'}: ${(error as Error).message}`)
  }
}

function operationsOf(document: Fields, path: string, chain: Fields[]): Operation[] {
  const item = merged(chain)
  const listed = Object.entries(item).flatMap(([key, operation]): [string, unknown][] => {
    if (METHODS.includes(key.toLowerCase())) return [[key.toUpperCase(), operation]]
    if (key === ANY_METHOD) return [['*', operation]]
    return key === 'additionalOperations' && isObject(operation) ? Object.entries(operation) : []
  })
  return listed.map(([method, given]) => {
    const operation: Fields = Object(given)
    const resolved = [item.parameters, operation.parameters]
      .flat()
      .map((one) => merged(chainFrom(document, one)))
    const parameters = resolved
      .filter((one) => one.in === 'path')
      .map((one): [string, Fields] => [
        String(one.name),
        { ...schemaOf(document, one.schema, 0), ...one },
      ])
    const bases = basesOf(document, [operation, item, document])
    return {
      method,
      path,
      operationId: operation.operationId?.toString(),
      bases,
      parameters: new Map(parameters),
      isDeprecated: operation.deprecated === true,
    }
  })
}

/** With its references followed, as far as a path's value has any use for them. */
function schemaOf(document: Fields, given: unknown, depth: number): Fields {
  const { allOf, oneOf, anyOf = oneOf, ...own } = merged(chainFrom(document, given))
  const inner = (list: unknown): Fields[] =>
    Array.isArray(list) && depth < 3 ? list.map((one) => schemaOf(document, one, depth + 1)) : []
  return { ...merged(inner(allOf)), ...own, anyOf: inner(anyOf) }
}

/** The nearest `servers` count. A variable has its default. */
function basesOf(document: Fields, owners: Fields[]): string[] {
  const servers = owners
    .map((owner) => owner.servers)
    .find((list) => Array.isArray(list) && list.length > 0)
  const paths = ((servers ?? []) as Fields[]).filter(isObject).map(({ url = '', variables }) =>
    String(url)
      .replace(/\{([^{}]+)\}/g, (whole, name) => String(Object(variables)[name]?.default ?? whole))
      .replace(/[?#].*/s, '')
      // A URL often lacks its scheme, or is all one variable.
      .replace(/^(?:[^/]*\/\/)?(?:[^/]*[.:}][^/]*|(?<=\/\/)[^/]*)/, ''),
  )
  const all = paths.length > 0 ? paths : [String(document.basePath ?? '')]
  return [...new Set(all.map((path) => `/${path}`.replace(/\/+/g, '/').replace(/\/$/, '')))]
}

/** An object, and each that its `$ref` leads to in turn. The last still has a `$ref` if that leads nowhere. */
function chainFrom(document: Fields, start: unknown): Fields[] {
  const chain: Fields[] = []
  for (
    let link = start;
    isObject(link) && !chain.includes(link);
    link = follow(document, link.$ref)
  )
    chain.push(link)
  return chain
}

/** The earlier a link, the more its fields count. */
function merged(chain: Fields[]): Fields {
  return Object.fromEntries(chain.toReversed().flatMap(Object.entries))
}

function follow(document: unknown, reference: unknown): unknown {
  if (typeof reference !== 'string' || !reference.startsWith('#/')) return undefined
  const keys = reference
    .replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString())
    .split('/')
  return keys
    .slice(1)
    .reduce<unknown>(
      (value, key) => Object(value)[key.replaceAll('~1', '/').replaceAll('~0', '~')],
      document,
    )
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
