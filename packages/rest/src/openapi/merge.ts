/** Joins what is generated with what the user says of the same thing. Neither is lost. */
import { isRecord } from '../is-record.ts'
import { isSame } from '../resource/echoes.ts'
import type { Json } from './schemas.ts'

/** Where two plain values differ, the user's stands. What is required stays so. */
export function merge(own: unknown, given: unknown, key = ''): unknown {
  if (given === undefined || (key === 'required' && own === true)) return own
  if (key === 'schema' && own) return both(own as Json, given as Json)
  // OpenAPI ignores whatever stands beside a reference.
  if (!isRecord(own) || !isRecord(given) || '$ref' in given) return given
  const keys = Object.keys({ ...own, ...given })
  return Object.fromEntries(keys.map((name) => [name, merge(own[name], given[name], name)]))
}

/** A schema for what fits both. */
function both(one: Json, other: Json): Json {
  const clashes = (key: string): boolean => key in one && !isSame(one[key], other[key])
  return Object.keys(other).some(clashes) ? { allOf: [one, other] } : { ...one, ...other }
}

export function either(one: unknown, other: unknown): unknown {
  return isSame(one, other) ? one : { anyOf: [one ?? {}, other ?? {}] }
}

/** As `both`, for a value in a path. The route knows it as text, and `other` may read that as a number. */
export function bothInPath(own: Json, other: Json): Json {
  const { type } = other
  if (own.type !== 'string' || type === undefined || type === 'string') return both(own, other)
  if (type !== 'number' && type !== 'integer') return other
  if (own.enum) {
    const numbers = (own.enum as string[]).filter((word) => String(Number(word)) === word)
    return both({ enum: numbers.map(Number) }, other)
  }
  const isDigits = own.pattern === '^\\d+$' || own.pattern === '^[0-9]+$'
  const minimum = Math.max(0, Number(other.minimum ?? 0))
  return isDigits ? { ...other, type: 'integer', minimum } : other
}
