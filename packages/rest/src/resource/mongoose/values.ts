/** Converts what JSON cannot carry as it is, at any depth of a document. */
import { Buffer } from 'node:buffer'
import type { Schema, SchemaType } from 'mongoose'
import { isRecord } from '../../is-record.ts'
import { storedNumber } from '../numbers.ts'
import { Refusal, type Row } from '../store.ts'

type Convert = (value: unknown, type: SchemaType) => unknown

const BASE64 = /^(?:[\d+/a-z]{4})*(?:[\d+/a-z]{2}==|[\d+/a-z]{3}=)?$/i
const UUID_SUBTYPE = 4

/** A stored value as JSON. A reference is its id, even if a hook has put the document in its place. */
export function shownValue(schema: Schema, path: string, value: unknown): unknown {
  const depopulated = mapPath(schema, path, value, (item, { options, instance }) => {
    const isReference = options.ref || options.refPath || instance === 'ObjectId'
    const isDocument = isRecord(item) || Object(item).$__ !== undefined
    if (!isReference || !isDocument) return item
    if ((item as Row)._id === undefined)
      throw new TypeError(`A hook populates "${path}" and drops its _id.`)
    return (item as Row)._id
  })
  return toJson(depopulated)
}

/** A client's value for Mongoose, which would take a Buffer's Base64 for UTF-8. */
export function givenValue(schema: Schema, path: string, value: unknown): unknown {
  return mapPath(schema, path, value, (item, { instance }) => {
    if (instance !== 'Buffer' || typeof item !== 'string') return item
    if (!BASE64.test(item)) throw new Refusal('invalid', path)
    return Buffer.from(item, 'base64')
  })
}

/** Calls `convert` for each value that has a type of its own, within nested paths, arrays and maps. */
function mapPath(schema: Schema, path: string, value: unknown, convert: Convert): unknown {
  if (schema.pathType(path) === 'nested') return mapKeys(schema, `${path}.`, value, convert)
  const type = Object.hasOwn(schema.paths, path) ? schema.paths[path] : undefined
  return type ? mapValue(type, value, convert) : value
}

function mapValue(type: SchemaType, value: unknown, convert: Convert): unknown {
  if (value === null || value === undefined) return value
  const item = type.getEmbeddedSchemaType()
  if (item && Array.isArray(value)) {
    // `{ type: [ObjectId], ref }` puts the reference on the array.
    const inner: Convert =
      type.options.ref || type.options.refPath ? (one) => convert(one, type) : convert
    return value.map((one) =>
      type.schema ? mapKeys(type.schema, '', one, convert) : mapValue(item, one, inner),
    )
  }
  if (item && type.instance === 'Map' && isRecord(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, one]) => [key, mapValue(item, one, convert)]),
    )
  }
  return type.schema ? mapKeys(type.schema, '', value, convert) : convert(value, type)
}

function mapKeys(base: Schema, prefix: string, value: unknown, convert: Convert): unknown {
  if (!isRecord(value)) return value
  const variant = String(value[base.get('discriminatorKey') as string])
  const schema =
    (!prefix &&
      base.discriminators &&
      Object.hasOwn(base.discriminators, variant) &&
      base.discriminators[variant]) ||
    base
  const isPopulated = (key: string): boolean => {
    const { options } = Object(schema.virtualpath(prefix + key))
    return Boolean(options?.ref || options?.refPath)
  }
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key]) => !isPopulated(key))
      .map(([key, inner]) => [key, mapPath(schema, prefix + key, inner, convert)]),
  )
}

function toJson(value: unknown): unknown {
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)))
    return storedNumber(value)
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map((item) => toJson(item) ?? null)
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64')
  if (isRecord(value)) {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined)
    return Object.fromEntries(entries.map(([key, item]) => [key, toJson(item)]))
  }
  const { _bsontype: type, sub_type: subtype, toUUID } = value as Row
  if (/^(Long|Decimal128|Double|Int32)$/.test(String(type))) return storedNumber(value)
  if (subtype === UUID_SUBTYPE) return String((toUUID as () => unknown).call(value))
  return value instanceof RegExp ? String(value) : JSON.parse(JSON.stringify(value))
}
