/** Mongoose takes whatever a custom validator throws for its verdict. That may as well be a driver's error. */

export interface Problem {
  name?: string
  message?: string
  reason?: unknown
}

/** A verdict is a plain `Error`. One of another class, or with a code, is a failure and is thrown on. */
export function throwFailures(problems: Record<string, Problem>): void {
  for (const { name, reason } of Object.values(problems)) {
    if (name !== 'ValidatorError' || !(reason instanceof Error)) continue
    if (reason.constructor !== Error || 'code' in reason) throw reason
  }
}

/** Some drivers throw a plain `Error` too, so no thrown words are shown. */
export function messageOf({ name, message = '', reason }: Problem): string {
  return name === 'ValidatorError' && reason !== undefined ? 'Invalid value' : message
}
