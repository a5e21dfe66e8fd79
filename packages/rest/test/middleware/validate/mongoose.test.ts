// tags: heavy
import { type StandardSchema, validate } from '@trieway/rest/validate'
import { fromMongoose } from '@trieway/rest/validate/mongoose'
import mongoose, { Schema } from 'mongoose'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { served } from '../../../../adapters/test/support/wire.ts'

/** The value, or else each problem's path. */
async function run(schema: StandardSchema, input: unknown) {
  const result = await schema['~standard'].validate(input)
  if (!result.issues) return JSON.parse(JSON.stringify(result.value))
  return result.issues.map(({ path = [] }) => path.join('.')).sort()
}

const isFree = async (name: string) => name !== 'taken'
const item = new Schema({
  name: { type: String, required: true },
  price: { type: Number, required: true },
  parts: [{ code: { type: String, match: /^\d+$/ }, secret: String }],
})
const order = new Schema(
  {
    title: { type: String, required: true, trim: true, validate: [isFree, 'Taken'] },
    count: { type: Number, min: 1, max: 9, validate: (n: number) => n !== 4 },
    state: { type: String, enum: ['new', 'paid'], default: 'new' },
    due: Date,
    gift: Boolean,
    owner: Schema.Types.ObjectId,
    tags: [{ type: String, maxLength: 3 }],
    grid: [[Number]],
    address: { city: { type: String, required: true }, checked: { type: Boolean, alias: 'ok' } },
    main: item,
    items: [item],
    byName: { type: Map, of: item },
    extra: Schema.Types.Mixed,
  },
  { timestamps: true },
)
order.virtual('paid').set(function () {
  this.state = 'paid'
})
const least = { title: 'a', address: { city: 'b' } }
const tea = { name: 'tea', price: 1 }
const sources = { schema: order, model: new mongoose.Mongoose().model('Order', order.clone()) }

for (const [kind, source] of Object.entries(sources)) {
  const whole = fromMongoose(source)

  test(`${kind}: values are cast, and defaults filled in`, async () => {
    const same = { address: { city: 'b' }, owner: 'a'.repeat(24), extra: { any: [1] } }
    const given = { title: ' a ', count: '2', due: '2024-05-01', gift: 'yes', tags: 'x' }
    const nested = { grid: [['1']], items: [{ ...tea, price: '1' }], byName: { tea } }
    assert.equal(await run(whole, { ...same, ...given, ...nested }), {
      ...same,
      ...{ title: 'a', count: 2, state: 'new', due: '2024-05-01T00:00:00.000Z', gift: true },
      ...{ tags: ['x'], grid: [[1]], items: [{ ...tea, parts: [] }] },
      byName: { tea: { ...tea, parts: [] } },
    })
  })

  test(`${kind}: each broken rule is reported once, at its path`, async () => {
    const rows: [object, ...string[]][] = [
      [{ title: undefined, address: undefined }, 'address.city', 'title'],
      [{ title: 'taken', count: 10, state: 'lost' }, 'count', 'state', 'title'],
      [{ count: 4 }, 'count'],
      [{ count: 'x', due: 'never', gift: 'maybe', owner: 'me' }, 'count', 'due', 'gift', 'owner'],
      [{ tags: ['a', 'long'] }, 'tags.1'],
      [{ main: { name: 'a' } }, 'main.price'],
      [{ items: [tea, tea, { price: 'x' }] }, 'items.2.name', 'items.2.price'],
      [{ items: [{ ...tea, parts: [{}, { code: 'x' }] }] }, 'items.0.parts.1.code'],
      [{ byName: { a: { name: 'a' }, $b: tea } }, 'byName.$b', 'byName.a.price'],
      [{ title: { $gt: '' }, address: 'b', items: [1] }, 'address', 'items.0', 'title'],
    ]
    for (const [change, ...paths] of rows) {
      assert.equal(await run(whole, { ...least, ...change }), paths)
    }
    for (const input of [undefined, null, 'a', []]) assert.equal(await run(whole, input), [''])
  })

  const omit = [
    'state',
    'address.checked',
    'main.price',
    'items.price',
    'items.parts.secret',
    'byName.price',
  ]

  test(`${kind}: a field that is left out is not required, and has no default`, async () => {
    const named = { name: 'a', parts: [] }
    const input = {
      ...least,
      main: named,
      items: [named],
      byName: { a: named },
      tags: [],
      grid: [],
    }
    assert.equal(await run(fromMongoose(source, { omit }), input), input)
  })

  test(`${kind}: no spelling sets a field that is left out`, async () => {
    const named = { name: 'a', parts: [{}] }
    const base = { ...least, items: [named], tags: [], grid: [] }
    const rows: [object, string][] = [
      [{ state: 'paid' }, 'state'],
      [{ paid: true }, 'paid'],
      [{ ok: true }, 'ok'],
      [{ 'address.checked': true }, 'address.checked'],
      [{ address: { city: 'b', checked: true } }, 'address.checked'],
      [{ 'items.0.price': 0 }, 'items.0.price'],
      [{ items: { ...named, price: 0 } }, 'items.0.price'],
      [{ items: [{ name: 'a', parts: [{ secret: 's' }] }] }, 'items.0.parts.0.secret'],
      [{ items: [{ ...named, _id: 'a'.repeat(24) }] }, 'items.0._id'],
      ...['_id', 'id', '__v', '__t', 'createdAt', '$set', '_doc', '__proto__', 'constructor'].map(
        (key): [object, string] => [{ [key]: { state: 'paid' } }, key],
      ),
    ]
    for (const [change, path] of rows) {
      const input = { ...base, ...change }
      assert.equal(await run(fromMongoose(source, { omit }), input), [path])
      assert.equal(await run(fromMongoose(source, { omit, stripUnknown: true }), input), base)
    }
  })

  test(`${kind}: pick admits the fields named, and those within them`, async () => {
    const picked = fromMongoose(source, {
      pick: ['_id', 'address', 'items.name'],
      omit: ['address.checked'],
    })
    const input = { _id: 'a'.repeat(24), address: { city: 'b' }, items: [{ name: 'a' }] }
    assert.equal(await run(picked, input), input)
    assert.equal(await run(picked, { title: 'a', items: [tea] }), [
      'address.city',
      'items.0.price',
      'title',
    ])
  })
}

