import type { Document, Model, Query } from 'mongoose'
import { isSame, withStoredParts } from '../echoes.ts'
import { writesThrough } from '../load.ts'
import {
  DEFAULT,
  type Filter,
  type Loaded,
  Refusal,
  type Row,
  type Search,
  type Store,
} from '../store.ts'
import { edit } from './edit.ts'
import { translate } from './errors.ts'
import { layoutOf, rowOf } from './fields.ts'
import { queryOf } from './query.ts'
import { sizeCheckFor } from './size.ts'
import { givenValue, shownValue } from './values.ts'

const NO_ID = /^document must have an _id/
/** A document as it is in the database, whatever the schema's `toObject` says. */
const STORED = {
  depopulate: true,
  flattenMaps: true,
  getters: false,
  transform: false,
  virtuals: false,
}

/** Mongoose sets an immutable path back to what it loaded, which is nothing under `select: false`. */
function wouldBeLost(document: Document<unknown>, path: string): boolean {
  if (document.isSelected(path) || !document.schema.path(path)?.options.immutable) return false
  return document.get(path, null, { getters: false }) === undefined
}

/** A schema's hook may ask to populate. A reference to a missing document would then be lost. */
function withoutPopulate<Q extends Pick<Query<unknown, unknown>, 'populate'>>(query: Q): Q {
  return Object.assign(query, { populate: () => query })
}

/** The conditions join the query's filter after its cast, which would run setters and defaults on stored values. */
function withConditions<Q extends Pick<Query<unknown, unknown>, 'cast' | 'getFilter'>>(
  query: Q,
  conditions: Row[],
): Q {
  const cast = query.cast.bind(query)
  query.cast = (...given) => {
    const result = cast(...given)
    const own = query.getFilter() as { $and?: Row[] }
    if (conditions.length > 0) own.$and = [...(own.$and ?? []), ...conditions]
    return result
  }
  return query
}

