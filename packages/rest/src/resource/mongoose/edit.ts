import type { Document } from 'mongoose'
import { isRecord } from '../../is-record.ts'
import { isSame, jsonOf } from '../echoes.ts'
import { hasSetter } from './fields.ts'

/** Sets only the parts of a value that differ from the stored one, so that no setter meets its own result. */
export function edit(
  document: Document<unknown>,
  path: string,
  value: unknown,
  stored: unknown,
): void {
  if (isSame(value, stored)) return
  const type = document.schema.path(path)
  const hasParts = !type || (type.instance !== 'Mixed' && !hasSetter(type))
  if (hasParts && isRecord(value) && isRecord(stored)) {
    for (const key of Object.keys({ ...stored, ...value })) {
      edit(document, `${path}.${key}`, value[key], stored[key])
    }
  } else if (hasParts && Array.isArray(value) && Array.isArray(stored)) {
    editItems(document, path, value, stored)
  } else document.set(path, value)
}

/** An item that was there stays as the document has it, wherever it has moved. */
function editItems(
  document: Document<unknown>,
  path: string,
  items: unknown[],
  stored: unknown[],
): void {
  const unused = new Map<string, number[]>()
  for (let at = stored.length - 1; at >= 0; at--) {
    const key = keyOf(stored[at])
    unused.set(key, unused.get(key) ?? [])
    unused.get(key)?.push(at)
  }
  const origins = items.map((item) => unused.get(keyOf(item))?.pop())
  const left = [...unused.values()].flat().sort((one, other) => other - one)
  const live = document.get(path, null, { getters: false })
  const places = items.map((item, at) => {
    // Without ids, a changed item is taken for the next one that is not accounted for.
    const place = origins[at] ?? (Object(item)._id === undefined ? left.pop() : undefined)
    if (place === undefined) return live.push(item) - 1
    edit(document, `${path}.${place}`, item, stored[place])
    return place
  })
  // To assign the items would run their setters.
  const slots = places.map((place, at) => [at, Object.getOwnPropertyDescriptor(live, place)])
  Object.defineProperties(live, Object.fromEntries(slots)).splice(slots.length)
}

function keyOf(item: unknown): string {
  return jsonOf(Object(item)._id ?? item)
}
