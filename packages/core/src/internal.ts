// All that app/ and http/ may import of the engine.
export { fromKey, pathOfKey } from './key.ts'
export { decode } from './match/escapes.ts'
export { type Head, headsOf } from './match/heads.ts'
export { authorityOf, endOfPath, ORIGIN, readPath } from './match/target.ts'
export { depthOf, encodePath } from './pattern/forms.ts'
export type { ParamsOf } from './pattern/params-of.ts'
export { Router } from './router.ts'
export { readTerms } from './routes/define.ts'
export type { UrlParams } from './routes/fill.ts'
export { patternUnder, readPrefix } from './routes/prefix.ts'
export { checkKeys, readSettings, type Settings, UNLIMITED } from './settings.ts'
export { compilePrefix } from './table/heads.ts'
export { readMethods } from './table/methods.ts'
export { planRoute } from './table/plan.ts'
export { isThenable } from './thenable.ts'
export { Tree } from './tree/tree.ts'
export type {
  Constraint,
  Match,
  Miss,
  Params,
  Route,
  RouteOptions,
  RouterOptions,
} from './types.ts'
