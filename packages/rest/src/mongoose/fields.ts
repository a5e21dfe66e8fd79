/** A schema's top-level paths as fields, and documents as rows. */
import type { Schema, SchemaType } from 'mongoose'
import type { Field, FieldType, Row } from '../resource/store.ts'
import { storedNumber } from '../resource/values.ts'

const TYPES: Record<string, FieldType | undefined> = {
  String: 'string',
  Number: 'number',
  Double: 'number',
  Decimal128: 'number',
  Int32: 'integer',
  BigInt: 'integer',
  Boolean: 'boolean',
  Date: 'date',
  UUID: 'uuid',
  ObjectId: 'objectId',
}

export interface Layout {
  fields: Map<string, Field>
  primaryKey: string
  pathOf(field: string): string
  nameOf(path: string): string
  isInt32(path: string): boolean
}

/** `_id` is called `id`, unless the schema has an `id` of its own. */
export function layoutOf(schema: Schema): Layout {
  const primaryKey = schema.pathType('id') === 'real' ? '_id' : 'id'
  const nameOf = (path: string): string => (path === '_id' ? primaryKey : path.split('.')[0])
  const fields = new Map<string, Field>()
  schema.eachPath((path, schemaType) => {
    const name = nameOf(path)
    const isNested = path.includes('.')
    fields.set(name, {
      type: (isNested ? undefined : TYPES[schemaType.instance]) ?? 'json',
      nullable: path !== '_id' && (isNested || schemaType.options.required !== true),
      secret: fields.get(name)?.secret || hasSecret(schemaType, new Set()),
    })
  })
  return {
    fields,
    primaryKey,
    nameOf,
    pathOf: (name) => (name === primaryKey ? '_id' : name),
    isInt32: (path) => schema.path(path).instance === 'Int32',
  }
}

function hasSecret(schemaType: SchemaType, seen: Set<Schema>): boolean {
  const { options, schema } = schemaType
  const item = schemaType.getEmbeddedSchemaType()
  if (options.select === false || (item && hasSecret(item, seen))) return true
  if (!schema || seen.has(schema)) return false
  seen.add(schema)
  return Object.values<SchemaType>(schema.paths).some((inner) => hasSecret(inner, seen))
}

export function rowOf(layout: Layout, document: Row, select: readonly string[]): Row {
  return Object.fromEntries(
    select.map((name) => [
      name,
      plain(document[layout.pathOf(name)], layout.fields.get(name) as Field),
    ]),
  )
}

function plain(value: unknown, { type }: Field): unknown {
  if (value === undefined || value === null) return null
  if (type === 'objectId' || type === 'uuid') return String(value)
  if (type === 'json') return JSON.parse(JSON.stringify(value, withoutBigInts))
  return storedNumber(type, value)
}

function withoutBigInts(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' ? storedNumber('integer', value) : value
}
