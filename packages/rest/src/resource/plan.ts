/** A resource's options, checked against its store once, so that a mistake fails at start-up. */
import { checkKeys } from '../check-keys.ts'
import { type Filterable, OPERATORS } from './filter.ts'
import { ACTIONS, type Action, type ContextOf, type ResourceOptions } from './options.ts'
import type { Field, SortKey, Store } from './store.ts'

const DEFAULT_PAGE_SIZE = 20
const DEFAULT_MAX_PAGE_SIZE = 100

const OPTIONS = `fields filter sort defaultSort write populate key param pageSize maxPageSize scope
  before after wrap actions meta`.split(/\s+/)

export interface Relation {
  plan: Plan
  by: string
}

export interface Plan {
  store: Store
  visible: readonly string[]
  filterable: Filterable
  sortable: readonly string[]
  defaultSort: readonly SortKey[]
  writable: ReadonlyMap<string, Field>
  relations: ReadonlyMap<string, Relation>
  key: string
  param: string
  pageSize: number
  maxPageSize: number
  actions: readonly Action[]
  scope: ((c: ContextOf<never>) => unknown) | undefined
}

/** Each resource, for those that populate from it. `guardsReading` tells of a `before` or an `after`. */
export const sources = new WeakMap<object, { plan: Plan; guardsReading: boolean }>()

export function makePlan<State>(store: Store, options: ResourceOptions<string, State>): Plan {
  if (!(store?.fields instanceof Map) || !Array.isArray(options?.fields)) {
    throw new TypeError('resource() takes a store, and options with the "fields" that clients see.')
  }
  // A misspelt "scope" or "before" would leave the rows open.
  checkNames('An option of a resource', Object.keys(options), OPTIONS)
  if ('scope' in options && typeof options.scope !== 'function') {
    throw new TypeError('"scope" is a function of the context.')
  }
  if ('before' in options && !options.before) throw new TypeError('"before" takes middleware.')
  const { fields: visible, sort = [], write = [], key = store.primaryKey, param = 'id' } = options
  const field = (name: string): Field => store.fields.get(name) as Field
  const known = [...store.fields.keys()]
  const comparable = visible.filter((name) => field(name)?.type !== 'json')
  const defaultSort = sortKeys(options.defaultSort?.split(',') ?? [])
  const actions = options.actions ?? (write.length > 0 ? ACTIONS : ['list', 'read'])

  checkNames('Each of "fields"', visible, known)
  const secret = visible.find((name) => field(name).secret)
  if (secret) throw new TypeError(`"${secret}" has select: false. Take it out of "fields".`)
  checkNames('Each of "write"', write, known)
  checkNames('Each of "actions"', actions, ACTIONS)
  checkNames('The key', [key], comparable, NOT_HIDDEN)
  const sorted = [...sort, ...defaultSort.map((sortKey) => sortKey.field)]
  checkNames('A field to sort by', sorted, comparable, NOT_HIDDEN)

  return {
    store,
    visible,
    filterable: filterableOf(store, options.filter ?? [], comparable),
    sortable: sort,
    defaultSort,
    writable: new Map(write.map((name) => [name, field(name)])),
    relations: relationsOf(options.populate ?? {}, visible),
    key,
    param,
    ...pageSizes(options),
    actions,
    scope: options.scope,
  }
}

const NOT_HIDDEN = ' It must be in "fields", and not JSON.'

export function checkNames(
  what: string,
  names: readonly string[],
  allowed: readonly string[],
  advice = '',
): void {
  for (const name of names) {
    if (allowed.includes(name)) continue
    throw new TypeError(`${what} is one of ${allowed.join(', ')}; not "${name}".${advice}`)
  }
}

export function sortKeys(words: readonly string[]): SortKey[] {
  return words.map((word) => ({ field: word.replace(/^-/, ''), descending: word[0] === '-' }))
}

function filterableOf(
  store: Store,
  given: NonNullable<ResourceOptions['filter']>,
  comparable: readonly string[],
): Filterable {
  const entries = Array.isArray(given) ? given.map((name) => [name, true]) : Object.entries(given)
  return new Map(
    entries.map(([name, chosen]) => {
      checkNames('A field to filter by', [name], comparable, NOT_HIDDEN)
      const field = store.fields.get(name) as Field
      const operators = chosen === true ? OPERATORS[field.type] : chosen
      if (!Array.isArray(operators)) {
        throw new TypeError(`The filter for "${name}" is true, or a list of operators.`)
      }
      checkNames(`An operator for "${name}"`, operators, OPERATORS[field.type])
      return [name, { ...field, operators }]
    }),
  )
}

function relationsOf(
  given: NonNullable<ResourceOptions['populate']>,
  visible: readonly string[],
): Map<string, Relation> {
  return new Map(
    Object.entries(given).map(([name, relation]) => {
      checkKeys(relation, ['from', 'by'], `populate.${name}`)
      const { from, by } = relation
      const { plan, guardsReading } = sources.get(from) ?? {}
      if (!plan) throw new TypeError(`To populate "${name}", "from" must be a resource.`)
      if (guardsReading) {
        throw new TypeError(
          `To populate "${name}", its resource must have no "before" or "after" for reading, since they would not run. ` +
            'Give "from" a second resource() of that store, whose "fields" and "scope" say what may be shown here.',
        )
      }
      // The two keys are equal, so to show either is to show both.
      checkNames(`To populate "${name}", "by"`, [by], visible)
      if (!plan.visible.includes(plan.store.primaryKey)) {
        throw new TypeError(`To populate "${name}", its resource must show its primary key.`)
      }
      return [name, { plan, by }]
    }),
  )
}

function pageSizes(given: Partial<Pick<Plan, 'pageSize' | 'maxPageSize'>>): Required<typeof given> {
  const { maxPageSize = Math.max(DEFAULT_MAX_PAGE_SIZE, given.pageSize ?? 0) } = given
  const { pageSize = Math.min(DEFAULT_PAGE_SIZE, maxPageSize) } = given
  if (![pageSize, maxPageSize].every(Number.isInteger) || pageSize < 1 || pageSize > maxPageSize) {
    throw new RangeError(
      `pageSize and maxPageSize are whole numbers that rise from 1, not ${pageSize} and ${maxPageSize}.`,
    )
  }
  return { pageSize, maxPageSize }
}
