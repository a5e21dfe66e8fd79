/**
 * A glob's `**` between two slashes may stand for no folder. In rewrite rules, and in the snapshots
 * of 0.1.0, that form gives way to any other of its shape, where two shortened forms would conflict.
 */

import { type Router, tableOf } from './router.ts'

/** A glob's captures are numbered. */
export const GLOBSTAR: RegExp = /\*"\d+"/

export function letGlobsGiveWay<T>(router: Router<T>): void {
  tableOf(router).givesWay = ({ pattern }, { parameters }) =>
    pattern.parameters.some(
      (one) => one.kind === 'wildcard' && /^\d+$/.test(one.name) && !parameters.includes(one),
    )
}
