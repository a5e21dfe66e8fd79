import { HttpError } from '@trieway/core/app'

/** With these, a reply stays small however much of the request is wrong, or is quoted back. */
const MAX_ISSUES = 100
const MAX_TEXT_LENGTH = 300

export type Location = 'params' | 'query' | 'headers' | 'body'

export interface ValidationIssue {
  readonly location: Location
  /** Such as `items.2.name`. It is empty for the location as a whole. */
  readonly path: string
  readonly message: string
}

/** A 400 whose body is `{ code, message, issues }`, with a count of any that are `omitted`. */
export class ValidationError extends HttpError {
  override name = 'ValidationError'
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
