/** What a client sends back as it was shown. JSON may have shown less than is stored, so the stored form stays. */
import { isRecord } from '../is-record.ts'

export function isSame(one: unknown, other: unknown): boolean {
  return jsonOf(one) === jsonOf(other)
}

/**
 * A new value for a JSON field, with each echo in its stored form. `shown` and `stored` have one shape.
 * An echo may have moved within an array, so a place is a path without its indexes.
 */
export function withStoredParts(given: unknown, shown: unknown, stored: unknown): unknown {
  const held = new Map<string, { parts: unknown[]; taken: number }>()
  mapLeaves(shown, (leaf, place, path) => {
    const key = place + jsonOf(leaf)
    const alike = held.get(key) ?? { parts: [], taken: 0 }
    alike.parts.push(path.reduce((part, step) => Object(part)[step], stored))
    held.set(key, alike)
  })
  return mapLeaves(given, (leaf, place) => {
    const alike = held.get(place + jsonOf(leaf))
    return alike?.parts[Math.min(alike.taken++, alike.parts.length - 1)] ?? leaf
  })
}

type Path = (string | number)[]

function mapLeaves(
  value: unknown,
  convert: (leaf: unknown, place: string, path: Path) => unknown,
  place = '',
  path: Path = [],
): unknown {
  const inner = (part: unknown, step: string | number, name: string): unknown =>
    mapLeaves(part, convert, `${place}${name}\0`, [...path, step])
  if (Array.isArray(value)) return value.map((item, at) => inner(item, at, ''))
  if (!isRecord(value)) return convert(value, place, path)
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, inner(part, key, key)]),
  )
}

/** A validator may give a BigInt, and a client's 1e999 must not pass for null. */
export function jsonOf(value: unknown): string {
  return JSON.stringify(value, (_, part) =>
    typeof part === 'bigint' || part === Infinity || part === -Infinity ? String(part) : part,
  )
}
