/** The media types that can carry the values of a schema. */
import { isRecord } from '../is-record.ts'
import { either } from './merge.ts'
import type { Json, Schemas } from './schemas.ts'

const JSON_TYPE = 'application/json'
const MULTIPART = 'multipart/form-data'

/** A request's `content`: those of the `taken` types in which a client can send all that the schema has. */
export function bodyContent(schemas: Schemas, schema: Json, taken: readonly string[]): Json {
  const tops = branchesOf(schemas, schema)
  const values = tops
    .flatMap(({ properties = {}, additionalProperties: other }) => [
      ...Object.values(properties as Json),
      other,
    ])
    .filter(isRecord)
    .flatMap((field) => branchesOf(schemas, field))
    .flatMap((field) => (field.items ? branchesOf(schemas, field.items as Json) : [field]))
  const isFlat = tops.every(({ type = 'object' }) => type === 'object') && values.every(fitsForm)
  const needsMultipart = values.some(isFile) && values.every(({ type }) => type !== 'object')
  const fitting = taken.filter((type) =>
    needsMultipart ? type === MULTIPART : isFlat || type === JSON_TYPE,
  )
  const entryOf = (type: string) => [
    type,
    { schema: type === JSON_TYPE ? schema : asText(schemas, schema) },
  ]
  return Object.fromEntries((fitting.length > 0 ? fitting : taken).map(entryOf))
}

/** In a query or a form, an empty list is nothing at all. So one that is required needs an item. */
export function asText(schemas: Schemas, schema: Json): Json {
  const top = schemas.resolve(schema) as { properties?: Record<string, Json>; required?: string[] }
  const lists = Object.entries(top.properties ?? {})
    .filter(
      ([name, { type, minItems }]) => type === 'array' && !minItems && top.required?.includes(name),
    )
    .map(([name, list]) => [name, { ...list, minItems: 1 }])
  if (lists.length === 0) return schema
  return { ...top, properties: { ...top.properties, ...Object.fromEntries(lists) } }
}

/** A reply's `content`. An app sends a string as text, a file as its own type, and the rest as JSON. */
export function replyContent(schemas: Schemas, schema: Json): Json {
  const branches = branchesOf(schemas, schema).flatMap((branch) =>
    Array.isArray(branch.type) ? branch.type.map((type) => ({ ...branch, type })) : [branch],
  )
  const pairs = branches.flatMap((branch) => typesOf(branch).map((type) => [type, branch] as const))
  if (pairs.every(([type]) => type === pairs[0][0]))
    return { [pairs[0]?.[0] ?? JSON_TYPE]: { schema } }
  const content: Record<string, { schema: unknown }> = {}
  for (const [type, branch] of pairs)
    content[type] = { schema: either(content[type]?.schema ?? branch, branch) }
  return content
}

function typesOf(branch: Json): string[] {
  if (!isFile(branch)) return [branch.type === 'string' ? 'text/plain' : JSON_TYPE]
  return ((branch.anyOf as Json[]) ?? [branch]).map((one) => `${one.contentMediaType ?? '*/*'}`)
}

/** `validate` reads a number or a boolean from text, but not one of a list. */
function fitsForm(schema: Json): boolean {
  const { type = 'string' } = schema
  const isListed = 'enum' in schema || 'const' in schema
  return type === 'string' || (!isListed && /^(number|integer|boolean)$/.test(String(type)))
}

function isFile({ format }: Json): boolean {
  return format === 'binary'
}

/** The parts of a union or an intersection, with references followed. */
function branchesOf(schemas: Schemas, given: Json, seen = new Set<unknown>()): Json[] {
  if (given.$ref !== undefined && seen.has(given.$ref)) return []
  seen.add(given.$ref)
  const schema = schemas.resolve(given)
  const parts = (schema.anyOf ?? schema.oneOf ?? schema.allOf) as Json[] | undefined
  return parts && !schema.type ? parts.flatMap((part) => branchesOf(schemas, part, seen)) : [schema]
}
