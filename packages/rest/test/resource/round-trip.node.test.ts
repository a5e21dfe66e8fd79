// tags: large-wasm
// Rows are stored past the resource. What it shows of them must then be good for PUT, POST, filters and URLs.
import { App } from '@trieway/core/app'
import { kyselyStore } from '@trieway/rest/kysely'
import { mongooseStore } from '@trieway/rest/mongoose'
import { resource } from '@trieway/rest/resource'
import fc from 'fast-check'
import { CamelCasePlugin, sql } from 'kysely'
import mongoose from 'mongoose'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { shortened } from '../../../core/test/support/fuzz.ts'
import { q } from './support/api.ts'
import { openMongo } from './support/mongo.ts'
import { openPostgres } from './support/postgres.ts'
import { DRIVERS, openSqlite } from './support/sqlite.ts'

const ZONES = ['Pacific/Kiritimati', 'America/Los_Angeles']
const { Binary, Decimal128, Long, ObjectId, UUID } = mongoose.mongo.BSON

const text = fc
  .string({ unit: fc.constantFrom(...'aZ09 é🌍"\'\\,{}%_/?#$'), maxLength: 6 })
  .map((s) => `x${s}`)
const int64 = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)
const float = fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0)
const decimal = fc.tuple(int64, fc.nat()).map(([whole, part]) => `${whole}.${part}1`)
const instant = fc.date({
  min: new Date('1800-01-01'),
  max: new Date('2500-01-01'),
  noInvalidDate: true,
})
const iso = instant.map((date) => date.toISOString())
const bytes = fc.uint8Array({ minLength: 1, maxLength: 8 })
const json = fc.dictionary(
  fc.constantFrom('snake_key', 'camelKey', 'a b'),
  fc.oneof(text, fc.integer(), fc.array(fc.boolean())),
  { minKeys: 1 },
)
const longNumbers = fc
  .tuple(int64, decimal)
  .map(([n, long]) => `{"ids":[${n},${n + 1n},"${n}"],"inner":{"long":${long},"one":1.0}}`)
const arrayOf = (item) =>
  fc
    .array(fc.option(item), { maxLength: 3 })
    .map((items) => `{${items.map((one) => JSON.stringify(one === null ? null : String(one)))}}`)

/** The column's type, its declared one, values as SQL text, and whether JSON shows less than is stored. */
const POSTGRES = [
  ['date', 'date', iso.map((at) => at.slice(0, 10))],
  ['date', 'string', iso.map((at) => at.slice(0, 10))],
  ['timestamp', 'date', iso],
  ['timestamp', 'date', iso.map((at) => at.replace('Z', '789')), true],
  ['timestamptz', 'date', iso],
  ['timestamptz', 'date', iso.map((at) => at.replace('Z', '789Z')), true],
  ['time', 'string', iso.map((at) => at.slice(11, -1))],
  ['interval', 'string', fc.nat(9999).map((n) => `${n} days ${n} seconds`)],
  ['smallint', 'integer', fc.integer({ min: -32768, max: 32767 })],
  ['bigint', 'integer', int64],
  ['numeric', 'number', fc.oneof(decimal, int64, fc.constantFrom('NaN', 'Infinity', '0.1'))],
  ['numeric(8, 2)', 'number', fc.nat(99999999).map((cents) => cents / 100)],
  ['money', 'number', int64.map((cents) => `${cents / 1000n}.25`)],
  ['real', 'number', fc.float({ noNaN: true }).map((n) => n + 0)],
  ['double precision', 'number', float],
  ['boolean', 'boolean', fc.boolean()],
  ['text', 'string', text],
  ['char(12)', 'string', text],
  ['citext', 'string', text],
  ['inet', 'string', fc.ipV4()],
  ['uuid', 'uuid', fc.uuid()],
  ['bytea', 'string', bytes.map((some) => `\\x${Buffer.from(some).toString('hex')}`)],
  ['jsonb', 'json', json.map((value) => JSON.stringify(value))],
  ['json', 'json', json.map((value) => JSON.stringify(value))],
  ['jsonb', 'json', decimal.map((n) => `{"long_one": ${n}}`), true],
  ['jsonb', 'json', longNumbers, true],
  ['json', 'json', longNumbers, true],
  ['jsonb[]', 'json', arrayOf(longNumbers), true],
  ['text[]', 'json', arrayOf(text)],
  ['bigint[]', 'json', arrayOf(int64)],
  ['timestamptz[]', 'json', arrayOf(iso)],
  ['jsonb[]', 'json', arrayOf(json.map((value) => JSON.stringify(value)))],
]

