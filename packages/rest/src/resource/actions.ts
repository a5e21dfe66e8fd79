/** What each action does with a request. */
import { NotFoundError, PreconditionFailedError } from '@trieway/core/app'
import { defaultsFor, readBody, valuesOf, withoutEchoes } from './body.ts'
import { droppedFrom, refuseLost, refuseStale } from './checked.ts'
import { isSame } from './echoes.ts'
import { pageLinks, rowPath } from './links.ts'
import { loadRow } from './load.ts'
import type { Action, ContextOf } from './options.ts'
import type { Plan } from './plan.ts'
import { type Presenter, pick, presenter, withKeys } from './present.ts'
import { readListing, readView } from './query.ts'
import { type Scope, scopeOf } from './scope.ts'
import { allOf, equals, type Field, type Filter, type Loaded, Refusal, type Row } from './store.ts'
import { namesRow, setTag, tagOf } from './tags.ts'
import { looseValue, textOf } from './values.ts'

export interface Result {
  data?: Row | Row[]
  paging?: { page: number; pageSize: number; total: number }
}

/** How often a write is tried while other requests keep changing its row. */
const MAX_ATTEMPTS = 10

interface Call {
  c: ContextOf<never>
  plan: Plan
  scope: Scope
}

const STEPS: Record<Action, (call: Call) => Promise<Result>> = {
  async list(call) {
    const { c, plan, scope } = call
    const { page, pageSize, sort, ...asked } = readListing(c.query, plan, scope)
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
    const view = await rowPresenter(call)
    const { store } = call.plan
    const sort = [{ field: store.primaryKey, descending: false }]
    const [row] = await store.find({ where, select: view.select, sort, offset: 0, limit: 1 })
    return one(call, view, row)
  },

  async create(call) {
    const { c, plan, scope } = call
    const view = await rowPresenter(call)
    const given = await readBody(c, plan)
    const scoped = Object.fromEntries(scope.values)
    const values = { ...valuesOf(given, plan, scope), ...scoped }
    refuseLost(droppedFrom(given, plan), scoped, plan)
    const needed = plan.writable.has(plan.key) ? [plan.key] : []
    const row = await plan.store.insert(values, view.select, needed)
    const result = await one(call, view, row)
    const key = row[plan.key] ?? null
    c.status = 201
    if (key !== null) c.setHeader('location', rowPath(c.url, textOf(key)))
    return result
  },

  update: (call) => change(call, false),

  replace: (call) => change(call, true),

  async delete(call) {
    const isConditional = call.c.header('if-match') ?? call.c.header('if-none-match')
    const select = isConditional === undefined ? [] : call.plan.visible
    await write(call, select, (loaded, tagged) => loaded.delete(tagged))
    return {}
  },
}

export async function perform(action: Action, plan: Plan, c: ContextOf<never>): Promise<Result> {
  const scope = await scopeOf(plan, c)
  if (!scope) throw new NotFoundError()
  return STEPS[action]({ c, plan, scope })
}

async function change(call: Call, isPut: boolean): Promise<Result> {
  const { c, plan, scope } = call
  const view = await rowPresenter(call)
  const given = await readBody(c, plan)
  const defaults = isPut ? defaultsFor(plan, scope) : {}
  const row = await write(call, view.select, async (loaded, tagged) => {
    const body = await withKeys(c, plan, given.body, loaded.row, isPut)
    const { echoes, ...rest } = withoutEchoes({ ...given, body }, loaded.row, plan, isPut)
    const dropped = await withKeys(c, plan, droppedFrom(given, plan), loaded.row, isPut)
    refuseLost(dropped, loaded.row, plan)
    const sentBack = [...echoes, ...Object.keys(dropped)]
    const reset = Object.entries(defaults).filter(([name]) => !sentBack.includes(name))
    const isKept = (name: string): boolean => !Object.hasOwn(defaults, name)
    const values = { ...Object.fromEntries(reset), ...valuesOf(rest, plan, scope, isKept) }
    await refuseStale(rest, loaded.row, plan, (name) => isKept(name) && !scope.values.has(name))
    if (Object.keys(values).length === 0) return loaded.row
    const relied = tagged.length > 0 ? tagged : echoes.filter((name) => plan.writable.has(name))
    return loaded.update(values, relied, view.select)
  })
  return one(call, view, row)
}

/**
 * Reads the row, checks `If-Match` and `If-None-Match`, and has `attempt` write it. `tagged` lists the fields that the write
 * must find unchanged for that check to hold. If another request came between, it all starts again.
 */
async function write<T>(
  call: Call,
  select: readonly string[],
  attempt: (loaded: Loaded, tagged: readonly string[]) => Promise<T | undefined | false>,
): Promise<T> {
  const { store, visible } = call.plan
  const where = rowFilter(call)
  const ifMatch = call.c.header('if-match') ?? '*'
  const ifNoneMatch = call.c.header('if-none-match')
  const isTagged = ifMatch !== '*' || ifNoneMatch !== undefined
  let unwritten: Row | undefined
  for (let count = 0; count < MAX_ATTEMPTS; count++) {
    const loaded = await loadRow(store, where, select)
    // A row that has not changed and was not written is one that a policy or a trigger holds back.
    if (!loaded || isSame(loaded.row, unwritten)) throw new NotFoundError()
    const tag = isTagged ? await tagOf(loaded.row, visible) : ''
    if (ifMatch !== '*' && !namesRow(ifMatch, tag)) {
      throw new PreconditionFailedError('The row has changed since it was read')
    }
    if (ifNoneMatch === '*' || (ifNoneMatch && namesRow(ifNoneMatch, tag))) {
      throw new PreconditionFailedError('The row is one that If-None-Match rules out')
    }
    try {
      const result = await attempt(loaded, isTagged ? visible : [])
      if (result) return result
      unwritten = loaded.row
    } catch (error) {
      if (!(error instanceof Refusal && error.reason === 'changed')) throw error
    }
  }
  throw new Refusal('changed')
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

/** This fetches every visible field, since the ETag is of them all. */
async function rowPresenter(call: Call): Promise<Presenter> {
  return { ...(await presenterFor(call)), select: [...call.plan.visible] }
}

async function one(
  { c, plan }: Call,
  { present, shown }: Presenter,
  row: Row | undefined,
): Promise<Result> {
  if (!row) throw new NotFoundError()
  const [data] = await present([row])
  setTag(c, await tagOf(row, plan.visible), pick(row, shown))
  return { data }
}
