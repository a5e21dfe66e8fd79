/** Checks values against field types. Whatever passes means the same to every store. */
import { BadRequestError } from '@trieway/core/app'
import { isRecord } from '../is-record.ts'
import { isNumberAsText, storedNumber } from './numbers.ts'
import type { Field, FieldType, Scalar } from './store.ts'

const MAX_JSON_DEPTH = 16

/** PostgreSQL stores no NUL, and half a surrogate pair has no UTF-8. */
const UNSTORABLE = /[\0\p{Surrogate}]/u
/** MongoDB or Mongoose would take such a key for an operator, a path, a prototype or a type. */
const LOADED_KEY = /^\$|\.|^(?:__proto__|constructor|prototype|_bsontype)$/
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i
const OBJECT_ID = /^[\da-f]{24}$/i
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/

interface Kind {
  expected: string
  /** Gives nothing for a value of another kind. */
  read(value: unknown): unknown
}

const KINDS: Record<FieldType, Kind> = {
  string: {
    expected: 'a string of valid Unicode without NUL',
    read: (value) => (isText(value) ? value : undefined),
  },
  integer: {
    expected: 'a whole number, as a string from 2^53 up',
    read: readInteger,
  },
  number: {
    expected: 'a number, as a string if it has more digits than a JSON number keeps',
    read: readNumber,
  },
  boolean: {
    expected: 'true or false',
    read: (value) => (typeof value === 'boolean' ? value : undefined),
  },
  date: { expected: 'a date such as 2030-01-31 or 2030-01-31T12:00:00Z', read: readDate },
  uuid: { expected: 'a UUID', read: (value) => readHex(UUID, value) },
  objectId: { expected: 'an id of 24 hex digits', read: (value) => readHex(OBJECT_ID, value) },
  json: {
    expected: `JSON of at most ${MAX_JSON_DEPTH} levels, without NUL, or keys like "$a", "a.b" and "__proto__"`,
    read: (value) => (isJson(value, MAX_JSON_DEPTH) ? value : undefined),
  },
}

/** A client's value for a field, or a 400. Null is no value. */
export function requireValue(name: string, { type }: Field, given: unknown): unknown {
  const value = given === null ? undefined : KINDS[type].read(given)
  if (value === undefined) throw new BadRequestError(`"${name}" takes ${KINDS[type].expected}`)
  return value
}

/** Also reads a number or a boolean from its one spelling in a path. Gives nothing for a misfit. */
export function looseValue({ type }: Field, given: unknown): Scalar | undefined {
  let value = given
  if (type === 'integer' || type === 'number') {
    if (String(Number(given)) === given && !isNumberAsText(given)) value = Number(given)
  } else if (type === 'boolean' && (given === 'true' || given === 'false')) {
    value = given === 'true'
  }
  return KINDS[type].read(value) as Scalar | undefined
}

export function textOf(value: unknown): string {
  return value instanceof Date ? value.toISOString() : String(value)
}

/** A client's word, cut to fit in a message. */
export function quote(word: string): string {
  return JSON.stringify(word.length > 60 ? `${word.slice(0, 60)}…` : word)
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && !UNSTORABLE.test(value)
}

/** An ObjectId, a BigInt or the like. No JSON makes one: it is from a scope or a validator. */
function isDriverValue(value: unknown): boolean {
  return typeof value === 'bigint' || (!isRecord(value) && '_bsontype' in Object(value))
}

function readNumber(given: unknown): number | string | undefined {
  if (isDriverValue(given)) return storedNumber(given)
  // Adding zero turns -0 into 0.
  return Number.isFinite(given) ? (given as number) + 0 : isNumberAsText(given) ? given : undefined
}

function readInteger(given: unknown): number | string | undefined {
  const value = readNumber(given)
  const isWhole =
    typeof value === 'string' ? /^-?[1-9]\d*$/.test(value) : Number.isSafeInteger(value)
  return isWhole ? value : undefined
}

function readHex(form: RegExp, value: unknown): string | undefined {
  const text = isDriverValue(value) ? String(value) : value
  return typeof text === 'string' && form.test(text) ? text.toLowerCase() : undefined
}

function readDate(value: unknown): Date | undefined {
  const date = typeof value === 'string' ? parseDate(value) : value
  if (!(date instanceof Date)) return undefined
  const year = date.getUTCFullYear()
  return year >= 1 && year <= 9999 ? date : undefined
}

function parseDate(text: string): Date | undefined {
  const day = ISO_DATE.exec(text)?.[1]
  // Left to itself, Date takes 30 February for a day in March.
  return day && new Date(day).toJSON()?.startsWith(day) ? new Date(text) : undefined
}

function isJson(value: unknown, depth: number): boolean {
  if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return true
  if (isDriverValue(value)) return true
  if (value instanceof Date) return readDate(value) !== undefined
  if (typeof value !== 'object') return isText(value)
  if (depth === 0) return false
  if (Array.isArray(value)) return value.every((item) => isJson(item, depth - 1))
  return (
    isRecord(value) &&
    Object.entries(value).every(
      ([key, item]) =>
        isText(key) && !LOADED_KEY.test(key) && (item === undefined || isJson(item, depth - 1)),
    )
  )
}
