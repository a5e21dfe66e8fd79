// tags: large-wasm
import { kyselyStore } from '@trieway/rest/kysely'
import { resource } from '@trieway/rest/resource'
import { sql } from 'kysely'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { sleep } from '../../../adapters/test/support/wire.ts'
import { contract } from './contract/index.ts'
import { tables } from './contract/tables.ts'
import { q, type Rule, withApi } from './support/api.ts'
import { openPostgres } from './support/postgres.ts'
import { sqlStores } from './support/sql-stores.ts'

const { db, run, close, isServer } = await openPostgres()
test.after(close)

await run('create table users (id serial primary key, name text, password text, team text)')
// The title has a language's collation, as on most servers, where "apple" comes before "Banana".
await run(`create table posts (
  id serial primary key, slug text not null unique, title text collate "und-x-icu" not null,
  summary varchar(20), views integer not null default 0 check (views >= 0), rating float8,
  draft boolean not null default false, at timestamptz, token uuid, meta jsonb,
  "authorId" integer references users, readers json, tenant text, secret text)`)

const stores = sqlStores(db)
const rule: Rule = (name, body) => test(name, withApi(stores, body))

contract(rule)
tables(rule, db)

rule('a date that a client was shown finds its row, microseconds or not', async (api) => {
  await run(`insert into posts (slug, title, at) values ('a', 'A', '2030-01-01 00:00:00.123789Z')`)
  const { at } = (await api.call('GET /posts/a')).body
  assert.is(await api.slugs(`/posts?${q({ at })}`), 'a')
  assert.is(await api.slugs(`/posts?${q({ at: { $gt: at } })}`), '')
})

rule("a table's own limits are a 400, and a row in use a 409", async (api) => {
  const { id } = await api.users.insert({}, ['id'])
  await api.seed({ slug: 'a', authorId: id })
  const unindexable = Array.from({ length: 400 }, () => crypto.randomUUID()).join('')
  for (const body of [{ summary: 'x'.repeat(21) }, { authorId: 0 }, { slug: unindexable }]) {
    await api.refused(400, 'PATCH /posts/a', body)
  }
  resource(api.users, { fields: ['id'], actions: ['delete'] }).mount(api.app, '/users')
  await api.refused(409, `DELETE /users/${id}`)
})

rule('bigint, numeric and enum columns are numbers and strings', async ({ app, call, refused }) => {
  await run(`create type mood as enum ('sad', 'glad')`)
  await run('create table sums (n bigserial primary key, price numeric(6, 2), mood mood)')
  await run('insert into sums (n) values (9007199254740993)')
  const columns = { n: 'integer', price: 'number?', mood: 'string?' } as const
  const fields = ['n', 'price', 'mood'] as const
  const store = kyselyStore(db, 'sums', columns, { primaryKey: 'n' })
  resource(store, { fields, filter: fields, write: fields }).mount(app, '/sums')

  const row = { n: 1, price: 9.5, mood: 'glad' }
  assert.equal((await call('POST /sums', { price: 9.5, mood: 'glad' })).body, row)
  assert.equal((await call('GET /sums')).body, [
    row,
    { n: '9007199254740993', price: null, mood: null },
  ])
  assert.equal((await call(`GET /sums?${q({ mood: { $in: ['mad', 'glad'] } })}`)).body, [row])
  for (const body of [{ mood: 'mad' }, { price: 1e9 }]) await refused(400, 'POST /sums', body)
})

rule("a trigger's refusal is a 400 that does not quote it, whatever its code", async (api) => {
  await run('create table guarded (id serial primary key, code text)')
  await run(`create function guard() returns trigger language plpgsql as $$ begin
    if tg_op = 'DELETE' then raise exception 'inner words'; end if;
    if new.code = 'drop' then return null; end if;
    if new.code is not null then raise exception 'inner words' using errcode = new.code; end if;
    return new; end $$`)
  await run(`create trigger guard before insert or update or delete on guarded
    for each row execute function guard()`)
  const store = kyselyStore(db, 'guarded', { id: 'integer', code: 'string?' })
  resource(store, { fields: ['id', 'code'], write: ['code'] }).mount(api.app, '/g')
  await api.call('POST /g', {})
  const refusals = [['DELETE /g/1'], ['POST /g', { code: 'drop' }]]
  for (const code of ['P0001', 'U1234', '42501'])
    refusals.push(['POST /g', { code }], ['PATCH /g/1', { code }])
  for (const [line, body] of refusals) {
    assert.is(await api.refused(400, line, body), 'The database refused the change')
  }
})

rule('a PUT through a view does not take null for a default', async ({ app, call, refused }) => {
  await run(`create table plain (id serial primary key, a text, b text default 'new')`)
  await run('create view seen as select * from plain')
  const store = kyselyStore(db, 'seen', { id: 'integer', a: 'string?', b: 'string?' })
  resource(store, { fields: ['id', 'a', 'b'], write: ['a', 'b'] }).mount(app, '/seen')
  assert.is((await call('POST /seen', {})).body.b, 'new')
  assert.is(await refused(400, 'PUT /seen/1', { a: 'x' }), '"b" is required')
  assert.equal((await call('PUT /seen/1', { a: 'x', b: 'y' })).body, { id: 1, a: 'x', b: 'y' })
})

rule("a fault of the server's is a 500 that tells nothing", async (api) => {
  resource(kyselyStore(db, 'absent', { id: 'integer' }), { fields: ['id'] }).mount(api.app, '/x')
  assert.is(await api.refused(500, 'GET /x'), 'Internal Server Error')
  assert.match(String(api.errors.pop()), 'absent')
})

// It takes two connections, and PGlite has one.
const onServer = isServer ? test : test.skip
onServer(
  'a row that leaves the scope while a write waits for it is not written',
  withApi(stores, async (api) => {
    api.mount('/red', { scope: () => ({ tenant: 'red' }) })
    for (const [method, slug] of [
      ['PATCH', 'a'],
      ['DELETE', 'b'],
    ]) {
      await api.seed({ slug, tenant: 'red' })
      const { reply } = await db.transaction().execute(async (mover) => {
        await sql`update posts set tenant = 'blue'`.execute(mover)
        const reply = api.call(`${method} /red/${slug}`, { views: 1 })
        const waiting = sql`select from pg_locks where pg_backend_pid() = any(pg_blocking_pids(pid))`
        while ((await waiting.execute(mover)).rows.length === 0) await sleep(10)
        return { reply }
      })
      assert.is((await reply).status, 404)
      assert.is((await api.stored(slug)).views, 0)
    }
  }),
)

test('a store is refused a type or a primary key that it cannot use', () => {
  assert.throws(() => kyselyStore(db, 'posts', { id: 'int' as never }), /"id" is one of string/)
  assert.throws(() => kyselyStore(db, 'posts', { slug: 'string' }), /set "primaryKey"/)
})

test('a misspelt option of a store or a relation is refused by name', () => {
  const posts = (options) => kyselyStore(db, 'posts', { id: 'integer' }, options)
  assert.throws(() => posts({ primarykey: 'id' }), /"primarykey".*primaryKey/)
  const from = resource(posts(), { fields: ['id'] })
  const populate = { same: { from, by: 'id', feilds: [] } }
  assert.throws(() => resource(posts(), { fields: ['id'], populate }), /"feilds"/)
})

test.run()
