/** Copies a value by its shape. Mongoose sees only the copy, so no alias, virtual or dotted key is set. */
import { isRecord } from '../../../is-record.ts'
import type { Shape } from './shape.ts'

export type Path = (string | number)[]

export interface Objections {
  unknown(path: Path, value: unknown, holder: Shape): void
  /** Without it, what does not fit its shape is copied as it is. */
  misfit?(path: Path, message: string): void
}

export function copy(shape: Shape, value: unknown, path: Path, object: Objections): unknown {
  function misfit(message: string): unknown {
    if (!object.misfit) return value
    object.misfit(path, message)
    return undefined
  }

  if (value === undefined || value === null || shape.kind === 'mixed') return value
  if (shape.kind === 'array') {
    // As Mongoose does, which suits a query key that was sent once.
    const items: unknown[] = Array.isArray(value) ? value : [value]
    return items.map((item, index) => copy(shape.item, item, [...path, index], object))
  }
  if (shape.kind === 'value') {
    // Mongoose would cast `{ _id: 'a' }` to a string, and take an object for a populated document.
    return isRecord(value) || Array.isArray(value) ? misfit('Expected a single value') : value
  }
  if (!isRecord(value)) return misfit('Expected an object')

  const entries: [string, unknown][] = []
  for (const [key, given] of Object.entries(value)) {
    const inner = fieldOf(shape, key)
    if (!inner) object.unknown([...path, key], given, shape)
    const copied = inner && copy(inner, given, [...path, key], object)
    if (copied !== undefined) entries.push([key, copied])
  }
  return Object.fromEntries(entries)
}

/** The keys that a Mongoose map refuses. */
const BAD_MAP_KEY = /^\$|\.|^(?:__proto__|constructor|prototype)$/

function fieldOf(shape: Shape, key: string): Shape | undefined {
  if (shape.kind === 'object') return shape.fields().get(key)
  return shape.kind === 'map' && !BAD_MAP_KEY.test(key) ? shape.item : undefined
}
