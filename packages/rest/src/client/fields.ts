/** Values as the text of a path, a query or a form. */
import { isKeyed } from '../check-keys.ts'
import type { Fields } from './types.ts'

export function textOf(value: unknown, what: string): string {
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString()
  if (Number.isFinite(value) || ['string', 'bigint', 'boolean'].includes(typeof value)) {
    return String(value)
  }
  const given = isKeyed(value) ? 'an object. Write it with JSON.stringify()' : String(value)
  throw new TypeError(`${what} is a string, a number, a boolean or a date, not ${given}.`)
}

export function toSearchParams(fields: Fields, owner: 'query' | 'form'): URLSearchParams {
  if (fields instanceof URLSearchParams) return fields
  if (!isKeyed(fields)) throw new TypeError(`A ${owner} is an object or a URLSearchParams.`)
  const result = new URLSearchParams()
  for (const [name, values] of Object.entries(fields)) {
    for (const value of [values ?? []].flat()) {
      result.append(name, textOf(value, `The ${owner} field "${name}"`))
    }
  }
  return result
}

/** A space is `%20`, which every server reads as one. Some take `+` for a plus. */
export function encode(fields: URLSearchParams): string {
  return fields.toString().replaceAll('+', '%20')
}