const SQLITE = [
  ['integer', 'integer', int64],
  ['real', 'number', float],
  ['numeric', 'number', fc.oneof(int64, float)],
  ['boolean', 'boolean', fc.nat(1)],
  ['text', 'string', text],
  ['text', 'uuid', fc.uuid()],
  ['text', 'date', iso],
  ['datetime', 'date', iso.map((at) => at.slice(0, 19).replace('T', ' ')), true],
  ['text', 'json', json.map((value) => JSON.stringify(value))],
  ['text', 'json', longNumbers, true],
]

const binary = bytes.map((some) => new Binary(some))
const long = int64.map((n) => Long.fromBigInt(n))
const decimal128 = decimal.map((n) => Decimal128.fromString(n))
const objectId = fc.uuid().map((id) => new ObjectId(id.replaceAll('-', '').slice(8)))
const MONGOOSE = [
  ['String', text],
  ['Number', float],
  ['Int32', fc.integer()],
  ['BigInt', long],
  ['Decimal128', decimal128],
  ['Boolean', fc.boolean()],
  ['Date', instant],
  ['UUID', fc.uuid().map((id) => new UUID(id))],
  ['ObjectId', objectId],
  ['Buffer', binary],
  ['Mixed', json],
  ['Mixed', fc.record({ at: instant, id: objectId, binary }), true],
  ['Mixed', fc.array(fc.record({ at: instant, long, decimal128 })), true],
  [['Buffer'], fc.array(binary)],
  [{ type: 'Map', of: 'Buffer' }, fc.record({ a_key: binary })],
  [
    { at: 'Date', big: 'BigInt', price: 'Decimal128', data: 'Buffer' },
    fc.record({ at: instant, big: long, price: decimal128, data: binary }),
  ],
]

/** `put` leaves one row with that value, and `stored` gives each row's value as the database has it. */
async function check({ label, store, values, isCut, put, stored }) {
  const isJson = store.fields.get('theValue').type === 'json'
  const hasOpenKeys = /json|Mixed/.test(label)
  const options = {
    fields: ['id', 'theValue'],
    write: ['theValue'],
    filter: isJson ? [] : ['theValue'],
  }
  const app = new App()
  resource(store, options).mount(app, '/rows')
  if (!isJson) resource(store, { ...options, key: 'theValue' }).mount(app, '/by')
  async function call(method: string, path: string, given?: unknown) {
    const init = {
      method,
      body: JSON.stringify(given),
      headers: { 'content-type': 'application/json' },
    }
    const reply = await app.fetch(new Request(`http://example.test${path}`, init))
    assert.ok(reply.ok, `${method} ${path}: ${await reply.clone().text()}`)
    return reply.json()
  }

  const property = fc.asyncProperty(values, async (value) => {
    await put(value)
    const [before] = await stored()
    const [row] = await call('GET', '/rows')
    const { theValue } = row
    assert.is.not(theValue, null)
    assert.equal(await call('PUT', `/rows/${row.id}`, row), row)
    assert.equal(await stored(), [before])
    if (!isJson) {
      assert.equal(await call('GET', `/rows?${q({ theValue })}`), [row])
      const key = label.startsWith('citext')
        ? theValue.toUpperCase().replaceAll('É', 'é')
        : theValue
      assert.equal(await call('GET', `/by/${encodeURIComponent(key)}`), row)
    }
    if (isJson && !Array.isArray(theValue) && hasOpenKeys) {
      // A key comes and goes, and all beside it is written back twice.
      await call('PATCH', `/rows/${row.id}`, { theValue: { ...theValue, extra: 1 } })
      await call('PATCH', `/rows/${row.id}`, { theValue })
      assert.equal(await stored(), [before])
    } else if (Array.isArray(theValue) && theValue.length > 0) {
      await call('PATCH', `/rows/${row.id}`, { theValue: [theValue.at(-1), ...theValue] })
      await call('PATCH', `/rows/${row.id}`, { theValue })
      assert.equal(await stored(), [before])
    }
    // PUT skips a value that has not changed, so only a copy shows that it can be written.
    assert.equal((await call('POST', '/rows', { theValue })).theValue, theValue)
    if (!isCut) assert.equal(await stored(), [before, before])
  })
  await fc.assert(property, { seed: 20261223, numRuns: shortened(20) }).catch((error) => {
    throw new Error(`${label}: ${error.message}\n${error.cause?.message}\n${error.cause?.details}`)
  })
}

