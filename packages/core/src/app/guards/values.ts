/** An app resolves dot segments, so code may trust that no value leads out of its folder. */

import type { Params } from '../../engine/internal.ts'
import { HttpError } from '../http/errors.ts'
import type { Target } from '../http/target.ts'

/** Between slashes that were escaped, or backslashes, or as all that a pattern has left of a segment. */
const DOT_DOT = /(?:^|[/\\])\.\.(?:[/\\]|$)/

function hasDotDot(params: Params): boolean {
  return Object.values(params).some((value) => typeof value === 'string' && DOT_DOT.test(value))
}

/** Whether a value that was read from the target has a `..` segment. */
export function climbs(params: Params, { raw }: Target): boolean {
  return (raw.includes('%') || raw.includes('.')) && hasDotDot(params)
}

export function checkValues(params: Params): Params {
  if (hasDotDot(params)) throw new HttpError(400)
  return params
}
