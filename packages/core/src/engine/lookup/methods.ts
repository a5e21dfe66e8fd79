/** A leaf has an answer ready for each of these methods, and one for all the others together. */
export const COLUMN_METHODS: readonly string[] = [
  'GET',
  'HEAD',
  'POST',
  'PUT',
  'PATCH',
  'DELETE',
  'OPTIONS',
]
export const HEAD_COLUMN = 1
export const OTHER_COLUMN: number = COLUMN_METHODS.length

export const ANY_METHOD = '*'
export const NEVER = 3

/** Keeps the seven apart. Unlike a `switch`, it has no branch for mixed traffic to mispredict. */
function hash(method: string): number {
  return (method.charCodeAt(0) ^ method.length) & 31
}

const COLUMN_BY_HASH = new Uint8Array(32).map((_, slot) =>
  Math.max(COLUMN_METHODS.map(hash).indexOf(slot), 0),
)

export function columnOf(method: string): number {
  const column = COLUMN_BY_HASH[hash(method)]
  return COLUMN_METHODS[column] === method ? column : OTHER_COLUMN
}

/** How well a route's method suits a request's: 0 is best, and `NEVER` is not at all. With no request's, any suits. */
export function tierOf(offered: string, requested = offered): number {
  if (offered === requested) return 0
  if (offered === 'GET' && requested === 'HEAD') return 1
  return offered === ANY_METHOD ? 2 : NEVER
}

export function readMethods(given: string | readonly string[]): string[] {
  if (COLUMN_METHODS.includes(given as string)) return [given as string]
  const methods: unknown[] = Array.isArray(given) ? [...new Set(given)] : [given]
  if (methods.length === 0) throw new TypeError('A route needs at least one method.')
  for (const method of methods) {
    if (typeof method !== 'string' || !/^[\w!#$%&'*+.^`|~-]+$/.test(method)) {
      throw new TypeError(
        `"${String(method)}" is not a method. Give a token such as "GET", or "*".`,
      )
    }
  }
  return methods as string[]
}
