import { errorCode, isErrorStatus, statusPhrase } from './status.ts'

export interface HttpErrorOptions {
  /** For the client's code to switch on. The default follows the status: `NotFound` for 404. */
  code?: string
  /** Sent with the reply. */
  headers?: Headers | Record<string, string> | [string, string][]
  /** More fields for the reply's body, after `code` and `message`. */
  details?: Record<string, unknown>
  /** For the log, never the client. */
  cause?: unknown
  /** Facts for the log, never the client. */
  info?: Record<string, unknown>
}

/** Thrown by a handler to answer with `status` and the JSON body `{ code, message, ...details }`. */
export class HttpError extends Error {
  override name = 'HttpError'
  readonly status: number
  readonly code: string
  readonly headers: Headers
  readonly details: Record<string, unknown> | undefined
  readonly info: Record<string, unknown> | undefined

  constructor(status: number, message = statusPhrase(status), options: HttpErrorOptions = {}) {
    checkErrorStatus(status)
    super(message, options)
    this.status = status
    this.code = options.code ?? errorCode(status)
    this.headers = new Headers(options.headers)
    this.details = options.details
    this.info = options.info
  }
}

export function checkErrorStatus(status: number): void {
  if (isErrorStatus(status)) return
  throw new RangeError(
    `An error's status is from 400 to 599, not ${status}. For others, set c.status.`,
  )
}