test("a validator can call its document's methods", async () => {
  const part = new Schema({
    n: {
      type: Number,
      validate: function (this: { fits(): boolean }) {
        return this.fits()
      },
    },
  })
  part.methods.fits = function () {
    return this.n < 5
  }
  const schema = fromMongoose(new Schema({ parts: [part] }))
  assert.equal(await run(schema, { parts: [{ n: 1 }, { n: 9 }] }), ['parts.1.n'])
})

test('a value with too many fields is refused before Mongoose sees it', async () => {
  const many = Array(20_000).fill({})
  for (const change of [
    { items: many },
    { main: { parts: many } },
    { grid: [Array(20_000).fill(1)] },
  ]) {
    assert.equal(await run(fromMongoose(order), { ...least, ...change }), [''])
  }
  const list = new Schema({ list: [Number] })
  const input = { list: Array(2000).fill(1) }
  assert.equal(await run(fromMongoose(list), input), [''])
  assert.equal(await run(fromMongoose(list, { maxFields: 3000 }), input), input)
  assert.throws(() => fromMongoose(list, { maxFields: Number.NaN }), /positive number/)
})

test('a schema may contain itself', async () => {
  const comment = new Schema({ text: { type: String, required: true } })
  comment.add({ replies: [comment] })
  const input = { text: 'a', replies: [{ text: 'b', replies: [{}] }] }
  assert.equal(await run(fromMongoose(comment), input), ['replies.0.replies.0.text'])
})

test('a cast that fails in a list names the index in the outer list', async () => {
  const schema = fromMongoose(new Schema({ list: [Number], grid: [[Number]] }))
  assert.equal(await run(schema, { list: [1, 2, 'x'] }), ['list.2'])
  assert.equal(await run(schema, { grid: [[1], ['x']] }), ['grid.1'])
})

test(
  'it serves as the schema of a body',
  served(async ({ app, url }) => {
    const input = validate({ body: fromMongoose(order, { pick: ['title', 'count'] }) })
    app.post('/', input, (c) => input.values(c).body)
    const post = async (form: string) =>
      (await fetch(url, { method: 'POST', body: new URLSearchParams(form) })).json()
    assert.equal(await post('title=a&count=2'), { title: 'a', count: 2 })
    assert.equal((await post('title=taken')).issues, [
      { location: 'body', path: 'title', message: 'Taken' },
    ])
  }),
)

test('a wrong set-up is refused with its reason', () => {
  assert.throws(() => fromMongoose({ title: String } as never), /schema or model/)
  assert.throws(() => fromMongoose(order, { exclude: [] } as never), /Unknown key "exclude"/)
  assert.throws(() => fromMongoose(order, { omit: 'state' as never }), /list of paths/)
  for (const path of ['sate', 'items.0.price', 'extra.secret', 'title.length', '']) {
    assert.throws(() => fromMongoose(order, { omit: [path] }), /not a field/, path)
  }
})

test.run()
