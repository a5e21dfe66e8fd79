import { checkErrorStatus, HttpError, type HttpErrorOptions } from './errors.ts'
import { errorCode } from './status.ts'

/** A class of `HttpError` with a status of its own. */
export type HttpErrorClass = new (message?: string, options?: HttpErrorOptions) => HttpError

/** Makes a class of `HttpError` with one status and code, and perhaps a default message. */
export function defineError(status: number, code: string, usualMessage?: string): HttpErrorClass {
  checkErrorStatus(status)
  if (typeof code !== 'string' || code === '') {
    throw new TypeError(`An error's code is a word such as "OutOfStock", not "${code}".`)
  }
  const name = code.endsWith('Error') ? code : `${code}Error`
  const defined = class extends HttpError {
    override name = name
    constructor(message = usualMessage, options?: HttpErrorOptions) {
      super(status, message, { ...options, code: options?.code ?? code })
    }
  }
  return Object.defineProperty(defined, 'name', { value: name })
}

const byStatus = new Map<number, HttpErrorClass>()

function classOf(status: number): HttpErrorClass {
  const found = byStatus.get(status) ?? defineError(status, errorCode(status))
  byStatus.set(status, found)
  return found
}

/** An error of the named class for a status, such as `NotFoundError` for 404. */
export function errorFromStatus(
  status: number,
  message?: string,
  options?: HttpErrorOptions,
): HttpError {
  return new (classOf(status))(message, options)
}

/** An `HttpError` with the status 400. */
export const BadRequestError: HttpErrorClass = classOf(400)
/** An `HttpError` with the status 401. */
export const UnauthorizedError: HttpErrorClass = classOf(401)
/** An `HttpError` with the status 403. */
export const ForbiddenError: HttpErrorClass = classOf(403)
/** An `HttpError` with the status 404. */
export const NotFoundError: HttpErrorClass = classOf(404)
/** An `HttpError` with the status 405. */
export const MethodNotAllowedError: HttpErrorClass = classOf(405)
/** An `HttpError` with the status 406. */
export const NotAcceptableError: HttpErrorClass = classOf(406)
/** An `HttpError` with the status 409. */
export const ConflictError: HttpErrorClass = classOf(409)
/** An `HttpError` with the status 410. */
export const GoneError: HttpErrorClass = classOf(410)
/** An `HttpError` with the status 412. */
export const PreconditionFailedError: HttpErrorClass = classOf(412)
/** An `HttpError` with the status 413. */
export const ContentTooLargeError: HttpErrorClass = classOf(413)
/** An `HttpError` with the status 415. */
export const UnsupportedMediaTypeError: HttpErrorClass = classOf(415)
/** An `HttpError` with the status 422. */
export const UnprocessableContentError: HttpErrorClass = classOf(422)
/** An `HttpError` with the status 429. */
export const TooManyRequestsError: HttpErrorClass = classOf(429)
/** An `HttpError` with the status 500. */
export const InternalServerError: HttpErrorClass = classOf(500)
/** An `HttpError` with the status 501. */
export const NotImplementedError: HttpErrorClass = classOf(501)
/** An `HttpError` with the status 502. */
export const BadGatewayError: HttpErrorClass = classOf(502)
/** An `HttpError` with the status 503. */
export const ServiceUnavailableError: HttpErrorClass = classOf(503)
/** An `HttpError` with the status 504. */
export const GatewayTimeoutError: HttpErrorClass = classOf(504)
