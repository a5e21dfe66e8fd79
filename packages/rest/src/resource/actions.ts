/** What each action does with a request. */
import { NotFoundError } from '@trieway/core/app'
import { defaultsFor, readValues } from './body.ts'
import { pageLinks, rowPath } from './links.ts'
import type { Action, ContextOf } from './options.ts'
import type { Plan } from './plan.ts'
import { type Presenter, presenter } from './present.ts'
import { readListing, readView } from './query.ts'
import { type Scope, scopeOf } from './scope.ts'
import { allOf, equals, type Field, type Filter, type Row } from './store.ts'
import { looseValue, textOf } from './values.ts'

export interface Result {
  data?: Row | Row[]
  paging?: { page: number; pageSize: number; total: number }
}

interface Call {
  c: ContextOf<never>
  plan: Plan
  scope: Scope
}

const STEPS: Record<Action, (call: Call) => Promise<Result>> = {
  async list(call) {
    const { c, plan, scope } = call
    const { page, pageSize, sort, ...asked } = readListing(c.query, plan)
    const { select, present } = await presenterFor(call)
    const where = allOf(scope.where, asked.where)
    const offset = (page - 1) * pageSize
    const total = await plan.store.count(where)
    const search = { where, select, sort, offset, limit: pageSize }
    const data = await present(offset < total ? await plan.store.find(search) : [])
    c.setHeader('x-total-count', total)
    const links = pageLinks(c.url, page, Math.max(1, Math.ceil(total / pageSize)))
    c.responseHeaders.append('link', links)
    return { data, paging: { page, pageSize, total } }
  },

  async read(call) {
    const where = rowFilter(call)
    const view = await presenterFor(call)
    const { store } = call.plan
    const sort = [{ field: store.primaryKey, descending: false }]
    const [row] = await store.find({ where, select: view.select, sort, offset: 0, limit: 1 })
    return one(view, row)
  },

  async create(call) {
    const { c, plan, scope } = call
    const view = await presenterFor(call)
    const values = { ...(await readValues(c, plan, scope)), ...Object.fromEntries(scope.values) }
    const row = await plan.store.insert(values, view.select)
    const result = await one(view, row)
    const key = row[plan.key] ?? null
    c.status = 201
    if (key !== null) c.setHeader('location', rowPath(c.url, textOf(key)))
    return result
  },

  update: (call) => change(call, {}),

  replace: (call) => change(call, defaultsFor(call.plan, call.scope)),

  async delete(call) {
    if (!(await call.plan.store.delete(rowFilter(call)))) throw new NotFoundError()
    return {}
  },
}

export async function perform(action: Action, plan: Plan, c: ContextOf<never>): Promise<Result> {
  const scope = await scopeOf(plan, c)
  if (!scope) throw new NotFoundError()
  return STEPS[action]({ c, plan, scope })
}

async function change(call: Call, defaults: Row): Promise<Result> {
  const { c, plan, scope } = call
  const where = rowFilter(call)
  const view = await presenterFor(call)
  const isKept = (name: string): boolean => !Object.hasOwn(defaults, name)
  const values = { ...defaults, ...(await readValues(c, plan, scope, isKept)) }
  if (Object.keys(values).length === 0) return STEPS.read(call)
  return one(view, await plan.store.update(where, values, view.select))
}

function rowFilter({ c, plan, scope }: Call): Filter {
  const text = c.params[plan.param]
  if (text === undefined) {
    throw new TypeError(`The route has no ":${plan.param}". Add it, or set the resource's "param".`)
  }
  const key = looseValue(plan.store.fields.get(plan.key) as Field, text)
  if (key === undefined) throw new NotFoundError()
  return allOf(scope.where, equals(plan.key, key))
}

function presenterFor({ c, plan }: Call): Promise<Presenter> {
  return presenter(c, plan, readView(c.query, plan))
}

async function one({ present }: Presenter, row: Row | undefined): Promise<Result> {
  if (!row) throw new NotFoundError()
  const [data] = await present([row])
  return { data }
}
