/** Notes where in the user's code a route was added. */
import { fileURLToPath } from 'node:url'
import type { Handlers } from './rows.ts'

/** Enumerable, so that Koa's copy of a nested layer has it too. */
const PLACE = Symbol('trieway.place')

const FRAME = /^\s*at (?:(.*?) \()?(?:async )?(.+?):(\d+):\d+\)?$/
const NOT_THE_USERS =
  /^(?:node:|ext:|native$)|node_modules[\\/](?:express-?[\d.]*|router|koa|@koa|koa-router[-\d]*|hono|@nestjs|reflect-metadata)[\\/]/

// biome-ignore lint/suspicious/noExplicitAny: a method of any signature
export type Method = (...given: any[]) => unknown

/** For the `defineMetadata` that reflect-metadata is about to install. NestJS's `@Get()` calls it. */
export function notingControllers(define: Method): Method {
  return function noting(...given) {
    const [key, , method] = given
    if (key === 'method' && typeof method === 'function' && !controllerOf(method))
      define(PLACE, { names: [method.name], place: callerOf(noting) }, method)
    return define(...given)
  }
}

/** NestJS copies a method's metadata to the handler that it makes of it. */
export function controllerOf(handler: object): Handlers | undefined {
  return Reflect.get(Reflect, 'getMetadata')?.(PLACE, handler)
}

export function placeOf(layer: object): string | undefined {
  return Reflect.get(layer, PLACE)
}

export function setPlace(layer: object, place: string | undefined): void {
  Reflect.set(layer, PLACE, place)
}

/** The nearest line of the user's that has led to a call of `callee`. */
export function callerOf(callee: Method): string | undefined {
  const { stackTraceLimit } = Error
  const trace: { stack?: unknown } = {}
  Error.stackTraceLimit = 40
  Error.captureStackTrace(trace, callee)
  Error.stackTraceLimit = stackTraceLimit
  for (const text of String(trace.stack).split('\n')) {
    const [, name, file, line] = FRAME.exec(text) ?? []
    if (!file || NOT_THE_USERS.test(file) || name?.endsWith('__decorate')) continue
    return `${file.startsWith('file:') ? fileURLToPath(file) : file}:${line}`
  }
  return undefined
}
