/** What a reader makes of one line or one operation. It has a pattern, a note, or a problem. */
export interface Entry {
  /** For messages, such as `line 3` or `GET /pets`. */
  readonly place: string
  readonly route?: {
    readonly method: string
    readonly pattern: string
    readonly where?: Record<string, RegExp> | undefined
    readonly value: string
  }
  /** What the user should know: why it is left out, or that it may not mean what they think. */
  readonly note?: string
  /** Why it is bad input. */
  readonly problem?: string
}
