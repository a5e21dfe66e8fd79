/** Filters as MongoDB queries. Each operator is written here, and each path is one of the schema's. */
import { isInt64 } from '../numbers.ts'
import type { Filter, Row } from '../store.ts'
import type { Layout } from './fields.ts'

/** `trust` marks an operator as ours, or `sanitizeFilter` would take it for a client's. */
export function queryOf(layout: Layout, filter: Filter, trust: (operator: Row) => Row): Row {
  if ('of' in filter) {
    const parts = filter.of.map((part) => queryOf(layout, part, trust))
    return parts.length === 0 ? {} : { [`$${filter.is}`]: parts }
  }
  const path = layout.pathOf(filter.field)
  if (!('text' in filter))
    return { [path]: trust(comparison(filter, layout.schema.path(path).instance)) }

  // Without $literal, a text that starts with "$" would be the path of another field.
  const position = { $indexOfBytes: [{ $ifNull: [`$${path}`, ''] }, { $literal: filter.text }] }
  const test = filter.is === 'contains' ? '$gte' : '$eq'
  return { [path]: trust({ $type: 'string' }), $expr: trust({ [test]: [position, 0] }) }
}

function comparison(
  filter: Exclude<Filter, { of: unknown } | { text: string }>,
  instance: string,
): Row {
  // Mongoose refuses to compare a whole number with one beyond its type's range.
  const fits = (value: unknown): boolean =>
    value === null ||
    (instance === 'Int32' ? value === (Number(value) | 0) : instance !== 'BigInt' || isInt64(value))
  if ('values' in filter)
    return { [filter.is === 'in' ? '$in' : '$nin']: filter.values.filter(fits) }
  if (fits(filter.value)) return { [`$${filter.is}`]: filter.value }
  const isAlwaysTrue = filter.is.startsWith('lt') === Number(filter.value) > 0
  return isAlwaysTrue ? { $nin: [null] } : { $in: [] }
}
