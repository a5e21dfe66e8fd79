export { PatternError, type PatternErrorCode } from './pattern/error.ts'
export { Router } from './router.ts'
export type { Match, Miss, Params, Route, RouteOptions, RouterOptions } from './types.ts'
