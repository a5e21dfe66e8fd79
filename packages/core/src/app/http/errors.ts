import { errorCode, isErrorStatus, statusPhrase } from './status.ts'

/** What an `HttpError` may carry besides its status and message. */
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

const OPTIONS = ['code', 'headers', 'details', 'cause', 'info']

/** Registered, so that it is the same in every copy of the core. */
export const SHOWN = Symbol.for('trieway.shown')

/** Thrown by a handler to answer with `status` and the JSON body `{ code, message, ...details }`. */
export class HttpError extends Error {
  /** The name of its class. */
  override name = 'HttpError'
  /** From 400 to 599. */
  readonly status: number
  /** A word for programs to test, such as `NotFound`. */
  readonly code: string
  /** Sent with the reply. */
  readonly headers: Headers
  /** Further fields of the reply's body. */
  readonly details: Record<string, unknown> | undefined
  /** For the log. It is never sent. */
  readonly info: Record<string, unknown> | undefined

  constructor(status: number, message = statusPhrase(status), options: HttpErrorOptions = {}) {
    checkErrorStatus(status)
    const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key))
    if (unknown)
      throw new TypeError(`Unknown option "${unknown}". Use one of: ${OPTIONS.join(', ')}.`)
    super(message, options)
    this.status = status
    this.code = options.code ?? errorCode(status)
    this.headers = new Headers(options.headers)
    this.details = options.details
    this.info = options.info
  }

  /** The error whose fields the client is told. */
  [SHOWN](): HttpError {
    return this
  }
}

export function checkErrorStatus(status: number): void {
  if (isErrorStatus(status)) return
  throw new RangeError(
    `An error's status is from 400 to 599, not ${status}. For others, set c.status.`,
  )
}
