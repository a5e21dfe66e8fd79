import { Router, tableOf } from '../../engine/router/router.ts'
import { type Definitions, definitionsOf, routerOf } from './definitions.ts'
import { Header, jsonIn, openSnapshot, refuseDamaged, type SnapshotBytes } from './format.ts'
import { writeSnapshot } from './write.ts'

/**
 * Saves a router as bytes, which are the same for the same routes and options. Throws if a route has
 * a function, or a value that is not JSON.
 */
export function toSnapshot<T>(router: Router<T, never>): Uint8Array<ArrayBuffer> {
  if (!(router instanceof Router)) throw new TypeError('toSnapshot() takes a Router.')
  return writeSnapshot(definitionsOf(tableOf(router)))
}

/** Makes a whole router of a snapshot, by adding its routes again. Throws if it is not whole. */
export function fromSnapshot<T = unknown>(bytes: SnapshotBytes): Router<T> {
  const words = openSnapshot(bytes)
  const from = Header.SIZE * 4
  const definitions = jsonIn(words, from, from + words[Header.DEFINITIONS_LENGTH])
  if (!Array.isArray(definitions) || !definitions.slice(1).every(Array.isArray)) refuseDamaged()
  return routerOf(definitions as Definitions)
}
