export { App, type AppOptions, type Handler } from './app.ts'
export type { Context } from './context.ts'
export { HttpError, type HttpErrorOptions } from './http-error.ts'
export type { ParamsOf } from './params-of.ts'
