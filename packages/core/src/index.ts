export type {
  Constraint,
  Match,
  Miss,
  Params,
  Route,
  RouteOptions,
  RouterOptions,
} from './engine/base/types.ts'
export { PatternError, type PatternErrorCode } from './engine/pattern/error.ts'
export type { ParamsOf } from './engine/pattern/params-of.ts'
export { escapePattern } from './engine/pattern/write.ts'
export { href } from './engine/router/fill.ts'
export { findRaw, type RawMatch } from './engine/router/find-raw.ts'
export type { Group } from './engine/router/group.ts'
export { Router } from './engine/router/router.ts'
