// What every store must answer alike.
import type { Rule } from '../support/api.ts'
import { defaults } from './defaults.ts'
import { filters } from './filters.ts'
import { hiding } from './hiding.ts'
import { paging } from './paging.ts'
import { roundTrips } from './round-trips.ts'
import { rules } from './rules.ts'
import { scopes } from './scopes.ts'
import { tags } from './tags.ts'
import { writes } from './writes.ts'

export function contract(rule: Rule) {
  for (const part of [filters, paging, writes, defaults, hiding, scopes, tags, roundTrips, rules])
    part(rule)
}
