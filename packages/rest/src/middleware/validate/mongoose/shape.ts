/**
 * A Mongoose schema as a tree, cut down to the fields that a client may send.
 *
 *   { title: String, items: [{ name: String }] }     object ─ title ─ value
 *                                                           └ items ─ array ─ object ─ name ─ value
 *
 * A field's path leaves out array indexes and map keys: `items.name`.
 */
import type { Schema, SchemaType } from 'mongoose'

export type Shape =
  | { kind: 'value' | 'mixed' }
  | { kind: 'array' | 'map'; item: Shape }
  // A schema may contain itself, so its fields are listed only when they are asked for.
  // `size` counts the paths that Mongoose checks for it, those left out too.
  | {
      kind: 'object'
      size: number
      fields: () => ReadonlyMap<string, Shape>
      /** The shape of what Mongoose would set for a key that is an alias. */
      aliased: (key: string) => Shape | undefined
    }

export interface Selection {
  readonly pick: readonly string[] | undefined
  readonly omit: readonly string[]
}

/** `at` is the path of what holds the schema, with a final dot. */
export function shapeOf(schema: Schema, selection: Selection, at = '', nest = ''): Shape {
  let known: Map<string, Shape> | undefined
  function list(): Map<string, Shape> {
    const fields = new Map<string, Shape>()
    for (const full of Object.keys(schema.paths)) {
      if (!full.startsWith(nest)) continue
      const [key] = full.slice(nest.length).split('.')
      const own = nest + key
      if (fields.has(key) || !isSelected(selection, at + own, isManaged(schema, own))) continue
      const shape = Object.hasOwn(schema.paths, own)
        ? shapeOfType(schema.paths[own], selection, `${at}${own}.`)
        : shapeOf(schema, selection, at, `${own}.`)
      fields.set(key, shape)
    }
    return fields
  }
  function aliased(key: string): Shape | undefined {
    const { aliases = {} } = schema as { aliases?: Record<string, string> }
    if (!Object.hasOwn(aliases, nest + key)) return undefined
    const path = aliases[nest + key]
    return shapeOfType(schema.paths[path], selection, `${at}${path}.`)
  }
  const size = nest ? 0 : Object.keys(schema.paths).length
  return { kind: 'object', size, fields: () => (known ??= list()), aliased }
}

function shapeOfType(type: SchemaType, selection: Selection, at: string): Shape {
  const { instance, schema } = type
  const item = instance === 'Array' || instance === 'Map' ? type.getEmbeddedSchemaType() : undefined
  if (item) {
    return { kind: instance === 'Map' ? 'map' : 'array', item: shapeOfType(item, selection, at) }
  }
  if (schema) return shapeOf(schema, selection, at)
  return { kind: ['Mixed', 'Union', 'Array', 'Map'].includes(instance) ? 'mixed' : 'value' }
}

function isSelected({ pick, omit }: Selection, path: string, managed: boolean): boolean {
  if (omit.includes(path)) return false
  if (managed) return pick?.includes(path) ?? false
  const touches = (picked: string): boolean =>
    `${path}.`.startsWith(`${picked}.`) || picked.startsWith(`${path}.`)
  return pick?.some(touches) ?? true
}

/** Whether Mongoose fills the field in: a generated id, the version, the kind, or a timestamp. */
function isManaged(schema: Schema, path: string): boolean {
  if (path === '_id') return schema.paths._id?.options.auto === true
  const { $timestamps = {} } = schema as { $timestamps?: Record<string, unknown> }
  const keys = [schema.get('versionKey'), schema.get('discriminatorKey')]
  return keys.includes(path) || Object.values($timestamps).includes(path)
}

/** Whether a field's path leads anywhere. */
export function hasField(shape: Shape, keys: readonly string[]): boolean {
  if (keys.length === 0) return true
  if ('item' in shape) return hasField(shape.item, keys)
  const inner = shape.kind === 'object' ? shape.fields().get(keys[0]) : undefined
  return inner !== undefined && hasField(inner, keys.slice(1))
}

/** Whether a place in a document, indexes and all, lies in a field that is not in the shape. */
export function isOutside(shape: Shape, keys: readonly string[]): boolean {
  if (keys.length === 0) return false
  if ('item' in shape) return isOutside(shape.item, keys.slice(1))
  if (shape.kind !== 'object') return false
  const inner = shape.fields().get(keys[0])
  return inner === undefined || isOutside(inner, keys.slice(1))
}

/** How many fields and items Mongoose would check in a value that fits the shape. */
export function countFields(shape: Shape, value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0
  if ('item' in shape) {
    return Object.values(value).reduce((sum, item) => sum + (countFields(shape.item, item) || 1), 0)
  }
  if (shape.kind !== 'object') return 0
  let sum = shape.size
  for (const [key, inner] of shape.fields()) sum += countFields(inner, Reflect.get(value, key))
  return sum
}
