import { checkErrorStatus, HttpError, type HttpErrorOptions } from './errors.ts'
import { errorCode } from './status.ts'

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

export const BadRequestError: HttpErrorClass = classOf(400)
export const UnauthorizedError: HttpErrorClass = classOf(401)
export const ForbiddenError: HttpErrorClass = classOf(403)
export const NotFoundError: HttpErrorClass = classOf(404)
export const MethodNotAllowedError: HttpErrorClass = classOf(405)
export const NotAcceptableError: HttpErrorClass = classOf(406)
export const ConflictError: HttpErrorClass = classOf(409)
export const GoneError: HttpErrorClass = classOf(410)
export const PreconditionFailedError: HttpErrorClass = classOf(412)
export const ContentTooLargeError: HttpErrorClass = classOf(413)
export const UnsupportedMediaTypeError: HttpErrorClass = classOf(415)
export const UnprocessableContentError: HttpErrorClass = classOf(422)
export const TooManyRequestsError: HttpErrorClass = classOf(429)
export const InternalServerError: HttpErrorClass = classOf(500)
export const NotImplementedError: HttpErrorClass = classOf(501)
export const BadGatewayError: HttpErrorClass = classOf(502)
export const ServiceUnavailableError: HttpErrorClass = classOf(503)
export const GatewayTimeoutError: HttpErrorClass = classOf(504)
