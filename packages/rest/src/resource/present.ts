/** Turns a store's rows into what a client sees. */
import { BadRequestError } from '@trieway/core/app'
import { isRecord } from '../is-record.ts'
import { isSame } from './echoes.ts'
import type { ContextOf } from './options.ts'
import type { Plan, Relation } from './plan.ts'
import type { View } from './query.ts'
import { scopeOf } from './scope.ts'
import { allOf, type Field, type Row } from './store.ts'
import { looseValue, textOf } from './values.ts'

/** Well within the parameters that a statement can have. */
const KEYS_PER_QUERY = 1000

export interface Presenter {
  /** The fields to fetch. */
  select: string[]
  /** The fields to show. */
  shown: readonly string[]
  present(rows: Row[]): Promise<Row[]>
}

/** The related scopes are asked here, so that one which throws does so before anything is written. */
export async function presenter(c: ContextOf<never>, plan: Plan, view: View): Promise<Presenter> {
  const joins: (Relation & { name: string; load: Load })[] = []
  for (const name of view.populate) {
    const relation = plan.relations.get(name) as Relation
    joins.push({ ...relation, name, load: await loader(c, relation.plan) })
  }
  return {
    select: [...new Set([plan.key, ...view.select, ...joins.map(({ by }) => by)])],
    shown: view.select,
    async present(rows) {
      const shown = rows.map((row) => pick(row, view.select))
      for (const { name, by, plan: related, load } of joins) {
        // A client may have written the array, and each key in it becomes a whole row.
        const keys = rows.map(({ [by]: held }) =>
          Array.isArray(held) ? held.slice(0, related.maxPageSize) : held,
        )
        const found = await load(keys.flat())
        keys.forEach((held, index) => {
          shown[index][name] = Array.isArray(held)
            ? held.flatMap((key) => found(key) ?? [])
            : (found(held) ?? null)
        })
      }
      return shown
    },
  }
}

/**
 * Where a relation has the name of a field, a body may have related rows in that field's place. If they
 * are those that the client was shown, the field gets back what it holds, which may name more.
 */
export async function withKeys(
  c: ContextOf<never>,
  plan: Plan,
  body: Row,
  row: Row,
  isPut: boolean,
): Promise<Row> {
  const result = { ...body }
  for (const [name, { by, plan: related }] of plan.relations) {
    if (!plan.store.fields.has(name) || !Object.hasOwn(body, name) || isSame(body[name], row[name]))
      continue
    const items = [body[name] ?? []].flat()
    const hasRows = items.some(isRecord)
    // A PUT may be sending back that it was shown none.
    if (!hasRows && !(isPut && items.length === 0)) continue
    const [shown] = await (await presenter(c, plan, { select: [], populate: [name] })).present([
      row,
    ])
    const keysOf = (value: unknown): unknown[] =>
      [value ?? []].flat().map((item) => Object(item)[related.store.primaryKey])
    const isEcho =
      isSame(keysOf(body[name]), keysOf(shown[name])) &&
      Array.isArray(body[name]) === Array.isArray(shown[name])
    if (isEcho) result[name] = row[name]
    else if (hasRows && name === by)
      throw new BadRequestError(`To change "${name}", send the keys of its rows`)
  }
  return result
}

type Load = (keys: unknown[]) => Promise<(key: unknown) => Row | undefined>

async function loader(c: ContextOf<never>, plan: Plan): Promise<Load> {
  const { store, visible } = plan
  const field = store.primaryKey
  const scope = await scopeOf(plan, c)
  const keyOf = (given: unknown) => looseValue(store.fields.get(field) as Field, given)

  return async (given) => {
    const keys = [...new Set(given.flatMap((key) => keyOf(key) ?? []))]
    const found = new Map<string, Row>()
    for (let start = 0; scope && start < keys.length; start += KEYS_PER_QUERY) {
      const values = keys.slice(start, start + KEYS_PER_QUERY)
      const where = allOf(scope.where, { is: 'in', field, values })
      const search = { where, select: visible, sort: [], offset: 0, limit: values.length }
      for (const row of await store.find(search))
        found.set(textOf(keyOf(row[field])), pick(row, visible))
    }
    return (held) => {
      const key = keyOf(held)
      return key === undefined ? undefined : found.get(textOf(key))
    }
  }
}

export function pick(row: Row, names: readonly string[]): Row {
  return Object.fromEntries(names.map((name) => [name, row[name] ?? null]))
}
