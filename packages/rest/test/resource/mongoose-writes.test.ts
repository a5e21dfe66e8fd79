// tags: heavy
// What Mongoose adds to a write: defaults, ids, timestamps and aliases.
import { App } from '@trieway/core/app'
import { Client } from '@trieway/rest/client'
import { mongooseStore } from '@trieway/rest/mongoose'
import { type ResourceOptions, resource } from '@trieway/rest/resource'
import { validate } from '@trieway/rest/validate'
import { fromMongoose } from '@trieway/rest/validate/mongoose'
import { mongo, Schema } from 'mongoose'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { openMongo } from './support/mongo.ts'

type Row = Record<string, unknown>

const { Mixed } = Schema.Types
const { connection, close } = await openMongo()
test.after(close)

function serve(schema: Schema, options: ResourceOptions, isValidated = false) {
  const Model = connection.model(`Model${connection.modelNames().length}`, schema)
  const before = isValidated ? validate({ body: fromMongoose(Model) }) : []
  const app = new App({ logError() {} })
  resource(mongooseStore(Model), { ...options, before }).mount(app, '/rows')
  const client = new Client('http://example.test/rows', { fetch: app.fetch })
  const send = (method: string, path: string, json: Row) =>
    client.request<Row>(method, path, { json }).catch((error) => error.reply)
  return { Model, send }
}

test("fromMongoose's defaults replace neither a hidden field nor the key", async () => {
  const slug = { type: String, default: 'untitled' }
  const schema = new Schema({ slug, title: String, tags: [String], codes: [String] })
  const fields = ['slug', 'title', 'tags']
  const { Model, send } = serve(schema, { key: 'slug', fields, write: [...fields, 'codes'] }, true)
  await send('POST', '', { slug: 'a', tags: ['t'], codes: ['c'] })
  const row = { slug: 'a', title: 'B' }
  assert.equal((await send('PATCH', '/a', { title: 'B' })).body, { ...row, tags: ['t'] })
  assert.equal((await send('PUT', '/a', { title: 'B' })).body, { ...row, tags: [] })
  assert.equal((await Model.findOne().lean<Row>())?.codes, ['c'])
})

test('a default sees the values that are written, and those that are kept', async () => {
  const schema = new Schema({
    label: {
      type: String,
      default(this: { code: string; title: string }) {
        return `${this.code} ${this.title.toLowerCase()}`
      },
    },
    code: String,
    title: { type: String, set: (title: string) => `${title}!` },
  })
  const fields = ['label', 'code', 'title']
  const { send } = serve(schema, { key: 'code', fields, write: fields })
  const created = await send('POST', '', { code: 'a', title: 'One' })
  assert.equal(created.body, { label: 'a one!', code: 'a', title: 'One!' })
  const replaced = await send('PUT', '/a', { title: 'Two' })
  assert.equal(replaced.body, { label: 'a two!', code: 'a', title: 'Two!' })
})

for (const isValidated of [false, true]) {
  test(`an _id of the model's own is sent as id, ${isValidated ? 'with' : 'without'} fromMongoose`, async () => {
    const schema = new Schema({ _id: { type: String, match: /^[a-z]$/ }, name: String })
    const fields = ['id', 'name']
    const { send } = serve(schema, { fields, write: fields }, isValidated)
    assert.equal((await send('POST', '', { id: 'a' })).body, { id: 'a', name: null })
    const row = { id: 'a', name: 'A' }
    assert.equal((await send('PUT', '/a', row)).body, row)
    assert.equal((await send('PUT', '/a', { name: 'A' })).body, row)
    assert.is((await send('POST', '', row)).status, 409)
    assert.is((await send('POST', '', { name: 'B' })).body.message, '"id" is required')
    assert.match((await send('POST', '', { id: '7' })).body.message, /^(body\.id:|"id")/)
    assert.is((await send('POST', '', { id: 'b', _id: 'c' })).status, 400)
    assert.is((await send('PATCH', '/a', { id: 'b' })).body.message, '"id" is not valid')
  })
}

test('a timestamp does not tell whether a hidden JSON field was equal', async () => {
  let now = 0
  const part = new Schema({ pin: Number }, { _id: false })
  const schema = new Schema(
    {
      mixed: Mixed,
      unloaded: { type: Mixed, select: false },
      partly: { pin: Number, other: { type: Number, select: false } },
      list: [Number],
      nested: { pin: Number },
      part,
      parts: [part],
      map: { type: Map, of: Number },
    },
    { timestamps: { currentTime: () => new Date(++now) } },
  )
  const pin = { pin: 1 }
  const hidden = {
    mixed: pin,
    unloaded: pin,
    partly: pin,
    list: [1],
    nested: pin,
    part: pin,
    parts: [pin],
    map: pin,
  }
  const { Model, send } = serve(schema, { fields: ['id', 'updatedAt'], write: Object.keys(hidden) })
  let last = (await send('POST', '', hidden)).body
  for (const [name, value] of Object.entries(hidden)) {
    for (const guess of [value, null, null, value]) {
      const { status, body } = await send('PATCH', `/${last.id}`, { [name]: guess })
      assert.is(status, 200, name)
      assert.is.not(body.updatedAt, last.updatedAt, name)
      last = body
    }
    assert.equal((await Model.findOne().select('+unloaded').lean<Row>())?.[name], value)
  }
})

