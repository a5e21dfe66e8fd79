/**
 * A snapshot's bytes. records.ts and base/layout.ts describe what follows the definitions.
 *
 *   header │ definitions │ further records │ where each record starts │ trees
 *
 * A record is a piece of JSON that is parsed only when a lookup needs it. The definitions are one JSON
 * array in UTF-8, whose items are the first records: the options that differ from their defaults, and
 * then each route.
 */
import type { Route } from '../../engine/base/types.ts'

/** The header, in little-endian words. Those up to `DEFINITIONS_LENGTH` are the same in every layout. */
export const enum Header {
  MAGIC,
  VERSION,
  LENGTH, // of the snapshot, in bytes: a multiple of 4
  CHECKSUM,
  DEFINITIONS_LENGTH, // in bytes
  LAYOUT,
  STARTS, // the word at which the records' starts are listed
  RECORD_COUNT,
  SIZE,
}

/** "TRWY" */
export const MAGIC = 0x59575254
export const VERSION = 1
/** Of all that follows the definitions. Raise it with any change to that, or to base/layout.ts. */
export const LAYOUT = 1

export type StoredRegExp = { source: string; flags: string }

/** Routes with one `batch` came from one call of `add`. A RegExp route's pattern ends in its label. */
export type Definition = [
  batch: number,
  method: string,
  pattern: string,
  value: unknown,
  more?: {
    name?: string
    where?: Record<string, StoredRegExp | (string | StoredRegExp)[]>
    constraints?: { host: string }
    matcher?: StoredRegExp
  },
  /** Marks a glob that does not give way. See engine/router/globstar.ts. */
  isPlainGlob?: true,
]

export type SnapshotBytes = ArrayBufferView | ArrayBufferLike

/** Each step is one-to-one, so a change to any one word changes the result. */
export function checksumOf(words: Int32Array): number {
  let sum = 0
  for (let at = Header.CHECKSUM + 1; at < words.length; at++) {
    sum = Math.imul(((sum << 5) | (sum >>> 27)) ^ words[at], 0x2c1b3c6d)
  }
  return sum
}

export function refuse(fault: string): never {
  throw new Error(`The snapshot ${fault}.`)
}

export function refuseDamaged(): never {
  refuse('is damaged')
}

/** Checks a copy, which nobody else can change afterwards. */
export function openSnapshot(given: SnapshotBytes): Int32Array<ArrayBuffer> {
  if (!(given?.byteLength >= 0))
    throw new TypeError('A snapshot is a Uint8Array or an ArrayBuffer.')
  const { buffer = given as ArrayBuffer, byteOffset, byteLength } = given as ArrayBufferView
  const bytes = new Uint8Array(buffer, byteOffset, byteLength)
  const words = new Int32Array(Math.max((bytes.length + 3) >>> 2, Header.SIZE))
  new Uint8Array(words.buffer).set(bytes)
  const [magic, version, length, checksum] = words
  if (bytes.length >= 4 && magic !== MAGIC) refuse('is damaged, or no snapshot')
  if (bytes.length < Header.SIZE * 4) refuse('is cut short')
  if (version > VERSION)
    refuse(`has format version ${version}: it is from a newer release, or damaged`)
  if (length !== bytes.length) refuse(length > bytes.length ? 'is cut short' : 'is too long')
  if (version < 1 || checksum !== checksumOf(words)) refuse('is damaged (checksum)')
  return words
}

const decoder = new TextDecoder()

/** `from` and `to` count bytes. */
export function jsonIn({ buffer }: Int32Array, from: number, to: number): unknown {
  try {
    return JSON.parse(decoder.decode(new Uint8Array(buffer, from, to - from)))
  } catch {
    refuseDamaged()
  }
}

/** Makes a `RegExp` of each `StoredRegExp`, at any depth. It is never given a route's value. */
export function revive<Revived>(stored: unknown): Revived {
  if (Object(stored) !== stored) return stored as Revived
  if (Array.isArray(stored)) return stored.map(revive) as Revived
  const { source, flags } = stored as StoredRegExp
  if (typeof source === 'string') return new RegExp(source, flags) as Revived
  return Object.fromEntries(
    Object.entries(stored as object).map(([key, item]) => [key, revive(item)]),
  ) as Revived
}

export function routeOf<T>([, method, pattern, value, more]: Definition): Route<T> {
  const route = { method, pattern, name: undefined, value: value as T }
  return more ? { ...route, ...revive<object>(more) } : route
}
