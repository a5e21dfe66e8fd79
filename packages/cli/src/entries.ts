/** What a reader makes of one line or one operation. It has a pattern, a note, or a problem. */
export interface Entry {
  /** For messages, such as `line 3` or `GET /pets`. */
  readonly place: string
  readonly route?: {
    readonly method: string
    readonly pattern: string
    readonly where?: Record<string, RegExp> | undefined
    readonly name?: string | undefined
    readonly value: string
  }
  readonly isDeprecated?: boolean
  /** What the user may want to know of a route that is right all the same. */
  readonly note?: string
  /** Why it is bad input. */
  readonly problem?: string
}
