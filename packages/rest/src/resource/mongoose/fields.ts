/** A schema's top-level paths as fields, and documents as rows. */
import type { Schema, SchemaType } from 'mongoose'
import { storedNumber } from '../numbers.ts'
import type { Field, FieldType, Row } from '../store.ts'
import { shownValue } from './values.ts'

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
  schema: Schema
  fields: Map<string, Field>
  primaryKey: string
  pathOf(field: string): string
  nameOf(path: string): string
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
      secret: fields.get(name)?.secret || holds(schemaType, isSecret),
      hasSetter: fields.get(name)?.hasSetter || holds(schemaType, hasSetter),
    })
  })
  return {
    schema,
    fields,
    primaryKey,
    nameOf,
    pathOf: (name) => (name === primaryKey ? '_id' : name),
  }
}

function isSecret({ options }: SchemaType): boolean {
  return options.select === false
}

/** Besides those that Mongoose adds for an option, which may run any number of times. */
export function hasSetter(type: SchemaType): boolean {
  const builtIn = ['lowercase', 'uppercase', 'trim', 'auto', 'immutable']
  return Object(type).setters.length > builtIn.filter((name) => type.options[name]).length
}

/** Whether a type passes the test, or any type within it. */
function holds(
  type: SchemaType,
  test: (type: SchemaType) => boolean,
  seen = new Set<Schema>(),
): boolean {
  const { schema } = type
  const item = type.getEmbeddedSchemaType()
  if (test(type) || (item && holds(item, test, seen))) return true
  if (!schema || seen.has(schema)) return false
  seen.add(schema)
  return Object.values<SchemaType>(schema.paths).some((inner) => holds(inner, test, seen))
}

export function rowOf(layout: Layout, document: Row, select: readonly string[]): Row {
  return Object.fromEntries(
    select.map((name) => [name, shown(layout, name, document[layout.pathOf(name)])]),
  )
}

function shown({ schema, fields, pathOf }: Layout, name: string, stored: unknown): unknown {
  if (stored === undefined || stored === null) return null
  const { type } = fields.get(name) as Field
  if (type === 'date' && stored instanceof Date) return stored
  const value = shownValue(schema, pathOf(name), stored)
  if ((type !== 'integer' && type !== 'number') || typeof value === 'number') return value
  const number = storedNumber(value)
  if (number === undefined)
    throw new TypeError(`The path "${name}" holds a value that is not a number.`)
  return number
}
