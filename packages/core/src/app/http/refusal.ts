/** Which of the values that users' code hands back mean "no". */
import { HttpError } from './errors.ts'
import { isErrorStatus } from './status.ts'

/** Also one from another realm, such as a `vm` context or Jest's sandbox. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value?.constructor === Object) return false
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]'
}

/**
 * Decides on what a guard has said: the error to fail with, or nothing if the request may go on. It goes
 * on only for no value, or a falsy one other than `false`, which is what a callback gives for "no error".
 */
export function refusalIn(value: unknown): Error | undefined {
  if (value === false) return new HttpError(403)
  if (!value) return undefined
  if (isError(value)) return value
  const { status, statusCode } = Object(value)
  const code = [value, status, statusCode].find(isErrorStatus)
  if (code !== undefined) return new HttpError(code, undefined, code < 500 ? {} : { cause: value })
  const advice = 'To go on, give nothing. To refuse, give an error, false or an error status.'
  const kind = typeof value === 'object' ? 'an object' : `a ${typeof value}`
  return new TypeError(`A guard gave ${kind}, so the request was stopped. ${advice}`, {
    cause: value,
  })
}
