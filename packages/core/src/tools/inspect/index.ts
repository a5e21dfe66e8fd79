export { checkRoutes, type Finding } from './check.ts'
export { type Change, diffRoutes } from './diff.ts'
export { type Explanation, explain } from './explain.ts'
export { listRoutes } from './subject.ts'
