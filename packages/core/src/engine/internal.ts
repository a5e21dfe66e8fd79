// All that app/ and http/ may import of the engine.

export { checkKeys, readSettings, type Settings, UNLIMITED } from './base/settings.ts'
export { isThenable } from './base/thenable.ts'
export type {
  Constraint,
  Match,
  Miss,
  Params,
  Route,
  RouteOptions,
  RouterOptions,
} from './base/types.ts'
export { matchPrefix, type PrefixMatch } from './lookup/match-prefix.ts'
export { readMethods } from './lookup/methods.ts'
export { depthOf, encodePath, fillForm } from './pattern/forms.ts'
export type { ParamsOf } from './pattern/params-of.ts'
export { readTerms } from './router/define.ts'
export type { UrlOptions, UrlParams } from './router/fill.ts'
export { Finder } from './router/finder.ts'
export { type Inspectable, inspectables } from './router/inspectable.ts'
export { planRoute } from './table/plan.ts'
export { compilePrefix, compileSegment, patternUnder, readPrefix } from './table/prefix.ts'
export { type Segment, segmentsOf, shapeOf } from './tree/segments.ts'
export { Tree } from './tree/tree.ts'
export { hostName } from './url/host.ts'
export { foldKey, fromKey, pathOfKey, toKey } from './url/key.ts'
export { authorityOf, endOfPath, ORIGIN, readPath } from './url/target.ts'
