/** Reads what a query string asks for, within what a plan allows. */
import { BadRequestError } from '@trieway/core/app'
import { notAllowed, parseFilter } from './filter.ts'
import { type Plan, sortKeys } from './plan.ts'
import type { Scope } from './scope.ts'
import { allOf, type Filter, type SortKey } from './store.ts'

/** `Link` repeats the query four times, and Node's clients take 16 KiB of headers. */
const MAX_QUERY_LENGTH = 3000

const WORDS = ['q', 'sort', 'page', 'pageSize', 'select', 'populate']

const COUNT = /^[1-9]\d{0,8}$/

/** What a reply shows of each row. */
export interface View {
  select: readonly string[]
  populate: readonly string[]
}

export interface Listing {
  where: Filter
  sort: SortKey[]
  page: number
  pageSize: number
}

export function readView(query: URLSearchParams, plan: Plan): View {
  const populate = words(query, 'populate')
  requireAllowed('populate', populate, [...plan.relations.keys()])

  const chosen = words(query, 'select')
  const dropped = chosen.filter((word) => word[0] === '-').map((word) => word.slice(1))
  if (dropped.length > 0 && dropped.length < chosen.length) {
    throw new BadRequestError('select lists fields to keep or fields to drop, not both')
  }
  const keeps = chosen.length > dropped.length
  requireAllowed('select', keeps ? chosen : dropped, plan.visible)
  const select = plan.visible.filter((name) =>
    keeps ? chosen.includes(name) : !dropped.includes(name),
  )
  return { select, populate }
}

export function readListing(query: URLSearchParams, plan: Plan, scope: Scope): Listing {
  if (String(query).length > MAX_QUERY_LENGTH) {
    throw new BadRequestError(`The query is over ${MAX_QUERY_LENGTH} characters, once encoded`)
  }
  for (const key of query.keys()) {
    const [name] = key.split('[')
    // A scope may take its value from the query.
    if (!plan.visible.includes(name) || WORDS.includes(name) || scope.values.has(name)) continue
    if (!plan.filterable.has(name)) throw notAllowed('filter by', name, [...plan.filterable.keys()])
    throw new BadRequestError(`To filter by "${name}", send q={"${name}":…}`)
  }
  const q = single(query, 'q')
  return {
    where: q ? parseFilter(q, plan.filterable) : allOf(),
    sort: readSort(query, plan),
    page: count(query, 'page') ?? 1,
    pageSize: Math.min(count(query, 'pageSize') ?? plan.pageSize, plan.maxPageSize),
  }
}

function readSort(query: URLSearchParams, plan: Plan): SortKey[] {
  const asked = sortKeys(words(query, 'sort'))
  const names = asked.map(({ field }) => field)
  requireAllowed('sort by', names, plan.sortable)
  // Ties go by a unique field, so that pages neither repeat nor skip a row.
  const last = [...new Set([plan.key, plan.store.primaryKey])]
  const ties = plan.visible.includes(plan.store.primaryKey) ? [plan.store.primaryKey] : last
  const keys = [...(asked.length > 0 ? asked : plan.defaultSort), ...sortKeys(ties)]
  return keys.filter((key) => key === keys.find(({ field }) => field === key.field))
}

function requireAllowed(verb: string, names: string[], allowed: readonly string[]): void {
  for (const name of names) if (!allowed.includes(name)) throw notAllowed(verb, name, allowed)
}

function single(query: URLSearchParams, name: string): string | undefined {
  const values = query.getAll(name)
  if (values.length > 1) throw new BadRequestError(`${name} is given more than once`)
  return values[0]
}

function words(query: URLSearchParams, name: string): string[] {
  return [...new Set(query.getAll(name).join().split(/[, ]/).filter(Boolean))]
}

function count(query: URLSearchParams, name: string): number | undefined {
  const text = single(query, name)
  if (text === undefined) return undefined
  if (!COUNT.test(text)) throw new BadRequestError(`${name} is a whole number from 1 to 999999999`)
  return Number(text)
}
