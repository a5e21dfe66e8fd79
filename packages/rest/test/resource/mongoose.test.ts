// tags: heavy
import { mongooseStore } from '@trieway/rest/mongoose'
import { resource } from '@trieway/rest/resource'
import { validate } from '@trieway/rest/validate'
import { fromMongoose } from '@trieway/rest/validate/mongoose'
import mongoose, { Schema } from 'mongoose'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { contract } from './contract/index.ts'
import { q, type Rule, withApi } from './support/api.ts'
import { openMongo } from './support/mongo.ts'

const { Int32, Mixed, ObjectId, UUID } = Schema.Types
const { connection, close } = await openMongo()
test.after(close)

let beforeSave: (() => Promise<unknown>) | undefined

const User = connection.model('User', new Schema({ name: String, password: String, team: String }))
const Post = connection.model(
  'Post',
  new Schema({
    slug: { type: String, required: true, unique: true },
    title: { type: String, required: true },
    summary: String,
    views: { type: Int32, required: true, default: 0, validate: (views: number) => views >= 0 },
    rating: Number,
    draft: { type: Boolean, required: true, default: false },
    at: Date,
    token: UUID,
    meta: Mixed,
    authorId: { type: ObjectId, ref: 'User' },
    readers: Mixed,
    tenant: String,
    secret: String,
  }).pre('save', () => beforeSave?.()),
)
await Promise.all([User.init(), Post.init()])

const stores = {
  users: mongooseStore(User),
  posts: mongooseStore(Post),
  clear: () => Promise.all([User.deleteMany({}), Post.deleteMany({})]),
}
const rule: Rule = (name, body) => test(name, withApi(stores, body))
test.after.each(() => {
  beforeSave = undefined
  mongoose.set('sanitizeFilter', false)
})

contract(rule)

rule('a document that leaves the scope before it is saved is not written', async (api) => {
  await api.seed({ slug: 'a', tenant: 'red' })
  api.mount('/red', { scope: () => ({ tenant: 'red' }) })
  beforeSave = () => Post.updateOne({ slug: 'a' }, { tenant: 'blue' })
  await api.refused(404, 'PATCH /red/a', { views: 1 })
  assert.is((await api.stored('a')).views, 0)
})

rule('a scope may give an ObjectId', async (api) => {
  const authorId = new mongoose.Types.ObjectId()
  await api.seed({ slug: 'a', authorId }, { slug: 'b' })
  api.mount('/mine', { scope: () => ({ authorId }) })
  assert.is(await api.slugs('/mine'), 'a')
  assert.is((await api.call('PATCH /mine/a', { views: 1 })).body.authorId, String(authorId))
})

rule('sanitizeFilter changes no answer', async (api) => {
  await api.seed({ slug: 'a' }, { slug: 'b' })
  mongoose.set('sanitizeFilter', true)
  assert.is(await api.slugs(`/posts?${q({ slug: { $startsWith: 'a' } })}`), 'a')
  assert.is((await api.call('PATCH /posts/a', { views: 1 })).status, 200)
  assert.is((await api.call('PATCH /posts/a', { views: 1 })).status, 200)
  assert.is((await api.call('DELETE /posts/a')).status, 204)
})

rule('save hooks, setters and validators run on every write', async ({ app, call, refused }) => {
  const schema = new Schema({
    email: { type: String, lowercase: true, match: /@/ },
    password: { type: String, required: true, select: false },
  }).pre('save', function () {
    if (this.isModified('password')) this.password = `hash of ${this.password}`
  })
  const Account = connection.model('Account', schema)
  const options = { fields: ['id', 'email'], write: ['email', 'password'] }
  resource(mongooseStore(Account), options).mount(app, '/accounts')

  const { body } = await call('POST /accounts', { email: 'A@example.test', password: 'one' })
  assert.equal(body, { id: body.id, email: 'a@example.test' })
  assert.equal((await call(`PATCH /accounts/${body.id}`, { password: 'two' })).body, body)
  assert.is(await refused(400, `PUT /accounts/${body.id}`, { email: 'x' }), '"email" is not valid')
  assert.is((await call(`PUT /accounts/${body.id}`, { email: 'b@example.test' })).status, 200)
  assert.is((await Account.findOne().select('+password'))?.password, 'hash of two')
})