/** A Mongoose model as a store for `resource`. Writes go through `save()`, its hooks and validators. */
// biome-ignore lint/suspicious/noExplicitAny: no narrower type takes every model
export function mongooseStore(model: Model<any, any, any, any, any, any>, ...more: never[]): Store {
  if (more.length > 0) throw new TypeError('mongooseStore() takes no options.')
  if (typeof model?.schema?.eachPath !== 'function') {
    throw new TypeError('mongooseStore() takes a Mongoose model.')
  }
  const documents = model as Model<Row>
  const layout = layoutOf(documents.schema)
  const { fields, primaryKey, pathOf } = layout
  const checkSize = sizeCheckFor(documents.schema)
  const query = (where: Filter): Row => queryOf(layout, where, documents.base.trusted)
  const refuse = (error: unknown): never => {
    throw translate(error, layout)
  }

  function prepared(values: Row, stored: Row = {}): Row {
    checkSize(values)
    function convert(name: string, value: unknown): unknown {
      if (value === DEFAULT) return value
      const path = pathOf(name)
      if (fields.get(name)?.type !== 'json') return givenValue(documents.schema, path, value)
      const shown = shownValue(documents.schema, path, stored[path])
      return givenValue(documents.schema, path, withStoredParts(value, shown, stored[path]))
    }
    return Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, convert(name, value)]),
    )
  }

  /** Defaults that read `this` see the values only if the constructor is given them. */
  function build(values: Row): Document<unknown> {
    const given = Object.entries(values).filter(([, value]) => value !== DEFAULT)
    return new documents(Object.fromEntries(given.map(([name, value]) => [pathOf(name), value])))
  }

  /** What a new document would hold, given these values and the stored ones that they leave alone. */
  function defaultsBeside(values: Row, document: Document<unknown>): Row {
    const stored: Row = document.toObject(STORED)
    const kept = Object.fromEntries([...fields.keys()].map((name) => [name, stored[pathOf(name)]]))
    return build({ ...kept, ...values }).toObject(STORED)
  }

  async function save(document: Document<unknown>, select: readonly string[]): Promise<Row> {
    await document.save()
    return rowOf(layout, document.toObject(STORED), select)
  }

  async function create(values: Row, select: readonly string[]): Promise<Row> {
    const document = build(prepared(values))
    return save(document, select).catch((error) => {
      // Only now is it known that no hook supplies one.
      throw NO_ID.test(error?.message) ? new Refusal('missing', primaryKey) : error
    })
  }

  async function change(
    document: Document<unknown>,
    given: Row,
    select: readonly string[],
  ): Promise<Row> {
    const loaded: Row = document.toObject(STORED)
    // Of a hidden field, no part can be an echo.
    const stored = Object.fromEntries(select.map(pathOf).map((path) => [path, loaded[path]]))
    const values = prepared(given, stored)
    const id = String(document._id)
    const defaults = Object.values(values).includes(DEFAULT) ? defaultsBeside(values, document) : {}
    for (const [name, value] of Object.entries(values)) {
      const path = pathOf(name)
      if (value === DEFAULT) document.set(path, defaults[path])
      else if (fields.get(name)?.hasSetter) edit(document, path, value, stored[path])
      else document.set(path, value)
      // Else an equal value would go unwritten, and a timestamp could tell that it was equal.
      if (path !== '_id') document.markModified(path)
      if (wouldBeLost(document, path)) document.unmarkModified(path)
    }
    // An _id cannot change, and Mongoose would aim its write at the new one.
    if (String(document._id) !== id) throw new Refusal('invalid', primaryKey)
    return save(document, select)
  }

  function findStored(
    { where, select, sort, offset, limit }: Search,
    more: Row = {},
  ): Promise<Row[]> {
    const projection = Object.fromEntries([primaryKey, ...select].map((name) => [pathOf(name), 1]))
    return withoutPopulate(documents.find({ ...query(where), ...more }, projection))
      .sort(sort.map(({ field, descending }) => [pathOf(field), descending ? -1 : 1]))
      .skip(offset)
      .limit(limit)
      .lean<Row[]>()
      .catch(refuse)
  }

  /** Only what `find` gives is counted, whatever its hooks add to the filter. */
  async function count(where: Filter): Promise<number> {
    const probe = withoutPopulate(documents.find(query(where)))
      .limit(1)
      .lean()
    await probe
    return withConditions(documents.countDocuments(query(where)), [probe.getFilter() as Row])
  }

  async function load(where: Filter, select: readonly string[]): Promise<Loaded | undefined> {
    const search = {
      where,
      select,
      sort: [{ field: primaryKey, descending: false }],
      offset: 0,
      limit: 1,
    }
    const [first] = await findStored(search)
    if (!first) return undefined
    const row = rowOf(layout, first, select)
    const byId = { _id: first._id }
    const filter = (): Row => ({ ...query(where), ...byId })

    /** Conditions on what is stored, past any hook, if that still shows as it did. Else nothing. */
    async function guards(unchanged: readonly string[]): Promise<Row[] | undefined> {
      if (unchanged.length === 0) return []
      const stored = await documents.collection.findOne(byId as object)
      const [again] = await findStored({ ...search, select: unchanged }, byId)
      const shown = again && rowOf(layout, again, unchanged)
      if (!stored || !shown || unchanged.some((name) => !isSame(shown[name], row[name])))
        return undefined
      return unchanged.map(pathOf).map((path) => ({ [path]: { $eq: stored[path] ?? null } }))
    }

    return {
      row,
      async update(values, unchanged, shown) {
        const conditions = await guards(unchanged)
        const document =
          conditions && (await withoutPopulate(documents.findOne(filter())).catch(refuse))
        if (!document) return undefined
        // Mongoose adds this to the filter of its write.
        document.$where = { $and: [documents.find().cast(documents, query(where)), ...conditions] }
        return change(document, values, shown).catch((error) =>
          error?.name === 'DocumentNotFoundError' ? undefined : refuse(error),
        )
      },
      async delete(unchanged) {
        const conditions = await guards(unchanged)
        if (!conditions) return false
        const removal = withConditions(documents.findOneAndDelete(filter()), conditions)
        return (await removal.catch(refuse)) !== null
      },
    }
  }

  return {
    fields,
    primaryKey,
    find: async (search) =>
      (await findStored(search)).map((found) => rowOf(layout, found, search.select)),
    count: (where) => count(where).catch(refuse),
    insert: (values, select) => create(values, select).catch(refuse),
    ...writesThrough(load),
  }
}