async function checkColumns({ db, run }, columns, { key, exact, literal }) {
  for (const [type, declared, values, isCut] of columns) {
    await run(`create table some_rows (id ${key} primary key, the_value ${type})`)
    await check({
      label: `${type} as ${declared}`,
      store: kyselyStore(db.withPlugin(new CamelCasePlugin()), 'someRows', {
        id: 'integer',
        theValue: `${declared}?`,
      }),
      values,
      isCut,
      async put(value) {
        await run('delete from some_rows')
        await sql`insert into some_rows (the_value) values (${literal(value, type)})`.execute(db)
      },
      stored: async () => (await run(`select ${exact} as exact from some_rows`)).rows,
    })
    await run('drop table some_rows')
  }
}

for (const [index, zone] of ZONES.entries()) {
  const inZone = (name: string, body) =>
    test(`${name}, in ${zone}`, async () => {
      process.env.TZ = zone
      assert.is(Math.sign(new Date().getTimezoneOffset()), index === 0 ? -1 : 1)
      await body()
    })

  inZone('every type of PostgreSQL comes back as it was', async () => {
    const postgres = await openPostgres(ZONES[1 - index])
    try {
      await postgres.run('create extension if not exists citext')
      const literal = (value, type) => sql`${String(value)}::text::${sql.raw(type)}`
      await checkColumns(postgres, POSTGRES, { key: 'serial', exact: 'the_value::text', literal })
    } finally {
      await postgres.close()
    }
  })

  inZone('every type of SQLite comes back as it was', async () => {
    for (const open of Object.values(DRIVERS).filter(Boolean)) {
      const sqlite = openSqlite(open)
      const literal = (value) => (typeof value === 'bigint' ? sql.raw(String(value)) : value)
      await checkColumns(sqlite, SQLITE, { key: 'integer', exact: 'quote(the_value)', literal })
      await sqlite.db.destroy()
    }
  })

  inZone('every type of Mongoose comes back as it was', async () => {
    const { connection, close } = await openMongo()
    try {
      for (const [place, [theValue, values, isCut]] of MONGOOSE.entries()) {
        const model = connection.model(`Row${place}`, new mongoose.Schema({ theValue }))
        await model.init()
        await check({
          label: JSON.stringify(theValue),
          store: mongooseStore(model),
          values,
          isCut,
          async put(value) {
            await model.collection.deleteMany({})
            await model.collection.insertOne({ _id: new ObjectId(), theValue: value })
          },
          async stored() {
            const documents = await model.collection.find({}).toArray()
            return documents.map((found) =>
              JSON.parse(
                mongoose.mongo.BSON.EJSON.stringify({ value: found.theValue }, { relaxed: false }),
              ),
            )
          },
        })
      }
    } finally {
      await close()
    }
  })
}

test.run()
