import type { Route } from '../base/types.ts'
import { fail, parsePattern } from '../pattern/parse.ts'

/** Checks a prefix, and drops its last slash. */
export function readPrefix(given: string): string {
  const prefix = typeof given === 'string' ? given.replace(/\/$/, '') : given
  if (prefix === '') return prefix
  const pattern = parsePattern(prefix)
  const wildcard = pattern.parameters.find((parameter) => parameter.kind === 'wildcard')
  if (wildcard) {
    const reason = 'A prefix covers all that lies under it, and has no wildcard. Remove this.'
    fail(pattern, 'SYNTAX', reason, wildcard.index)
  }
  return prefix
}

/** Under `/api`, `/` is `/api` itself and `*` is `/api/*`. */
export function joinPrefix(prefix: string, pattern: string): string {
  if (prefix === '') return pattern
  // What is no pattern on its own must not become one by joining: `/api` and `users`.
  parsePattern(pattern)
  if (pattern === '/') return prefix
  return pattern[0] === '*' ? `${prefix}/${pattern}` : prefix + pattern
}

export function patternUnder(prefix: string, { pattern, matcher }: Route<unknown>): string {
  return matcher ? prefix + pattern : joinPrefix(prefix, pattern)
}
