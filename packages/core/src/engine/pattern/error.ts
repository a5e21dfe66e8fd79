/** The kinds of `PatternError`. */
export type PatternErrorCode =
  | 'SYNTAX'
  | 'OPENAPI'
  | 'AMBIGUOUS'
  | 'DUPLICATE_PARAM'
  | 'RESERVED_NAME'
  | 'CONFLICT'
  | 'UNSAFE_REGEX'
  | 'LIMIT'
  | 'MISSING_VALUE'
  | 'BAD_VALUE'

/** Throws a `PatternError` for a place that the caller has already chosen. */
export type Fail = (code: PatternErrorCode, reason: string) => never

/** How much of a long pattern is quoted on each side of the place. */
const CONTEXT = 100

/** A route that cannot be added, or a URL that cannot be made: what is wrong, where, and what to do. */
export class PatternError extends Error {
  override readonly name = 'PatternError'
  /** The kind of fault. */
  declare readonly code: PatternErrorCode
  /** The pattern that has the fault. */
  declare readonly pattern: string
  /** The place in `pattern` that the message points at. */
  declare readonly index: number

  constructor(code: PatternErrorCode, reason: string, pattern: string, index: number) {
    const before = (index > CONTEXT ? '…' : '') + pattern.substring(index - CONTEXT, index)
    const after = pattern.slice(index, index + CONTEXT) + (pattern[index + CONTEXT] ? '…' : '')
    super(`${reason}\n  ${before}${after}\n  ${' '.repeat(before.length)}^`)
    this.code = code
    this.pattern = pattern
    this.index = index
  }
}
