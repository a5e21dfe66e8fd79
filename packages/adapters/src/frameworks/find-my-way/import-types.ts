/** The types of the entry for `import`. Only declarations are read from here. */
export type {
  Config,
  ConstraintStrategy,
  Done,
  FindResult,
  FindRouteResult,
  Handler,
  HTTPMethod,
  HTTPVersion,
  Instance,
  QuerystringParser,
  Req,
  Res,
  RouteOptions,
  ShortHandRoute,
} from './index.cts'
export { default } from './index.cts'