test('an immutable field that is not loaded outlasts a write to it', async () => {
  const fixed = { immutable: true, select: false }
  const schema = new Schema({ pin: { type: Number, ...fixed }, keys: { type: Mixed, ...fixed } })
  const { Model, send } = serve(schema, { fields: ['id'], write: ['pin', 'keys'] })
  const { id } = (await send('POST', '', { pin: 1, keys: [1] })).body
  assert.is((await send('PATCH', `/${id}`, { pin: 2, keys: [2] })).status, 200)
  const stored = await Model.findOne().select('+pin +keys').lean<Row>()
  assert.equal([stored?.pin, stored?.keys], [1, [1]])
})

test('the cap on nested fields counts those under an alias or a discriminator', async () => {
  const item = new Schema({ a: Number, b: Number, c: Number }, { _id: false })
  const box = new Schema({
    items: { type: [item], alias: 'i' },
    deep: { items: { type: [item], alias: 'd' }, more: { type: [item], alias: 'deep.m' } },
    free: { type: Mixed, alias: 'f' },
  })
  const schema = new Schema({ box, boxes: [box] })
  schema
    .path<Schema.Types.DocumentArray>('boxes')
    .discriminator('Crate', new Schema({ own: [Number] }))
  const { send } = serve(schema, { fields: ['id'], write: ['box', 'boxes'] })
  const items = (count: number) => Array(count).fill({})
  const numbers = Array(2000).fill(1)
  for (const body of [
    { box: { i: items(400) } },
    { box: { d: items(400) } },
    { box: { deep: { m: items(400) } } },
    { boxes: [{ i: items(200), items: items(200) }] },
    { boxes: [{ __t: 'Crate', own: numbers }] },
  ]) {
    assert.match((await send('POST', '', body)).body.message ?? 'created', 'too many')
  }
  assert.is((await send('POST', '', { box: { i: items(200), f: numbers } })).status, 201)
})

const hashed = { type: String, set: (text) => `hash(${text})` }

test('a setter runs once, after fromMongoose too, and on a default', async () => {
  for (const isValidated of [false, true]) {
    const schema = new Schema({
      pin: hashed,
      code: { ...hashed, default: 'd' },
      inner: { pin: hashed },
    })
    const write = ['pin', 'code', 'inner']
    const { Model, send } = serve(schema, { fields: ['id', 'inner'], write }, isValidated)
    const { id } = (await send('POST', '', { pin: 'a', inner: { pin: 'b' } })).body
    const stored = () => Model.findById(id, '-_id -__v').lean()
    assert.equal(await stored(), { pin: 'hash(a)', code: 'hash(d)', inner: { pin: 'hash(b)' } })
    await send('PATCH', `/${id}`, { pin: 'c' })
    assert.equal(await stored(), { pin: 'hash(c)', code: 'hash(d)', inner: { pin: 'hash(b)' } })
  }
})

test('an edit of one part runs no setter on the others', async () => {
  const card = new Schema({ pin: { ...hashed, required: true }, name: String })
  const schema = new Schema({ all: { pin: hashed, note: String, cards: [card], codes: [hashed] } })
  const { send } = serve(schema, { fields: ['id', 'all'], write: ['all'] })
  const cards = ['a', 'b', 'c'].map((pin) => ({ pin, name: pin }))
  let { id, all } = (
    await send('POST', '', { all: { pin: 'p', note: 'n', cards, codes: ['x', 'y', 'z'] } })
  ).body
  const edits = [
    ({ note, ...others }) => others,
    (was) => ({ ...was, note: 'new', codes: was.codes.slice(1) }),
    (was) => ({ ...was, codes: was.codes.slice().reverse() }),
    (was) => ({ ...was, cards: [was.cards[2], { ...was.cards[0], name: 'first' }] }),
    (was) => ({ ...was, cards: [{ ...was.cards[1], name: 'only' }] }),
  ]
  for (const edit of edits) {
    const wanted = edit(all)
    await send('PATCH', `/${id}`, { all: wanted })
    ;({ all } = (await send('GET', `/${id}`, undefined)).body)
    assert.equal(all, wanted, String(edit))
  }
  const more = { ...all, codes: ['new', ...all.codes], cards: [...all.cards, { pin: 'd' }] }
  const { body } = await send('PATCH', `/${id}`, { all: more })
  assert.equal(
    [body.all.codes, body.all.cards.map(({ pin }) => pin)],
    [
      ['hash(new)', 'hash(z)', 'hash(y)'],
      ['hash(a)', 'hash(d)'],
    ],
  )
})

test('the count leaves out what a hook hides from the list', async () => {
  for (const hook of ['find', /^find/, /^(find|count)/]) {
    const schema = new Schema({ title: String, isDraft: Boolean })
    schema.pre(hook, function () {
      this.where({ isDraft: { $ne: true } })
    })
    const { Model, send } = serve(schema, { fields: ['id', 'title'] })
    await Model.create([{ title: 'a', isDraft: true }, { title: 'b' }])
    assert.is((await send('GET', '', undefined)).headers.get('x-total-count'), '1')
  }
})

test("a validator's failure is a 500, and what it throws is never shown", async () => {
  const thrown = [
    [new mongo.MongoNetworkError('db7 is down'), 500],
    [Object.assign(new Error('db7 is down'), { code: 'ECONNREFUSED' }), 500],
    [new Error('db7 is down'), 400],
  ]
  for (const [error, status] of thrown) {
    for (const isValidated of [false, true]) {
      const schema = new Schema({ name: { type: String, validate: () => Promise.reject(error) } })
      const { send } = serve(schema, { fields: ['id'], write: ['name'] }, isValidated)
      const reply = await send('POST', '', { name: 'Ada' })
      assert.is(reply.status, status)
      assert.not.match(JSON.stringify(reply.body), 'db7')
    }
  }
})

test.run()
