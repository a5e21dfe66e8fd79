/** Checks of what `on` and `off` are given. Callers match on these messages, so they are fixed. */
import assert from 'node:assert'
import { METHODS } from 'node:http'

/** Node 20 does not list QUERY, and other runtimes' lists vary. */
export const HTTP_METHODS: readonly string[] = [...new Set([...METHODS, 'QUERY'])].sort()

export function checkPath(path: unknown): void {
  assert(typeof path === 'string', 'Path should be a string')
  assert(path !== '', 'The path could not be empty')
  assert(/^[/*]/.test(path), 'The first character of a path should be `/` or `*`')
}

export function checkMethod(method: unknown): void {
  assert(typeof method === 'string', 'Method should be a string')
  assert(HTTP_METHODS.includes(method), `Method '${method}' is not an http method.`)
}

/** The function, or `null` if none was given. */
export function optionalFunction<F>(given: F | undefined, message: string): F | null {
  assert(!given || typeof given === 'function', message)
  return given || null
}
