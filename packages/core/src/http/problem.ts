/** What a client may be told of something that was thrown. */
import { HttpError } from './errors.ts'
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
}

export function errorReplyOf(error: unknown): ErrorReply {
  if (error instanceof HttpError) {
    const { status, code, message, details, headers } = error
    const problem = { code, message }
    // Spread twice, so that the two come first and no detail replaces them.
    return { status, problem: { ...problem, ...details, ...problem }, headers }
  }
  const { statusCode, message, expose, headers, body }: Foreign = Object(error)
  if (!isErrorStatus(statusCode)) return { status: 500, problem: problemOf(500) }

  const problem = problemOf(statusCode)
  if ((expose ?? statusCode < 500) === true && typeof message === 'string' && message) {
    problem.message = message
  }
  if (error instanceof Error && 'restCode' in error && typeof body?.code === 'string') {
    problem.code = body.code
  }
  // Only http-errors means `headers` for the reply. An HTTP client's error has another server's.
  const own = typeof expose === 'boolean' ? new Headers(headers) : undefined
  return { status: statusCode, problem, headers: own }
}

/** A client's fault is worth a line only if someone has added to it what the client is not told. */
export function isWorthLogging(error: unknown, status: number): boolean {
  if (status >= 500) return true
  return error instanceof HttpError && (error.cause !== undefined || error.info !== undefined)
}
