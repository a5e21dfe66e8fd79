export type { Group } from './group.ts'
export { PatternError, type PatternErrorCode } from './pattern/error.ts'
export { Router } from './router.ts'
export type {
  Constraint,
  Match,
  Miss,
  Params,
  Route,
  RouteOptions,
  RouterOptions,
} from './types.ts'
