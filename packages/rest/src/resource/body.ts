/** Turns a request's body into the values to write. */
import { exchangeOf } from '@trieway/core/adapter'
import { BadRequestError } from '@trieway/core/app'
import { beforeSetters, type CheckedBody, checkedBodies } from '../checked-bodies.ts'
import { isRecord } from '../is-record.ts'
import { type Reading, read } from '../middleware/validate/read.ts'
import { isSame } from './echoes.ts'
import { notAllowed } from './filter.ts'
import type { ContextOf } from './options.ts'
import type { Plan } from './plan.ts'
import type { Scope } from './scope.ts'
import { DEFAULT, type Row } from './store.ts'
import { looseValue, requireValue, textOf } from './values.ts'

const JSON_ONLY: Reading = { formats: ['json'], arrays: new Set() }

/** No URL could reach a row with such a key. */
const NO_SEGMENT = /^\.{0,2}$/

/** A request's body, as the client sent it or as a validator has left it. */
export interface Body {
  readonly body: Row
  readonly checked: CheckedBody | undefined
}

export async function readBody(c: ContextOf<never>, plan: Plan): Promise<Body> {
  const checked = checkedBodies.get(exchangeOf(c))
  const body = checked ? checked.value : await read(c, 'body', JSON_ONLY)
  if (!isRecord(body)) throw new BadRequestError('The request body must be a JSON object')
  const unset = beforeSetters.get(body)
  if (!unset) return { body, checked }
  // The store runs a field's setter, and must not be given what that has made already.
  const entries = Object.entries(body).map(([key, value]) => {
    const field = plan.store.fields.get(key === '_id' ? plan.store.primaryKey : key)
    return [key, field?.hasSetter ? (looseValue(field, unset[key]) ?? unset[key]) : value]
  })
  return { body: Object.fromEntries(entries), checked }
}

/**
 * Takes out the fields that the client has sent back as it was shown them, and lists them. They are not
 * written, so that what JSON cannot show, such as microseconds, stays as it is. A PUT may send back
 * read-only fields and related rows too.
 */
export function withoutEchoes(
  { body, checked }: Body,
  row: Row,
  plan: Plan,
  isPut: boolean,
): Body & { echoes: string[] } {
  const echoes = plan.visible.filter(
    (name) =>
      (isPut || plan.writable.has(name)) &&
      Object.hasOwn(body, name) &&
      isSame(body[name], row[name]),
  )
  const isRelated = (name: string): boolean =>
    isPut && plan.relations.has(name) && !plan.store.fields.has(name)
  const rest = Object.entries(body).filter(([name]) => !echoes.includes(name) && !isRelated(name))
  return { body: Object.fromEntries(rest), checked, echoes }
}

/**
 * What the client sets. The scope's own fields are left out, and so is a validator's default for a
 * field that `isKept`.
 */
export function valuesOf(
  { body, checked }: Body,
  plan: Plan,
  scope: Scope,
  isKept: (name: string) => boolean = () => false,
): Row {
  const usedUp = checked?.named.find(
    (key) =>
      !checked.derives &&
      !Object.hasOwn(body, key) &&
      !plan.store.fields.has(key) &&
      !plan.relations.has(key),
  )
  const values: Row = {}
  for (const [key, given] of Object.entries(body)) {
    if (given === undefined) continue
    // `fromMongoose` gives the primary key under Mongoose's name for it.
    const isId = checked && key === '_id' && !plan.store.fields.has(key)
    const name = isId ? plan.store.primaryKey : key
    const isDefault = checked && !checked.named.includes(name) && !checked.named.includes(key)
    if (isDefault && scope.values.has(name)) continue
    if (isDefault && isKept(name)) {
      // It may be no default but a hash of that key, and then to skip it would lose the write.
      if (usedUp !== undefined) throw notAllowed('write', usedUp, shownWritable(plan))
      continue
    }
    const field = plan.writable.get(name)
    if (!field) throw notAllowed('write', name, shownWritable(plan))
    const value = given === null && field.nullable ? null : requireValue(name, field, given)
    if (name === plan.key && (value === null || NO_SEGMENT.test(textOf(value)))) {
      throw new BadRequestError(`"${name}" names the row in URLs, so it cannot be empty or dots`)
    }
    if (!scope.values.has(name)) values[name] = value
    else if (!plan.visible.includes(name) || !isSame(value, scope.values.get(name))) {
      throw new BadRequestError(`"${name}" is set by the server, and cannot be changed`)
    }
  }
  return values
}

/** What a PUT resets unless its body has it. A client cannot send back a field that it never saw. */
export function defaultsFor(plan: Plan, scope: Scope): Row {
  const kept = [plan.key, plan.store.primaryKey, ...scope.values.keys()]
  const names = shownWritable(plan).filter((name) => !kept.includes(name))
  return Object.fromEntries(names.map((name) => [name, DEFAULT]))
}

function shownWritable(plan: Plan): string[] {
  return plan.visible.filter((name) => plan.writable.has(name))
}
