/** What no schema is shown, because libraries differ in how well they survive it. */
import type { Issue } from './standard.ts'

/** A recursive schema overflows the stack on a few kilobytes of brackets. */
const MAX_DEPTH = 100

/** The first `__proto__` key, which a copy by assignment would obey, or the first part too deep. */
export function findHazard(value: unknown, path: string[] = []): Issue | undefined {
  if (typeof value !== 'object' || value === null || value instanceof Blob) return undefined
  if (path.length === MAX_DEPTH) return { message: `Nested more than ${MAX_DEPTH} levels deep` }
  if (Object.hasOwn(value, '__proto__')) {
    return { path: [...path, '__proto__'], message: 'This key is not allowed' }
  }
  for (const key of Object.keys(value)) {
    path.push(key)
    const hazard = findHazard((value as Record<string, unknown>)[key], path)
    path.pop()
    if (hazard) return hazard
  }
  return undefined
}
