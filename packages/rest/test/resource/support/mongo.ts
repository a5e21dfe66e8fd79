// A database of the test's own: on the server at MONGODB_URL, or else in process, on mingo.
import { randomUUID } from 'node:crypto'
import { Aggregator, Query, update } from 'mingo'
import mongoose, { type Connection } from 'mongoose'

type Doc = Record<string, unknown>

interface FindOptions {
  projection?: Doc
  sort?: Doc
  skip?: number
  limit?: number
}

const { BSON, MongoServerError } = mongoose.mongo

/** Whatever goes in or out is encoded, as it would be for the wire. */
const wire = <T extends Doc>(document: T) => BSON.deserialize(BSON.serialize(document)) as T

/** The part of the driver's collection that Mongoose calls for these tests. */
class Collection {
  #documents: Doc[] = []
  readonly #unique: string[][] = [['_id']]

  async createIndex(keys: Doc, options: { unique?: boolean }) {
    if (options.unique) this.#unique.push(Object.keys(keys))
  }

  find(filter: Doc, options: FindOptions = {}) {
    const { projection = {} } = options
    const stages = Object.keys(projection).length > 0 ? [{ $project: projection }] : []
    const found = new Aggregator(stages).run(this.#match(filter, options).map(wire))
    return { toArray: async () => found }
  }

  async findOne(filter: Doc, options?: FindOptions) {
    return (await this.find(filter, options).toArray())[0] ?? null
  }

  async countDocuments(filter: Doc) {
    return this.#match(filter).length
  }

  async insertOne(document: Doc) {
    this.#commit([...this.#documents, wire(document)])
    return { acknowledged: true, insertedId: document._id }
  }

  async updateOne(filter: Doc, changes: Doc) {
    const [old] = this.#match(filter)
    if (!old) return { acknowledged: true, matchedCount: 0, modifiedCount: 0 }
    const changed = wire(old)
    update(changed, wire(changes))
    this.#commit(this.#documents.map((document) => (document === old ? changed : document)))
    return { acknowledged: true, matchedCount: 1, modifiedCount: 1 }
  }

  async findOneAndDelete(filter: Doc, options: FindOptions) {
    const [found = null] = this.#match(filter, options)
    this.#commit(this.#documents.filter((document) => document !== found))
    return found
  }

  async deleteMany(filter: Doc) {
    const found = this.#match(filter)
    this.#commit(this.#documents.filter((document) => !found.includes(document)))
    return { acknowledged: true, deletedCount: found.length }
  }

  #match(filter: Doc, { sort = {}, skip = 0, limit }: FindOptions = {}) {
    // A server promises no order, so the newest come first here to expose any reliance on one.
    const cursor = new Query(wire(filter)).find<Doc>(this.#documents.toReversed())
    if (Object.keys(sort).length > 0) cursor.sort(sort)
    return cursor.all().slice(skip, limit ? skip + limit : undefined)
  }

  #commit(documents: Doc[]) {
    for (const paths of this.#unique) {
      const keys = documents.map((document) => JSON.stringify(paths.map((path) => document[path])))
      if (new Set(keys).size === keys.length) continue
      throw new MongoServerError({ code: 11000, message: `E11000 duplicate key: ${paths}` })
    }
    this.#documents = documents
  }
}

export async function openMongo(): Promise<{ connection: Connection; close(): Promise<void> }> {
  const url = process.env.MONGODB_URL
  if (url) {
    const dbName = `trieway_test_${randomUUID()}`
    const connection = await mongoose.createConnection(url, { dbName }).asPromise()
    const close = () => connection.dropDatabase().then(() => connection.close())
    return { connection, close }
  }
  const collections = new Map<string, Collection>()
  function collection(name: string) {
    if (!collections.has(name)) collections.set(name, new Collection())
    return collections.get(name)
  }
  const connection = mongoose.createConnection()
  Object.assign(connection, { db: { collection, createCollection: collection } }).onOpen()
  return { connection, close: async () => {} }
}
