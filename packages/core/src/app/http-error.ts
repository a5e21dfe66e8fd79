import { errorCode, statusPhrase } from './status.ts'

export interface HttpErrorOptions {
  /** For the client's code to switch on. The default follows the status: `NotFound` for 404. */
  code?: string
  /** Sent with the reply. */
  headers?: Headers | Record<string, string> | [string, string][]
  /** For the log, never the client. */
  cause?: unknown
}

/** Thrown by a handler to answer with `status` and the JSON body `{ code, message }`. */
export class HttpError extends Error {
  override name = 'HttpError'
  readonly status: number
  readonly code: string
  readonly headers: Headers

  constructor(status: number, message = statusPhrase(status), options: HttpErrorOptions = {}) {
    if (!Number.isInteger(status) || status < 400 || status > 599) {
      throw new RangeError(
        `An HttpError's status is from 400 to 599, not ${status}. For others, return a Response.`,
      )
    }
    super(message, options)
    this.status = status
    this.code = options.code ?? errorCode(status)
    this.headers = new Headers(options.headers)
  }
}
