export type {
  Constraint,
  Match,
  Miss,
  Params,
  Route,
  RouteOptions,
  RouterOptions,
} from './base/types.ts'
export { PatternError, type PatternErrorCode } from './pattern/error.ts'
export type { ParamsOf } from './pattern/params-of.ts'
export { href } from './router/fill.ts'
export { findRaw, type RawMatch } from './router/find-raw.ts'
export type { Group } from './router/group.ts'
export { Router } from './router/router.ts'
