/** Reads a client's `q` into a `Filter`. Nothing of the client's passes but checked values. */
import { BadRequestError } from '@trieway/core/app'
import { isRecord } from '../is-record.ts'
import { allOf, type Field, type FieldType, type Filter, type Order, type Scalar } from './store.ts'
import { quote, requireValue } from './values.ts'

const MAX_DEPTH = 4
const MAX_CONDITIONS = 32
const MAX_LIST = 100

const EQUALITY = ['$eq', '$ne', '$in', '$nin'] as const
const ORDERED = [...EQUALITY, '$gt', '$gte', '$lt', '$lte'] as const
const TEXTUAL = [...ORDERED, '$contains', '$startsWith'] as const

export type Operator = (typeof TEXTUAL)[number]

export const OPERATORS: Record<FieldType, readonly Operator[]> = {
  string: TEXTUAL,
  integer: ORDERED,
  number: ORDERED,
  date: ORDERED,
  uuid: ORDERED,
  objectId: ORDERED,
  boolean: EQUALITY,
  json: [],
}

export type Filterable = ReadonlyMap<string, Field & { operators: readonly Operator[] }>

export function parseFilter(text: string, filterable: Filterable): Filter {
  let conditions = 0

  function group(given: unknown, depth: number): Filter {
    if (!isRecord(given)) throw new BadRequestError('A filter in q is a JSON object')
    if (depth > MAX_DEPTH) throw new BadRequestError(`q has over ${MAX_DEPTH} levels`)
    return allOf(
      ...Object.entries(given).flatMap(([name, value]) =>
        name === '$and' || name === '$or' ? junction(name, value, depth) : tests(name, value),
      ),
    )
  }

  function junction(name: '$and' | '$or', given: unknown, depth: number): Filter {
    if (!Array.isArray(given) || given.length === 0 || given.length > MAX_CONDITIONS) {
      throw new BadRequestError(`${name} takes a list of 1 to ${MAX_CONDITIONS} filters`)
    }
    return { is: name === '$or' ? 'or' : 'and', of: given.map((item) => group(item, depth + 1)) }
  }

  function tests(name: string, given: unknown): Filter[] {
    const field = filterable.get(name)
    if (!field) throw notAllowed('filter by', name, filterable.keys())
    const entries = Object.entries(isRecord(given) ? given : { $eq: given })
    if (entries.length === 0) throw new BadRequestError(`"${name}" needs a value or an operator`)
    conditions += entries.length
    if (conditions > MAX_CONDITIONS) {
      throw new BadRequestError(`q has over ${MAX_CONDITIONS} conditions`)
    }
    return entries.map(([word, operand]) => {
      const operator = field.operators.find((allowed) => allowed === word)
      if (!operator) throw notAllowed(`test "${name}" with`, word, field.operators)
      return condition(name, field, operator, operand)
    })
  }

  return group(parseJson(text), 1)
}

/** The same words whether the name is hidden or unknown. */
export function notAllowed(verb: string, name: string, allowed: Iterable<string>): Error {
  const choices = [...allowed].join(', ') || 'none'
  return new BadRequestError(`Cannot ${verb} ${quote(name)}. Allowed: ${choices}`)
}

function condition(field: string, type: Field, operator: Operator, operand: unknown): Filter {
  const value = (given: unknown): Scalar => requireValue(field, type, given) as Scalar
  const orNull = (given: unknown): Scalar | null => (given === null ? null : value(given))
  switch (operator) {
    case '$eq':
    case '$ne':
      return { is: operator === '$eq' ? 'in' : 'notIn', field, values: [orNull(operand)] }
    case '$in':
    case '$nin':
      if (!Array.isArray(operand) || operand.length > MAX_LIST) {
        throw new BadRequestError(`${operator} takes a list of at most ${MAX_LIST} values`)
      }
      return { is: operator === '$in' ? 'in' : 'notIn', field, values: operand.map(orNull) }
    case '$contains':
      return { is: 'contains', field, text: value(operand) as string }
    case '$startsWith':
      return { is: 'startsWith', field, text: value(operand) as string }
    default:
      return { is: operator.slice(1) as Order, field, value: value(operand) }
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw new BadRequestError('q is not valid JSON')
  }
}