rule('arrays and nested paths are JSON, which the schema checks', async (api) => {
  const Place = connection.model(
    'Place',
    new Schema({
      address: { city: String, zip: Number },
      tags: [String],
      rooms: [new Schema({ size: { type: Number, required: true } }, { _id: false })],
      owners: [{ type: ObjectId, ref: 'User' }],
    }),
  )
  const write = ['address', 'tags', 'rooms', 'owners']
  const populate = {
    owners: { from: resource(api.users, { fields: ['id', 'name'] }), by: 'owners' },
  }
  resource(mongooseStore(Place), { fields: ['id', ...write], write, populate }).mount(api.app, '/p')
  const owner = await api.users.insert({ name: 'one' }, ['id', 'name'])

  const place = { address: { city: 'A', zip: 1 }, tags: ['a'], rooms: [{ size: 2 }] }
  const { id } = (await api.call('POST /p', { ...place, owners: [owner.id] })).body
  assert.equal((await api.call(`GET /p/${id}?populate=owners`)).body, {
    id,
    ...place,
    owners: [owner],
  })
  const wrong = [
    { address: 1 },
    { address: { zip: 'x' } },
    { tags: [{}] },
    { rooms: [{}] },
    { rooms: 1 },
  ]
  for (const body of wrong) await api.refused(400, `PATCH /p/${id}`, body)
  const huge = { rooms: Array(8000).fill({}) }
  assert.match(await api.refused(400, `PATCH /p/${id}`, huge), 'too many')
  const replaced = { id, address: { city: 'B' }, tags: [], rooms: [], owners: [] }
  assert.equal((await api.call(`PUT /p/${id}`, { address: { city: 'B' } })).body, replaced)
  assert.equal((await api.call(`GET /p/${id}`)).body, replaced)
  await api.call(`PUT /p/${id}`, {})
  assert.is((await api.call(`GET /p/${id}`)).body.address, null)
})

rule("a validator made from the schema may give the driver's own values", async (api) => {
  const { Decimal128, Double } = Schema.Types
  const paths = {
    by: ObjectId,
    token: UUID,
    big: BigInt,
    price: Decimal128,
    size: Double,
    items: [{ count: BigInt }],
  }
  const Order = connection.model('Order', new Schema(paths))
  const write = Object.keys(paths)
  const before = { create: validate({ body: fromMongoose(Order) }) }
  resource(mongooseStore(Order), { fields: ['id', ...write], write, before }).mount(api.app, '/o')

  const sent = { by: 'a'.repeat(24), token: crypto.randomUUID(), big: 5, price: 1.5, size: 2 }
  const { body } = await api.call('POST /o', { ...sent, items: [{ count: '3' }] })
  assert.equal(body, { ...sent, id: body.id, items: [{ count: 3, _id: body.items?.[0]._id }] })
  assert.equal((await api.call(`GET /o/${body.id}`)).body, body)
  assert.equal((await api.call(`PATCH /o/${body.id}`, { items: body.items })).body, body)
})

rule('a populate hook shows no related document, at any depth, and loses no id', async (api) => {
  const ref = { type: ObjectId, ref: 'User' }
  const paths = { one: ref, many: [ref], deep: { list: [new Schema({ by: ref }, { _id: false })] } }
  const schema = new Schema({ ...paths, note: String })
  const populated = ['one', 'many', 'deep.list.by']
  schema.pre(/^find/, function () {
    this.populate(populated)
  })
  schema.post('save', (document) => document.populate(populated))
  const write = [...Object.keys(paths), 'note']
  const store = mongooseStore(connection.model('Linked', schema))
  resource(store, { fields: ['id', ...write], write }).mount(api.app, '/l')
  const { id: user } = await api.users.insert({ name: 'one', password: 'hash' }, ['id'])

  const sent = { one: user, many: [user], deep: { list: [{ by: user }] }, note: 'a' }
  const { body } = await api.call('POST /l', sent)
  assert.equal(body, { id: body.id, ...sent })
  assert.equal((await api.call('GET /l')).body, [body])
  await User.deleteMany({})
  await api.call(`PATCH /l/${body.id}`, { note: 'b' })
  assert.equal((await api.call(`GET /l/${body.id}`)).body, { ...body, note: 'b' })
})

rule('a hook that is on countDocuments too hides its rows from the count', async (api) => {
  const schema = new Schema({ gone: Boolean }).pre(/^(find|count)/, function () {
    this.where({ gone: { $ne: true } })
  })
  const Soft = connection.model('Soft', schema)
  const [gone] = await Soft.create([{ gone: true }, {}])
  resource(mongooseStore(Soft), { fields: ['id'], write: ['gone'] }).mount(api.app, '/soft')
  const { body, headers } = await api.call('GET /soft')
  assert.equal([body.length, headers.get('x-total-count')], [1, '1'])
  await api.refused(404, `DELETE /soft/${gone.id}`)
})

test('a field with select: false, at any depth, cannot be shown', () => {
  const hidden = { type: String, select: false }
  const schema = new Schema({ a: hidden, b: { hidden, c: String }, d: [{ hidden }], e: [hidden] })
  const store = mongooseStore(connection.model('Vault', schema))
  for (const name of 'abde') {
    assert.throws(() => resource(store, { fields: ['id', name] }), /select: false/, name)
  }
})

test.run()
