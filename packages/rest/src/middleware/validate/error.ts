import { HttpError } from '@trieway/core/app'

/** With these, a reply stays small however much of the request is wrong, or is quoted back. */
const MAX_ISSUES = 100
const MAX_TEXT_LENGTH = 300

export type Location = 'params' | 'query' | 'headers' | 'body'

/** One thing that is wrong with a request. */
export interface ValidationIssue {
  /** The part of the request that it is in. */
  readonly location: Location
  /** Such as `items.2.name`. It is empty for the location as a whole. */
  readonly path: string
  /** The schema's own words. */
  readonly message: string
}

/** A 400 whose body is `{ code, message, issues }`, with a count of any that are `omitted`. */
export class ValidationError extends HttpError {
  /** The name of its class. */
  override name = 'ValidationError'
  /** What is wrong with the request. */
  readonly issues: readonly ValidationIssue[]

  constructor(all: readonly ValidationIssue[]) {
    if (all.length === 0) throw new RangeError('A ValidationError needs at least one issue.')
    const issues = all.slice(0, MAX_ISSUES).map(({ location, path, message }) => {
      return { location, path: clip(path), message: clip(message) }
    })
    const omitted = all.length - issues.length
    const [{ location, path, message }] = issues
    const more = all.length > 1 ? ` (and ${all.length - 1} more)` : ''
    super(400, `${path ? `${location}.${path}` : location}: ${message}${more}`, {
      code: 'ValidationFailed',
      details: omitted > 0 ? { issues, omitted } : { issues },
    })
    this.issues = issues
  }
}

function clip(text: string): string {
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text
}
