export type { Group } from './group.ts'
export { PatternError, type PatternErrorCode } from './pattern/error.ts'
export type { ParamsOf } from './pattern/params-of.ts'
export { Router } from './router.ts'
export { href } from './routes/fill.ts'
export type {
  Constraint,
  Match,
  Miss,
  Params,
  Route,
  RouteOptions,
  RouterOptions,
} from './types.ts'
