import { isSeen } from '../accelerate/hook.ts'
import type { Matching } from '../accelerate/stack-copy.ts'

export interface KoaRouter {
  stack: Matching[]
  match(path: unknown, method: unknown): { path: Matching[] }
}

/** Another `match`, such as a subclass's, may look for another path than the one that it is given. */
export function hasStockMatch(router: KoaRouter): boolean {
  let base = router
  while (Object.getPrototypeOf(base).match) base = Object.getPrototypeOf(base)
  // An accelerated router had it, and has our own in front of it.
  const isInherited = isSeen(router) || router.match === base.match
  return isInherited && String(base.match).includes('pathAndMethod')
}
