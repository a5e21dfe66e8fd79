/** Which of the values that users' code hands back mean "no". */
import { HttpError } from './errors.ts'
import { isErrorStatus } from './status.ts'

/** Also one from another realm, such as a `vm` context or Jest's sandbox. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value?.constructor === Object) return false
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]'
}

/**
 * The error to fail with, if a value that a guard gave plainly means "no": an error, `false`, an error
 * status, or an object that has one. Any other value may have come by chance, as in `work.then(next)`.
 */
export function refusalIn(value: unknown): Error | undefined {
  if (value === undefined) return undefined
  if (isError(value)) return value
  if (value === false) return new HttpError(403)
  const { status, statusCode, message, stack } = Object(value)
  const text = typeof message === 'string' && message ? message : undefined
  const code = [value, status, statusCode].find(isErrorStatus)
  if (code !== undefined && code < 500) return new HttpError(code, text)
  const isFailure = code !== undefined || (text !== undefined && typeof stack === 'string')
  return isFailure ? new HttpError(code ?? 500, undefined, { cause: value }) : undefined
}
