import type { Document, Model } from 'mongoose'
import { DEFAULT, type Filter, Refusal, type Row, type Store } from '../resource/store.ts'
import { translate } from './errors.ts'
import { layoutOf, rowOf } from './fields.ts'
import { queryOf } from './query.ts'
import { sizeCheckFor } from './size.ts'

const NO_ID = /^document must have an _id/
const FIRST = { sort: { _id: 1 } } as const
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

/** A Mongoose model as a store for `resource`. Writes go through `save()`, its hooks and validators. */
// biome-ignore lint/suspicious/noExplicitAny: no narrower type takes every model
export function mongooseStore(model: Model<any, any, any, any, any, any>): Store {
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
    checkSize(values)
    const document = build(values)
    return save(document, select).catch((error) => {
      // Only now is it known that no hook supplies one.
      throw NO_ID.test(error?.message) ? new Refusal('missing', primaryKey) : error
    })
  }

  async function change(
    document: Document<unknown>,
    values: Row,
    select: readonly string[],
  ): Promise<Row> {
    checkSize(values)
    const id = String(document._id)
    const defaults = Object.values(values).includes(DEFAULT) ? defaultsBeside(values, document) : {}
    for (const [name, value] of Object.entries(values)) {
      const path = pathOf(name)
      document.set(path, value === DEFAULT ? defaults[path] : value)
      // Else an equal value would go unwritten, and a timestamp could tell that it was equal.
      if (path !== '_id') document.markModified(path)
      if (wouldBeLost(document, path)) document.unmarkModified(path)
    }
    // An _id cannot change, and Mongoose would aim its write at the new one.
    if (String(document._id) !== id) throw new Refusal('invalid', primaryKey)
    return save(document, select)
  }

  return {
    fields,
    primaryKey,

    async find({ where, select, sort, offset, limit }) {
      const found = await documents
        .find(query(where), Object.fromEntries(select.map((name) => [pathOf(name), 1])))
        .sort(sort.map(({ field, descending }) => [pathOf(field), descending ? -1 : 1]))
        .skip(offset)
        .limit(limit)
        .lean<Row[]>()
        .catch(refuse)
      return found.map((document) => rowOf(layout, document, select))
    },

    count: (where) => documents.countDocuments(query(where)).catch(refuse),

    insert: (values, select) => create(values, select).catch(refuse),

    async update(where, values, select) {
      const document = await documents.findOne(query(where), null, FIRST).catch(refuse)
      if (!document) return undefined
      // Mongoose adds this to the filter of its write, so a row that has left the scope is not found.
      document.$where = { $and: [documents.find().cast(documents, query(where))] }
      return change(document, values, select).catch((error) =>
        error?.name === 'DocumentNotFoundError' ? undefined : refuse(error),
      )
    },

    async delete(where) {
      return (await documents.findOneAndDelete(query(where), FIRST).catch(refuse)) !== null
    },
  }
}
