/** The values that bind a request to its own rows. */

import { isRecord } from '../is-record.ts'
import type { ContextOf } from './options.ts'
import type { Plan } from './plan.ts'
import { allOf, equals, type Filter, type Scalar } from './store.ts'
import { looseValue } from './values.ts'

export interface Scope {
  values: ReadonlyMap<string, Scalar | null>
  where: Filter
}

/**
 * Gives nothing if no row can be in the scope, as with the text of `/articles/abc/comments` for a
 * number. Any other misfit is the server's mistake, and throws.
 */
export async function scopeOf(plan: Plan, c: ContextOf<never>): Promise<Scope | undefined> {
  const given = plan.scope ? await plan.scope(c) : {}
  if (!isRecord(given))
    throw new TypeError('A scope gives an object of values, or {} for all rows.')
  const values = new Map<string, Scalar | null>()
  let isPossible = true
  for (const [name, raw] of Object.entries(given)) {
    const field = plan.store.fields.get(name)
    if (!field || field.type === 'json') {
      throw new TypeError(`The scope names "${name}", which is JSON or no field of the store.`)
    }
    const value = raw === null ? null : looseValue(field, raw)
    if (value !== undefined) values.set(name, value)
    else if (typeof raw === 'string') isPossible = false
    else throw new TypeError(`The scope gave ${typeof raw} for the ${field.type} field "${name}".`)
  }
  if (!isPossible) return undefined
  return { values, where: allOf(...[...values].map(([name, value]) => equals(name, value))) }
}
