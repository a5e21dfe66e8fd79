/** What a client may be told of something that was thrown. */
import { type HttpError, SHOWN } from './errors.ts'
import { isErrorStatus, type Problem, problemOf } from './status.ts'

export interface ErrorReply {
  status: number
  problem: Problem
  headers?: Headers
}

/** The fields of http-errors and restify-errors. */
interface Foreign {
  statusCode?: unknown
  message?: unknown
  expose?: unknown
  headers?: Record<string, string>
  body?: { code?: unknown }
  jse_shortmsg?: unknown
}

function shownOf(error: unknown): HttpError | undefined {
  return (error as Partial<HttpError> | undefined)?.[SHOWN]?.()
}

export function errorReplyOf(error: unknown): ErrorReply {
  const ours = shownOf(error)
  if (ours) {
    const { status, code, message, details, headers } = ours
    const problem = { code, message }
    // Spread twice, so that the two come first and no detail replaces them.
    return { status, problem: { ...problem, ...details, ...problem }, headers }
  }
  const { statusCode, message, expose, headers, body, jse_shortmsg }: Foreign = Object(error)
  if (!isErrorStatus(statusCode)) return { status: 500, problem: problemOf(500) }

  const problem = problemOf(statusCode)
  // Many an HTTP client's error has a `statusCode` too, and its message is another server's.
  const isRestify = typeof jse_shortmsg === 'string' && typeof body?.code === 'string'
  if (
    (expose ?? (isRestify && statusCode < 500)) === true &&
    typeof message === 'string' &&
    message
  ) {
    problem.message = message
  }
  if (isRestify && 'restCode' in (error as object)) problem.code = body.code as string
  // Only http-errors means `headers` for the reply. An HTTP client's error has another server's.
  const own = typeof expose === 'boolean' ? new Headers(headers) : undefined
  return { status: statusCode, problem, headers: own }
}

/** A client's fault is worth a line only if someone has added to it what the client is not told. */
export function isWorthLogging(error: unknown, status: number): boolean {
  if (status >= 500) return true
  const ours = shownOf(error)
  return ours?.cause !== undefined || ours?.info !== undefined
}
