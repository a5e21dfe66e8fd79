import { type Match, Router } from '@trieway/core'
import { toSnapshot } from '@trieway/core/snapshot'
import type { Route } from '../tables.ts'
import type { Build } from './contestant.ts'
import { matcherOf } from './trieway-frozen.ts'

export function snapshotOf(routes: readonly Route[]): Uint8Array {
  const router = new Router<number>()
  for (const [index, { method, pattern }] of routes.entries()) router.add(method, pattern, index)
  return toSnapshot(router)
}

export const frozen: Build<Match<number>> = (routes) => matcherOf(snapshotOf(routes), routes)
